package hoare.parser.tokens.terms;

import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.BAR;
import static hoare.parser.grammar.WhileLexer.BREAK;
import static hoare.parser.grammar.WhileLexer.CASE;
import static hoare.parser.grammar.WhileLexer.CLOSE_FANCY;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.DIVIDES;
import static hoare.parser.grammar.WhileLexer.DO;
import static hoare.parser.grammar.WhileLexer.EOF;
import static hoare.parser.grammar.WhileLexer.EQUAL;
import static hoare.parser.grammar.WhileLexer.GREATER;
import static hoare.parser.grammar.WhileLexer.IMPLIES;
import static hoare.parser.grammar.WhileLexer.ITER;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_FANCY;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.OR;
import static hoare.parser.grammar.WhileLexer.OUTPUT;
import static hoare.parser.grammar.WhileLexer.READ;
import static hoare.parser.grammar.WhileLexer.ROUNDING;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.SKIP_;
import static hoare.parser.grammar.WhileLexer.SPEC;
import static hoare.parser.grammar.WhileLexer.STEP;
import static hoare.parser.grammar.WhileLexer.UPDATE;

import hoare.parser.tokens.row.Keywords;
import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Tells the bars of {@code |x|} from that of {@code d | n}, and from those between guarded
 * commands. It also reads {@code ⌊t⌋} and {@code ⌈t⌉}.
 */
public final class Bars {
  private final Row row;

  /** The brackets, the bars of absolute values and the guarded commands that are open. */
  private final Deque<Integer> open = new ArrayDeque<>();

  private boolean inGuard;

  private Bars(Row row) {
    this.row = row;
  }

  public static Row mark(Row spelled) {
    if (spelled.next(-1, BAR, ROUNDING, OPEN_FANCY) == spelled.size()) {
      return spelled;
    }
    Bars bars = new Bars(splitFromBrackets(spelled));
    for (int i = 0; i < bars.row.size(); i++) {
      bars.take(i);
    }
    return bars.row.rebuilt();
  }

  /** In {@code (|x| + 1)} and {@code (1 + |x|)}, the lexer has joined a bar with a bracket. */
  public static Row splitFromBrackets(Row row) {
    int bars = 0;
    for (int i = 0; i < row.size(); i++) {
      if (row.text(i).equals("(|") && isInTerm(row, i) && row.touches(i + 1)) {
        row.retype(i, OPEN_PAREN, "(");
        row.insertAfter(i, row.get(i).after(BAR, "|").touching());
        bars++;
      } else if (row.text(i).equals("|)") && bars > 0 && row.touches(i)) {
        row.insertBefore(i, BAR, "|");
        row.retype(i, CLOSE_PAREN, ")");
        bars--;
      } else if (row.is(i, BAR)) {
        bars +=
            row.endsOperand(i - 1) || endsWithStream(row, i)
                ? -Math.min(bars, 1)
                : row.touches(i + 1) ? 1 : 0;
      } else if (TokenTypes.isImperative(row.type(i))) {
        bars = 0;
      }
    }
    return row.rebuilt();
  }

  private static boolean isInTerm(Row row, int i) {
    return (row.wantsOperand(i) && !row.startsLine(i) && !row.is(i - 1, IMPLIES, GREATER))
        || (row.is(i - 1, NAME) && row.touches(i))
        || row.is(i - 1, OPEN_FANCY)
        || (row.is(i - 1, OPEN_BRACE) && row.is(row.next(i, BAR, CLOSE_FANCY), BAR));
  }

  private boolean isGuarded(int i) {
    int type = row.is(i, NAME) ? Keywords.structural(row.word(i)) : row.type(i);
    return (type == CASE || type == ITER)
        && (!row.wantsOperand(i) || row.is(i - 1, OPEN_PAREN, IMPLIES, GREATER))
        && !row.is(i + 1, ASSIGN, EQUAL, UPDATE, STEP);
  }

  private void take(int i) {
    int innermost = open.isEmpty() ? -1 : open.getFirst();
    if (row.is(i, ROUNDING) && (row.text(i).equals("⌋") || row.text(i).equals("⌉"))) {
      if (row.is(innermost, ROUNDING)) {
        row.call(row.text(innermost).equals("⌊") ? "floor" : "ceiling", open.pop(), i);
      }
    } else if (row.is(i, BAR)) {
      bar(i, innermost);
    } else if (row.partner(i) > i || row.is(i, ROUNDING)) {
      open.push(i);
    } else if (row.partner(i) >= 0) {
      while (!open.isEmpty() && open.getFirst() >= row.partner(i)) {
        open.pop();
      }
    } else if (isGuarded(i)) {
      open.push(i);
      inGuard = true;
    } else if (row.is(i, IMPLIES) && isGuarded(innermost)) {
      inGuard = false;
    } else if (row.is(i, SPEC, BREAK)) {
      open.clear();
    }
  }

  private void bar(int i, int innermost) {
    if (row.text(i).equals("[]") || "□▯⫿▢".contains(row.text(i))) {
      inGuard = true;
    } else if (row.is(innermost, BAR) && endsWithStream(row, i)) {
      row.call("abs", open.pop(), i);
    } else if (!row.endsOperand(i - 1) || isGuarded(i - 1) || Keywords.isKnown(row.word(i - 1))) {
      boolean startsTerm =
          row.wantsOperand(i)
              || row.is(i - 1, OPEN_BRACE, OPEN_FANCY)
              || Keywords.isKnown(row.word(i - 1));
      if (startsTerm && (!isGuarded(innermost) || closesBeforeArrow(i))) {
        open.push(i);
      } else {
        inGuard = true;
      }
    } else if (row.is(innermost, BAR)) {
      row.call("abs", open.pop(), i);
    } else if (isGuarded(innermost) && !inGuard && arrowFollows(i)) {
      inGuard = true;
    } else {
      row.retype(i, Carets.isBetweenComparisons(row, i) ? OR : DIVIDES);
    }
  }

  private boolean closesBeforeArrow(int i) {
    return row.touches(i + 1) && row.is(row.next(i, BAR, IMPLIES), BAR);
  }

  private boolean arrowFollows(int bar) {
    int i = bar + 1;
    // A bar that starts a line has the better claim to the arrow.
    while (!row.is(i, EOF, IMPLIES, ASSIGN, SEMICOLON, SKIP_, DO, OPEN_BRACE)
        && !(row.is(i, BAR) && row.startsLine(i) && !row.touches(i + 1) && !row.startsLine(bar))) {
      i = row.past(i);
    }
    return row.is(i, IMPLIES);
  }

  /** As in {@code |output|}, where the word is a term and no command. */
  private static boolean endsWithStream(Row row, int bar) {
    return row.is(bar - 1, OUTPUT, READ)
        && (row.wantsOperand(bar - 1)
            || row.is(bar - 2, OPEN_FANCY)
            || row.word(bar - 2).matches("hd|tl|mod|div"));
  }
}
