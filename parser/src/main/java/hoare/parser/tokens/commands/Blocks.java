package hoare.parser.tokens.commands;

import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACKET;
import static hoare.parser.grammar.WhileLexer.CLOSE_FANCY;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.DO;
import static hoare.parser.grammar.WhileLexer.DROPPED;
import static hoare.parser.grammar.WhileLexer.ELSE;
import static hoare.parser.grammar.WhileLexer.EOF;
import static hoare.parser.grammar.WhileLexer.EQUAL;
import static hoare.parser.grammar.WhileLexer.EXISTS;
import static hoare.parser.grammar.WhileLexer.EXIT;
import static hoare.parser.grammar.WhileLexer.FI;
import static hoare.parser.grammar.WhileLexer.FORALL;
import static hoare.parser.grammar.WhileLexer.GREATER;
import static hoare.parser.grammar.WhileLexer.IF;
import static hoare.parser.grammar.WhileLexer.LESS;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.OD;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_FANCY;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.OUTPUT;
import static hoare.parser.grammar.WhileLexer.QUESTION;
import static hoare.parser.grammar.WhileLexer.READ;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.SKIP_;
import static hoare.parser.grammar.WhileLexer.STEP;
import static hoare.parser.grammar.WhileLexer.THEN;
import static hoare.parser.grammar.WhileLexer.TIMES;
import static hoare.parser.grammar.WhileLexer.UPDATE;
import static hoare.parser.grammar.WhileLexer.WHILE;

import hoare.parser.text.Limits;
import hoare.parser.tokens.row.Keywords;
import hoare.parser.tokens.row.Lookahead;
import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** Gives the plain keywords to the blocks of Python and Ada. */
public final class Blocks {
  private static final Set<String> ELSE_IF = Set.of("elif", "elsif", "elseif");
  private static final Set<String> NOTHING = Set.of("pass", "nop", "noop");

  private Blocks() {}

  public static Row mark(Row row) {
    for (int i = 0; i < row.size(); i++) {
      String word = row.word(i);
      boolean command = !row.wantsOperand(i) || row.startsLine(i);
      if (command
          && ELSE_IF.contains(word)
          && !row.names().isInUse(row.text(i))
          && TokenTypes.startsOperand(row.type(i + 1))
          && !row.startsLine(i + 1)
          && (row.is(i + 1, OPEN_PAREN) || !row.touches(i + 1))
          && !row.wantsOperand(i)
          && !Keywords.isKnown(row.word(i + 1))) {
        row.insertBefore(i, ELSE, row.text(i));
        row.retype(i, IF);
      }
      if (row.is(i, IF, WHILE) && command) {
        endHeader(row, i);
      } else if (row.is(i, ELSE) && row.text(i + 1).equals(":")) {
        row.drop(i + 1, i + 1);
        suite(row, i + 1);
      } else if (isNothing(row, i)) {
        row.retype(i, SKIP_);
      } else if (isExit(row, i)) {
        row.retype(i, EXIT, word);
      } else if (word.equals("end")
          && row.word(i + 1).equals("loop")
          && !row.startsLine(i + 1)
          && !row.is(i + 2, ASSIGN, EQUAL, UPDATE, STEP, COLON)) {
        row.retype(i, OD);
        row.drop(i + 1, i + 1);
      }
    }
    return row.rebuilt();
  }

  public static boolean isElseIf(String word) {
    return ELSE_IF.contains(word);
  }

  /** In Python, all the commands after the colon on its line are the body. */
  private static void suite(Row row, int colon) {
    int last = colon;
    while (!row.startsLine(last + 1) && !row.is(last + 1, OPEN_BRACE, OPEN_FANCY, ELSE, FI, OD)) {
      last++;
    }
    if (row.next(colon, SEMICOLON) < last && row.startsLine(last + 1)) {
      row.insertBefore(colon + 1, OPEN_PAREN, "(");
      row.insertAfter(last, CLOSE_PAREN, ")");
    }
  }

  /** A command by itself. */
  private static boolean isAlone(Row row, int i) {
    return (row.startsLine(i) || row.is(i - 1, THEN, ELSE, DO, DROPPED, SEMICOLON))
        && (row.is(i + 1, SEMICOLON, ELSE, FI, OD, OPEN_BRACE)
            || (row.startsLine(i + 1)
                && !TokenTypes.isInfix(row.type(i + 1))
                && !row.is(i + 1, CLOSE_BRACE, CLOSE_BRACKET, CLOSE_FANCY)));
  }

