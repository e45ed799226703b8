package hoare.verifier.inference.arrays;

import hoare.parser.tree.Sort;
import hoare.semantics.Value;
import hoare.semantics.evaluation.Cost;
import hoare.semantics.evaluation.Meter;
import hoare.semantics.evaluation.Observation;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.LongBinaryOperator;

/**
 * The values of terms in all of a loop's states, and at all values of an index {@code k}. Each is
 * worked out once, as a column of machine words, since thousands of conjectures share their parts.
 */
final class ValueTable {
  /** Stands for no value, and for one that is too large. */
  static final long NONE = Long.MIN_VALUE;

  private static final double LARGEST = 0x1p60;

  /** A term's values: one for each state, or one for each point if it depends on {@code k}. */
  static final class Column {
    private final long[] values;
    private final int shift;

    private Column(long[] values, boolean indexed) {
      this.values = values;
      shift = indexed ? 0 : Integer.numberOfTrailingZeros(Region.WIDTH);
    }

    long at(int point) {
      return values[point >> shift];
    }

    long in(int state) {
      return at(state * Region.WIDTH);
    }
  }

  private final List<Observation> states;
  private final Expr.Variable k;
  private final Meter meter;
  private final Map<Expr, Column> columns = new HashMap<>();
  private final Map<Expr, Region> regions = new HashMap<>();

  /** For each state, the last index at which a slow term is worked out. */
  private final long[] reach;

  ValueTable(List<Observation> states, Expr.Variable k, List<Expr> positions, Meter meter) {
    this.states = states;
    this.k = k;
    this.meter = meter;
    reach = new long[states.size()];
    for (Expr position : positions) {
      Column column = of(position);
      Arrays.setAll(reach, state -> Math.max(reach[state], column.in(state) + 1));
    }
  }

  int states() {
    return states.size();
  }

  /** Stops at the first state in which the formula is false, which matters if it is slow. */
  boolean alwaysHolds(Expr formula) {
    return states.stream().allMatch(state -> state.is(true, formula));
  }

  Region where(Expr formula) {
    Region region = regions.get(formula);
    if (region == null) {
      region = connective(formula).orElseGet(() -> atom(formula));
      meter.count(states());
      regions.put(formula, region);
    }
    return region;
  }

  private Optional<Region> connective(Expr formula) {
    if (!(formula instanceof Expr.Apply apply)) {
      return Optional.empty();
    }
    IntFunction<Region> part = i -> where(apply.operand(i));
    return switch (apply.operator()) {
      case NOT -> Optional.of(part.apply(0).not());
      case AND -> Optional.of(part.apply(0).and(part.apply(1)));
      case OR -> Optional.of(part.apply(0).or(part.apply(1)));
      case IMPLIES -> Optional.of(part.apply(0).not().or(part.apply(1)));
      case IFF ->
          Optional.of(
              where(
                  apply
                      .operand(0)
                      .implies(apply.operand(1))
                      .and(apply.operand(1).implies(apply.operand(0)))));
      default -> Optional.empty();
    };
  }

  private Region atom(Expr formula) {
    boolean compares = formula.comparesNumbers();
    Column left = compares ? of(formula.operand(0)) : slowly(formula);
    Column right = of(compares ? formula.operand(1) : Expr.Numeral.of(1));
    Operator operator = compares ? ((Expr.Apply) formula).operator() : Operator.EQUAL;
    boolean[] holds = {operator.holds(-1), operator.holds(0), operator.holds(1)};
    int width = left.shift == 0 || right.shift == 0 ? Region.WIDTH : 1;
    meter.count((long) states() * width);
    return Region.of(
        states(),
        state -> {
          int bits = 0;
          for (int bit = 0; bit < width; bit++) {
            long a = left.at(state * Region.WIDTH + bit);
            long b = right.at(state * Region.WIDTH + bit);
            bits |= a != NONE && b != NONE && holds[a < b ? 0 : a == b ? 1 : 2] ? 1 << bit : 0;
          }
          return width == 1 ? -bits : bits;
        });
  }

  Column of(Expr term) {
    Column column = columns.get(term);
    if (column == null) {
      column = computed(term);
      columns.put(term, column);
    }
    return column;
  }

