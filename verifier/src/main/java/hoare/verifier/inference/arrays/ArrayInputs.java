package hoare.verifier.inference.arrays;

import static java.util.Objects.requireNonNull;

import hoare.parser.tree.Sort;
import hoare.semantics.Value;
import hoare.semantics.evaluation.Chooser;
import hoare.semantics.evaluation.Observation;
import hoare.semantics.evaluation.StartStates;
import hoare.semantics.evaluation.World;
import hoare.syntax.Expr;
import hoare.syntax.Trees;
import hoare.verifier.search.TestStates;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Start states and choices from which runs say much about arrays. Positions are small. The data of
 * a run are of one kind, so that ties, long matches and wide ranges all occur. Cells of which the
 * precondition says nothing are random, lest a conjecture be true of them by accident.
 */
final class ArrayInputs implements Chooser {
  private static final int[] SIZES = {4, 7, 9, 3, 6, 11, 5};
  private static final int MENDED_CELLS = 14;
  private static final int WIDE = 300;

  private enum Data {
    BITS,
    SMALL,
    NEAR_CONSTANTS,
    WIDE,
    POSITIVE,
    ALIKE,
    RISING,
    RARE_ZEROS,
    CONSTANT,
    ABOVE_CONSTANTS,
    BELOW_CONSTANTS
  }

  private final Miniature miniature;
  private final World world;
  private final IndexTerms positions;
  private final TestStates repair;
  private final List<BigInteger> constants;
  private final Random random = new Random(1);
  private Data data = Data.BITS;
  private int size;
  private int level;

  ArrayInputs(Miniature miniature, IndexTerms positions, World world) {
    this.miniature = miniature;
    this.positions = positions;
    this.world = world;
    repair = new TestStates(miniature.program(), world.range());
    constants =
        Stream.concat(
                Stream.of(Expr.Numeral.of(0)),
                Trees.expressions(miniature.program().expressions()).stream())
            .flatMap(
                expr ->
                    expr instanceof Expr.Numeral numeral
                        ? Stream.of(numeral.value())
                        : Stream.empty())
            .distinct()
            .toList();
  }

  Optional<Map<String, Value>> start(int run) {
    data = Data.values()[run % Data.values().length];
    size = SIZES[run % SIZES.length];
    level = 1 + random.nextInt(WIDE);
    Map<String, Value> rough = new HashMap<>();
    List<BigInteger> shared = cells();
    Set<Expr.Variable> variables = miniature.program().variables();
    variables.forEach(
        variable ->
            rough.put(variable.name(), value(variable, data == Data.ALIKE ? shared : cells())));
    int last = 1;
    for (Expr.Variable variable : miniature.sizes()) {
      last += 1 + random.nextInt(size);
      rough.put(variable.name(), Value.of(last));
    }
    Map<String, Value> state = new HashMap<>(repair.mended(rough, world));
    if (!isWanted(state)) {
      return Optional.empty();
    }
    SortedSet<Integer> cuts = new TreeSet<>(List.of(0, MENDED_CELLS));
    variables.stream()
        .map(variable -> variable.sort() == Sort.ARRAY ? variable.length() : variable)
        .filter(term -> term.sort() == Sort.NUMBER && positions.includes(term))
        .flatMap(term -> new Observation(world, state, state).number(term).stream())
        .forEach(cut -> cuts.addAll(List.of(cut.intValue(), cut.intValue() + 1)));
    variables.stream()
        .filter(variable -> variable.sort() == Sort.ARRAY)
        .forEach(array -> scramble(state, array, cuts));
    return Optional.of(state);
  }

  private boolean isWanted(Map<String, Value> state) {
    Observation observation = new Observation(world, state, state);
    return StartStates.admits(world, state)
        && repair.wanted().stream()
            .allMatch(
                formula -> formula.equals(world.program().pre()) || observation.is(true, formula));
  }

