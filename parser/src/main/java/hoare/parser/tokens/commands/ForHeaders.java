package hoare.parser.tokens.commands;

import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.COUNT_FROM;
import static hoare.parser.grammar.WhileLexer.COUNT_TO;
import static hoare.parser.grammar.WhileLexer.EQUAL;
import static hoare.parser.grammar.WhileLexer.FOR_PART;
import static hoare.parser.grammar.WhileLexer.FOR_SIGN;
import static hoare.parser.grammar.WhileLexer.LESS;
import static hoare.parser.grammar.WhileLexer.LOCAL;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.OD;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_FANCY;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.STEP;
import static hoare.parser.grammar.WhileLexer.UPDATE;
import static hoare.parser.grammar.WhileLexer.WHILE;

import hoare.parser.tokens.row.Keywords;
import hoare.parser.tokens.row.Lookahead;
import hoare.parser.tokens.row.Row;
import java.util.stream.IntStream;

/** Marks the header of a {@code for}, which from then on counts as that of a {@code while}. */
public final class ForHeaders {
  private ForHeaders() {}

  public static Row mark(Row row) {
    for (int i = 0; i < row.size() && row.names().hasWord("for"); i++) {
      if (row.word(i).equals("for") && (counted(row, i) || stepped(row, i))) {
        row.retype(i, WHILE);
      } else if (row.word(i).equals("end")
          && row.word(i + 1).equals("for")
          && !row.startsLine(i + 1)
          && (row.startsLine(i + 2)
              || row.is(i + 2, SEMICOLON, OPEN_BRACE, OPEN_FANCY)
              || (row.is(i + 2, OPEN_BRACKET, LESS) && !row.touches(i + 2))
              || Keywords.isCloser(row, i + 2))) {
        row.retype(i, OD);
        row.drop(i + 1, i + 1);
      } else if (row.word(i).equals("endfor") && !row.names().isInUse(row.text(i))) {
        row.retype(i, OD);
      }
    }
    return row.rebuilt();
  }

  /** {@code for i := lo to hi}. */
  private static boolean counted(Row row, int word) {
    if (!row.is(word + 1, NAME) || !row.is(word + 2, ASSIGN, EQUAL) || row.startsLine(word + 1)) {
      return false;
    }
    int to = new Lookahead(row).endOfExpression(word + 3);
    if (!row.word(to).matches("to|downto") || row.startsLine(to)) {
      return false;
    }
    row.retype(word + 2, COUNT_FROM);
    row.retype(to, COUNT_TO, row.word(to));
    return true;
  }

  /** {@code for (init; b; step)}. */
  private static boolean stepped(Row row, int word) {
    int close = row.is(word + 1, OPEN_PAREN) ? row.partner(word + 1) : -1;
    int[] marks = IntStream.range(word + 2, close).filter(i -> row.is(i, SEMICOLON)).toArray();
    if (marks.length != 2 || row.names().isAbbreviation(row.text(word))) {
      return false;
    }
    if (TypedVariables.isType(row.word(word + 2)) && row.is(word + 3, NAME)) {
      row.retype(word + 2, LOCAL);
    }
    row.retype(marks[0], FOR_PART);
    row.retype(marks[1], FOR_PART);
    for (int i = word + 2; i < close; i = i == marks[0] ? marks[1] : row.past(i)) {
      if (row.is(i, ASSIGN, UPDATE, STEP) || row.text(i).equals("=")) {
        row.retype(i, FOR_SIGN);
      }
    }
    return true;
  }
}
