package hoare.parser.tokens.terms;

import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.AT_LEAST;
import static hoare.parser.grammar.WhileLexer.AT_MOST;
import static hoare.parser.grammar.WhileLexer.BAR;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACKET;
import static hoare.parser.grammar.WhileLexer.CLOSE_FANCY;
import static hoare.parser.grammar.WhileLexer.COMMA;
import static hoare.parser.grammar.WhileLexer.DROPPED;
import static hoare.parser.grammar.WhileLexer.EQUAL;
import static hoare.parser.grammar.WhileLexer.GREATER;
import static hoare.parser.grammar.WhileLexer.IMPLIES;
import static hoare.parser.grammar.WhileLexer.LESS;
import static hoare.parser.grammar.WhileLexer.MINUS;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NOT;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_FANCY;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.QUESTION;
import static hoare.parser.grammar.WhileLexer.RAISED;
import static hoare.parser.grammar.WhileLexer.ROUNDING;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.SUPERSCRIPT;
import static hoare.parser.grammar.WhileLexer.TOTAL;

import hoare.parser.text.Source;
import hoare.parser.text.Span;
import hoare.parser.tokens.commands.Blocks;
import hoare.parser.tokens.row.Keywords;
import hoare.parser.tokens.row.Lexeme;
import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes apart what the lexer's longest match wrongly joined: {@code x²}, {@code n!>}, {@code a--b}.
 */
public final class LongMatches {
  private LongMatches() {}

  public static List<Lexeme> separate(List<Lexeme> lexemes) {
    Row row = new Row(lexemes);
    List<Lexeme> out = new ArrayList<>();
    for (int i = 0; i < row.size(); i++) {
      Lexeme lexeme = row.get(i);
      String text = lexeme.text();
      boolean operandTouches = row.touches(i + 1) && row.is(i + 1, NAME, NUMBER, OPEN_PAREN, MINUS);
      if (lexeme.type() == SUPERSCRIPT) {
        exponent(lexeme, out);
      } else if ((text.equals("!>") || text.equals("!<")) && lexeme.touches() && !operandTouches) {
        boolean orEqual = row.is(i + 1, EQUAL) && row.touches(i + 1);
        int strict = text.equals("!>") ? GREATER : LESS;
        int weak = text.equals("!>") ? AT_LEAST : AT_MOST;
        split(lexeme, NOT, orEqual ? weak : strict, out);
        if (orEqual) {
          row.get(i + 1).become(DROPPED);
        }
      } else if (text.equals("--")
          && row.is(i + 1, GREATER)
          && row.touches(i + 1)
          && row.is(i + 2, OPEN_BRACE, OPEN_FANCY)) {
        out.add(new Lexeme(IMPLIES, "-->", row.span(i, i + 1)).placedAs(lexeme));
        row.get(i + 1).become(DROPPED);
      } else if (isBooleanComparison(row, i)) {
        out.add(lexeme);
        row.get(i + 1).become(DROPPED);
      } else if (isArrowAssignment(row, i)) {
        out.add(new Lexeme(ASSIGN, "←", lexeme.span().to(row.get(i + 1).span())).placedAs(lexeme));
        row.get(i + 1).become(DROPPED);
      } else if (text.equals("--") && isTwoMinusSigns(row, i)) {
        split(lexeme, MINUS, MINUS, out);
      } else if (lexeme.type() == NAME
          && text.length() > 1
          && text.charAt(0) == 'Σ'
          && text.charAt(1) < 0x80
          && (Character.isLetter(text.charAt(1)) || text.equals("Σ_"))) {
        split(lexeme, TOTAL, NAME, out);
      } else if (lexeme.type() != DROPPED) {
        out.add(lexeme);
      }
    }
    return out;
  }

  /** Coq's {@code x <=? y}. */
  private static boolean isBooleanComparison(Row row, int i) {
    return TokenTypes.isComparison(row.type(i))
        && (row.endsOperand(i - 1) || row.is(i - 1, BAR, ROUNDING))
        && row.is(i + 1, QUESTION)
        && row.touches(i + 1)
        && row.is(i + 2, NAME, NUMBER, OPEN_PAREN, MINUS, BAR, ROUNDING, TOTAL)
        && !row.startsLine(i + 2);
  }

  /** {@code x <- t}, where a command may start. */
  private static boolean isArrowAssignment(Row row, int i) {
    if (!row.is(i, LESS) || !row.is(i + 1, MINUS) || !row.touches(i + 1) || row.touches(i + 2)) {
      return false;
    }
    int target = row.beforeIndices(i - 1);
    while (row.is(target - 1, COMMA) && row.is(row.beforeIndices(target - 2), NAME)) {
      target = row.beforeIndices(target - 2);
    }
    return row.is(target, NAME)
        && (row.is(target - 1, SEMICOLON, CLOSE_BRACE, CLOSE_FANCY)
            || List.of("do", "then", "else", "begin", "repeat").contains(row.word(target - 1))
            || Blocks.opensBody(row, target - 1)
            || (row.is(target - 1, CLOSE_BRACKET, GREATER)
                && (row.startsLine(target)
                    ? row.touches(target - 1) || row.is(target - 1, CLOSE_BRACKET)
                    : row.closesAssertion(target - 1)))
            || (row.startsLine(target) && row.word(target - 1).matches("fi|od|end|skip|is"))
            || (row.startsLine(target)
                && row.text(target - 1).equals(":")
                && row.touches(target - 1)
                && row.word(row.startOfLine(target - 1)).matches("if|elif|else|while|for"))
            || (row.startsLine(target)
                && !row.wantsOperand(target)
                && !row.is(target - 1, OPEN_BRACE, OPEN_FANCY)
                && !Keywords.isKnown(row.word(target - 1))));
  }

  /** As in {@code a--b} and {@code --5}. Before a variable alone, it would be C's decrement. */
  private static boolean isTwoMinusSigns(Row row, int i) {
    return row.is(i + 1, NUMBER)
        || (row.touches(i + 1)
            && (row.is(i + 1, OPEN_PAREN, MINUS)
                || (row.is(i + 1, NAME) && row.touches(i) && row.endsOperand(i - 1))));
  }

  /** Splits off the first character. */
  private static void split(Lexeme whole, int first, int rest, List<Lexeme> out) {
    int start = whole.span().start();
    out.add(
        new Lexeme(first, whole.text().substring(0, 1), new Span(start, start + 1))
            .placedAs(whole));
    out.add(
        new Lexeme(rest, whole.text().substring(1), new Span(start + 1, whole.span().end()))
            .touching());
  }

  private static void exponent(Lexeme raised, List<Lexeme> out) {
    String plain = Normalizer.normalize(raised.text(), Normalizer.Form.NFKC);
    out.add(new Lexeme(RAISED, "^", raised.span()).placedAs(raised));
    for (Lexeme part : Spelling.lex(new Source("(" + plain + ")"))) {
      out.add(new Lexeme(part.type(), part.text(), raised.span()).touching());
    }
  }
}