  private Column computed(Expr term) {
    if (term instanceof Expr.Numeral numeral) {
      long value = word(numeral.value());
      return column(false, point -> value);
    }
    if (term.equals(k)) {
      return column(true, point -> point % Region.WIDTH + Region.FIRST);
    }
    if (!(term instanceof Expr.Apply apply)) {
      return slowly(term);
    }
    return switch (apply.operator()) {
      case ADD -> combined(apply, Long::sum);
      case SUBTRACT -> combined(apply, (a, b) -> a - b);
      case MULTIPLY -> combined(apply, (a, b) -> Math.abs((double) a * b) < LARGEST ? a * b : NONE);
      case DIVIDE ->
          combined(apply, (a, b) -> b == 0 ? NONE : (a - Math.floorMod(a, Math.abs(b))) / b);
      case MOD -> combined(apply, (a, b) -> b == 0 ? NONE : Math.floorMod(a, Math.abs(b)));
      case MIN -> combined(apply, Math::min);
      case MAX -> combined(apply, Math::max);
      case NEGATE -> of(Expr.Numeral.of(0).minus(apply.operand(0)));
      case INDEX ->
          apply.operand(0).sort() == Sort.ARRAY && !apply.operand(0).mentionsAny(Set.of(k))
              ? cells(apply)
              : slowly(term);

      default -> slowly(term);
    };
  }

  private Column column(boolean indexed, IntToLongFunction atPoint) {
    long[] values = new long[states() * (indexed ? Region.WIDTH : 1)];
    for (int i = 0; i < values.length; i++) {
      values[i] = atPoint.applyAsLong(indexed ? i : i * Region.WIDTH);
    }
    meter.count(values.length);
    return new Column(values, indexed);
  }

  private Column combined(Expr term, LongBinaryOperator operation) {
    Column left = of(term.operand(0));
    Column right = of(term.operand(1));
    return column(
        left.shift == 0 || right.shift == 0,
        point ->
            left.at(point) == NONE || right.at(point) == NONE
                ? NONE
                : operation.applyAsLong(left.at(point), right.at(point)));
  }

  private Column cells(Expr cell) {
    Column index = of(cell.operand(1));
    Column window = cell.operand(1).equals(k) ? index : of(cell.operand(0).at(k));
    List<Optional<Value>> arrays =
        states.stream().map(state -> state.value(cell.operand(0))).toList();
    return column(
        index.shift == 0,
        point -> {
          long at = index.at(point);
          if (!cell.operand(1).equals(k) && at >= Region.FIRST && at < Region.END) {
            return window.at(point - point % Region.WIDTH + (int) at - Region.FIRST);
          }
          meter.count(Cost.OPERATION / 2);
          return arrays.get(point / Region.WIDTH).orElse(null) instanceof Value.Array array
                  && at != NONE
              ? array.cell(BigInteger.valueOf(at)).map(ValueTable::word).orElse(NONE)
              : NONE;
        });
  }

  /** By the interpreter's evaluator. */
  private Column slowly(Expr expr) {
    if (!expr.mentionsAny(Set.of(k))) {
      return column(false, point -> word(states.get(point / Region.WIDTH).value(expr)));
    }

    List<Expr> instances = new ArrayList<>();
    for (int index = Region.FIRST; index < Region.END; index++) {
      instances.add(Subterms.replaced(expr, Map.of(k, Expr.Numeral.of(index))));
    }
    return column(
        true,
        point -> {
          int index = point % Region.WIDTH + Region.FIRST;
          return index < -1 || index > reach[point / Region.WIDTH] || meter.isSpent()
              ? NONE
              : word(states.get(point / Region.WIDTH).value(instances.get(index - Region.FIRST)));
        });
  }

  private static long word(Optional<Value> value) {
    return value
        .map(
            known ->
                known instanceof Value.Int number
                    ? word(number.value())
                    : known.equals(new Value.Truth(true)) ? 1 : 0)
        .orElse(NONE);
  }

  private static long word(BigInteger number) {
    return Math.abs(number.doubleValue()) < LARGEST ? number.longValue() : NONE;
  }
}
