package hoare.parser.tokens;

import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACKET;
import static hoare.parser.grammar.WhileLexer.CLOSE_FANCY;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.DOT;
import static hoare.parser.grammar.WhileLexer.FORMULA_NUMBER;
import static hoare.parser.grammar.WhileLexer.GREATER;
import static hoare.parser.grammar.WhileLexer.HOLE;
import static hoare.parser.grammar.WhileLexer.JUSTIFICATION;
import static hoare.parser.grammar.WhileLexer.LESS;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_FANCY;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.QUESTION;
import static hoare.parser.grammar.WhileLexer.TRIPLE_NUMBER;

import java.util.ArrayList;
import java.util.List;

/**
 * Makes one token each of the {@code 3.} and the {@code by A.5 1, 2} of a proof, and marks {@code
 * {?}}.
 */
final class ProofMarks {
  private static final int[] OPENERS = {OPEN_BRACE, OPEN_BRACKET, OPEN_FANCY, LESS};
  private static final int[] CLOSERS = {CLOSE_BRACE, CLOSE_BRACKET, CLOSE_FANCY, GREATER};

  private final Row row;
  private final List<Lexeme> out = new ArrayList<>();
  private boolean inLine;

  private ProofMarks(Row row) {
    this.row = row;
  }

  static List<Lexeme> mark(List<Lexeme> lexemes) {
    ProofMarks marks = new ProofMarks(new Row(lexemes));
    for (int i = 0; i < lexemes.size(); i++) {
      i = marks.take(i);
    }
    return marks.out;
  }

  /** Gives the index of the last token taken. */
  private int take(int i) {
    int numberEnd = endOfNumber(i);
    if (numberEnd > 0) {
      inLine = true;
      return merge(
          i,
          numberEnd,
          row.is(numberEnd + 1, OPENERS) ? TRIPLE_NUMBER : FORMULA_NUMBER,
          row.get(numberEnd - 1).text());
    }
    if (inLine && isBy(i)) {
      inLine = false;
      StringBuilder text = new StringBuilder();
      int last = i;
      while (!row.startsLine(last + 1)) {
        last++;
        text.append(row.touches(last) ? "" : " ").append(row.get(last).text());
      }
      return merge(i, last, JUSTIFICATION, text.toString().strip());
    }
    if (row.is(i, QUESTION) && row.is(i - 1, OPENERS) && row.is(i + 1, CLOSERS)) {
      row.get(i).become(HOLE);
    }
    out.add(row.get(i));
    return i;
  }

  private int merge(int first, int last, int type, String text) {
    out.add(
        new Lexeme(type, text, row.get(first).span().to(row.get(last).span()))
            .placedAs(row.get(first)));
    return last;
  }

  /** A variable may be called {@code by}, but then no word follows it. */
  private boolean isBy(int i) {
    int name = row.is(i + 1, OPEN_PAREN, OPEN_BRACKET) && !row.touches(i + 1) ? i + 2 : i + 1;
    return row.word(i).equals("by")
        && (row.is(i - 1, CLOSERS)
            || row.get(i - 1).text().equals("!")
            || !TokenTypes.wantsOperand(row.type(i - 1)))
        && !row.startsLine(name)
        && row.is(name, NAME)
        && Keywords.infix(row.word(name)) == NAME;
  }

  /**
   * The end of a {@code 3.}, {@code 3)}, {@code 3:} or {@code (3)} that opens a line of a proof, or
   * -1.
   */
  private int endOfNumber(int i) {
    int number = row.is(i, OPEN_PAREN) ? i + 1 : i;
    int end = number + 1;
    if (!row.startsLine(i)
        || !row.is(number, NUMBER)
        || !row.touches(end)
        || !row.is(end, DOT, COLON, CLOSE_PAREN)
        || (number == i && row.partner(end) >= 0)
        || (number > i && !row.is(end, CLOSE_PAREN))) {
      return -1;
    }
    // Anywhere else, this could be the rest of a term.
    boolean afterLine = !out.isEmpty() && out.get(out.size() - 1).type() == JUSTIFICATION;
    boolean justified = false;
    for (int next = end + 1; !row.startsLine(next); next++) {
      justified |= isBy(next);
    }
    return afterLine
            || justified
            || (row.is(end + 1, OPENERS)
                && !row.startsLine(end + 1)
                && !TokenTypes.wantsOperand(row.type(i - 1)))
        ? end
        : -1;
  }
}
