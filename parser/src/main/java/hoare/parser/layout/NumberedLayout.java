package hoare.parser.layout;

import hoare.parser.phrases.Phrase;
import hoare.parser.phrases.Phrase.Kind;
import hoare.parser.text.Rejection;
import hoare.parser.text.Source;
import hoare.parser.text.Span;
import hoare.parser.text.Suggestions;
import hoare.parser.tokens.proofs.CitedRule;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.NumberedProof;
import hoare.syntax.Operator;
import hoare.syntax.Program;
import hoare.syntax.ProofRule;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the lines {@code N. triple by RULE premises} of a numbered proof. */
public final class NumberedLayout {

  private NumberedLayout() {}

  /** The triples are as yet without sorts. */
  public static NumberedProof assemble(List<Phrase> item, Layout layout) {
    List<NumberedProof.Line> lines = new ArrayList<>();
    int title = item.get(0).is(Kind.SPEC) ? 1 : 0;
    int first = title;
    while (!item.get(first).is(Kind.NUMBER)) {
      first++;
    }
    List<Phrase> goal = item.subList(title, first);
    boolean hasGoal =
        goal.size() > 2
            && goal.get(0).is(Kind.ASSERTION)
            && goal.get(goal.size() - 1).is(Kind.ASSERTION);
    for (int start = hasGoal ? first : title; start < item.size(); ) {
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
    if (isGoalFirst(lines)) {
      Collections.reverse(lines);
    }
    // After `by`, the numbers belong to the form, and their lack is a mistake to be named.
    if (lines.stream().allMatch(line -> line.premises().isEmpty() && !line.inTree())
        && item.stream()
            .noneMatch(
                phrase -> phrase.is(Kind.JUSTIFICATION) && layout.quote(phrase).startsWith("by"))) {
      lines = ImpliedPremises.cited(lines);
    }
    if (hasGoal) {
      // A triple above the lines must follow from the last of them.
      String last = lines.get(lines.size() - 1).number();
      lines.add(
          new NumberedProof.Line(
              "goal",
              TripleLayout.assemble(goal, layout),
              false,
              ProofRule.CONSEQUENCE,
              List.of(last),
              false,
              goal.get(0).span().to(goal.get(goal.size() - 1).span())));
    }
    return new NumberedProof(lines);
  }

  /** Lines that have only the name of an axiom beside them do not build on each other. */
  static boolean areExercises(List<Phrase> item, Source source) {
    return item.get(0).is(Kind.NUMBER)
        && item.get(item.size() - 1).is(Kind.JUSTIFICATION)
        && item.stream()
            .filter(phrase -> phrase.is(Kind.JUSTIFICATION))
            .allMatch(
                reason ->
                    !source.text(reason.span()).startsWith("by")
                        && CitedRule.of(reason.name())
                            .filter(
                                cited ->
                                    cited.premises().isEmpty()
                                        && List.of(
                                                ProofRule.ASSIGNMENT,
                                                ProofRule.FORWARD,
                                                ProofRule.SKIP)
                                            .contains(cited.rule()))
                            .isPresent());
  }

  /** Whether the first line has premises, and every line cites only later ones. */
  private static boolean isGoalFirst(List<NumberedProof.Line> lines) {
    Set<String> later = new HashSet<>();
    for (int i = lines.size() - 1; i >= 0; i--) {
      if (!later.containsAll(lines.get(i).premises())) {
        return false;
      }
      later.add(lines.get(i).number());
    }
    return !lines.get(0).premises().isEmpty()
        && lines.stream()
            .skip(1)
            .allMatch(
                line -> lines.stream().anyMatch(other -> other.premises().contains(line.number())));
  }

  private static NumberedProof.Line line(
      Phrase number, List<Phrase> content, Phrase justification, Layout layout) {
    CitedRule cited =
        CitedRule.of(justification.name())
            .or(() -> CitedRule.inBrackets(justification.name()))
            .orElseThrow(() -> unknownRule(justification));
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
        CitedRule.plain(number.name()),
        claim,
        formula.isPresent(),
        cited.rule(),
        cited.premises(),
        cited.inTree(),
        span);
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

  private static Rejection unknownRule(Phrase justification) {
    List<String> written = CitedRule.words(justification.name());
    String name = written.isEmpty() ? justification.name() : written.get(0);
    if (ProofRule.cited(name).isPresent()) {
      return new Rejection(
          justification.span(),
          "expected only the numbers of the premises after the rule",
          "put a remark in a `//` comment");
    }
    List<String> words =
        Arrays.stream(ProofRule.values())
            .filter(rule -> rule != ProofRule.UNNAMED)
            .flatMap(rule -> rule.words().stream().limit(1))
            .toList();
    return new Rejection(
        justification.span(),
        "there is no rule `" + name + "`",
        Suggestions.closest(name, words)
            .map(word -> "did you mean `" + word + "`?")
            .orElse("cite `A.1` to `A.8`, or one of: " + String.join(", ", words)));
  }
}
