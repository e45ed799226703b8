package hoare.parser.tokens.row;

import static hoare.parser.grammar.WhileLexer.AND;
import static hoare.parser.grammar.WhileLexer.ANY;
import static hoare.parser.grammar.WhileLexer.ASSERT;
import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.ASSUME;
import static hoare.parser.grammar.WhileLexer.AT_LEAST;
import static hoare.parser.grammar.WhileLexer.AT_MOST;
import static hoare.parser.grammar.WhileLexer.BAR;
import static hoare.parser.grammar.WhileLexer.BEGIN;
import static hoare.parser.grammar.WhileLexer.BIG;
import static hoare.parser.grammar.WhileLexer.BREAK;
import static hoare.parser.grammar.WhileLexer.CALLED;
import static hoare.parser.grammar.WhileLexer.CALLEE;
import static hoare.parser.grammar.WhileLexer.CASE;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACKET;
import static hoare.parser.grammar.WhileLexer.CLOSE_FANCY;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.COMMA;
import static hoare.parser.grammar.WhileLexer.CONGRUENT;
import static hoare.parser.grammar.WhileLexer.COUNT_FROM;
import static hoare.parser.grammar.WhileLexer.COUNT_TO;
import static hoare.parser.grammar.WhileLexer.DEFINED_AS;
import static hoare.parser.grammar.WhileLexer.DIVIDE;
import static hoare.parser.grammar.WhileLexer.DIVIDES;
import static hoare.parser.grammar.WhileLexer.DO;
import static hoare.parser.grammar.WhileLexer.DOT;
import static hoare.parser.grammar.WhileLexer.ELLIPSIS;
import static hoare.parser.grammar.WhileLexer.ELSE;
import static hoare.parser.grammar.WhileLexer.EMPTY;
import static hoare.parser.grammar.WhileLexer.END_PROCEDURE;
import static hoare.parser.grammar.WhileLexer.EOF_TERM;
import static hoare.parser.grammar.WhileLexer.EQUAL;
import static hoare.parser.grammar.WhileLexer.EQUIVALENT;
import static hoare.parser.grammar.WhileLexer.EXISTS;
import static hoare.parser.grammar.WhileLexer.EXIT;
import static hoare.parser.grammar.WhileLexer.FACTORIAL;
import static hoare.parser.grammar.WhileLexer.FAIL;
import static hoare.parser.grammar.WhileLexer.FALSE;
import static hoare.parser.grammar.WhileLexer.FOLD;
import static hoare.parser.grammar.WhileLexer.FORALL;
import static hoare.parser.grammar.WhileLexer.FORMULA_NUMBER;
import static hoare.parser.grammar.WhileLexer.FOR_PART;
import static hoare.parser.grammar.WhileLexer.FOR_SIGN;
import static hoare.parser.grammar.WhileLexer.GOTO;
import static hoare.parser.grammar.WhileLexer.GREATER;
import static hoare.parser.grammar.WhileLexer.GUARD_ARROW;
import static hoare.parser.grammar.WhileLexer.HEAD;
import static hoare.parser.grammar.WhileLexer.IF;
import static hoare.parser.grammar.WhileLexer.IFF;
import static hoare.parser.grammar.WhileLexer.IMPLIES;
import static hoare.parser.grammar.WhileLexer.IN;
import static hoare.parser.grammar.WhileLexer.INVARIANT;
import static hoare.parser.grammar.WhileLexer.IS;
import static hoare.parser.grammar.WhileLexer.ITEM_LABEL;
import static hoare.parser.grammar.WhileLexer.ITER;
import static hoare.parser.grammar.WhileLexer.JUSTIFICATION;
import static hoare.parser.grammar.WhileLexer.JUXTAPOSE;
import static hoare.parser.grammar.WhileLexer.LEMMA;
import static hoare.parser.grammar.WhileLexer.LENGTH;
import static hoare.parser.grammar.WhileLexer.LESS;
import static hoare.parser.grammar.WhileLexer.LET;
import static hoare.parser.grammar.WhileLexer.LOCAL;
import static hoare.parser.grammar.WhileLexer.MAPS_TO;
import static hoare.parser.grammar.WhileLexer.MINUS;
import static hoare.parser.grammar.WhileLexer.MOD;
import static hoare.parser.grammar.WhileLexer.MODULO;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NOT;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.OD;
import static hoare.parser.grammar.WhileLexer.OPEN_ASSERTION;
import static hoare.parser.grammar.WhileLexer.OPEN_BLOCK;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_FANCY;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.OR;
import static hoare.parser.grammar.WhileLexer.OUTPUT;
import static hoare.parser.grammar.WhileLexer.PLUS;
import static hoare.parser.grammar.WhileLexer.POST;
import static hoare.parser.grammar.WhileLexer.POWER;
import static hoare.parser.grammar.WhileLexer.PRE;
import static hoare.parser.grammar.WhileLexer.PROCEDURE;
import static hoare.parser.grammar.WhileLexer.QUESTION;
import static hoare.parser.grammar.WhileLexer.RAISED;
import static hoare.parser.grammar.WhileLexer.RANGE;
import static hoare.parser.grammar.WhileLexer.READ;
import static hoare.parser.grammar.WhileLexer.READ_TERM;
import static hoare.parser.grammar.WhileLexer.REPEAT;
import static hoare.parser.grammar.WhileLexer.REQUIRES;
import static hoare.parser.grammar.WhileLexer.RETURN;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.SKIP_;
import static hoare.parser.grammar.WhileLexer.SPEC;
import static hoare.parser.grammar.WhileLexer.STEP;
import static hoare.parser.grammar.WhileLexer.TAIL;
import static hoare.parser.grammar.WhileLexer.TERM_ELSE;
import static hoare.parser.grammar.WhileLexer.TERM_EQUIVALENT;
import static hoare.parser.grammar.WhileLexer.TERM_FI;
import static hoare.parser.grammar.WhileLexer.TERM_IF;
import static hoare.parser.grammar.WhileLexer.TERM_THEN;
import static hoare.parser.grammar.WhileLexer.THAT;
import static hoare.parser.grammar.WhileLexer.THEN;
import static hoare.parser.grammar.WhileLexer.TIMES;
import static hoare.parser.grammar.WhileLexer.TOTAL;
import static hoare.parser.grammar.WhileLexer.TRUE;
import static hoare.parser.grammar.WhileLexer.UNCLOSED;
import static hoare.parser.grammar.WhileLexer.UNEQUAL;
import static hoare.parser.grammar.WhileLexer.UNTIL;
import static hoare.parser.grammar.WhileLexer.UPDATE;
import static hoare.parser.grammar.WhileLexer.UP_TO;
import static hoare.parser.grammar.WhileLexer.VARIANT;
import static hoare.parser.grammar.WhileLexer.WHEN_FALSE;
import static hoare.parser.grammar.WhileLexer.WHEN_TRUE;
import static hoare.parser.grammar.WhileLexer.WHILE;
import static hoare.parser.grammar.WhileLexer.WITHIN;

