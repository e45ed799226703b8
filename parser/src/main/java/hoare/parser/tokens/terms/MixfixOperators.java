package hoare.parser.tokens.terms;

import static hoare.parser.grammar.WhileLexer.BAR;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.CONGRUENT;
import static hoare.parser.grammar.WhileLexer.DIVIDE;
import static hoare.parser.grammar.WhileLexer.EQUAL;
import static hoare.parser.grammar.WhileLexer.EQUIVALENT;
import static hoare.parser.grammar.WhileLexer.MAPS_TO;
import static hoare.parser.grammar.WhileLexer.MINUS;
import static hoare.parser.grammar.WhileLexer.MOD;
import static hoare.parser.grammar.WhileLexer.MODULO;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.PLUS;
import static hoare.parser.grammar.WhileLexer.POWER;
import static hoare.parser.grammar.WhileLexer.QUESTION;
import static hoare.parser.grammar.WhileLexer.RAISED;
import static hoare.parser.grammar.WhileLexer.ROUNDING;
import static hoare.parser.grammar.WhileLexer.TIMES;
import static hoare.parser.grammar.WhileLexer.UNEQUAL;
import static hoare.parser.grammar.WhileLexer.WHEN_FALSE;
import static hoare.parser.grammar.WhileLexer.WHEN_TRUE;

import hoare.parser.tokens.row.Keywords;
import hoare.parser.tokens.row.Lookahead;
import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;
import java.util.stream.IntStream;

/**
 * Marks the operators that have several signs: {@code b ? s : t}, {@code s ≡ t (mod m)} and {@code
 * {P}[t/x]}.
 */
public final class MixfixOperators {
  private MixfixOperators() {}

  public static Row mark(Row row) {
    Lookahead ahead = new Lookahead(row);
    // From the right, so that an inner conditional is one term by the time of the outer.
    for (int i = row.size() - 1; i > 0; i--) {
      if (row.is(i, CLOSE_BRACE) && row.partner(i) >= 0) {
        substitution(row, i);
      }
      if (!row.endsOperand(i - 1)) {
        continue;
      }
      if (row.is(i, QUESTION) && row.touches(i) == row.touches(i + 1)) {
        conditional(row, i, ahead.endOfExpression(i + 1));
      } else if (row.is(i, EQUIVALENT, EQUAL, UNEQUAL)) {
        congruence(row, i);
      }
    }
    return row.rebuilt();
  }

  private static void conditional(Row row, int question, int colon) {
    boolean label =
        row.startsLine(question + 1)
            && colon == question + 2
            && !row.touches(colon + 1)
            && row.touches(colon);
    if (row.text(colon).equals(":")
        && colon > question + 1
        && !label
        && TokenTypes.startsOperand(row.type(colon + 1))) {
      row.retype(question, WHEN_TRUE);
      row.retype(colon, WHEN_FALSE);
    }
  }

  /** The substitutions move inside the braces. */
  private static void substitution(Row row, int close) {
    int last = close;
    while (row.is(last + 1, OPEN_BRACKET)
        && row.touches(last + 1)
        && row.next(last, DIVIDE, MAPS_TO) < row.partner(last + 1)
        && IntStream.range(last + 1, row.partner(last + 1))
            .map(row::type)
            .noneMatch(TokenTypes::isComparison)) {
      last = row.partner(last + 1);
    }
    if (last > close) {
      row.insertAfter(row.partner(close), OPEN_PAREN, "(");
      row.retype(close, CLOSE_PAREN, ")");
      row.insertAfter(last, CLOSE_BRACE, "}");
    }
  }

  private static void congruence(Row row, int sign) {
    int open = sign + 1;
    while (!opensModulus(row, open)
        && (row.is(open, NAME, NUMBER, PLUS, MINUS, TIMES, POWER, RAISED, OPEN_PAREN, OPEN_BRACKET)
            || row.is(open, BAR, ROUNDING, DIVIDE, MOD))
        && !row.startsLine(open)) {
      open = row.past(open);
    }
    if (open > sign + 1 && opensModulus(row, open)) {
      row.retype(sign, CONGRUENT, row.is(sign, UNEQUAL) ? "≢" : "≡");
      row.insertBefore(open, MODULO, "mod");
      row.drop(open + 1, open + 1);
    }
  }

  /** A variable may be called {@code mod}, but then no operand follows it. */
  private static boolean opensModulus(Row row, int open) {
    return row.is(open, OPEN_PAREN)
        && row.partner(open) > 0
        && (row.word(open + 1).equals("mod") || row.is(open + 1, MOD))
        && row.is(open + 2, NAME, NUMBER)
        && Keywords.infix(row.word(open + 2)) == NAME;
  }
}