  /** From as early a cut as may be to the end, and from the start to as late a one. */
  private void scramble(Map<String, Value> state, Expr.Variable array, SortedSet<Integer> cuts) {
    boolean free = !Trees.freeVariables(repair.wanted()).contains(array);
    List<Integer> rising = free ? List.of(MENDED_CELLS) : List.copyOf(cuts);
    for (int i = 0; i < rising.size() && !refill(state, array, rising.get(i), Region.END, free); ) {
      i++;
    }
    List<Integer> lower = free ? List.of(0) : rising;
    for (int i = lower.size() - 1;
        i >= 0 && !refill(state, array, Region.FIRST, lower.get(i), free); ) {
      i--;
    }
  }

  private boolean refill(
      Map<String, Value> state, Expr.Variable array, int from, int until, boolean free) {
    Value.Array before = (Value.Array) requireNonNull(state.get(array.name()));
    SortedMap<BigInteger, BigInteger> cells = new TreeMap<>(before.cells());
    IntStream.range(Math.max(from, Region.FIRST), Math.min(until, Region.END))
        .forEach(index -> cells.put(BigInteger.valueOf(index), anyNumber()));
    state.put(array.name(), new Value.Array(cells, before.others(), before.length()));
    if (free || isWanted(state)) {
      return true;
    }
    state.put(array.name(), before);
    return false;
  }

  private List<BigInteger> cells() {
    Stream<BigInteger> cells = Stream.generate(this::anyNumber).limit(MENDED_CELLS);
    return (data == Data.RISING ? cells.sorted() : cells).toList();
  }

  private BigInteger position() {
    int drawn = Math.max(random.nextInt(size + 1), random.nextInt(size + 1) - 1);
    return BigInteger.valueOf(random.nextInt(12) == 0 ? random.nextInt(3) - 1 : drawn);
  }

  private Value value(Expr.Variable variable, List<BigInteger> cells) {
    if (variable.sort() == Sort.NUMBER) {
      BigInteger number = positions.includes(variable) ? position() : anyNumber();
      return new Value.Int(world.program().naturals() ? number.abs() : number);
    }
    int length = position().abs().intValue();
    Value value =
        TestStates.value(
            variable.sort(),
            BigInteger.valueOf(random.nextInt(2)),
            switch (variable.sort()) {
              case SEQUENCE -> cells.subList(0, length);
              case MATRIX ->
                  Stream.generate(this::anyNumber).limit((size + 3L) * (size + 3)).toList();
              default -> cells;
            });
    return value instanceof Value.Array array
        ? new Value.Array(array.cells(), array.others(), Optional.of(BigInteger.valueOf(length)))
        : value;
  }

  @Override
  public BigInteger anyNumber() {
    BigInteger base =
        switch (data) {
          case NEAR_CONSTANTS -> constants.get(random.nextInt(constants.size()));
          case ABOVE_CONSTANTS -> Collections.max(constants);
          case BELOW_CONSTANTS -> Collections.max(constants).negate();
          default -> BigInteger.ZERO;
        };
    int offset =
        switch (data) {
          case BITS -> random.nextInt(2);
          case SMALL -> random.nextInt(-3, 4);
          case NEAR_CONSTANTS -> random.nextInt(-1, 2);
          case WIDE -> random.nextInt(-level, level + 1);
          case POSITIVE, ABOVE_CONSTANTS -> random.nextInt(1, 10);
          case BELOW_CONSTANTS -> -random.nextInt(1, 10);
          case ALIKE, RISING -> random.nextInt(-4, 12);
          case RARE_ZEROS -> random.nextInt(6) * (level % 2 == 0 ? 1 : -1);
          case CONSTANT -> level % 5 - 1;
        };
    BigInteger number = base.add(BigInteger.valueOf(offset));
    return world.program().naturals() ? number.abs() : number;
  }

  @Override
  public BigInteger between(int first, int last) {
    return BigInteger.valueOf(
        level % 2 == 0 && random.nextInt(size) > 0 ? last : random.nextInt(first, last + 1));
  }
}
