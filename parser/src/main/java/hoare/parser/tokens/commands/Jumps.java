package hoare.parser.tokens.commands;

import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.DROPPED;
import static hoare.parser.grammar.WhileLexer.GOTO;
import static hoare.parser.grammar.WhileLexer.GREATER;
import static hoare.parser.grammar.WhileLexer.INVARIANT;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.TITLE;
import static hoare.parser.grammar.WhileLexer.VARIANT;

import hoare.parser.tokens.row.Keywords;
import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;

/** Recognises {@code goto label} and {@code label:}. A label is a name or a number. */
public final class Jumps {
  private Jumps() {}

  /** {@code goto} is a keyword only before a label. */
  public static void markGotos(Row row) {
    for (int i = 0; i < row.size(); i++) {
      if (row.word(i).equals("goto")
          && row.is(i + 1, NAME, NUMBER)
          && !row.startsLine(i + 1)
          && Keywords.infix(row.word(i + 1)) == NAME
          && (row.is(i - 1, GREATER, COLON) || !TokenTypes.wantsOperand(row.type(i - 1)))) {
        row.get(i).become(GOTO);
        row.get(i + 1).become(TITLE);
      }
    }
  }

  /** Whether the token, where a command may start, is a label. Its colon is then dropped. */
  public static boolean takeLabel(Row row, int i) {
    int keyword = Keywords.structural(row.word(i));
    boolean label =
        row.is(i, NAME, NUMBER)
            && row.get(i + 1).text().equals(":")
            && keyword != INVARIANT
            && keyword != VARIANT
            && Keywords.header(row.word(i)) == NAME;
    if (label) {
      row.get(i + 1).become(DROPPED);
    }
    return label;
  }
}
