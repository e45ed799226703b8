package hoare.verifier.search;

import static java.util.Objects.requireNonNull;

import hoare.parser.tree.Sort;
import hoare.semantics.Value;
import hoare.semantics.evaluation.Observation;
import hoare.semantics.evaluation.Tables;
import hoare.semantics.evaluation.World;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Operator;
import hoare.syntax.Substitution;
import hoare.syntax.Trees;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Changes a state a little at a time toward one in which some formulas hold. It may fail. */
final class StateRepair {
  private static final int PASSES = 4;
  private static final int MAX_INDEX = 14;
  private static final int MAX_LENGTH = 2_000;
  private static final int MAX_CHANGES = 600;

  private final World world;
  private final Map<String, Value> state;
  private final Observation now;
  private final Random random;
  private final Supplier<BigInteger> numbers;
  private int changes;

  StateRepair(World world, Map<String, Value> state, Random random, Supplier<BigInteger> numbers) {
    this.world = world;
    this.state = state;
    this.random = random;
    this.numbers = numbers;
    now = new Observation(world, state, state);
  }

  void meet(List<Expr> formulas) {
    for (int pass = 0;
        pass < PASSES && !formulas.stream().allMatch(formula -> now.is(true, formula));
        pass++) {
      formulas.forEach(formula -> make(true, formula));
    }
  }

  private void make(boolean truth, Expr formula) {
    if (changes++ > MAX_CHANGES || now.is(truth, formula)) {
      return;
    }
    List<Expr> parts = formula.operands();
    if (formula.is(Operator.NOT)) {
      make(!truth, parts.get(0));
    } else if (formula.is(truth ? Operator.AND : Operator.OR)) {
      parts.forEach(part -> make(truth, part));
    } else if (formula.is(Operator.AND) || formula.is(Operator.OR)) {
      make(truth, parts.get(random.nextInt(2)));
    } else if (formula.is(Operator.IMPLIES) || formula.is(Operator.IFF)) {
      make(formula.is(Operator.IFF) ? truth == now.is(true, parts.get(0)) : truth, parts.get(1));
    } else if (formula instanceof Expr.Variable variable) {
      state.put(variable.name(), new Value.Truth(truth));
    } else if (formula instanceof Expr.Binding quantifier) {
      quantified(truth, quantifier);
    } else if (formula instanceof Expr.Call call) {
      sortArrays(truth, call);
      make(
          truth,
          Trees.unfolded(call, requireNonNull(world.program().definitions().get(call.name()))));
    } else if (formula.is(Operator.IS_EMPTY)) {
      set(parts.get(0).length(), BigInteger.valueOf(truth ? 0 : 1));
    } else if (formula instanceof Apply comparison && comparison.operator().isComparison()) {
      compare(truth, comparison);
    }
  }

  /** Most properties of whole arrays that a precondition asks for are some kind of order. */
  private void sortArrays(boolean truth, Expr formula) {
    for (Expr.Variable variable : Trees.freeVariables(formula)) {
      for (int kind = 0;
          kind < 3
              && !now.is(truth, formula)
              && state.get(variable.name()) instanceof Value.Array array;
          kind++) {
        List<BigInteger> sorted =
            array.cells().values().stream()
                .sorted(kind == 2 ? Comparator.reverseOrder() : Comparator.naturalOrder())
                .toList();
        SortedMap<BigInteger, BigInteger> cells = new TreeMap<>();
        for (BigInteger cell : sorted) {
          cells.put(
              BigInteger.valueOf(cells.size()),
              kind == 1 ? cell.add(BigInteger.valueOf(cells.size())) : cell);
        }
        state.put(
            variable.name(),
            new Value.Array(
                cells,
                cells.isEmpty() ? array.others() : Optional.ofNullable(cells.get(cells.lastKey())),
                array.length()));
        if (!now.is(truth, formula)) {
          state.put(variable.name(), array);
        }
      }
    }
  }

  private void quantified(boolean truth, Expr.Binding quantifier) {
    sortArrays(truth, quantifier);
    boolean forAll = truth == (quantifier.binder() == Expr.Binder.FORALL);
    IntFunction<Expr> instance =
        k -> Substitution.apply(quantifier.body(), Map.of(quantifier.name(), Expr.Numeral.of(k)));
    if (!forAll) {
      make(truth, instance.apply(random.nextInt(3)));
    } else if (!now.is(truth, quantifier)) {
      IntStream.rangeClosed(0, MAX_INDEX).forEach(k -> make(truth, instance.apply(k)));
    }
  }

