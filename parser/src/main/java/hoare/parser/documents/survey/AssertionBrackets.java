package hoare.parser.documents.survey;

import static hoare.parser.grammar.WhileLexer.ASSERT;
import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.ASSUME;
import static hoare.parser.grammar.WhileLexer.BAR;
import static hoare.parser.grammar.WhileLexer.BREAK;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.COMMA;
import static hoare.parser.grammar.WhileLexer.DO;
import static hoare.parser.grammar.WhileLexer.ELSE;
import static hoare.parser.grammar.WhileLexer.EQUAL;
import static hoare.parser.grammar.WhileLexer.EQUIVALENT;
import static hoare.parser.grammar.WhileLexer.GREATER;
import static hoare.parser.grammar.WhileLexer.HOLE;
import static hoare.parser.grammar.WhileLexer.IF;
import static hoare.parser.grammar.WhileLexer.IN;
import static hoare.parser.grammar.WhileLexer.LATEX;
import static hoare.parser.grammar.WhileLexer.LESS;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NOT;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_FANCY;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.OUTPUT;
import static hoare.parser.grammar.WhileLexer.QUESTION;
import static hoare.parser.grammar.WhileLexer.RANGE;
import static hoare.parser.grammar.WhileLexer.READ;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.SKIP_;
import static hoare.parser.grammar.WhileLexer.WHILE;

import hoare.parser.text.Limits;
import hoare.parser.tokens.commands.Blocks;
import hoare.parser.tokens.roles.AngleBrackets;
import hoare.parser.tokens.row.Lookahead;
import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Tells the assertions of a document from its sets, its blocks and its other brackets.
 *
 * @param marked the tokens that the markup sets as code or mathematics
 */
record AssertionBrackets(Row row, ProseFormulas prose, Lookahead ahead, IntPredicate marked) {
  /** The end of the assertion that opens here, or -1. */
  int closer(int open) {
    int close = row.partner(open);
    if (row.startsSubscript(open)) {
      return -1;
    }
    if (row.is(open, LESS) && opensAngles(open)) {
      close = new AngleBrackets(row, ahead).closer(open, false);
    } else if (!row.is(open, OPEN_BRACE, OPEN_FANCY, OPEN_BRACKET)
        || (row.is(open, OPEN_BRACKET) && !row.closesAssertion(close))) {
      return -1;
    }
    if (isBlock(open, close)) {
      return -1;
    }
    boolean relates = false;
    boolean listed = false;
    int words = 0;
    for (int i = open + 1; i < close; i++) {
      if (row.is(i, ASSIGN, SEMICOLON, SKIP_, WHILE, BREAK, ASSUME, ASSERT)
          && !(row.is(i, ASSIGN) && row.is(i - 2, OPEN_BRACKET) && i - 2 > open)) {
        return -1;
      }
      relates |=
          prose.relates(i)
              || TokenTypes.isConnective(row.type(i))
              || row.is(i, HOLE, NOT)
              || (row.is(i, EQUIVALENT) && (i > open + 2 || row.is(open + 1, NUMBER)));
      listed |= row.is(i, COMMA, NUMBER) && !row.is(open + 2, OPEN_PAREN, OPEN_BRACKET);
      words += row.is(i, NAME) ? 1 : 0;
    }
    // As in `{x | x > 0}` and `{x ∈ ℕ : x > 0}`.
    boolean set =
        row.is(open + 1, NAME)
            && ((row.is(open + 2, BAR) && row.text(open + 3).equals(row.text(open + 1)))
                || (row.is(open + 2, IN) && row.is(open + 4, BAR, COLON))
                || (row.is(open + 2, COLON) && row.text(open + 3).equals(row.text(open + 1))));
    boolean named =
        !listed
            && (words > 0 || row.is(open + 1, RANGE, LATEX, CLOSE_BRACE, OPEN_BRACE))
            && (!row.is(open, LESS)
                || (row.startsLine(open)
                    && !row.touches(open + 1)
                    && close == open + 2
                    && row.startsLine(close + 1)))
            && (!row.is(open, OPEN_BRACKET)
                || row.text(open + 1).matches("[A-Z][\\d_₀-₉']*")
                || (!row.touches(open + 1)
                    && !prose.isWord(open + 1)
                    && (close == open + 2 || row.past(open + 2) == close)));
    return !set
            && (relates || named || List.of("bd", "bound", "variant").contains(row.word(open + 1)))
        ? close
        : -1;
  }

  private boolean opensAngles(int open) {
    return row.startsLine(open)
        || (!row.touches(open)
            && (row.touches(open + 1) || (marked.test(open) && !marked.test(open - 1))))
        || (!marked.test(open)
            && !row.touches(open)
            && row.text(open - 1).matches("that|[Ii]s|[Pp]rove|:"));
  }

  /**
   * The last {@code >} of what starts here like {@code < P > c < Q >}, or -1. It need not be
   * readable.
   */
  int endOfAngledTriple(int open) {
    // The second is a tag, or a name in a grammar.
    if (!row.is(open, LESS)
        || !opensAngles(open)
        || (row.is(open + 2, GREATER) && row.touches(open + 1) && !prose.relates(open + 1))) {
      return -1;
    }
    int command = open + 1;
    while (goesOn(open, command)
        && (!TokenTypes.isImperative(row.type(command)) || row.text(command).equals("/="))
        && !(row.is(command - 1, GREATER) && startsCommand(command))) {
      command = row.past(command);
    }
    boolean reopened = false;
    int last = -1;
    for (int i = command; row.is(command - 1, GREATER) && goesOn(open, i); i = row.past(i)) {
      reopened |= row.is(i, LESS) && !row.touches(i);
      last = reopened && row.is(i, GREATER) ? i : last;
    }
    return last;
  }

  private boolean goesOn(int open, int i) {
    return i - open < Limits.NESTING && !row.startsLine(i) && marked.test(i) == marked.test(open);
  }

  private boolean startsCommand(int i) {
    return ahead.isAssignment(i)
        || row.is(i, IF, WHILE, DO, SKIP_, READ, OUTPUT, ASSUME, ASSERT)
        || row.word(i).matches("begin|repeat|for|case|pass|nop")
        || row.names().isProcedure(row.text(i))
        || row.text(i).endsWith("_")
        || (row.is(i, OPEN_PAREN)
            && (ahead.isTest(i)
                || ahead.opensBlock(i)
                || (!row.touches(i + 1) && startsCommand(i + 1))))
        || (row.is(i, NAME)
            && (row.is(row.pastIndices(i), EQUAL, COMMA) || ahead.mayBeArrow(row.pastIndices(i))));
  }

  /** These may hold no {@code :=} or {@code ;}. */
  private boolean isBlock(int open, int close) {
    boolean afterHeader =
        row.is(open - 1, ELSE)
            || (row.is(open - 1, CLOSE_PAREN) && row.is(row.partner(open - 1) - 1, IF, WHILE));
    return (afterHeader
            && !row.startsLine(open)
            && row.startsLine(open + 1)
            && row.text(open + 2).equals("="))
        || (row.is(open, OPEN_BRACE) && !row.startsLine(open) && Blocks.opensBody(row, open))
        || (row.is(close - 1, QUESTION) && row.is(close - 2, CLOSE_PAREN));
  }
}
