package hoare.parser.tokens.commands;

import static hoare.parser.grammar.WhileLexer.ASSERT;
import static hoare.parser.grammar.WhileLexer.ASSUME;
import static hoare.parser.grammar.WhileLexer.BAR;
import static hoare.parser.grammar.WhileLexer.CALLEE;
import static hoare.parser.grammar.WhileLexer.CASE;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACKET;
import static hoare.parser.grammar.WhileLexer.DO;
import static hoare.parser.grammar.WhileLexer.EQUAL;
import static hoare.parser.grammar.WhileLexer.EXISTS;
import static hoare.parser.grammar.WhileLexer.FI;
import static hoare.parser.grammar.WhileLexer.FORALL;
import static hoare.parser.grammar.WhileLexer.IF;
import static hoare.parser.grammar.WhileLexer.IMPLIES;
import static hoare.parser.grammar.WhileLexer.ITER;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.OD;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_FANCY;
import static hoare.parser.grammar.WhileLexer.SKIP_;
import static hoare.parser.grammar.WhileLexer.WHILE;

import hoare.parser.tokens.row.Keywords;
import hoare.parser.tokens.row.Lookahead;
import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;

/**
 * Reads Dijkstra's {@code do b → c [] … od} as {@code iter}, and {@code if … fi} as {@code case}.
 */
public final class GuardedCommands {
  private GuardedCommands() {}

  public static Row mark(Row row) {
    Lookahead ahead = null;
    for (int i = 0; i < row.size(); i++) {
      if (isBox(row, i)) {
        row.retype(i, BAR, "[]");
        row.drop(i + 1, i + 1);
      } else if (row.is(i, IF, DO)) {
        int arrow = arrow(row, isBox(row, i + 1) ? i + 3 : i + 1);
        ahead = arrow > 0 && ahead == null ? new Lookahead(row) : ahead;
        if (arrow > 0 && ahead != null && startsCommand(row, ahead, arrow + 1)) {
          row.retype(i, row.is(i, IF) ? CASE : ITER);
        }
      }
    }
    return row.rebuilt();
  }

  private static boolean isBox(Row row, int i) {
    return row.is(i, OPEN_BRACKET) && row.is(i + 1, CLOSE_BRACKET) && !row.is(i + 2, CLOSE_BRACKET);
  }

  /** The arrow that ends the guard which starts here, or -1. */
  private static int arrow(Row row, int start) {
    for (int i = start; i < row.size(); i = row.past(i)) {
      if (row.is(i, IMPLIES)) {
        return i;
      }
      if (TokenTypes.startsAnew(row.type(i))
          || row.is(i, IF, FI, OD, OPEN_BRACE, OPEN_FANCY, FORALL, EXISTS)
          || (i > start
              && row.startsLine(i)
              && !row.wantsOperand(i)
              && !TokenTypes.isInfix(row.type(i)))
          || Keywords.structural(row.word(i)) != NAME) {
        break;
      }
    }
    return -1;
  }

  /** After {@code →}, an equation is a command only if the branch ends with it. */
  private static boolean startsCommand(Row row, Lookahead ahead, int i) {
    int operator = ahead.assignmentOperator(i);
    if (row.is(operator, EQUAL)) {
      int end = ahead.endOfExpression(operator + 1);
      return row.is(end, BAR, FI, OD) || isBox(row, end);
    }
    return operator > 0 || row.is(i, SKIP_, IF, DO, WHILE, OPEN_BRACE, ASSUME, ASSERT, CALLEE);
  }
}
