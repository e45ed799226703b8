package hoare.parser.tokens.terms;

import static hoare.parser.grammar.WhileLexer.AND;
import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.AT_LEAST;
import static hoare.parser.grammar.WhileLexer.AT_MOST;
import static hoare.parser.grammar.WhileLexer.BIG;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACKET;
import static hoare.parser.grammar.WhileLexer.CLOSE_FANCY;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.DIVIDE;
import static hoare.parser.grammar.WhileLexer.DO;
import static hoare.parser.grammar.WhileLexer.DOT;
import static hoare.parser.grammar.WhileLexer.ELSE;
import static hoare.parser.grammar.WhileLexer.EMPTY;
import static hoare.parser.grammar.WhileLexer.EQUAL;
import static hoare.parser.grammar.WhileLexer.EXISTS;
import static hoare.parser.grammar.WhileLexer.FALSE;
import static hoare.parser.grammar.WhileLexer.FORALL;
import static hoare.parser.grammar.WhileLexer.GREATER;
import static hoare.parser.grammar.WhileLexer.IF;
import static hoare.parser.grammar.WhileLexer.IN;
import static hoare.parser.grammar.WhileLexer.LESS;
import static hoare.parser.grammar.WhileLexer.MINUS;
import static hoare.parser.grammar.WhileLexer.MOD;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NOT;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_FANCY;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.OUTPUT;
import static hoare.parser.grammar.WhileLexer.PLUS;
import static hoare.parser.grammar.WhileLexer.POWER;
import static hoare.parser.grammar.WhileLexer.PREDICATE;
import static hoare.parser.grammar.WhileLexer.RAISED;
import static hoare.parser.grammar.WhileLexer.READ;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.STEP;
import static hoare.parser.grammar.WhileLexer.THEN;
import static hoare.parser.grammar.WhileLexer.TIMES;
import static hoare.parser.grammar.WhileLexer.TOTAL;
import static hoare.parser.grammar.WhileLexer.TRUE;
import static hoare.parser.grammar.WhileLexer.UNEQUAL;
import static hoare.parser.grammar.WhileLexer.UPDATE;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Doubt;
import hoare.parser.text.Edit;
import hoare.parser.text.Limits;
import hoare.parser.text.Span;
import hoare.parser.tokens.row.Keywords;
import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads a {@code ^} between two comparisons as "and", unless a power makes more sense. */
public record Carets(Row row, Consumer<Diagnostic> doubts) {
  private static final String HELP = "write `∧` or `&&` for \"and\", and `**` for a power";

  public static Row mark(Row row, Consumer<Diagnostic> doubts) {
    for (int i = row.next(-1, POWER); i < row.size(); i = row.next(i, POWER)) {
      if (row.text(i).equals("^")) {
        new Carets(row, doubts).decide(i);
      }
    }
    return row.rebuilt();
  }

  static boolean isBetweenComparisons(Row row, int i) {
    return comparison(row, i, -1) >= 0 && comparison(row, i, 1) >= 0;
  }

  /** The comparison at which the term on this side of a token ends, or -1. */
  private static int comparison(Row row, int from, int step) {
    for (int i = from + step; ; i += step) {
      boolean enters =
          row.is(i, OPEN_PAREN, OPEN_BRACKET, CLOSE_PAREN, CLOSE_BRACKET)
              && row.partner(i) >= 0
              && (row.partner(i) - i) * step > 0;
      int later = Math.max(i, i - step);
      if (row.endsOperand(later - 1)
          && !row.touches(later)
          && row.is(later, NAME, NUMBER, OPEN_PAREN, OPEN_BRACKET)
          && Keywords.infix(row.word(later)) == NAME) {
        return -1;
      } else if (TokenTypes.isComparison(row.type(i)) || row.is(i, IN)) {
        return isBracket(row, i, step) ? -1 : i;
      } else if (enters) {
        i = row.partner(i);
      } else if (!row.is(i, NAME, NUMBER, PLUS, MINUS, TIMES, DIVIDE, MOD, POWER, RAISED, DOT)
          && !row.text(i).equals("!")) {
        return -1;
      }
    }
  }