  /**
   * A {@code break} or {@code continue} by itself. Alone in braces, it is a body only after a
   * header.
   */
  private static boolean isExit(Row row, int i) {
    boolean inBody =
        !row.is(i - 1, OPEN_BRACE) || row.is(i + 1, SEMICOLON) || row.is(i - 2, CLOSE_PAREN, ELSE);
    return (row.word(i).equals("break") || row.word(i).equals("continue"))
        && inBody
        && (!row.wantsOperand(i)
            || (row.is(i - 1, GREATER) && !row.is(i + 1, CLOSE_BRACE, CLOSE_BRACKET, CLOSE_FANCY)))
        && !mayBeVariable(row, i)
        && !row.is(i - 1, OPEN_FANCY)
        && !List.of("until", "invariant", "inv", "goto", "pre", "post").contains(row.word(i - 1))
        && (row.is(i + 1, SEMICOLON, ELSE, FI, OD, OPEN_BRACE, CLOSE_BRACE, OPEN_BRACKET, EOF)
            || row.word(i + 1).matches("end|until")
            || (row.is(i + 1, CLOSE_PAREN) && row.is(i - 1, SEMICOLON, THEN, ELSE))
            || (row.startsLine(i + 1) && !TokenTypes.isInfix(row.type(i + 1))))
        && !row.names().isAbbreviation(row.text(i))
        && !row.names().isInUse(row.text(i));
  }

  /** Finds the {@code :} or the {@code loop} after the condition. */
  private static void endHeader(Row row, int header) {
    for (int i = header + 1; i < row.size(); i = row.past(i)) {
      boolean afterCondition =
          (row.endsOperand(i - 1) && !Keywords.isKnown(row.word(i - 1)))
              || (i == header + 2 && row.is(i - 1, TIMES))
              || (i > header + 1 && row.is(i - 1, READ, OUTPUT));
      boolean label =
          row.is(i - 1, NAME, NUMBER)
              && row.endsOperand(i - 2)
              && !row.touches(i - 1)
              && !Keywords.isKnown(row.word(i - 2));
      boolean loop =
          row.is(header, WHILE)
              && row.word(i).equals("loop")
              && !row.is(i + 1, ASSIGN, EQUAL, UPDATE, STEP, COLON, SEMICOLON)
              && !row.names().isAbbreviation(row.text(i));
      if (afterCondition && (loop || (row.text(i).equals(":") && !label))) {
        if (!loop) {
          suite(row, i);
        }
        row.retype(i, row.is(header, IF) ? THEN : DO);
        return;
      }
      if ((TokenTypes.startsAnew(row.type(i)) && !row.is(i, READ, OUTPUT))
          || row.is(i, IF, OPEN_BRACE, FORALL, EXISTS, COLON)
          || (row.startsLine(i)
              && afterCondition
              && !TokenTypes.isInfix(row.type(i))
              && !Keywords.isKnown(row.word(i)))) {
        return;
      }
    }
  }

  /** Whether the bracket follows {@code else} or a C-style header, and so holds commands. */
  public static boolean opensBody(Row row, int open) {
    int header = row.is(open - 1, CLOSE_PAREN) ? row.partner(open - 1) - 1 : -1;
    return row.is(open, OPEN_PAREN)
        ? row.text(open - 1).matches("then|else|do")
            && !row.is(row.partner(open) + 1, QUESTION)
            && !isBranchOfTerm(row, open - 1)
        : row.is(open, OPEN_BRACE)
            && (row.text(header).matches("if|elif|while|for")
                || (row.text(open - 1).equals("else") && row.is(open - 2, CLOSE_BRACE))
                || followsClause(row, open));
  }

