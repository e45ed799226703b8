package hoare.parser.layout;

import hoare.parser.phrases.Phrase;
import hoare.parser.phrases.Phrase.Kind;
import hoare.parser.text.Rejection;
import hoare.parser.text.Span;
import hoare.parser.text.Suggestions;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.NumberedProof;
import hoare.syntax.Operator;
import hoare.syntax.Program;
import hoare.syntax.ProofRule;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the lines {@code N. triple by RULE premises} of a numbered proof. */
public final class NumberedLayout {
  private static final Pattern JUSTIFICATION =
      Pattern.compile(
          "(?i)[(\\[]?(?:the )?(?:(?:rule|axiom)(?: of| for)? )?(a\\W*\\d+|\\p{L}+(?:-\\p{L}+)?)(.*)");
  private static final Pattern PREMISES =
      Pattern.compile("(?i)(?:[\\d\\s,;:.&()\\[\\]]|and|from|on|with|of|lines?|rule|axiom)*+");

  private NumberedLayout() {}

  /** The triples are as yet without sorts. */
  public static NumberedProof assemble(List<Phrase> item, Layout layout) {
    List<NumberedProof.Line> lines = new ArrayList<>();
    for (int start = item.get(0).is(Kind.SPEC) ? 1 : 0; start < item.size(); ) {
      Phrase number = item.get(start);
      if (!number.is(Kind.NUMBER)) {
        throw new Rejection(
            number.span(),
            "in a numbered proof, this needs a number",
            "to start another item, write `spec NAME` before it");
      }
      int end = start + 1;
      while (end < item.size() && !item.get(end).is(Kind.JUSTIFICATION, Kind.NUMBER)) {
        end++;
      }
      if (end == item.size() || item.get(end).is(Kind.NUMBER)) {
        throw new Rejection(
            number.span(),
            "this line cites no rule",
            "end it with `by`, the rule and its premises, as in `by A.5 1, 2`");
      }
      lines.add(line(number, item.subList(start + 1, end), item.get(end), layout));
      start = end + 1;
    }
    return new NumberedProof(lines);
  }

  private static NumberedProof.Line line(
      Phrase number, List<Phrase> content, Phrase justification, Layout layout) {
    Matcher cited = JUSTIFICATION.matcher(justification.name());
    String name = cited.matches() ? cited.group(1) : justification.name();
    ProofRule rule = ProofRule.cited(name).orElseThrow(() -> unknownRule(name, justification));
    if (!cited.matches() || !PREMISES.matcher(cited.group(2)).matches()) {
      throw new Rejection(
          justification.span(),
          "expected only the numbers of the premises after the rule",
          "put a remark in a `//` comment");
    }
    List<String> premises =
        Pattern.compile("\\d+")
            .matcher(cited.group(2))
            .results()
            .map(found -> plain(found.group()))
            .toList();
    Span span = number.span().to(justification.span());
    Optional<Expr> formula = formula(number, content);
    Program claim =
        formula
            .map(one -> Program.of(new Command.Skip(one.origin())).between(Expr.Literal.TRUE, one))
            .orElseGet(() -> TripleLayout.assemble(content, layout));
    if (claim.precondition().isEmpty() || claim.postcondition().isEmpty()) {
      throw new Rejection(span, "a line of a proof is a whole triple or a formula", "");
    }
    return new NumberedProof.Line(
        plain(number.name()), claim, formula.isPresent(), rule, premises, span);
  }

  private static String plain(String digits) {
    return digits.replaceFirst("^0+(?=.)", "");
  }

  /** {@code P}, or {@code {P} ⇒ {Q}}. */
  private static Optional<Expr> formula(Phrase number, List<Phrase> content) {
    if (!number.exprs().isEmpty() && !content.isEmpty()) {
      throw new Rejection(content.get(0).span(), "expected `by` after the formula", "");
    }
    List<Kind> kinds = content.stream().map(Phrase::kind).toList();
    if (kinds.equals(List.of(Kind.ASSERTION, Kind.CONSEQUENCE, Kind.ASSERTION))) {
      List<Expr> sides =
          Stream.concat(content.get(0).exprs().stream(), content.get(2).exprs().stream()).toList();
      return Optional.of(sides)
          .filter(both -> both.size() == 2)
          .map(both -> Trees.join(Operator.IMPLIES, both));
    }
    return (kinds.equals(List.of(Kind.ASSERTION)) ? content.get(0) : number)
        .exprs().stream().findFirst();
  }

  private static Rejection unknownRule(String name, Phrase justification) {
    List<String> words =
        Arrays.stream(ProofRule.values()).flatMap(rule -> rule.words().stream().limit(1)).toList();
    return new Rejection(
        justification.span(),
        "there is no rule `" + name + "`",
        Suggestions.closest(name, words)
            .map(word -> "did you mean `" + word + "`?")
            .orElse("cite `A.1` to `A.8`, or one of: " + String.join(", ", words)));
  }
}