  /** The {@code <} and {@code >} around an assertion compare nothing. */
  private static boolean isBracket(Row row, int i, int step) {
    if (step < 0) {
      return row.is(i, LESS)
          && (!row.endsOperand(i - 1)
              || row.startsLine(i)
              || (!row.touches(i) && row.touches(i + 1)));
    }
    boolean termFollows =
        TokenTypes.startsOperand(row.type(i + 1))
            && !row.is(i + 2, ASSIGN, UPDATE, STEP)
            && !Keywords.isKnown(row.word(i + 1));
    return row.is(i, LESS, GREATER)
        && (!termFollows
            || row.startsLine(i)
            || row.startsLine(i + 1)
            || row.touches(i) != row.touches(i + 1));
  }

  private void decide(int i) {
    int left = comparison(row, i, -1);
    int right = comparison(row, i, 1);
    if (isFormula(i - 1)
        || isFormula(i + 1)
        || isPredicate(i + 1)
        || (row.is(i - 1, CLOSE_PAREN) && isPredicate(row.partner(i - 1) - 1))) {
      row.retype(i, AND);
    } else if ((left < 0 || right < 0)
        && !row.touches(i)
        && !row.touches(i + 1)
        && mayCompare(i, -1, left)
        && mayCompare(i, 1, right)) {
      doubt(i, "a power", "\"and\"", "∧");
    } else if ((left < 0) != (right < 0)) {
      besideOneComparison(i, left < 0 ? -1 : 1);
    } else if (left >= 0 && !isAssignment(left) && !yieldsToAnother(i, left, right)) {
      betweenComparisons(i, left, right);
    }
  }

  /** A lone name on the other side may hold a truth value. */
  private void besideOneComparison(int i, int side) {
    int beyond = i + 2 * side;
    if (!row.touches(i)
        && row.is(i + side, NAME)
        && (TokenTypes.isConnective(row.type(beyond))
            || row.is(beyond, OPEN_BRACE, CLOSE_BRACE, OPEN_FANCY, CLOSE_FANCY, NOT))) {
      doubt(i, "a power", "\"and\"", "∧");
    }
  }

  /** Of several between the same comparisons, only one is "and". */
  private boolean yieldsToAnother(int i, int left, int right) {
    int rival =
        IntStream.range(left, right)
            .filter(
                other ->
                    other != i
                        && row.is(other, POWER)
                        && row.text(other).equals("^")
                        && isAtDepthOf(other, i))
            .boxed()
            .max(Comparator.comparingInt(this::likeAnd))
            .orElse(-1);
    if (rival >= 0 && rival < i && likeAnd(rival) == likeAnd(i)) {
      doubts.accept(
          Doubt.quiet(
              "layout.ambiguous",
              row.get(i).span(),
              "\"and\", after a power",
              "a power, after \"and\"",
              HELP,
              List.of(new Edit(row.get(rival).span(), "∧"), new Edit(row.get(i).span(), "**"))));
    }
    return rival > i && likeAnd(rival) >= likeAnd(i);
  }

  private void betweenComparisons(int i, int left, int right) {
    boolean chain =
        !row.is(left, UNEQUAL, IN)
            && !row.is(right, UNEQUAL, IN)
            && direction(left) * direction(right) >= 0;
    boolean tight =
        row.touches(i) && row.touches(i + 1) && !(row.touches(left) && row.touches(right));
    // Nobody compares two numerals, and nobody raises 0 or 1.
    boolean onlyPower =
        (left == i - 2 && row.is(i - 1, NUMBER) && isLoneNumeral(left - 1, -1))
            || (right == i + 2 && row.is(i + 1, NUMBER) && isLoneNumeral(right + 1, 1));
    boolean onlyAnd = !chain || isAbsurdPower(i);
    if (onlyPower || (tight && (chain || !row.touches(left)))) {
      return;
    }
    boolean ordered = direction(left) * direction(right) > 0;
    if (!onlyAnd && ordered && hasTwo(i)) {
      doubt(i, "a power", "\"and\"", "∧");
      return;
    }
    row.retype(i, AND);
    if (!onlyAnd
        && (ordered || hasTwo(i))
        && !(row.is(left, EQUAL)
            && row.is(right, EQUAL)
            && row.is(i - 1, NUMBER)
            && row.is(right + 1, NUMBER))) {
      doubt(i, "\"and\"", "a power", "**");
    }
  }

