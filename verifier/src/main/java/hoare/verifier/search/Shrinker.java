package hoare.verifier.search;

import static java.util.Objects.requireNonNull;

import hoare.semantics.Value;
import hoare.semantics.evaluation.Tables;
import hoare.semantics.evaluation.World;
import hoare.syntax.Program;
import hoare.verifier.kernel.budget.Allowance;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.budget.Work;
import hoare.verifier.kernel.proving.Failure;
import hoare.verifier.kernel.proving.Prover;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Makes values simpler for as long as they still show what they showed. */
public final class Shrinker<T> {
  private static final int MAX_SLOTS = 400;
  private static final int MAX_LINES = 12;

  private final Function<Candidate, Optional<T>> test;
  private final Budget budget;
  private Candidate best;
  private T shown;

  private Shrinker(Candidate start, T shown, Function<Candidate, Optional<T>> test, Budget budget) {
    best = start;
    this.shown = shown;
    this.test = test;
    this.budget = budget;
  }

  /**
   * What {@code test} gives for the simplest candidate found; for {@code start} it gave {@code
   * shown}.
   */
  public static <T> T shrink(
      Candidate start, T shown, Function<Candidate, Optional<T>> test, Budget budget) {
    Shrinker<T> shrinker = new Shrinker<>(start, shown, test, budget);
    for (Candidate before = null; !shrinker.best.equals(before) && !budget.isSpent(); ) {
      before = shrinker.best;
      shrinker.shortenChoices();
      before.start().keySet().forEach(shrinker::simplify);
      shrinker.narrowMatrices();
      shrinker.lowerNumbers();
    }
    return shrinker.shown;
  }

  /** The same condition, false for simpler values. */
  public static Failure simplest(Failure failure, Prover prover, Program program, Budget budget) {
    Budget until = budget.within(Allowance.TRY);
    World world = prover.world(program, until);
    return shrink(
        new Candidate(failure.unknowns(), List.of()),
        failure,
        simpler -> Failure.of(world, failure.condition(), simpler.start()),
        until);
  }

  private boolean accept(Candidate candidate) {
    budget.count(Work.CANDIDATE, 1);
    Optional<T> result =
        candidate.equals(best) || budget.isSpent() ? Optional.empty() : test.apply(candidate);
    result.ifPresent(
        better -> {
          best = candidate;
          shown = better;
        });
    return result.isPresent();
  }

  private void shortenChoices() {
    for (int count = 3; count > 0; count--) {
      for (int at = Math.min(best.choices().size(), MAX_SLOTS) - count; at >= 0; at--) {
        if (at + count <= best.choices().size()) {
          accept(new Candidate(best.start(), without(best.choices(), at, count)));
        }
      }
    }
  }

  private static <E> List<E> without(List<E> list, int at, int count) {
    List<E> shorter = new ArrayList<>(list);
    shorter.subList(at, at + count).clear();
    return shorter;
  }

  private Value value(String name) {
    return requireNonNull(best.start().get(name));
  }

  /** A precondition such as {@code input = s} lets two variables change only together. */
  private boolean replace(String name, Value simpler) {
    Value old = value(name);
    Map<String, Value> alone = new LinkedHashMap<>(best.start());
    alone.put(name, simpler);
    Map<String, Value> together = new LinkedHashMap<>(best.start());
    together.replaceAll((other, value) -> value.equals(old) ? simpler : value);
    return accept(new Candidate(alone, best.choices()))
        || (!together.equals(alone) && accept(new Candidate(together, best.choices())));
  }

  private void simplify(String name) {
    if (value(name) instanceof Value.Sequence sequence) {
      replace(name, new Value.Sequence(List.of()));
      for (int at = sequence.elements().size() - 1; at >= 0; at--) {
        List<Value> elements = ((Value.Sequence) value(name)).elements();
        if (at < elements.size()) {
          replace(name, new Value.Sequence(without(elements, at, 1)));
        }
      }
    } else if (value(name).sort().hasCells()) {
      Set<BigInteger> listed = Tables.cells(value(name)).orElseThrow().cells().keySet();
      replace(
          name,
          Tables.map(
              value(name),
              array ->
                  new Value.Array(new TreeMap<>(), Optional.of(BigInteger.ZERO), array.length())));
      for (BigInteger index : listed) {
        replace(
            name,
            Tables.map(
                value(name),
                now -> {
                  SortedMap<BigInteger, BigInteger> fewer = new TreeMap<>(now.cells());
                  fewer.remove(index);
                  return new Value.Array(fewer, now.others(), now.length());
                }));
      }
    } else if (value(name) instanceof Value.Truth) {
      replace(name, new Value.Truth(false));
    }
  }

