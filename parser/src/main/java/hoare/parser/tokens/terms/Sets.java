package hoare.parser.tokens.terms;

import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACKET;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.COMMA;
import static hoare.parser.grammar.WhileLexer.ELLIPSIS;
import static hoare.parser.grammar.WhileLexer.IN;
import static hoare.parser.grammar.WhileLexer.MINUS;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.PLUS;
import static hoare.parser.grammar.WhileLexer.POWER;
import static hoare.parser.grammar.WhileLexer.RAISED;
import static hoare.parser.grammar.WhileLexer.RANGE;
import static hoare.parser.grammar.WhileLexer.UP_TO;

import hoare.parser.text.Limits;
import hoare.parser.tokens.row.Domains;
import hoare.parser.tokens.row.Keywords;
import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;
import java.util.stream.IntStream;

/**
 * Marks {@code ∈} and the set after it. Its brackets, which need not match, become round ones that
 * keep their text.
 */
public final class Sets {
  private Sets() {}

  public static Row mark(Row row) {
    for (int i = 0; i < row.size(); i++) {
      if (isWordIn(row, i)) {
        boolean negated = row.word(i - 1).equals("not");
        row.drop(negated ? i - 1 : i, i - 1);
        row.retype(i, IN, negated ? "∉" : "∈");
      }
      if (row.is(i, COLON) && Domains.isDomain(row.text(i + 1)) && isPlus(row, i + 2)) {
        set(row, i + 1);
      } else if (row.is(i, IN)) {
        set(row, i + 1);
      }
    }
    return row.rebuilt();
  }

  private static boolean isWordIn(Row row, int i) {
    return row.word(i).equals("in")
        && row.endsOperand(i - 1)
        && (row.word(i - 1).equals("not")
            ? row.endsOperand(i - 2)
            : !Keywords.isKnown(row.word(i - 1)) && Keywords.prefix(row.word(i - 1)) == NAME)
        && !row.startsLine(i)
        && !row.startsLine(i + 1)
        && !row.touches(i + 1)
        && row.is(i + 1, NAME, NUMBER, OPEN_PAREN, OPEN_BRACKET, OPEN_BRACE)
        && !row.word(i + 2).equals("true")
        && !Keywords.isKnown(row.word(i + 1))
        // In a sentence, an assertion may follow the word.
        && IntStream.range(i, row.is(i + 1, OPEN_BRACE) ? row.partner(i + 1) : i)
            .map(row::type)
            .noneMatch(TokenTypes::isComparison);
  }

  private static void set(Row row, int first) {
    if (row.is(first, OPEN_PAREN, OPEN_BRACKET, OPEN_BRACE, CLOSE_BRACKET)) {
      bracketed(row, first);
    } else if (row.word(first).equals("range")
        && row.is(first + 1, OPEN_PAREN)
        && row.partner(first + 1) > 0) {
      row.drop(first, first);
      if (row.next(first, COMMA) > row.partner(first + 1)) {
        row.insertAfter(first + 1, NUMBER, "0");
        row.insertAfter(first + 1, COMMA, ",");
      }
      row.retype(first + 1, OPEN_PAREN, "[");
    } else if (row.is(first, NAME) && isPlus(row, first + 1)) {
      row.retype(first, NAME, row.text(first) + "+");
      row.drop(first + 1, row.past(first + 2) - 1);
    } else {
      int dots = first;
      while (row.is(dots, NAME, NUMBER, PLUS, MINUS, OPEN_PAREN) && !row.startsLine(dots)) {
        dots = row.past(dots);
      }
      if (row.is(dots, RANGE)) {
        row.retype(dots, UP_TO);
      }
    }
  }

  /** The exponent of {@code ℕ⁺}. */
  private static boolean isPlus(Row row, int power) {
    return row.is(power, POWER, RAISED)
        && row.is(row.is(power + 1, OPEN_PAREN) ? power + 2 : power + 1, PLUS);
  }

  private static void bracketed(Row row, int open) {
    int depth = 0;
    for (int i = open + 1;
        i < row.size() && i - open < Limits.NESTING && !TokenTypes.isImperative(row.type(i));
        i++) {
      // As in `[0, n[`.
      boolean reversed =
          row.is(i, OPEN_BRACKET)
              && !(row.touches(i + 1) && row.is(i + 1, NAME, NUMBER, OPEN_PAREN, MINUS));
      if (row.is(i, CLOSE_PAREN, CLOSE_BRACKET, CLOSE_BRACE) || reversed) {
        if (depth-- == 0) {
          row.retype(open, OPEN_PAREN);
          row.retype(i, CLOSE_PAREN);
          return;
        }
      } else if (row.is(i, OPEN_PAREN, OPEN_BRACKET, OPEN_BRACE)) {
        depth++;
      } else if (depth == 0 && row.is(i, RANGE)) {
        row.retype(i, row.is(i - 1, COMMA) && row.is(i + 1, COMMA) ? ELLIPSIS : UP_TO);
      }
    }
  }
}
