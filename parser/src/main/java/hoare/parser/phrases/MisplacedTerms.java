package hoare.parser.phrases;

import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.CLOSE_ASSERTION;
import static hoare.parser.grammar.WhileLexer.CLOSE_BLOCK;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.DO;
import static hoare.parser.grammar.WhileLexer.DOT;
import static hoare.parser.grammar.WhileLexer.EQUIVALENT;
import static hoare.parser.grammar.WhileLexer.IMPLIES;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.OPEN_ASSERTION;
import static hoare.parser.grammar.WhileLexer.QUESTION;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Span;
import hoare.parser.tokens.row.TokenTypes;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Says why a term that stands where a command belongs is none, and what may have been meant. */
record MisplacedTerms(SyntaxErrors errors) {
  /** The term runs from token {@code first} to {@code last}. */
  Diagnostic explain(int first, int last) {
    String word = errors.lexemes().get(first).text();
    Span span = errors.span(first).to(errors.span(last));
    if (errors.type(first - 1) == QUESTION
        || (errors.type(last + 1) == COLON && errors.type(first - 2) == QUESTION)) {
      return Diagnostic.syntax(
          span,
          "this is neither a test nor a conditional term",
          "write `b ? s : t` with its spaces, or `if b then s else t`");
    }
    if (errors.type(first - 1) == DO
        && IntStream.range(first, last).anyMatch(i -> errors.type(i) == IMPLIES)) {
      return Diagnostic.syntax(
          span,
          "expected a command after the guard's `→`",
          "a loop of guarded commands is written `do b → c [] … od`");
    }
    if (word.equalsIgnoreCase("goto")) {
      return Diagnostic.syntax(span, "expected a label after `goto`");
    }
    if (errors.type(first - 1) == EQUIVALENT || errors.type(last + 1) == EQUIVALENT) {
      return Diagnostic.syntax(
          span,
          errors.source().quote(span) + " is not a command",
          "define it with `let NAME = (…)`, or write it out; `~` stands between two programs, or between two terms or conditions");
    }
    if (errors.type(first) == NUMBER && errors.type(first + 1) == DOT) {
      return Diagnostic.syntax(
          errors.span(first),
          "this number starts neither a triple, a command nor a line of a proof",
          "a line of a proof ends with its rule, as in `by logic`");
    }
    if (first == last && errors.declarations().formula(word).isPresent()) {
      return Diagnostic.syntax(
          span,
          errors.quote(first) + " stands for a formula, not a command",
          "put it in braces to make it an assertion, or use `:=` in its `let`");
    }
    if (first == last && errors.declarations().isProcedure(word)) {
      return Diagnostic.syntax(
          span,
          "the procedure " + errors.quote(first) + " is not called here",
          "write `" + word + "(…)` or `call " + word + "`");
    }
    if (isLikeRemark(first, last)) {
      return Diagnostic.syntax(
          span,
          errors.source().quote(span) + " is neither a command nor a known remark",
          "start a remark with `//`; name a command with `let " + word + " = (…)`");
    }
    return asSlip(first, last, span);
  }

  /** The term is no other construct, so a word is misspelt or a sign is missing. */
  private Diagnostic asSlip(int first, int last, Span span) {
    String word = errors.lexemes().get(first).text();
    Optional<String> misspelt = errors.misspelling(first);
    if (misspelt.isPresent()) {
      return Diagnostic.syntax(
          errors.span(first),
          errors.quote(first)
              + (List.of("int", "var").contains(word)
                  ? " cannot declare this variable"
                  : " is not a keyword here"),
          misspelt.get());
    }
    if (!errors.startsLine(first) && TokenTypes.endsOperand(errors.type(first - 1))) {
      return Diagnostic.syntax(
          errors.span(first),
          "expected an operator or `;` before " + errors.quote(first),
          errors.advice(first));
    }
    return errors
        .badToken(last + 1)
        .orElse(
            Diagnostic.syntax(
                span, errors.source().quote(span) + " is not a command", adviceBefore(last + 1)));
  }

  private String adviceBefore(int next) {
    return switch (errors.type(next)) {
      case ASSIGN -> "only a variable or an array's cell can be assigned";
      case OPEN_ASSERTION ->
          "an assignment is written `x := t`"
              + (errors.quote(next).equals("`[`")
                  ? ", and an index must touch its name, as in `a[i]`"
                  : "");
      case CLOSE_BLOCK -> "these brackets hold commands; an assertion has no `;` or `:=` in it";
      default -> "an assignment is written `x := t`, and an assertion `{ P }`";
    };
  }

  /** Words alone, after an assertion on its line. */
  private boolean isLikeRemark(int first, int last) {
    return !errors.startsLine(first)
        && errors.type(first - 1) == CLOSE_ASSERTION
        && errors.type(first) == NAME
        && IntStream.rangeClosed(first, last + 1)
            .noneMatch(i -> TokenTypes.isInfix(errors.type(i)) || errors.type(i) == ASSIGN)
        && (errors.type(last + 1) == NAME || errors.startsLine(last + 1))
        && errors.misspelling(first).isEmpty();
  }
}
