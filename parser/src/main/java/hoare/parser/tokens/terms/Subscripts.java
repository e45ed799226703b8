package hoare.parser.tokens.terms;

import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.CALLED;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACKET;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.DIVIDE;
import static hoare.parser.grammar.WhileLexer.MINUS;
import static hoare.parser.grammar.WhileLexer.MOD;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.PLUS;
import static hoare.parser.grammar.WhileLexer.TIMES;

import hoare.parser.text.Names;
import hoare.parser.tokens.row.Keywords;
import hoare.parser.tokens.row.Lexeme;
import hoare.parser.tokens.row.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives {@code x_0} and {@code x₀} one spelling, and reads {@code a_{k + 1}} as a cell. */
public final class Subscripts {
  private Subscripts() {}

  /** The spelling that the file has first is kept, since reports show it. */
  public static Row mark(Row row) {
    roundIndices(row);
    Map<String, String> spellings = new HashMap<>();
    for (int i = 0; i < row.size(); i++) {
      String name = row.text(i);
      if (!row.is(i, NAME, CALLED)) {
        continue;
      }
      if (name.length() > 1) {
        String first = spellings.putIfAbsent(Names.withUnderscore(name), name);
        if (first != null && !first.equals(name)) {
          row.retype(i, row.type(i), first);
        }
      }
    }
    return row.rebuilt();
  }

  /** It runs early, so that no pass takes the braces for an assertion. */
  public static List<Lexeme> cells(List<Lexeme> lexemes) {
    Row row = new Row(lexemes);
    // From the right, so that a cell inside an index has its brackets by then.
    for (int i = row.size() - 1; i >= 0; i--) {
      String name = row.text(i);
      if (row.is(i, NAME)
          && name.length() > 1
          && name.endsWith("_")
          && row.text(i + 1).equals("{")
          && row.touches(i + 1)
          && row.partner(i + 1) > 0
          && isIndex(row, i + 1)) {
        row.retype(i, NAME, name.substring(0, name.length() - 1));
        row.retype(row.partner(i + 1), CLOSE_BRACKET, "]");
        row.retype(i + 1, OPEN_BRACKET, "[");
      }
    }
    return lexemes;
  }

  /** Where some {@code a(i)} is assigned to, each {@code a(…)} is a cell. */
  private static void roundIndices(Row row) {
    IntPredicate applied =
        i ->
            row.is(i, NAME)
                && row.is(i + 1, OPEN_PAREN)
                && row.touches(i + 1)
                && row.partner(i + 1) > 0;
    Set<String> arrays =
        IntStream.range(0, row.size())
            .filter(applied)
            .filter(
                i ->
                    row.is(row.past(i + 1), ASSIGN)
                        && !row.word(i - 1).equals("let")
                        && !Keywords.isKnown(row.word(i)))
            .mapToObj(row::text)
            .collect(Collectors.toSet());
    for (int i = 0; i < row.size() && !arrays.isEmpty(); i++) {
      if (applied.test(i) && arrays.contains(row.text(i))) {
        row.retype(i + 1, OPEN_BRACKET, "[");
        row.retype(row.partner(i + 1), CLOSE_BRACKET, "]");
      }
    }
  }

  /** After a name such as {@code x_}, braces may also be an assertion or a block. */
  private static boolean isIndex(Row row, int open) {
    for (int i = open + 1; i < row.partner(open); i++) {
      if (row.is(i, OPEN_PAREN, OPEN_BRACKET) && row.is(i - 1, NAME) && row.touches(i)) {
        i = row.past(i) - 1;
      } else if (!row.is(i, NAME, NUMBER, PLUS, MINUS, TIMES, DIVIDE, OPEN_PAREN, CLOSE_PAREN)
          && !(i > open + 1 && row.is(i, MOD, OPEN_BRACKET, CLOSE_BRACKET))) {
        return false;
      }
    }
    return true;
  }
}