  private void compare(boolean truth, Apply comparison) {
    Expr left = comparison.operand(0);
    Expr right = comparison.operand(1);
    if (left.sort() != Sort.NUMBER) {
      Expr target = left instanceof Expr.Variable ? left : right;
      if (target instanceof Expr.Variable variable && truth == comparison.is(Operator.EQUAL)) {
        now.value(target.equals(left) ? right : left)
            .ifPresent(value -> state.put(variable.name(), value));
      }
      return;
    }
    List<Expr> places = new ArrayList<>();
    collectPlaces(comparison, places);
    // A cell is changed rather than the bound or the index that chose it.
    places.removeIf(
        place ->
            !place.is(Operator.INDEX)
                && comparison.operands().stream().anyMatch(side -> side.is(Operator.INDEX)));
    Collections.shuffle(places, random);
    for (Expr place : places) {
      if (!now.is(truth, comparison)) {
        move(place, left.minus(right), () -> now.is(truth, comparison));
      }
    }
  }

  private static void collectPlaces(Expr term, List<Expr> places) {
    boolean part = term.is(Operator.INDEX) || term.is(Operator.LENGTH) || term.is(Operator.HEAD);
    if ((part && term.operand(0) instanceof Expr.Variable)
        || (term instanceof Expr.Variable && term.sort() == Sort.NUMBER)) {
      places.add(term);
    } else if (!(term instanceof Expr.Binding)) {
      term.operands().forEach(operand -> collectPlaces(operand, places));
    }
  }

  /** Takes the difference to be linear in the place, goes to its zero, and from there outwards. */
  private void move(Expr place, Expr difference, BooleanSupplier done) {
    Map<String, Value> before = new HashMap<>(state);
    BigInteger old = now.number(place).orElse(BigInteger.ZERO);
    set(place, old);
    Optional<BigInteger> first = now.number(difference);
    set(place, old.add(BigInteger.ONE));
    BigInteger slope =
        first
            .flatMap(at -> now.number(difference).map(next -> next.subtract(at)))
            .orElse(BigInteger.ZERO);
    BigInteger zero = slope.signum() == 0 ? old : old.subtract(first.orElseThrow().divide(slope));
    BigInteger spread = numbers.get().abs().min(old.abs());
    for (BigInteger offset :
        List.of(
            spread, spread.negate(), BigInteger.ZERO, BigInteger.ONE, BigInteger.ONE.negate())) {
      set(place, zero.add(offset));
      if (done.getAsBoolean()) {
        return;
      }
    }
    state.putAll(before);
  }

  private void set(Expr place, BigInteger number) {
    if (place instanceof Expr.Variable variable) {
      state.put(variable.name(), new Value.Int(number));
    } else if (place.operand(0) instanceof Expr.Variable whole) {
      Optional<BigInteger> index =
          place.is(Operator.INDEX)
              ? now.value(place.operand(1)).map(at -> Tables.number(at, place))
              : Optional.of(BigInteger.ZERO);
      index.ifPresent(
          at ->
              state.computeIfPresent(
                  whole.name(),
                  (name, value) ->
                      place.is(Operator.LENGTH)
                          ? resized(value, number)
                          : with(value, at, number)));
    }
  }

  private Value resized(Value value, BigInteger length) {
    if (value instanceof Value.Array array) {
      return new Value.Array(
          array.cells(), array.others(), Optional.of(length.max(BigInteger.ZERO)));
    }
    int count = length.max(BigInteger.ZERO).min(BigInteger.valueOf(MAX_LENGTH)).intValue();
    return new Value.Sequence(
        Stream.concat(
                ((Value.Sequence) value).elements().stream(),
                Stream.<Value>generate(() -> new Value.Int(numbers.get())))
            .limit(count)
            .toList());
  }

  private Value with(Value value, BigInteger index, BigInteger element) {
    if (value.sort().hasCells()) {
      return Tables.map(value, cells -> cells.with(index, element));
    }
    if (index.signum() < 0 || index.compareTo(BigInteger.valueOf(MAX_LENGTH)) >= 0) {
      return value;
    }
    BigInteger length =
        index
            .add(BigInteger.ONE)
            .max(BigInteger.valueOf(((Value.Sequence) value).elements().size()));
    List<Value> elements = new ArrayList<>(((Value.Sequence) resized(value, length)).elements());
    elements.set(index.intValue(), new Value.Int(element));
    return new Value.Sequence(elements);
  }
}
