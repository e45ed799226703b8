package hoare.parser.tokens.terms;

import static hoare.parser.grammar.WhileLexer.BAR;
import static hoare.parser.grammar.WhileLexer.BIG;
import static hoare.parser.grammar.WhileLexer.BIG_PRODUCT;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.COMMA;
import static hoare.parser.grammar.WhileLexer.EOF;
import static hoare.parser.grammar.WhileLexer.EQUAL;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.PLUS;
import static hoare.parser.grammar.WhileLexer.POWER;
import static hoare.parser.grammar.WhileLexer.RAISED;
import static hoare.parser.grammar.WhileLexer.RANGE;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.THAT;
import static hoare.parser.grammar.WhileLexer.TOTAL;
import static hoare.parser.grammar.WhileLexer.UP_TO;
import static hoare.parser.grammar.WhileLexer.WITHIN;

import hoare.parser.tokens.row.Row;
import java.util.stream.IntStream;

/** Brings the header of a sum or a product into the form that {@link Binders} describes. */
record BigOperators(Row row, Binders binders) {
  /** {@code Σ_{k=0}^{n} t}, {@code Σ(k = 0 .. n) t} and {@code (Σk : range : t)}. */
  void mark(int i) {
    if (row.is(i, TOTAL, BIG_PRODUCT) && row.is(i + 1, OPEN_PAREN) && row.is(i + 3, EQUAL)) {
      IntStream.range(i + 5, row.partner(i + 1) - 1)
          .filter(to -> row.word(to).equals("to") && row.endsOperand(to - 1))
          .forEach(to -> row.retype(to, RANGE));
    }
    String name = row.is(i, BIG_PRODUCT) || row.word(i).equals("product") ? "product" : "sum";
    int lower = row.is(i + 1, POWER, RAISED) ? row.past(i + 2) : i + 1;
    if (!row.is(i, PLUS, NAME)
        && row.text(lower).equals("_")
        && row.is(lower + 1, OPEN_BRACE)
        && row.partner(lower + 1) > 0) {
      row.retype(i, BIG, name);
      row.drop(lower, lower);
      limits(lower + 1, lower > i + 1 ? i + 1 : row.partner(lower + 1) + 1);
    } else if (row.is(i - 1, OPEN_PAREN)
        && row.partner(i - 1) > 0
        && row.is(i + 1, NAME)
        && (row.is(i + 2, COLON, BAR) || row.is(i + 3, SEMICOLON))
        && binders.secondSeparator(row.next(i, COLON, BAR, SEMICOLON)) > 0) {
      int that = binders.header(i, i + 1);
      if (that > 0) {
        row.retype(i, BIG, name);
        row.insertAfter(that, OPEN_PAREN, "(");
        row.insertAfter(row.partner(i - 1), CLOSE_PAREN, ")");
      }
    } else if (row.is(i, TOTAL, BIG_PRODUCT)
        && row.is(i + 1, OPEN_PAREN)
        && row.is(i + 3, EQUAL)
        && row.next(i, COMMA) > row.partner(i + 1)
        && row.next(i, RANGE) < row.partner(i + 1)) {
      row.retype(i, BIG, name);
      limits(i + 1, -1);
    } else if (row.is(i, BIG_PRODUCT)) {
      row.retype(i, NAME, name);
    }
  }

  /** The brackets below the sign, and the {@code ^} of what is above it, if anything is. */
  private void limits(int open, int power) {
    int close = row.partner(open);
    boolean counts = row.is(open + 1, NAME) && row.is(open + 2, EQUAL);
    row.retype(counts ? open + 2 : open, WITHIN);
    row.drop(open, counts ? open : open - 1);
    row.get(open + 1).place(false, false, false);
    if (counts && row.is(power, POWER, RAISED) && !row.is(power + 1, EOF)) {
      row.retype(close, UP_TO);
      for (int i = power + 1; i < row.past(power + 1); i++) {
        row.insertAfter(close, row.get(i).copy().placedAs(row.get(i)));
      }
      row.insertAfter(close, THAT, "");
      row.get(row.past(power + 1)).place(false, false, false);
      row.drop(power, row.past(power + 1) - 1);
    } else {
      int dots = row.next(open, RANGE);
      if (dots < close) {
        row.retype(dots, UP_TO);
      }
      row.retype(close, THAT);
    }
  }
}
