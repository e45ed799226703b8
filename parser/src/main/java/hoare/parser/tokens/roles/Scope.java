package hoare.parser.tokens.roles;

import static hoare.parser.grammar.WhileLexer.BAR;
import static hoare.parser.grammar.WhileLexer.BREAK;
import static hoare.parser.grammar.WhileLexer.CASE;
import static hoare.parser.grammar.WhileLexer.CLOSE_ASSERTION;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.EOF;
import static hoare.parser.grammar.WhileLexer.EXISTS;
import static hoare.parser.grammar.WhileLexer.FORALL;
import static hoare.parser.grammar.WhileLexer.FORMULA_NUMBER;
import static hoare.parser.grammar.WhileLexer.FUNCTION;
import static hoare.parser.grammar.WhileLexer.IF;
import static hoare.parser.grammar.WhileLexer.INVARIANT;
import static hoare.parser.grammar.WhileLexer.ITER;
import static hoare.parser.grammar.WhileLexer.JUSTIFICATION;
import static hoare.parser.grammar.WhileLexer.LESS;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.OPEN_ASSERTION;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.PREDICATE;
import static hoare.parser.grammar.WhileLexer.PROGRAM;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.SPEC;
import static hoare.parser.grammar.WhileLexer.TERM_ELSE;
import static hoare.parser.grammar.WhileLexer.TERM_EQUIVALENT;
import static hoare.parser.grammar.WhileLexer.TERM_IF;
import static hoare.parser.grammar.WhileLexer.TERM_THEN;
import static hoare.parser.grammar.WhileLexer.TRIPLE_NUMBER;
import static hoare.parser.grammar.WhileLexer.VARIANT;
import static hoare.parser.grammar.WhileLexer.WHILE;

import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;
import java.util.Optional;

/**
 * Where a token stands, as the roles of the tokens before it show.
 *
 * @param previous the role of the token before
 * @param expressionEnd the last token of the brackets that the current expression is in, if any
 * @param thens how many conditional terms still want their first branch
 * @param elses and how many their second
 * @param amongAngles whether the last assertion, not counting {@code {inv: I}}, was in {@code < >}
 */
record Scope(
    int previous,
    int expressionEnd,
    Construct construct,
    int thens,
    int elses,
    boolean amongAngles) {
  static final Scope START = new Scope(EOF, -1, Construct.NONE, 0, 0, false);

  /** What the tokens since the last command, or part of one, belong to. */
  enum Construct {
    NONE,
    /** The name of a command, and nothing else yet. */
    USE,
    IF_HEADER,
    LOOP_HEADER,
    /** An invariant or a variant in a loop's header. A {@code ;} may end it. */
    LOOP_CLAUSE,
    GUARD,
    PROGRAM_HEADER,
    DEFINITION
  }

  boolean isInside(int i) {
    return i <= expressionEnd;
  }

  boolean followsOperand() {
    return TokenTypes.endsOperand(previous);
  }

  boolean commandMayStart(int i) {
    return !isInside(i) && !TokenTypes.wantsOperand(previous);
  }

  boolean inLoopHeader() {
    return construct == Construct.LOOP_HEADER || construct == Construct.LOOP_CLAUSE;
  }

  /** At the start of {@code s ~ t}, which ends with that token. */
  Scope inTermsUpTo(int end) {
    return new Scope(TERM_EQUIVALENT, end, construct, thens, elses, amongAngles);
  }

  /** After token {@code i}, which had the type {@code lexed} and now has its role. */
  Scope after(Row row, int i, int lexed, boolean isUse) {
    int role = row.type(i);
    boolean angles =
        role == OPEN_ASSERTION
            ? lexed == LESS || (amongAngles && row.is(i + 2, COLON))
            : amongAngles;
    Optional<Construct> opened = opened(role);
    if (opened.isPresent()) {
      return new Scope(role, expressionEnd, opened.get(), 0, 0, angles);
    }
    Construct next = construct == Construct.USE ? Construct.NONE : construct;
    if (isUse || (inLoopHeader() && row.is(i, INVARIANT, VARIANT))) {
      next = isUse ? Construct.USE : Construct.LOOP_CLAUSE;
    }
    int moreThens = role == TERM_IF ? 1 : role == TERM_THEN ? -1 : 0;
    int moreElses = role == TERM_THEN ? 1 : role == TERM_ELSE ? -1 : 0;
    return new Scope(
        role, expressionEnd(row, i), next, thens + moreThens, elses + moreElses, angles);
  }

  /** Present if the role ends all that was open. */
  private Optional<Construct> opened(int role) {
    return Optional.ofNullable(
        switch (role) {
          case IF -> Construct.IF_HEADER;
          case WHILE -> Construct.LOOP_HEADER;
          case CASE, ITER, BAR -> Construct.GUARD;
          case PROGRAM -> Construct.PROGRAM_HEADER;
          case FUNCTION, PREDICATE -> Construct.DEFINITION;
          case SEMICOLON ->
              construct == Construct.LOOP_CLAUSE
                  ? Construct.LOOP_HEADER
                  : construct == Construct.PROGRAM_HEADER ? construct : Construct.NONE;
          default -> TokenTypes.startsAnew(role) ? Construct.NONE : null;
        });
  }

  private int expressionEnd(Row row, int i) {
    return switch (row.type(i)) {
      case OPEN_PAREN, OPEN_BRACKET -> Math.max(expressionEnd, row.partner(i));
      case OPEN_ASSERTION -> row.next(i, CLOSE_ASSERTION);
      case FORMULA_NUMBER ->
          row.next(i, JUSTIFICATION, TRIPLE_NUMBER, FORMULA_NUMBER, SPEC, BREAK) - 1;
      case FORALL, EXISTS -> {
        int last = i;
        while (row.is(last + 1, NAME)) {
          last++;
        }
        yield Math.max(expressionEnd, last);
      }
      default -> expressionEnd;
    };
  }
}
