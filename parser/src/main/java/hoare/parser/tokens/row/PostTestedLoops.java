package hoare.parser.tokens.row;

import static hoare.parser.grammar.WhileLexer.CLOSE_BLOCK;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.COMMA;
import static hoare.parser.grammar.WhileLexer.DO;
import static hoare.parser.grammar.WhileLexer.DOT;
import static hoare.parser.grammar.WhileLexer.INVARIANT;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.OD;
import static hoare.parser.grammar.WhileLexer.OPEN_BLOCK;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.REPEAT;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.UNTIL;
import static hoare.parser.grammar.WhileLexer.VARIANT;
import static hoare.parser.grammar.WhileLexer.WHILE;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Recognises {@code repeat c until b} and {@code do { c } while (b)}. Each gets the roles of the
 * first. The two words are keywords only where a name would make no sense.
 */
public final class PostTestedLoops {
  private final Row row;
  private final Lookahead ahead;
  private final int firstRepeat;
  private final int lastUntil;

  PostTestedLoops(Row row, Lookahead ahead) {
    this.row = row;
    this.ahead = ahead;
    firstRepeat = IntStream.range(0, row.size()).filter(this::isRepeat).min().orElse(row.size());
    lastUntil = IntStream.range(0, row.size()).filter(this::isUntil).max().orElse(-1);
  }

  private boolean isRepeat(int i) {
    return row.word(i).equals("repeat");
  }

  private boolean isUntil(int i) {
    return row.word(i).equals("until") && ahead.startsTerm(i + 1);
  }

  /** The role of the word here, where a command may start. */
  public int keyword(int i) {
    int role = isRepeat(i) && i < lastUntil ? REPEAT : isUntil(i) && i > firstRepeat ? UNTIL : NAME;
    return role == NAME
            || ahead.isAssignment(i)
            || ahead.isTest(i)
            || ahead.isCommandName(i)
            || row.is(i + 1, DOT, COLON, COMMA)
        ? NAME
        : role;
  }

  /** The role of a {@code do}. After a header, only the whole of C's form opens a new loop. */
  public int markDo(int i, boolean afterHeader) {
    int open = i + 1;
    if (List.of(INVARIANT, VARIANT).contains(Keywords.structural(row.word(open)))) {
      open = row.next(open + 1, OPEN_BRACE, DO, OD);
    }
    int close = row.partner(open);
    if (!row.is(open, OPEN_BRACE)
        || close < 0
        || !row.is(close + 1, WHILE)
        || (afterHeader
            && !(row.is(close + 2, OPEN_PAREN) && row.is(row.partner(close + 2) + 1, SEMICOLON)))) {
      return DO;
    }
    row.get(open).become(OPEN_BLOCK);
    row.get(close).become(CLOSE_BLOCK);
    row.get(close + 1).become(UNTIL);
    return REPEAT;
  }
}
