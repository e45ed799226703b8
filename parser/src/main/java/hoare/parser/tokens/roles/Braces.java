package hoare.parser.tokens.roles;

import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.BREAK;
import static hoare.parser.grammar.WhileLexer.CLOSE_BLOCK;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.DO;
import static hoare.parser.grammar.WhileLexer.ELSE;
import static hoare.parser.grammar.WhileLexer.END;
import static hoare.parser.grammar.WhileLexer.END_PROCEDURE;
import static hoare.parser.grammar.WhileLexer.EOF;
import static hoare.parser.grammar.WhileLexer.EQUAL;
import static hoare.parser.grammar.WhileLexer.FI;
import static hoare.parser.grammar.WhileLexer.FUNCTION;
import static hoare.parser.grammar.WhileLexer.ITEM_LABEL;
import static hoare.parser.grammar.WhileLexer.JUSTIFICATION;
import static hoare.parser.grammar.WhileLexer.LESS;
import static hoare.parser.grammar.WhileLexer.OD;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_FANCY;
import static hoare.parser.grammar.WhileLexer.PREDICATE;
import static hoare.parser.grammar.WhileLexer.PROCEDURE;
import static hoare.parser.grammar.WhileLexer.PROGRAM;
import static hoare.parser.grammar.WhileLexer.REPEAT;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.SPEC;
import static hoare.parser.grammar.WhileLexer.THEN;
import static hoare.parser.grammar.WhileLexer.UNTIL;

import hoare.parser.text.Source;
import hoare.parser.tokens.row.Keywords;
import hoare.parser.tokens.row.Lookahead;
import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;
import java.util.stream.IntStream;

/** Tells a block in braces from an assertion. Only {@code { x = 1 }} and its like could be both. */
record Braces(Row row, Lookahead ahead, Source source) {

  /** Whether this is the outer pair of {@code {{ P }}}. */
  boolean isDoubled(int open) {
    return row.is(open + 1, OPEN_BRACE)
        && row.touches(open + 1)
        && row.partner(open + 1) == row.partner(open) - 1
        && !ahead.holdsCommand(open + 1);
  }

  /**
   * Whether the braces that open here are a block.
   *
   * @param afterHeader whether they follow {@code if} or {@code while} with no {@code then} or
   *     {@code do}
   */
  boolean isBlock(int open, boolean afterHeader) {
    int after = row.partner(open) + 1;
    if (after == open + 2 || ahead.holdsCommand(open)) {
      return true;
    }
    if (row.is(open + 2, COLON) || row.is(after, DO)) {
      return false;
    }
    if (row.is(open - 1, REPEAT) && ahead.loops().keyword(after) == UNTIL) {
      return true;
    }
    if (afterHeader) {
      return ahead.mayHoldCommand(open) || !row.is(after, OPEN_BRACE);
    }
    if (row.is(open - 1, ELSE)
        && row.is(open - 2, CLOSE_BLOCK)
        && row.get(open - 2).text().equals("}")) {
      return ahead.mayHoldCommand(open);
    }
    return row.is(open - 1, DO, THEN, ELSE) && isLoneAssignment(open) && isWholeBody(open);
  }

  private boolean isLoneAssignment(int open) {
    int equal = ahead.assignmentOperator(open + 1);
    int close = row.partner(open);
    return equal > 0
        && ahead.endOfExpression(equal + 1) == close
        && IntStream.range(equal + 1, close)
            .map(row::type)
            .noneMatch(type -> TokenTypes.isConnective(type) || TokenTypes.isComparison(type));
  }

  /** An assertion opens a body, so commands follow it. A block is the whole body. */
  private boolean isWholeBody(int open) {
    int next = row.partner(open) + 1;
    boolean postcondition = false;
    while (row.is(next, OPEN_BRACE, OPEN_BRACKET, OPEN_FANCY)
        && row.partner(next) > 0
        && !ahead.holdsCommand(next)) {
      if (postcondition && row.get(next).afterBlankLine()) {
        return true;
      }
      postcondition = true;
      next = row.partner(next) + 1;
    }
    if (row.is(next, FI, OD) || Keywords.structural(row.word(next)) == END) {
      return !postcondition && (!row.is(open - 1, ELSE) || mentionsTarget(open));
    }
    if (row.get(next).text().equals("~") && !ahead.isTest(next)) {
      return true;
    }
    if (row.is(
        next,
        EOF,
        ELSE,
        JUSTIFICATION,
        SPEC,
        BREAK,
        ITEM_LABEL,
        PROGRAM,
        PROCEDURE,
        END_PROCEDURE,
        FUNCTION,
        PREDICATE,
        CLOSE_BLOCK,
        LESS)) {
      return true;
    }
    if (row.is(next, SEMICOLON)) {
      return !row.is(ahead.assignmentOperator(next + 1), ASSIGN) || mentionsTarget(open);
    }
    boolean besideHeader =
        !row.startsLine(open) && row.startsLine(next) && depth(next) <= depth(open);
    return besideHeader && (row.is(ahead.assignmentOperator(next), EQUAL) || mentionsTarget(open));
  }

  /** As an assertion, {@code i = i + 1} would be absurd. */
  private boolean mentionsTarget(int open) {
    String target = row.get(open + 1).text();
    return IntStream.range(open + 2, row.partner(open))
        .anyMatch(i -> row.get(i).text().equals(target));
  }

  private int depth(int i) {
    return source.indentationAt(row.get(i).span().start()).length();
  }
}