  /** Takes out a row with its column, and lowers the numbers that may count them. */
  private void narrowMatrices() {
    boolean any = best.start().values().stream().anyMatch(Value.Matrix.class::isInstance);
    for (int line = any ? MAX_LINES : -1; line >= 0; line--) {
      Map<String, Value> start = new LinkedHashMap<>(best.start());
      BigInteger gone = BigInteger.valueOf(line);
      start.replaceAll((name, value) -> withoutLine(value, gone));
      accept(new Candidate(start, best.choices()));
    }
  }

  private static Value withoutLine(Value value, BigInteger line) {
    UnaryOperator<BigInteger> closed =
        number -> number.compareTo(line) > 0 ? number.subtract(BigInteger.ONE) : number;
    if (!(value instanceof Value.Matrix matrix)) {
      return value instanceof Value.Int ? map(value, closed) : value;
    }
    Value.Matrix narrow =
        new Value.Matrix(
            new Value.Array(new TreeMap<>(), matrix.numbered().others(), Optional.empty()));
    for (Map.Entry<Value.Matrix.Position, BigInteger> cell : matrix.cells().entrySet()) {
      Value.Matrix.Position at = cell.getKey();
      if (!at.row().equals(line) && !at.column().equals(line)) {
        narrow = narrow.with(closed.apply(at.row()), closed.apply(at.column()), cell.getValue());
      }
    }
    return narrow;
  }

  private void lowerNumbers() {
    for (int slot = 0; slot < Math.min(numbers(best).size(), MAX_SLOTS); slot++) {
      BigInteger old = numbers(best).get(slot);
      int at = slot;
      for (BigInteger simpler : simplerThan(old)) {
        if (accept(map(best, (index, number) -> index == at ? simpler : number))
            || (Collections.frequency(numbers(best), old) > 1
                && accept(map(best, (index, number) -> number.equals(old) ? simpler : number)))) {
          break;
        }
      }
    }
  }

  /** The smallest numbers, the absolute value, and then ever shorter steps toward zero. */
  private static List<BigInteger> simplerThan(BigInteger number) {
    Set<BigInteger> simpler = new LinkedHashSet<>();
    IntStream.of(0, 1, -1, 2, -2, 3)
        .mapToObj(BigInteger::valueOf)
        .takeWhile(small -> !small.equals(number))
        .forEach(simpler::add);
    if (number.signum() < 0) {
      simpler.add(number.negate());
    }
    BigInteger step = number.divide(BigInteger.TWO);
    for (; step.signum() != 0 && simpler.size() < 80; step = step.divide(BigInteger.TWO)) {
      simpler.add(number.subtract(step));
    }
    return List.copyOf(simpler);
  }

  private static List<BigInteger> numbers(Candidate candidate) {
    List<BigInteger> numbers = new ArrayList<>();
    map(
        candidate,
        (index, number) -> {
          numbers.add(number);
          return number;
        });
    return numbers;
  }

  /** Changes each number in the candidate, given its position among them. */
  private static Candidate map(
      Candidate candidate, BiFunction<Integer, BigInteger, BigInteger> change) {
    AtomicInteger position = new AtomicInteger();
    UnaryOperator<BigInteger> next = number -> change.apply(position.getAndIncrement(), number);
    Map<String, Value> start = new LinkedHashMap<>(candidate.start());
    start.replaceAll((name, value) -> map(value, next));
    return new Candidate(start, candidate.choices().stream().map(next).toList());
  }

  private static Value map(Value value, UnaryOperator<BigInteger> change) {
    if (value instanceof Value.Sequence sequence) {
      return new Value.Sequence(
          sequence.elements().stream().map(element -> map(element, change)).toList());
    }
    if (value instanceof Value.Matrix matrix) {
      return new Value.Matrix((Value.Array) map(matrix.numbered(), change));
    }
    if (value instanceof Value.Array array) {
      Optional<BigInteger> length = array.length().map(change).map(BigInteger::abs);
      Optional<BigInteger> others = array.others().map(change);
      SortedMap<BigInteger, BigInteger> cells = new TreeMap<>(array.cells());
      cells.replaceAll((index, cell) -> change.apply(cell));
      return new Value.Array(cells, others, length);
    }
    return value instanceof Value.Int number ? new Value.Int(change.apply(number.value())) : value;
  }
}
