package hoare.semantics.evaluation;

import hoare.semantics.Value;
import hoare.semantics.Value.Int;
import hoare.semantics.Value.Truth;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Fault;
import java.math.BigInteger;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The operations that need the values of all their operands, in programs and assertions alike. */
public final class Operations {
  private static final int MAX_BITS = 1 << 20;
  static final int MAX_ELEMENTS = 2_000_000;
  private static final int MAX_FACTORIAL = 20_000;

  private final Apply apply;
  private final List<Value> values;

  private Operations(Apply apply, List<Value> values) {
    this.apply = apply;
    this.values = values;
  }

  static Value apply(Apply apply, List<Value> values) {
    return new Operations(apply, values).result();
  }

  /** Sorts rule out a mismatch, except for a truth value that came from the input. */
  static BigInteger number(Value value, Expr place) {
    if (value instanceof Int number) {
      return number.value();
    }
    throw Stop.fault(Fault.INPUT, place, "a number is needed here, but the input gave " + value);
  }

  public static boolean truth(Value value, Expr place) {
    if (value instanceof Truth truth) {
      return truth.value();
    }
    throw Stop.fault(
        Fault.INPUT, place, "a truth value is needed here, but the input gave " + value);
  }

  static Int bounded(BigInteger number, Expr place) {
    if (number.bitLength() > MAX_BITS) {
      throw tooLarge(place);
    }
    return new Int(number);
  }

  static Value.Sequence concat(Value.Sequence first, List<Value> more, Expr place) {
    if (first.elements().size() + more.size() > MAX_ELEMENTS) {
      throw Stop.giveUp(place, "a sequence grew past " + MAX_ELEMENTS + " elements");
    }
    return first.concat(more);
  }

  private static Stop tooLarge(Expr place) {
    return Stop.giveUp(place, "a number grew past " + MAX_BITS + " bits");
  }

  private BigInteger number(int index) {
    return number(values.get(index), apply.operand(index));
  }

  private boolean truth(int index) {
    return truth(values.get(index), apply.operand(index));
  }

  private Value.Sequence sequence(int index) {
    return (Value.Sequence) values.get(index);
  }

  private Value result() {
    return switch (apply.operator()) {
      case NEGATE -> new Int(number(0).negate());
      case ADD -> bounded(number(0).add(number(1)), apply);
      case SUBTRACT -> bounded(number(0).subtract(number(1)), apply);
      case MULTIPLY -> bounded(number(0).multiply(number(1)), apply);
      case DIVIDE -> new Int(number(0).subtract(remainder()).divide(number(1)));
      case MOD -> new Int(remainder());
      case QUOTIENT -> new Int(number(0).divide(divisor()));
      case REMAINDER -> new Int(number(0).remainder(divisor()));
      case POWER -> power(number(0), number(1));
      case FACTORIAL -> factorial(number(0));
      case ABS -> new Int(number(0).abs());
      case MIN -> new Int(number(0).min(number(1)));
      case MAX -> new Int(number(0).max(number(1)));
      case GCD -> new Int(number(0).gcd(number(1)));
      case EQUAL -> new Truth(equal());
      case UNEQUAL -> new Truth(!equal());
      case LESS -> new Truth(number(0).compareTo(number(1)) < 0);
      case AT_MOST -> new Truth(number(0).compareTo(number(1)) <= 0);
      case GREATER -> new Truth(number(0).compareTo(number(1)) > 0);
      case AT_LEAST -> new Truth(number(0).compareTo(number(1)) >= 0);
      case NOT -> new Truth(!truth(0));
      case IFF -> new Truth(truth(0) == truth(1));
      case SEQUENCE -> new Value.Sequence(values);
      case CONCAT -> concat(sequence(0), sequence(1).elements(), apply);
      case HEAD -> nonEmpty().elements().get(0);
      case TAIL -> nonEmpty().tail();
      case TOTAL ->
          new Int(
              sequence(0).elements().stream()
                  .map(element -> number(element, apply))
                  .reduce(BigInteger.ZERO, BigInteger::add));
      case IS_EMPTY -> new Truth(sequence(0).elements().isEmpty());
      case LENGTH -> length();
      case INDEX -> element(Tables.number(values.get(1), apply.operand(1)));
      case PERMUTATION -> new Truth(occurrences(0).equals(occurrences(1)));
      case STORE ->
          Tables.map(
              values.get(0),
              cells -> cells.with(Tables.number(values.get(1), apply.operand(1)), number(2)));
      case AND, OR, IMPLIES, IF, OLD, READ, READ_TRUTH, ANY, ANY_TRUTH, ANY_LIKE ->
          throw new IllegalArgumentException(
              apply.operator() + " needs more than its operands' values");
    };
  }

