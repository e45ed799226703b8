package hoare.parser.tokens.row;

import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.CALLED;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACKET;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.IN;
import static hoare.parser.grammar.WhileLexer.MINUS;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.PLUS;
import static hoare.parser.grammar.WhileLexer.STEP;
import static hoare.parser.grammar.WhileLexer.TIMES;
import static hoare.parser.grammar.WhileLexer.UPDATE;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How the whole text uses each name. Each question is worked out when it is first asked. */
public final class NameUses {
  private final Row row;
  private @Nullable Set<String> abbreviations;
  private @Nullable Set<String> procedures;
  private @Nullable Set<String> words;
  private @Nullable Set<String> inUse;
  private @Nullable Set<String> applied;

  NameUses(Row row) {
    this.row = row;
  }

  /** Whether the name somewhere stands where only a variable or a function can. */
  public boolean isInUse(String name) {
    if (inUse == null) {
      inUse =
          IntStream.range(0, row.size())
              .filter(
                  i ->
                      row.is(i, CALLED)
                          || (row.is(i, NAME)
                              && (row.is(i + 1, ASSIGN, UPDATE, STEP)
                                  || TokenTypes.isComparison(row.type(i + 1))
                                  || (!row.startsLine(i)
                                      && (TokenTypes.isComparison(row.type(i - 1))
                                          || row.is(i - 1, PLUS, MINUS, TIMES, ASSIGN))
                                      && !row.is(i + 1, NAME))
                                  || (row.is(i - 1, OPEN_BRACKET)
                                      && row.is(i + 1, CLOSE_BRACKET)))))
              .filter(i -> !row.is(i - 1, COLON, IN))
              .mapToObj(row::text)
              .collect(Collectors.toSet());
    }
    return inUse.contains(name);
  }

  public boolean hasWord(String word) {
    if (words == null) {
      words = IntStream.range(0, row.size()).mapToObj(row::word).collect(Collectors.toSet());
    }
    return words.contains(word);
  }

  /** Whether some {@code let} defines the name. */
  public boolean isAbbreviation(String name) {
    if (abbreviations == null) {
      abbreviations =
          IntStream.range(0, row.size())
              .filter(i -> row.word(i - 1).equals("let"))
              .mapToObj(row::text)
              .collect(Collectors.toSet());
    }
    return abbreviations.contains(name);
  }

  /** Whether some line starts like the declaration of a procedure with this name. */
  public boolean isProcedure(String name) {
    if (procedures == null) {
      procedures =
          IntStream.range(0, row.size())
              .filter(i -> Keywords.startsProcedure(row, i))
              .mapToObj(i -> row.text(i + 1))
              .collect(Collectors.toSet());
    }
    return procedures.contains(name);
  }

  /** Whether the name stands before a bracket, other than in a declaration. */
  public boolean isApplied(String name) {
    if (applied == null) {
      applied =
          IntStream.range(0, row.size())
              .filter(
                  i ->
                      row.is(i, NAME)
                          && row.is(i + 1, OPEN_PAREN)
                          && !Keywords.startsProcedure(row, i - 1))
              .mapToObj(row::text)
              .collect(Collectors.toSet());
    }
    return applied.contains(name);
  }
}
