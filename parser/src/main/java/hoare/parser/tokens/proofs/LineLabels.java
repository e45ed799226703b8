package hoare.parser.tokens.proofs;

import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.COMMA;
import static hoare.parser.grammar.WhileLexer.DOT;
import static hoare.parser.grammar.WhileLexer.EQUAL;
import static hoare.parser.grammar.WhileLexer.IMPLIES;
import static hoare.parser.grammar.WhileLexer.MINUS;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_FANCY;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.STEP;
import static hoare.parser.grammar.WhileLexer.TIMES;
import static hoare.parser.grammar.WhileLexer.UPDATE;

import hoare.parser.tokens.row.Keywords;
import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;
import java.util.Set;

/** Finds the {@code 3.}, {@code (b)} or {@code •} with which a line starts. */
public final class LineLabels {
  private static final Set<String> BEFORE_A_TERM =
      Set.of(
          "if",
          "while",
          "output",
          "assume",
          "assert",
          "invariant",
          "variant",
          "decreases",
          "until",
          "mod",
          "div",
          "then",
          "else");

  private static final Set<String> HEADINGS =
      Set.of("exercise", "example", "task", "problem", "question", "aufgabe");

  private LineLabels() {}

  /** The end of a {@code 3.}, {@code 3)}, {@code 3:} or {@code (3)}, or -1. */
  public static int endOfNumber(Row row, int i) {
    return row.is(row.is(i, OPEN_PAREN) ? i + 1 : i, NUMBER) ? endOfMark(row, i) : -1;
  }

  private static int endOfMark(Row row, int i) {
    boolean bracketed = row.is(i, OPEN_PAREN);
    int end = bracketed ? i + 2 : i + 1;
    return row.touches(end)
            && (bracketed
                ? row.is(end, CLOSE_PAREN)
                : row.is(end, DOT, COLON, CLOSE_PAREN) && row.partner(end) < 0)
        ? end
        : -1;
  }

  /** Whether the line above is complete. */
  static boolean mayStartAt(Row row, int i) {
    return !row.wantsOperand(i)
        || (row.is(i - 1, DOT, COLON) && row.get(i).afterBlankLine())
        || row.closesAssertion(i - 1)
        || (row.is(i - 1, IMPLIES, COMMA, DOT) && row.closesAssertion(i - 2))
        || (row.is(i - 1, COLON) && row.startsLine(i - 1));
  }

  /** The end of a label that is no line of a proof, or -1. */
  static int endOfOther(Row row, int i) {
    if (!row.is(i, NAME, NUMBER, OPEN_PAREN, COLON, MINUS, TIMES) || !mayStartAt(row, i)) {
      return -1;
    }
    if (row.is(i, COLON, MINUS, TIMES)) {
      return !row.text(i).equals(":")
              && row.is(i + 1, OPEN_BRACE, OPEN_FANCY, OPEN_BRACKET)
              && !row.startsLine(i + 1)
              && !row.touches(i + 1)
              && (row.is(i, COLON) || i == 0 || !row.is(i - 1, CLOSE_PAREN))
          ? i
          : -1;
    }
    int mark = row.is(i, OPEN_PAREN) ? i + 1 : i;
    int end = endOfMark(row, i);
    if (HEADINGS.contains(row.word(i)) && row.is(i + 1, NUMBER) && !row.startsLine(i + 1)) {
      return row.is(i + 2, COLON, DOT) ? i + 2 : -1;
    }
    if (row.is(mark, NAME)) {
      return end > 0
              && !row.is(end, COLON)
              && TokenTypes.isOpener(row.type(end + 1))
              && row.text(mark).matches("[a-zA-Z]|[ivx]+")
              && !row.names().isAbbreviation(row.text(mark))
          ? end
          : -1;
    }
    if (!row.is(mark, NUMBER)) {
      return -1;
    }
    // The number of a line of a listing.
    int last = end > 0 ? end : mark == i ? i : -1;
    boolean follows =
        row.startsLine(last + 1)
            ? end > 0 && TokenTypes.isOpener(row.type(last + 1))
            : !row.touches(last + 1) && startsCode(row, last + 1);
    return last >= 0
            && (!row.is(last, COLON) || isListing(row, i))
            && follows
            && !BEFORE_A_TERM.contains(row.word(i - 1))
        ? last
        : -1;
  }

  /** {@code 2:} is the label of a jump, unless there is none and the lines count on. */
  private static boolean isListing(Row row, int i) {
    int next = row.endOfLine(i) + 1;
    int before = row.startOfLine(Math.max(0, i - 1));
    return (endOfNumber(row, next) > 0 || (before < i && endOfNumber(row, before) > 0))
        && !row.names().hasWord("goto");
  }

  private static boolean startsCode(Row row, int i) {
    return row.is(i, OPEN_BRACE, CLOSE_BRACE, OPEN_FANCY)
        || row.word(i).matches("if|elif|else|while|od|fi|end|endif|endwhile|skip|assume|assert")
        || (row.word(i).matches("read|output|repeat|until|begin|for|pass|nop")
            && !row.names().isInUse(row.text(i))
            && !row.is(i + 1, DOT))
        || (row.is(i, NAME)
            && Keywords.infix(row.word(i)) == NAME
            && row.is(i + 1, ASSIGN, EQUAL, UPDATE, STEP, OPEN_BRACKET, COMMA));
  }

  /** Empty for a bullet. */
  static String name(Row row, int first, int last) {
    return row.is(first, COLON, MINUS, TIMES) ? "" : row.text(last > first ? last - 1 : first);
  }

  /** As the {@code (b)} of a list that runs on in one line. */
  static boolean isBetweenTriples(Row row, int i) {
    return row.closesAssertion(i - 1)
        && row.is(i, OPEN_PAREN, NAME)
        && row.word(row.is(i, NAME) ? i : i + 1).matches("[b-h]|[ivx]{2,}")
        && endOfMark(row, i) > 0
        && !row.startsLine(endOfMark(row, i) + 1);
  }
}
