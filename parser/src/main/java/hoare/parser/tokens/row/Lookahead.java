package hoare.parser.tokens.row;

import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.BIG;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.COMMA;
import static hoare.parser.grammar.WhileLexer.EMPTY;
import static hoare.parser.grammar.WhileLexer.EQUAL;
import static hoare.parser.grammar.WhileLexer.FI;
import static hoare.parser.grammar.WhileLexer.FORALL;
import static hoare.parser.grammar.WhileLexer.HEAD;
import static hoare.parser.grammar.WhileLexer.IF;
import static hoare.parser.grammar.WhileLexer.LESS;
import static hoare.parser.grammar.WhileLexer.MINUS;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NOT;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_FANCY;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.OUTPUT;
import static hoare.parser.grammar.WhileLexer.QUESTION;
import static hoare.parser.grammar.WhileLexer.READ;
import static hoare.parser.grammar.WhileLexer.STEP;
import static hoare.parser.grammar.WhileLexer.TAIL;
import static hoare.parser.grammar.WhileLexer.TIMES;
import static hoare.parser.grammar.WhileLexer.TOTAL;
import static hoare.parser.grammar.WhileLexer.UPDATE;

import java.util.HashSet;
import java.util.Set;

/** Questions about tokens that have no role yet. */
public final class Lookahead {
  private final Row row;
  private final Set<String> commandNames = new HashSet<>();

  private final PostTestedLoops loops;

  public Lookahead(Row row) {
    this.row = row;
    loops = new PostTestedLoops(row, this);
  }

  public PostTestedLoops loops() {
    return loops;
  }

  /** Records that {@code let} gave this name to a command. */
  public void nameCommand(String name) {
    commandNames.add(name);
  }

  public boolean isCommandName(int i) {
    return row.is(i, NAME) && commandNames.contains(row.get(i).text());
  }

  /** The index of the operator after the targets that start here, or -1 if there are none. */
  public int assignmentOperator(int start) {
    int i = start;
    while (row.is(i, NAME, OUTPUT)) {
      i = row.pastIndices(i);
      if (row.is(i, ASSIGN, UPDATE, STEP) || (row.get(i).text().equals("=") && !isTest(i + 1))) {
        return i;
      }
      if (!row.is(i, COMMA)) {
        break;
      }
      i++;
    }
    return -1;
  }

  public boolean isAssignment(int start) {
    return assignmentOperator(start) >= 0;
  }

  public boolean isTest(int start) {
    return row.is(endOfExpression(start), QUESTION);
  }

  /** The index just after the expression that starts here. */
  public int endOfExpression(int start) {
    boolean wantsOperand = true;
    for (int i = start; ; i++) {
      if (row.is(i, OPEN_PAREN, OPEN_BRACKET)
          && row.partner(i) > 0
          && (wantsOperand || row.touches(i))) {
        i = row.partner(i);
        wantsOperand = false;
      } else if (wantsOperand) {
        if (!TokenTypes.startsOperand(row.type(i)) && !row.is(i, READ, OUTPUT, TIMES)) {
          return i;
        }
        wantsOperand =
            row.is(i, MINUS, NOT, TOTAL)
                || isPrefixWord(i)
                || (row.is(i, BIG) && row.is(i + 1, NAME));
      } else if (isInfix(i) && !looksLikeOpener(i)) {
        wantsOperand = true;
      } else if (!(row.touches(i) && (row.is(i, NAME) || row.get(i).text().equals("!")))) {
        return i;
      }
    }
  }

  public boolean isInfix(int i) {
    return TokenTypes.isInfix(row.type(i))
        || (Keywords.infix(row.word(i)) != NAME && !row.is(i + 1, ASSIGN, EQUAL, UPDATE, STEP));
  }

  /** {@code hd}, {@code tl}, {@code forall} or {@code exists}, with something to apply to. */
  public boolean isPrefixWord(int i) {
    int type = Keywords.prefix(row.word(i));
    if (type == NAME || row.startsLine(i + 1)) {
      return false;
    }
    if (row.is(i + 1, NAME)) {
      return Keywords.infix(row.word(i + 1)) == NAME;
    }
    return (type == HEAD || type == TAIL)
        ? row.is(i + 1, OPEN_PAREN, EMPTY, OUTPUT)
        : type == FORALL && row.is(i + 1, COMMA);
  }

  /** A {@code <} that starts a line, or has a space before it and none after. */
  public boolean looksLikeOpener(int i) {
    return row.is(i, LESS) && (row.startsLine(i) || (!row.touches(i) && row.touches(i + 1)));
  }

  /** Whether the brackets that open here hold something that no expression could. */
  public boolean holdsCommand(int open) {
    for (int i = open + 1; i < row.partner(open); i++) {
      if (TokenTypes.isImperative(row.type(i))
          || row.is(i, OPEN_BRACE, OPEN_FANCY, FI)
          || (i == open + 1 && row.is(i, LESS, OPEN_BRACKET))
          || isCommandName(i)
          || startsCommand(i)) {
        return true;
      }
    }
    return false;
  }

  private boolean startsCommand(int i) {
    if (row.is(i, READ)) {
      boolean emptyCall = row.is(i + 1, OPEN_PAREN) && row.is(i + 2, CLOSE_PAREN);
      return startsTerm(i + 1) && !isInfix(i + 1) && !emptyCall;
    }
    if (row.is(i, OUTPUT)) {
      // A sequence takes no arithmetic: `output -1` is a command, but `hd output - 1` a term.
      return startsTerm(i + 1) && !(isInfix(i + 1) && isSequenceOperator(i - 1));
    }
    boolean afterOperand =
        TokenTypes.endsOperand(row.type(i - 1)) && !isInfix(i - 1) && !isPrefixWord(i - 1);
    return afterOperand && !row.touches(i) && !row.is(i + 1, COMMA) && isAssignment(i);
  }

  public boolean startsTerm(int i) {
    return TokenTypes.startsOperand(row.type(i)) || row.is(i, READ, OUTPUT, TIMES, IF);
  }

  private boolean isSequenceOperator(int i) {
    return row.is(i, TOTAL) || isPrefixWord(i);
  }

  /** Whether the brackets hold what may be a command or an expression, as {@code (x = 1)} does. */
  public boolean mayHoldCommand(int open) {
    int first = open + 1;
    while (row.is(first, OPEN_PAREN)) {
      first++;
    }
    return isAssignment(first) || row.is(first, IF) || Keywords.structural(row.word(first)) != NAME;
  }

  /** Whether the {@code (} here, in a place where a command may start, opens a block. */
  public boolean opensBlock(int open) {
    return row.partner(open) == open + 1
        || holdsCommand(open)
        || (mayHoldCommand(open) && !isTest(open));
  }

  /** A {@code <-} that has not been taken for an assignment, since it may compare. */
  public boolean mayBeArrow(int i) {
    return row.is(i, LESS) && row.is(i + 1, MINUS) && row.touches(i + 1) && !row.touches(i + 2);
  }
}
