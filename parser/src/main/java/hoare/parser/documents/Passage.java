package hoare.parser.documents;

import static hoare.parser.grammar.WhileLexer.ASSERT;
import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.ASSUME;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.DOT;
import static hoare.parser.grammar.WhileLexer.ELSE;
import static hoare.parser.grammar.WhileLexer.EQUAL;
import static hoare.parser.grammar.WhileLexer.EQUIVALENT;
import static hoare.parser.grammar.WhileLexer.EXISTS;
import static hoare.parser.grammar.WhileLexer.FI;
import static hoare.parser.grammar.WhileLexer.FORALL;
import static hoare.parser.grammar.WhileLexer.IF;
import static hoare.parser.grammar.WhileLexer.ITEM_LABEL;
import static hoare.parser.grammar.WhileLexer.JUSTIFICATION;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.OD;
import static hoare.parser.grammar.WhileLexer.OUTPUT;
import static hoare.parser.grammar.WhileLexer.QUESTION;
import static hoare.parser.grammar.WhileLexer.READ;
import static hoare.parser.grammar.WhileLexer.STEP;
import static hoare.parser.grammar.WhileLexer.TRIPLE_NUMBER;
import static hoare.parser.grammar.WhileLexer.UPDATE;
import static hoare.parser.grammar.WhileLexer.WHILE;

import hoare.parser.documents.survey.Survey;
import hoare.parser.text.Span;
import hoare.parser.tokens.row.TokenTypes;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A row of a document's tokens, both ends included, that prose does not interrupt. */
record Passage(Survey tokens, int first, int last) {
  IntStream indices() {
    return IntStream.rangeClosed(first, last);
  }

  Span span() {
    return tokens.get(first).span().to(tokens.get(last).span());
  }

  Passage through(Passage later) {
    return new Passage(tokens, first, later.last);
  }

  List<Integer> assertions() {
    return indices().filter(this::opensAssertion).boxed().toList();
  }

  private boolean opensAssertion(int index) {
    return tokens.endOfAssertion(index) > 0;
  }

  boolean hasAssertion() {
    return indices().anyMatch(this::opensAssertion);
  }

  boolean hasCommand() {
    return indices().anyMatch(tokens::isCommand);
  }

  boolean assigns() {
    return indices().anyMatch(tokens::assigns);
  }

  boolean has(int... types) {
    return indices().anyMatch(i -> tokens.is(i, types));
  }

  /** Whether something other than arrows and lone words stands between two of its assertions. */
  boolean isTriple() {
    int opening = indices().filter(this::opensAssertion).findFirst().orElse(last);
    int closing =
        IntStream.iterate(last, i -> i > opening, i -> i - 1)
            .filter(this::opensAssertion)
            .findFirst()
            .orElse(opening);
    return IntStream.range(opening, closing)
        .anyMatch(
            i ->
                tokens.part(i) == Survey.Part.CODE
                    && (tokens.isCommand(i)
                        || tokens.is(i, NAME, WHILE, IF, READ, OUTPUT, ASSUME, ASSERT, QUESTION)));
  }

  /** Whether it is more than a stray keyword or letter of a sentence. */
  boolean saysSomething() {
    return hasCommand()
        || hasAssertion()
        || tokens.followsLabel(first)
        || tokens.isDeclaration(first)
        || has(EQUIVALENT, JUSTIFICATION, OD, FI, ELSE, CLOSE_BRACE, ASSERT, READ, OUTPUT)
        || indices().anyMatch(i -> TokenTypes.isComparison(tokens.get(i).type()))
        || (tokens.get(first).startsLine() && tokens.get(last + 1).startsLine());
  }

  /** Whether one of the few words before it, or its own first, matches. */
  boolean isCalled(String words) {
    return IntStream.rangeClosed(Math.max(0, first - 3), first)
        .anyMatch(
            i ->
                tokens.part(i) != Survey.Part.ASSERTION
                    && tokens.get(i).text().matches("(?i)" + words));
  }

  boolean startsWithAssertion() {
    return tokens.endOfAssertion(tokens.is(first, ITEM_LABEL, TRIPLE_NUMBER) ? first + 1 : first)
        > 0;
  }

  boolean endsWithAssertion() {
    return tokens.part(last) == Survey.Part.ASSERTION || tokens.is(last, JUSTIFICATION);
  }

  /** The names that stand for a formula or a command, unless it assigns or defines them itself. */
  List<Integer> placeholders() {
    Set<String> known =
        indices()
            .filter(
                i ->
                    tokens.is(i + 1, ASSIGN, UPDATE, STEP, COLON, EQUIVALENT)
                        || (tokens.is(i + 1, CLOSE_BRACE) && tokens.is(i + 2, EQUIVALENT, EQUAL))
                        || tokens.isCommand(i + 1)
                        || tokens.is(i - 1, READ, FORALL, EXISTS)
                        || tokens.get(i - 1).text().equals("let"))
            .mapToObj(i -> tokens.get(i).text())
            .collect(Collectors.toSet());
    return indices()
        .filter(i -> tokens.isPlaceholder(i) && !known.contains(tokens.get(i).text()))
        .boxed()
        .toList();
  }

  /** Whether it is one assertion about variables. */
  boolean isAssertion() {
    return tokens.endOfAssertion(first) == last && placeholders().isEmpty();
  }

  /** Whether it is that, on lines of its own. */
  boolean isLoneAssertion() {
    return isAssertion()
        && tokens.get(first).startsLine()
        && tokens.get(tokens.is(last + 1, DOT) ? last + 2 : last + 1).startsLine();
  }

  Set<String> names() {
    return names(indices());
  }

  Set<String> namesInAssertions() {
    return names(indices().filter(i -> tokens.part(i) == Survey.Part.ASSERTION));
  }

  private Set<String> names(IntStream among) {
    return among
        .filter(i -> tokens.is(i, NAME))
        .mapToObj(i -> tokens.get(i).text())
        .collect(Collectors.toSet());
  }

  List<String> texts() {
    return indices().mapToObj(i -> tokens.get(i).text()).toList();
  }

  /** Whether it has a command, and a numeral in its code, as no schema has. */
  boolean computes() {
    return hasCommand()
        && indices().anyMatch(i -> tokens.is(i, NUMBER) && tokens.part(i) == Survey.Part.CODE);
  }
}
