package hoare.parser.tokens.commands;

import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.BREAK;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACKET;
import static hoare.parser.grammar.WhileLexer.CLOSE_FANCY;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.COMMA;
import static hoare.parser.grammar.WhileLexer.DO;
import static hoare.parser.grammar.WhileLexer.ELSE;
import static hoare.parser.grammar.WhileLexer.END_PROCEDURE;
import static hoare.parser.grammar.WhileLexer.EQUAL;
import static hoare.parser.grammar.WhileLexer.GREATER;
import static hoare.parser.grammar.WhileLexer.IS;
import static hoare.parser.grammar.WhileLexer.LOCAL;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.PROCEDURE;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.SPEC;
import static hoare.parser.grammar.WhileLexer.THEN;

import hoare.parser.tokens.row.Keywords;
import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;

/** Drops the types of {@code int x = 1;} and {@code var x : Int}, since sorts are inferred. */
public final class TypedVariables {
  private static final Set<String> TYPES = Set.of("int", "integer", "long", "bool", "boolean");

  private TypedVariables() {}

  public static Row drop(Row row) {
    Deque<Integer> blocks = new ArrayDeque<>();
    int paragraph = 0;
    int afterLocal = -1;
    boolean inProcedure = false;
    for (int i = 0; i < row.size(); i++) {
      while (!blocks.isEmpty() && row.partner(blocks.getFirst()) < i) {
        blocks.pop();
      }
      paragraph =
          blocks.isEmpty()
                  && (row.is(i, SPEC, BREAK)
                      || (row.get(i).afterBlankLine()
                          && TokenTypes.isCloser(row.type(i - 1))
                          && TokenTypes.isOpener(row.type(i))))
              ? i
              : paragraph;
      inProcedure = row.is(i, PROCEDURE) || (inProcedure && !row.is(i, END_PROCEDURE));
      if (!row.is(i, OPEN_BRACE, NAME)) {
        continue;
      }
      int name = i + 1;
      while (row.is(name, OPEN_BRACKET) && row.is(name + 1, CLOSE_BRACKET)) {
        name += 2;
      }
      if (row.is(i, OPEN_BRACE)) {
        blocks.push(i);
      } else if ((isType(row.word(i))
              || row.word(i).equals("local")
              || (row.word(i).equals("val") && row.is(name + 1, EQUAL, COLON)))
          && (startsCommand(row, i) || followsAssertion(row, i, name))
          && row.is(name, NAME)
          && !row.startsLine(name)
          && !Keywords.isKnown(row.word(name))
          && !row.names().isAbbreviation(row.text(i))) {
        if (row.word(i).equals("local")
            || row.word(i - 1).equals("begin")
            || i == afterLocal
            || inProcedure
            || (!blocks.isEmpty() && isKnownBefore(row, paragraph, blocks, name))) {
          row.retype(i, LOCAL);
          row.drop(i + 1, name - 1);
          afterLocal = local(row, name);
        } else {
          row.drop(i, name - 1);
          variables(row, name);
        }
      }
    }
    return row.rebuilt();
  }

  static boolean isSort(String word) {
    return TYPES.contains(word);
  }

  static boolean isType(String word) {
    return isSort(word) || word.equals("var");
  }

  /** Drops the type after the names. Gives the index at which the next command starts. */
  private static int local(Row row, int first) {
    int end = first + 1;
    while (row.is(end, COMMA) && row.is(end + 1, NAME)) {
      end += 2;
    }
    if (row.is(end, COLON) && TYPES.contains(row.word(end + 1))) {
      row.drop(end, end + 1);
      end += 2;
    }
    if (row.text(end).equals("=")) {
      row.retype(end, ASSIGN);
    }
    while (!row.is(end, SEMICOLON) && !row.startsLine(end)) {
      end = row.past(end);
    }
    return row.is(end, SEMICOLON) ? end + 1 : end;
  }

  private static boolean startsCommand(Row row, int i) {
    return (row.startsLine(i) && (!row.wantsOperand(i) || row.is(i - 1, GREATER)))
        || row.word(i - 1).equals("begin")
        || (row.is(i - 1, OPEN_PAREN) && row.word(i).equals("local"))
        || row.is(i - 1, SEMICOLON, OPEN_BRACE, CLOSE_BRACE, CLOSE_FANCY, DO, THEN, ELSE, IS);
  }

  /** The bracket could also index or compare, but then no name would follow the type. */
  private static boolean followsAssertion(Row row, int i, int name) {
    return row.is(i - 1, CLOSE_BRACKET, GREATER)
        && row.is(name + 1, SEMICOLON, COMMA, COLON, ASSIGN, EQUAL);
  }

  /** Then the declaration makes a second variable of that name. */
  private static boolean isKnownBefore(Row row, int paragraph, Deque<Integer> blocks, int name) {
    for (int i = paragraph; i < blocks.getFirst(); i++) {
      if (row.is(i, OPEN_BRACE) && !blocks.contains(i) && row.next(i, SEMICOLON) < row.partner(i)) {
        i = row.partner(i);
      } else if (row.text(i).equals(row.text(name))) {
        return true;
      }
    }
    return false;
  }

  /** One with a value becomes an assignment, and one without is dropped. */
  private static void variables(Row row, int first) {
    int last = first;
    while (row.is(last + 1, COMMA) && row.is(last + 2, NAME)) {
      last += 2;
    }
    int end = row.is(last + 1, COLON) && TYPES.contains(row.word(last + 2)) ? last + 3 : last + 1;
    if (row.is(end, ASSIGN)) {
      row.drop(last + 1, end - 1);
    } else if (row.text(end).equals("=")) {
      row.drop(first, last - 1);
      row.drop(last + 1, end - 1);
      end++;
      while (!row.is(end, COMMA, SEMICOLON) && !row.startsLine(end)) {
        end = row.past(end);
      }
    } else if (row.is(end, SEMICOLON, COMMA) || row.startsLine(end)) {
      row.drop(first, end - 1);
    } else {
      // Another type, such as `nat`: as it was, the declaration gets its own error.
      row.retype(first - 1, NAME);
      return;
    }
    if (row.is(end, COMMA) && row.is(end + 1, NAME)) {
      row.retype(end, SEMICOLON, ";");
      variables(row, end + 1);
    }
  }
}