  /** Euclidean: never negative, whatever the signs. */
  private BigInteger remainder() {
    BigInteger divisor = divisor();
    return number(0).mod(divisor.abs());
  }

  private BigInteger divisor() {
    if (number(1).signum() == 0) {
      throw Stop.fault(Fault.DIVISION, apply, "division by zero");
    }
    return number(1);
  }

  private Value power(BigInteger base, BigInteger exponent) {
    if (exponent.signum() < 0) {
      throw Stop.fault(Fault.UNDEFINED, apply, "the exponent " + exponent + " is negative");
    }
    if (base.abs().compareTo(BigInteger.ONE) <= 0) {
      return new Int(base.pow(exponent.signum() == 0 ? 0 : exponent.testBit(0) ? 1 : 2));
    }
    if (exponent
            .multiply(BigInteger.valueOf(base.abs().bitLength() - 1L))
            .compareTo(BigInteger.valueOf(MAX_BITS))
        > 0) {
      throw tooLarge(apply);
    }
    return bounded(base.pow(exponent.intValueExact()), apply);
  }

  private Value factorial(BigInteger n) {
    if (n.signum() < 0) {
      throw Stop.fault(Fault.UNDEFINED, apply, "the negative number " + n + " has no factorial");
    }
    if (n.compareTo(BigInteger.valueOf(MAX_FACTORIAL)) > 0) {
      throw Stop.giveUp(apply, "factorials are computed up to " + MAX_FACTORIAL + "!");
    }
    return new Int(
        IntStream.rangeClosed(1, n.intValue())
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ONE, BigInteger::multiply));
  }

  private boolean equal() {
    if (values.get(0).sort().hasCells()) {
      Value.Array left = Tables.cells(values.get(0)).orElseThrow();
      Value.Array right = Tables.cells(values.get(1)).orElseThrow();
      return left.others().equals(right.others())
          && left.normalized().cells().equals(right.normalized().cells());
    }
    if (values.get(0).sort() != values.get(1).sort()) {
      throw Stop.fault(Fault.INPUT, apply, "the input gave a truth value to compare with a number");
    }
    return values.get(0).equals(values.get(1));
  }

  private Value.Sequence nonEmpty() {
    if (sequence(0).elements().isEmpty()) {
      boolean input = apply.operand(0).equals(Expr.Variable.INPUT);
      throw Stop.fault(
          input ? Fault.INPUT : Fault.INDEX,
          apply,
          input ? "the input is empty" : "the sequence is empty");
    }
    return sequence(0);
  }

  private Value length() {
    if (values.get(0) instanceof Value.Array array) {
      return new Int(
          array
              .length()
              .orElseThrow(() -> Stop.fault(Fault.UNSET, apply, "the array has no length")));
    }
    return Value.of(sequence(0).elements().size());
  }

  /**
   * How often each value stands in the range. Only the listed cells are looked at, so it may be
   * vast.
   */
  private Map<BigInteger, BigInteger> occurrences(int operand) {
    Value.Array array = (Value.Array) values.get(operand);
    BigInteger from = number(2);
    BigInteger to = number(3).max(from);
    Map<BigInteger, BigInteger> counts = new HashMap<>();
    Collection<BigInteger> listed = array.cells().subMap(from, to).values();
    listed.forEach(value -> counts.merge(value, BigInteger.ONE, BigInteger::add));
    BigInteger others = to.subtract(from).subtract(BigInteger.valueOf(listed.size()));
    if (others.signum() > 0) {
      counts.merge(
          array
              .others()
              .orElseThrow(
                  () -> Stop.fault(Fault.UNSET, apply, "a cell of this range has no value")),
          others,
          BigInteger::add);
    }
    return counts;
  }

  private Value element(BigInteger index) {
    if (values.get(0).sort().hasCells()) {
      return new Int(
          Tables.cells(values.get(0))
              .flatMap(cells -> cells.cell(index))
              .orElseThrow(
                  () -> Stop.fault(Fault.UNSET, apply, "cell " + values.get(1) + " has no value")));
    }
    List<Value> elements = sequence(0).elements();
    requireWithin(index, BigInteger.valueOf(elements.size()), apply);
    return elements.get(index.intValueExact());
  }

  static void requireWithin(BigInteger index, BigInteger length, Expr place) {
    if (index.signum() < 0 || index.compareTo(length) >= 0) {
      throw Stop.fault(
          Fault.INDEX, place, "the index is " + index + ", but the length is " + length);
    }
  }
}
