package hoare.parser.documents.survey;

import static hoare.parser.grammar.WhileLexer.BAR;
import static hoare.parser.grammar.WhileLexer.BIG_PRODUCT;
import static hoare.parser.grammar.WhileLexer.CLOSE_FANCY;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.CONGRUENT;
import static hoare.parser.grammar.WhileLexer.DOT;
import static hoare.parser.grammar.WhileLexer.EMPTY;
import static hoare.parser.grammar.WhileLexer.EOF_TERM;
import static hoare.parser.grammar.WhileLexer.EQUIVALENT;
import static hoare.parser.grammar.WhileLexer.EXISTS;
import static hoare.parser.grammar.WhileLexer.FALSE;
import static hoare.parser.grammar.WhileLexer.FORALL;
import static hoare.parser.grammar.WhileLexer.IN;
import static hoare.parser.grammar.WhileLexer.MINUS;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.OUTPUT;
import static hoare.parser.grammar.WhileLexer.QUESTION;
import static hoare.parser.grammar.WhileLexer.ROUNDING;
import static hoare.parser.grammar.WhileLexer.TOTAL;
import static hoare.parser.grammar.WhileLexer.TRUE;

import hoare.parser.tokens.row.Keywords;
import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;
import hoare.parser.tokens.terms.WordOperators;
import java.util.stream.IntStream;

/** Tells how far a formula reaches in prose, where no brackets or markup enclose it. */
record ProseFormulas(Row row) {
  /** It also marks the connectives that are written as words. */
  static ProseFormulas in(Row row) {
    ProseFormulas prose = new ProseFormulas(row);
    WordOperators.markInProse(row, prose::isWord);
    return prose;
  }

  /** Whether the token is a word that no formula would have in this place. */
  boolean isWord(int i) {
    return row.is(i, NAME)
        && row.text(i).matches("\\p{L}{2,}")
        && !row.word(i).matches("mod|div|hd|tl|forall|exists|int|input")
        && !(row.touches(i + 1) && row.is(i + 1, OPEN_PAREN, OPEN_BRACKET))
        && !TokenTypes.isComparison(row.type(i - 1))
        && !TokenTypes.isComparison(row.type(i + 1))
        && !isParity(i)
        && !isParity(i + 1);
  }

  /** {@code forall}, {@code hd} or the like, before what it applies to. */
  boolean isPrefix(int i) {
    return Keywords.prefix(row.word(i)) != NAME
        && !row.startsLine(i + 1)
        && row.is(i + 1, NAME, NUMBER, MINUS, OPEN_PAREN, OUTPUT, EMPTY)
        && !isWord(i + 1)
        && !(row.word(i).equals("exists") && row.word(i - 1).equals("there"));
  }

  /** The last word of {@code x is even}. */
  boolean isParity(int i) {
    return row.word(i).matches("even|odd") && row.word(i - 1).equals("is");
  }

  /** The bar of {@code 2 | x}, and not the second of {@code |x - 2|}. */
  private boolean divides(int i) {
    return row.is(i, BAR)
        && row.is(i - 1, NUMBER)
        && (TokenTypes.isOpener(row.type(i - 2)) || row.is(i - 2, OPEN_PAREN));
  }

  /** Whether only a formula has this token. */
  boolean relates(int i) {
    return TokenTypes.isComparison(row.type(i))
        || row.is(i, CONGRUENT, IN, TRUE, FALSE, EOF_TERM, FORALL, EXISTS)
        || row.text(i).equals("/=")
        || (row.word(i).matches("even|odd") && row.is(i + 1, OPEN_PAREN) && row.touches(i + 1))
        || divides(i)
        || isParity(i);
  }

  /** Whether some token has a syntax of its own, which {@link Lookahead} does not follow. */
  boolean hasMixfix(int first, int end) {
    return IntStream.range(first, end)
        .anyMatch(
            i ->
                row.is(
                        i,
                        FORALL,
                        EXISTS,
                        BAR,
                        ROUNDING,
                        TOTAL,
                        BIG_PRODUCT,
                        CLOSE_FANCY,
                        EQUIVALENT)
                    || row.text(i).matches("forall|exists|\\(\\||Σ_")
                    || (row.is(i, DOT) && !row.touches(i))
                    || isParity(i));
  }

  /** A full stop that ends a sentence, and not the names of a quantifier. */
  boolean endsSentence(int i) {
    return row.is(i, DOT, QUESTION)
        && (row.startsLine(i + 1) || row.text(i + 1).matches("\\p{Lu}\\p{Ll}+"));
  }

  /** The colon of a line that starts as {@code Precondition:} does. */
  boolean isLabel(int colon) {
    return row.is(colon, COLON)
        && row.startsLine(colon - 1)
        && row.word(colon - 1)
            .matches("(?:pre|post)(?:condition)?|requires|ensures|(?:vor|nach)bedingung");
  }

  /**
   * The last token of the sentence after a label that surely is part of its formula. A word before
   * that must not cut the formula short.
   */
  int endAfterLabel(int colon) {
    int last = colon;
    for (int i = colon + 1; !row.startsLine(i) && !endsSentence(i); i++) {
      boolean aside = row.is(i, OPEN_PAREN) && isWord(i + 1) && row.endsOperand(i - 1);
      if (aside) {
        i = row.past(i) - 1;
      } else if (relates(i) || (row.is(i, CLOSE_PAREN) && row.partner(i) > colon)) {
        last = i;
      }
    }
    return last;
  }
}