  private boolean isAtDepthOf(int other, int caret) {
    int i = Math.min(other, caret);
    while (i < Math.max(other, caret)) {
      i = row.past(i);
    }
    return i == Math.max(other, caret)
        && IntStream.range(Math.min(other, caret), i)
            .noneMatch(
                inner -> row.partner(inner) >= 0 && row.partner(inner) < Math.min(other, caret));
  }

  private int likeAnd(int i) {
    return (row.touches(i) ? 0 : 4) + (isAbsurdPower(i) ? 2 : 0) - (hasTwo(i) ? 1 : 0);
  }

  private boolean isAbsurdPower(int i) {
    return isZeroOrOne(i - 1) || isZeroOrOne(i + 1) || row.text(i - 1).equals(row.text(i + 1));
  }

  private boolean hasTwo(int i) {
    return row.text(i - 1).equals("2") || row.text(i + 1).equals("2");
  }

  private void doubt(int i, String taken, String other, String spelling) {
    Span span = row.get(i).span();
    doubts.accept(
        Doubt.quiet(
            "layout.ambiguous", span, taken, other, HELP, List.of(new Edit(span, spelling))));
  }

  /** Whether an operand that starts or ends with this token cannot be a number. */
  private boolean isFormula(int i) {
    if (!row.is(i, OPEN_PAREN, CLOSE_PAREN)) {
      return row.is(i, TRUE, FALSE, FORALL, EXISTS) || (row.is(i, NOT) && !row.endsOperand(i));
    }
    int open = Math.min(i, row.partner(i));
    if (open < 0 || (row.is(open - 1, NAME) && row.touches(open))) {
      return false;
    }
    for (int inner = open + 1;
        inner < row.partner(open) && !row.is(inner, IF);
        inner = row.past(inner)) {
      if (TokenTypes.isComparison(row.type(inner)) || TokenTypes.isConnective(row.type(inner))) {
        return true;
      }
    }
    return false;
  }

  private boolean isPredicate(int name) {
    return row.is(name, NAME)
        && row.is(name + 1, OPEN_PAREN)
        && (List.of("even", "odd").contains(row.word(name))
            || IntStream.range(0, row.size())
                .anyMatch(i -> row.is(i, PREDICATE) && row.text(i + 1).equals(row.text(name))));
  }

  /** The {@code =} of {@code b = x ^ 2 < n}. */
  private boolean isAssignment(int equal) {
    return row.text(equal).equals("=")
        && row.is(equal - 1, NAME)
        && (row.is(equal - 2, SEMICOLON, CLOSE_BRACE, DO, THEN, ELSE)
            || (row.startsLine(equal - 1)
                && !row.wantsOperand(equal - 1)
                && !row.is(equal - 2, OPEN_BRACE, OPEN_FANCY)));
  }

  private boolean isLoneNumeral(int i, int step) {
    return row.is(i, NUMBER)
        && !row.is(i + step, PLUS, MINUS, TIMES, DIVIDE, MOD, NAME)
        && (!row.is(i + step, POWER) || !row.touches(Math.max(i, i + step)));
  }

  private boolean isZeroOrOne(int i) {
    return row.text(i).equals("0") || row.text(i).equals("1");
  }

  private int direction(int comparison) {
    return row.is(comparison, LESS, AT_MOST) ? 1 : row.is(comparison, GREATER, AT_LEAST) ? -1 : 0;
  }

  /**
   * Whether there is a comparison on this side, or one may hide beyond a sum's sign or a {@code
   * read}.
   */
  private boolean mayCompare(int caret, int step, int found) {
    boolean hidden = false;
    boolean compares = false;
    for (int i = caret + step;
        found < 0
            && Math.abs(i - caret) < Limits.NESTING
            && !row.startsLine(Math.max(i, i - step))
            && !TokenTypes.isImperative(row.type(i))
            && !(TokenTypes.isConnective(row.type(i)) && !hidden && compares);
        i += step) {
      hidden |= row.is(i, BIG, READ, OUTPUT, TOTAL, EMPTY) || Keywords.prefix(row.word(i)) != NAME;
      compares |= TokenTypes.isComparison(row.type(i)) || row.is(i, IN);
    }
    return found >= 0 || (hidden && compares);
  }
}