  /** As in {@code for (…) invariant I { nop }}. */
  private static boolean followsClause(Row row, int open) {
    if (!meansNothing(row, open + 1)) {
      return false;
    }
    int first = open;
    while (!row.startsLine(first)
        && !row.is(first - 1, CLOSE_BRACE, SEMICOLON)
        && open - first < Limits.NESTING) {
      first = row.is(first - 1, CLOSE_PAREN) ? Math.max(0, row.partner(first - 1)) : first - 1;
    }
    return row.text(first).matches("while|for")
        && row.is(first + 1, OPEN_PAREN)
        && row.word(row.past(first + 1)).matches("inv|invariant|variant|decreases")
        && IntStream.range(first, open).noneMatch(i -> row.word(i).equals("do"));
  }

  /** Marks each {@code pass} that is plain before the headers are, as a document needs. */
  public static Row markNothing(Row row) {
    for (int i = 0; i < row.size(); i++) {
      if (isNothing(row, i)) {
        row.retype(i, SKIP_);
      }
    }
    return row;
  }

  private static boolean isNothing(Row row, int i) {
    if (!meansNothing(row, i) || mayBeVariable(row, i)) {
      return false;
    }
    boolean starts =
        row.is(i - 1, THEN, ELSE, DO, SEMICOLON)
            || row.word(i - 1).matches("begin|repeat")
            || opensBody(row, i - 1)
            || row.closesAssertion(i - 1)
            || (row.startsLine(i) && row.is(i - 1, COLON));
    boolean ends =
        row.is(i + 1, SEMICOLON, ELSE, FI, OD, OPEN_BRACE, OPEN_FANCY, CLOSE_BRACE, CLOSE_PAREN)
            || row.word(i + 1).matches("end|until")
            || (row.is(i + 1, OPEN_BRACKET) && !row.touches(i + 1));
    boolean belowAngles =
        row.startsLine(i)
            && (row.startsLine(i + 1) || row.is(i + 1, SEMICOLON))
            && row.is(i - 1, GREATER)
            && row.is(row.startOfLine(i - 1), LESS)
            && !row.is(i + 1, GREATER)
            && (!TokenTypes.isInfix(row.type(i + 1)) || row.is(i + 1, LESS));

    return belowAngles
        || (!row.wantsOperand(i) && isAlone(row, i))
        || (starts && ends && !row.names().isInUse(row.text(i)));
  }

  /** Whether the word is one for {@code skip}, and no {@code let} has taken it. */
  public static boolean meansNothing(Row row, int i) {
    return NOTHING.contains(row.word(i)) && !row.names().isAbbreviation(row.text(i));
  }

  /**
   * Whether this is the {@code then} or {@code else} of what may be a conditional term, in which
   * any name is a variable.
   */
  private static boolean isBranchOfTerm(Row row, int keyword) {
    if (!isSpelled(row, keyword, "then|else")) {
      return false;
    }
    int first = keyword;
    while (!isSpelled(row, first, "if") || isSpelled(row, first - 1, "then|else")) {
      first = row.is(first - 1, CLOSE_PAREN) ? row.partner(first - 1) : first - 1;
      if (first < 0 || keyword - first > Limits.NESTING || isOfCommand(row, first)) {
        return false;
      }
    }
    if (row.is(first - 1, OPEN_PAREN, OPEN_BRACE, OPEN_BRACKET, OPEN_FANCY)) {
      return IntStream.range(first, row.partner(first - 1)).noneMatch(i -> isOfCommand(row, i));
    }
    return (row.wantsOperand(first) && !row.is(first - 1, GREATER))
        || isSpelled(
            row, first - 1, "and|or|not|if|while|output|assume|assert|pre|post|invariant|inv");
  }

  private static boolean isOfCommand(Row row, int i) {
    return TokenTypes.isImperative(row.type(i))
        || isSpelled(row, i, "fi|endif|end|skip|assume|assert");
  }

  /** Whether or not the keywords have been marked. */
  private static boolean isSpelled(Row row, int i, String words) {
    return row.text(i).toLowerCase(Locale.ROOT).matches(words);
  }

  /** In a conditional term, or as the invariant in {@code while (b) { pass } { c }}. */
  private static boolean mayBeVariable(Row row, int i) {
    return isBranchOfTerm(row, i - 1)
        || (row.is(i - 1, OPEN_BRACE)
            && row.is(i + 1, CLOSE_BRACE)
            && row.is(i + 2, OPEN_BRACE)
            && !(row.is(i + 3, OPEN_BRACE) && row.touches(i + 3))
            && new Lookahead(row).holdsCommand(i + 2));
  }
}