/** What a token's type says about its neighbours. */
public final class TokenTypes {
  private TokenTypes() {}

  public static boolean isComparison(int type) {
    return switch (type) {
      case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> true;
      default -> false;
    };
  }

  /** Whether it may open an assertion. */
  public static boolean isOpener(int type) {
    return type == OPEN_BRACE || type == OPEN_BRACKET || type == OPEN_FANCY || type == LESS;
  }

  public static boolean isCloser(int type) {
    return type == CLOSE_BRACE || type == CLOSE_BRACKET || type == CLOSE_FANCY || type == GREATER;
  }

  public static boolean isConnective(int type) {
    return type == AND || type == OR || type == IMPLIES || type == IFF;
  }

  public static boolean isInfix(int type) {
    return switch (type) {
      case PLUS,
          MINUS,
          TIMES,
          DIVIDE,
          MOD,
          POWER,
          RAISED,
          DOT,
          IN,
          DIVIDES,
          UP_TO,
          WITHIN,
          THAT,
          CONGRUENT,
          MODULO,
          WHEN_TRUE,
          WHEN_FALSE,
          COUNT_FROM,
          COUNT_TO ->
          true;
      default -> isComparison(type) || isConnective(type);
    };
  }

  public static boolean startsOperand(int type) {
    return switch (type) {
      case NAME,
          NUMBER,
          OPEN_PAREN,
          MINUS,
          NOT,
          TRUE,
          FALSE,
          EMPTY,
          EOF_TERM,
          TOTAL,
          FORALL,
          EXISTS,
          BIG,
          ELLIPSIS ->
          true;
      default -> false;
    };
  }

  public static boolean endsOperand(int type) {
    return switch (type) {
      case NAME,
          NUMBER,
          CLOSE_PAREN,
          CLOSE_BRACKET,
          TRUE,
          FALSE,
          EMPTY,
          EOF_TERM,
          READ_TERM,
          ANY,
          FACTORIAL,
          LENGTH,
          TERM_FI,
          ELLIPSIS ->
          true;
      default -> false;
    };
  }

  /** Whether a term or formula must follow. */
  public static boolean wantsOperand(int type) {
    return switch (type) {
      case ASSIGN,
          UPDATE,
          COMMA,
          COLON,
          RANGE,
          MAPS_TO,
          NOT,
          HEAD,
          TAIL,
          TOTAL,
          FORALL,
          EXISTS,
          BIG,
          JUXTAPOSE,
          OPEN_PAREN,
          OPEN_BRACKET,
          OPEN_ASSERTION,
          UNCLOSED,
          CALLED,
          FOLD,
          TERM_IF,
          TERM_THEN,
          TERM_ELSE,
          IF,
          WHILE,
          UNTIL,
          CASE,
          ITER,
          BAR,
          READ,
          OUTPUT,
          ASSUME,
          ASSERT,
          INVARIANT,
          VARIANT,
          PRE,
          POST,
          FORMULA_NUMBER,
          TERM_EQUIVALENT,
          FOR_PART,
          FOR_SIGN,
          LOCAL,
          REQUIRES,
          DEFINED_AS,
          LEMMA,
          CALLEE,
          LET ->
          true;
      default -> isInfix(type);
    };
  }

  /** Whether the token can stand in a command but in no expression. */
  public static boolean isImperative(int type) {
    return switch (type) {
      case ASSIGN,
          UPDATE,
          STEP,
          SEMICOLON,
          QUESTION,
          SKIP_,
          WHILE,
          DO,
          OD,
          ASSUME,
          ASSERT,
          GOTO,
          EXIT,
          CALLEE,
          RETURN ->
          true;
      default -> false;
    };
  }

  /** Whether no header, clause or conditional term goes on past the token. */
  public static boolean startsAnew(int type) {
    return switch (type) {
      case THEN,
          ELSE,
          FAIL,
          READ,
          OUTPUT,
          OPEN_BLOCK,
          BEGIN,
          GUARD_ARROW,
          IS,
          PROCEDURE,
          END_PROCEDURE ->
          true;
      case JUSTIFICATION, LEMMA, SPEC, BREAK, ITEM_LABEL, EQUIVALENT, LET, REPEAT, UNTIL -> true;
      default -> isImperative(type) && type != OD;
    };
  }
}
