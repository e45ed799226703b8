package hoare.verifier.search;

import hoare.parser.tree.Expr;
import hoare.parser.tree.Operator;
import hoare.parser.tree.Sort;
import hoare.parser.tree.Trees;
import hoare.semantics.Chooser;
import hoare.semantics.Observation;
import hoare.semantics.Value;
import hoare.semantics.World;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Start states and choices by chance, small ones first, and the same ones every time. */
final class RandomRuns implements Chooser {
  private static final int[] SIZES = {1, 2, 3, 3, 5, 5, 8, 12, 30, 100};
  private static final int RUNS_PER_SIZE = 25;
  private static final int MAX_ELEMENTS = 12;

  private final World world;
  private final Random random = new Random(1);
  private final Set<Expr.Variable> variables;
  private final List<BigInteger> constants = new ArrayList<>();
  private final List<Expr> equations;
  private int runs;
  private int size;

  RandomRuns(World world) {
    this.world = world;
    variables = world.program().variables();
    for (Expr root : world.program().expressions()) {
      for (Expr expr : Trees.expressions(root)) {
        if (expr instanceof Expr.Numeral numeral) {
          constants.add(numeral.value());
        }
      }
    }
    world.range().ifPresent(range -> constants.addAll(List.of(range.min(), range.max())));
    equations =
        world.program().precondition().stream()
            .flatMap(pre -> Trees.conjuncts(pre).stream())
            .filter(conjunct -> conjunct.is(Operator.EQUAL))
            .toList();
  }

  /** A state that meets the precondition's plain equations, and with luck the rest of it. */
  Map<String, Value> nextStart() {
    size = SIZES[runs++ / RUNS_PER_SIZE % SIZES.length];
    Map<String, Value> state = new HashMap<>();
    variables.forEach(variable -> state.put(variable.name(), value(variable.sort())));
    Observation observation = new Observation(world, state, state);
    for (int pass = 0; pass < 2; pass++) {
      for (Expr equation : equations) {
        int side = equation.operands().get(0) instanceof Expr.Variable ? 0 : 1;
        if (equation.operands().get(side) instanceof Expr.Variable variable) {
          observation
              .value(equation.operands().get(1 - side))
              .ifPresent(value -> state.put(variable.name(), value));
        }
      }
    }
    return Candidate.of(world.program(), state, List.of()).start();
  }

  private Value value(Sort sort) {
    return switch (sort) {
      case NUMBER -> new Value.Int(anyNumber());
      case TRUTH -> new Value.Truth(random.nextBoolean());
      case SEQUENCE ->
          new Value.Sequence(
              numbers(random.nextInt(Math.min(size, MAX_ELEMENTS) + 1)).stream()
                  .<Value>map(Value.Int::new)
                  .toList());
      case ARRAY -> {
        SortedMap<BigInteger, BigInteger> cells = new TreeMap<>();
        numbers(Math.min(size, MAX_ELEMENTS) + 1)
            .forEach(cell -> cells.put(BigInteger.valueOf(cells.size()), cell));
        yield new Value.Array(
            cells,
            Optional.of(BigInteger.ZERO),
            Optional.of(BigInteger.valueOf(random.nextInt(cells.size() + 1))));
      }
    };
  }

  /** Sorted now and then, since many preconditions ask for that. */
  private List<BigInteger> numbers(int count) {
    Stream<BigInteger> numbers = Stream.generate(this::anyNumber).limit(count);
    return (random.nextInt(3) == 0 ? numbers.sorted() : numbers).toList();
  }

  @Override
  public BigInteger anyNumber() {
    if (size > 3 && !constants.isEmpty() && random.nextInt(6) == 0) {
      return constants
          .get(random.nextInt(constants.size()))
          .add(BigInteger.valueOf(random.nextInt(3) - 1L));
    }
    return BigInteger.valueOf(random.nextInt(size + 1) * (random.nextInt(4) == 0 ? -1L : 1L));
  }

  @Override
  public BigInteger between(int first, int last) {
    return BigInteger.valueOf(random.nextInt(first, last + 1));
  }
}
