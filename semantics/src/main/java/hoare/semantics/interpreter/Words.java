package hoare.semantics.interpreter;

import static hoare.semantics.interpreter.Slots.NO_WORD;

import hoare.parser.tree.Sort;
import hoare.syntax.Expr;
import hoare.syntax.IntRange;
import hoare.syntax.Operator;
import java.util.Optional;

/**
 * Arithmetic on machine words, with 1 and 0 for the truth values. It gives {@link Slots#NO_WORD}
 * where it cannot.
 */
final class Words {

  private Words() {}

  /** The largest word that is also in the range. */
  static long most(Optional<IntRange> range) {
    return (1L << (Math.min(range.map(IntRange::bits).orElse(Long.SIZE), Slots.WORD_BITS) - 1)) - 1;
  }

  static boolean fits(long word, long most) {
    return ~most <= word && word <= most;
  }

  /** Whether it has only operators on words, number variables and constants that fit. */
  static boolean suffice(Expr expr, long most) {
    if (expr instanceof Expr.Apply apply) {
      return apply(apply.operator(), 1, 1) != NO_WORD
          && apply.operands().stream().allMatch(operand -> suffice(operand, most));
    }
    if (expr instanceof Expr.Numeral numeral) {
      return numeral.value().bitLength() < Slots.WORD_BITS
          && fits(numeral.value().longValue(), most);
    }
    return expr instanceof Expr.Literal
        || (expr instanceof Expr.Variable && expr.sort() == Sort.NUMBER);
  }

  /** Of a numeral or a truth value. */
  static long constant(Expr expr) {
    return expr instanceof Expr.Numeral numeral
        ? numeral.value().longValue()
        : bit(expr.equals(Expr.Literal.TRUE));
  }

  /** An operator with one operand ignores {@code b}. */
  static long apply(Operator operator, long a, long b) {
    return switch (operator) {
      case NEGATE -> -a;
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> multiply(a, b);
      case DIVIDE -> divide(a, b);
      case MOD -> mod(a, b);
      case ABS -> Math.abs(a);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case EQUAL, IFF -> equal(a, b);
      case UNEQUAL -> 1 - equal(a, b);
      case LESS -> less(a, b);
      case AT_MOST, IMPLIES -> 1 - greater(a, b);
      case GREATER -> greater(a, b);
      case AT_LEAST -> 1 - less(a, b);
      case NOT -> 1 - a;
      case AND -> a & b;
      case OR -> a | b;
      default -> NO_WORD;
    };
  }

  static long multiply(long a, long b) {
    return (a == (int) a && b == (int) b) || Math.multiplyHigh(a, b) == (a * b) >> (Long.SIZE - 1)
        ? a * b
        : NO_WORD;
  }

  static long divide(long a, long b) {
    return b == 0 ? NO_WORD : Math.floorDiv(a, Math.abs(b)) * Long.signum(b);
  }

  static long mod(long a, long b) {
    return b == 0 ? NO_WORD : Math.floorMod(a, Math.abs(b));
  }

  static long equal(long a, long b) {
    return bit(a == b);
  }

  static long less(long a, long b) {
    return bit(a < b);
  }

  static long greater(long a, long b) {
    return bit(a > b);
  }

  private static long bit(boolean truth) {
    return truth ? 1 : 0;
  }
}
