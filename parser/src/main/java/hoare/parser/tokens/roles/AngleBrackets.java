package hoare.parser.tokens.roles;

import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.BAR;
import static hoare.parser.grammar.WhileLexer.BREAK;
import static hoare.parser.grammar.WhileLexer.CLOSE_BLOCK;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.COMMA;
import static hoare.parser.grammar.WhileLexer.DO;
import static hoare.parser.grammar.WhileLexer.ELSE;
import static hoare.parser.grammar.WhileLexer.EOF;
import static hoare.parser.grammar.WhileLexer.FALSE;
import static hoare.parser.grammar.WhileLexer.FI;
import static hoare.parser.grammar.WhileLexer.GREATER;
import static hoare.parser.grammar.WhileLexer.IF;
import static hoare.parser.grammar.WhileLexer.ITEM_LABEL;
import static hoare.parser.grammar.WhileLexer.JUSTIFICATION;
import static hoare.parser.grammar.WhileLexer.LESS;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NOT;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_FANCY;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.OUTPUT;
import static hoare.parser.grammar.WhileLexer.PROGRAM;
import static hoare.parser.grammar.WhileLexer.READ;
import static hoare.parser.grammar.WhileLexer.SPEC;
import static hoare.parser.grammar.WhileLexer.STEP;
import static hoare.parser.grammar.WhileLexer.THEN;
import static hoare.parser.grammar.WhileLexer.TRUE;
import static hoare.parser.grammar.WhileLexer.UPDATE;

import hoare.parser.text.Limits;
import hoare.parser.tokens.row.Keywords;
import hoare.parser.tokens.row.Lookahead;
import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;

/** Finds the {@code >} that ends an assertion such as {@code <x > y>}. */
public record AngleBrackets(Row row, Lookahead ahead) {

  /**
   * The index of the closer, or -1. It is the first {@code >} after which only a command makes
   * sense. Failing that, it is the last one after which a command is possible.
   *
   * @param afterOperand whether this {@code <} could also be a comparison
   */
  public int closer(int open, boolean afterOperand) {
    int possible = -1;
    int conditionals = 0;
    for (int i = open + 1; i - open < Limits.PHRASE_TOKENS; i++) {
      conditionals += row.is(i, IF) ? 1 : 0;
      if (row.is(i, OPEN_PAREN, OPEN_BRACKET)) {
        i = Math.max(i, row.partner(i));
      } else if (endsSearch(i) || (conditionals == 0 && row.is(i, THEN, ELSE))) {
        break;
      } else if (row.is(i, LESS) && startsAnother(open, i, afterOperand, possible > 0)) {
        break;
      } else if (row.is(i, GREATER)) {
        boolean command = commandMayStart(i + 1);
        if (onlyCommandFits(i + 1) || (command && looksLikeCloser(i))) {
          return i;
        }
        boolean misspelt = looksLikeCloser(i) && !afterOperand && possible < 0;
        if ((command && (!afterOperand || ahead.looksLikeOpener(open) || row.is(i - 1, NUMBER)))
            || misspelt) {
          possible = i;
        }
      }
    }
    return possible;
  }

  /** Whether it looks like the start of a postcondition that lacks its {@code >}. */
  boolean endsItemUnclosed(int open) {
    int end = open + 1;
    while (!row.startsLine(end) && !endsSearch(end) && !row.is(end, THEN, LESS, GREATER)) {
      end++;
    }
    return ahead.looksLikeOpener(open)
        && (row.is(end, EOF, SPEC, BREAK) || (row.is(end, LESS) && row.get(end).afterBlankLine()));
  }

  private boolean endsSearch(int i) {
    return TokenTypes.isImperative(row.type(i))
        || (row.is(i, LESS) && row.get(i).afterBlankLine())
        || row.is(
            i,
            EOF,
            FI,
            BAR,
            OPEN_BRACE,
            CLOSE_BRACE,
            CLOSE_PAREN,
            CLOSE_BLOCK,
            OPEN_FANCY,
            JUSTIFICATION,
            SPEC,
            BREAK,
            ITEM_LABEL,
            PROGRAM);
  }

  private boolean startsAnother(int open, int i, boolean afterOperand, boolean couldHaveClosed) {
    boolean betterOpener = ahead.looksLikeOpener(i) && !ahead.looksLikeOpener(open);
    return couldHaveClosed || (afterOperand && betterOpener);
  }

  private boolean looksLikeCloser(int i) {
    return row.startsLine(i + 1)
        || (row.touches(i) && !row.touches(i + 1))
        || row.is(i - 1, TRUE, FALSE);
  }

  private boolean onlyCommandFits(int i) {
    if (row.is(i, OUTPUT)) {
      return !(row.is(i + 1, OPEN_BRACKET) && row.touches(i + 1));
    }
    if (row.is(i, READ)) {
      return looksLikeCloser(i - 1) || hasTarget(i);
    }
    if (row.is(i, OPEN_PAREN)) {
      return ahead.holdsCommand(i);
    }
    if (!row.is(i, NAME)) {
      return !TokenTypes.startsOperand(row.type(i));
    }
    boolean continues =
        (ahead.isInfix(i + 1) && !row.is(i + 1, LESS))
            || row.is(i + 1, COMMA, DO, THEN)
            || (row.touches(i + 1) && row.is(i + 1, OPEN_PAREN, OPEN_BRACKET, NOT));
    boolean keyword =
        (Keywords.structural(row.word(i)) != NAME || ahead.loops().keyword(i) != NAME)
            && !continues;
    return keyword
        || ahead.isCommandName(i)
        || row.is(ahead.assignmentOperator(i), ASSIGN, UPDATE, STEP);
  }

  /** Whether the {@code read} is a command, and not the term in {@code x > read}. */
  private boolean hasTarget(int read) {
    int name = row.is(read + 1, OPEN_PAREN) ? read + 2 : read + 1;
    return row.is(name, NAME)
        && !row.startsLine(read + 1)
        && !ahead.isInfix(name)
        && Keywords.structural(row.word(name)) == NAME;
  }

  private boolean commandMayStart(int i) {
    return ahead.isAssignment(i)
        || ahead.isTest(i)
        || (row.is(i, OPEN_PAREN) && ahead.opensBlock(i));
  }
}
