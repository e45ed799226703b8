package hoare.parser.tokens.roles;

import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.CLOSE_ASSERTION;
import static hoare.parser.grammar.WhileLexer.CLOSE_BLOCK;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACKET;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.DO;
import static hoare.parser.grammar.WhileLexer.DROPPED;
import static hoare.parser.grammar.WhileLexer.EMPTY;
import static hoare.parser.grammar.WhileLexer.IF;
import static hoare.parser.grammar.WhileLexer.INVARIANT;
import static hoare.parser.grammar.WhileLexer.LESS;
import static hoare.parser.grammar.WhileLexer.LET;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.OPEN_ASSERTION;
import static hoare.parser.grammar.WhileLexer.OPEN_BLOCK;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.POST;
import static hoare.parser.grammar.WhileLexer.PRE;
import static hoare.parser.grammar.WhileLexer.SKIP_;
import static hoare.parser.grammar.WhileLexer.THEN;
import static hoare.parser.grammar.WhileLexer.UNCLOSED;
import static hoare.parser.grammar.WhileLexer.VARIANT;
import static hoare.parser.grammar.WhileLexer.WHILE;

import hoare.parser.tokens.row.Lookahead;
import hoare.parser.tokens.row.Row;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells whether a bracket opens a group, an index, an assertion or a block, and marks its closer.
 */
record BracketRoles(Row row, Lookahead ahead, AngleBrackets angles, Braces braces) {
  int of(int i, Scope scope) {
    int type = row.type(i);
    if (type == OPEN_PAREN) {
      return paren(i, scope);
    }
    if (scope.isInside(i) || (type == OPEN_BRACKET && isIndex(i, scope))) {
      return type;
    }
    if (type == OPEN_BRACKET
        && IntStream.range(i, row.partner(i)).anyMatch(inner -> row.is(inner, ASSIGN, SKIP_))) {
      return block(i);
    }
    return type == LESS
        ? angle(i, scope)
        : type == OPEN_BRACE ? brace(i, scope) : assertion(i, row.partner(i));
  }

  private int angle(int i, Scope scope) {
    boolean afterOperand = scope.followsOperand();
    if (afterOperand && !scope.amongAngles() && !ahead.looksLikeOpener(i)) {
      return LESS;
    }
    int close = angles.closer(i, afterOperand);
    return close < 0 && afterOperand && !(scope.amongAngles() && angles.endsItemUnclosed(i))
        ? LESS
        : assertion(i, close);
  }

  private boolean isIndex(int i, Scope scope) {
    return row.touches(i)
        && List.of(NAME, EMPTY, CLOSE_BRACKET, CLOSE_PAREN).contains(scope.previous());
  }

  private int paren(int i, Scope scope) {
    boolean abbreviation =
        row.is(i - 3, LET) && (ahead.holdsCommand(i) || row.word(i + 1).equals("fail"));
    boolean factor = row.touches(i) && scope.followsOperand();
    if (abbreviation) {
      ahead.nameCommand(row.get(i - 2).text());
    }
    if (abbreviation
        || (scope.commandMayStart(i) && (factor ? ahead.holdsCommand(i) : ahead.opensBlock(i)))) {
      return block(i);
    }
    int after = row.partner(i) + 1;
    if ((scope.previous() == IF || scope.previous() == WHILE)
        && row.touches(after)
        && isCStyleBody(after)) {
      row.get(after).place(false, false, false);
    }
    return OPEN_PAREN;
  }

  /** In {@code if (x > 0)y = 1}, the name is no factor. */
  private boolean isCStyleBody(int i) {
    return ahead.isAssignment(i) && !row.is(ahead.endOfExpression(i), THEN, DO, OPEN_BRACE);
  }

  private int brace(int i, Scope scope) {
    int close = row.partner(i);
    if (close > 0 && braces.isDoubled(i)) {
      row.get(i + 1).become(DROPPED);
      row.get(close - 1).become(DROPPED);
      return assertion(i, close);
    }
    return close > 0
            && !row.is(i - 1, INVARIANT, VARIANT, PRE, POST)
            && braces.isBlock(
                i, scope.inLoopHeader() || scope.construct() == Scope.Construct.IF_HEADER)
        ? block(i)
        : assertion(i, close);
  }

  private int block(int open) {
    row.get(row.partner(open)).become(CLOSE_BLOCK);
    return OPEN_BLOCK;
  }

  private int assertion(int open, int close) {
    if (close < open) {
      return UNCLOSED;
    }
    row.get(close).become(CLOSE_ASSERTION);

    return OPEN_ASSERTION;
  }
}
