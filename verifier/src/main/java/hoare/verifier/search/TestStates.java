package hoare.verifier.search;

import hoare.parser.tree.Sort;
import hoare.semantics.Value;
import hoare.semantics.evaluation.Chooser;
import hoare.semantics.evaluation.World;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.IntRange;
import hoare.syntax.Operator;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.verifier.kernel.budget.Work;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * Start states and choices to test with, the same ones every time: first all small ones, then the
 * program's own constants and the ends of its range, then random ones. Each is mended to meet the
 * precondition.
 */
public final class TestStates implements Chooser {
  private static final int EXHAUSTIVE = 150;
  private static final int BOUNDARY = 100;
  private static final int[] SMALL = {0, 1, -1, 2, -2, 3, -3, 4};
  private static final int[][] SMALL_LISTS = {
    {}, {1}, {-1}, {1, 0}, {0, 1}, {0, 0}, {2, 0, 1}, {1, 2, 0}
  };
  private static final int[] SIZES = {2, 4, 6, 3, 9, 5, 12, 30, 100, 7, 1_200};
  private static final int MAX_ELEMENTS = 12;

  private final Program program;
  private final Random random = new Random(1);
  private final Set<Expr.Variable> all;
  private final List<Expr.Variable> variables;
  private final List<Expr> wanted = new ArrayList<>();
  private final List<BigInteger> constants = new ArrayList<>();
  private int size = 2;
  private boolean boundary;
  private boolean uneven;
  private int stubbornness = 2;

  public TestStates(Program program, Optional<IntRange> range) {
    this.program = program;
    program.precondition().ifPresent(wanted::add);
    Set<Expr.Variable> overwritten = new HashSet<>();
    Set<Expr.Variable> used = Trees.freeVariables(wanted);
    Set<Expr.Variable> changed = new HashSet<>();
    for (Command command : Trees.row(program.body())) {
      if (command instanceof Command.Assume
          && Collections.disjoint(changed, Trees.freeVariables(command.assertions()))) {
        wanted.addAll(command.assertions());
      }
      if (command instanceof Command.Assign assign) {
        used.addAll(Trees.freeVariables(assign.values()));
        assign.targets().stream()
            .filter(target -> target instanceof Expr.Variable variable && !used.contains(variable))
            .forEach(target -> overwritten.add((Expr.Variable) target));
      } else {
        used.addAll(Trees.variables(command));
      }
      changed.addAll(Trees.assigned(command));
    }
    Trees.expressions(program.expressions()).forEach(expr -> note(expr, overwritten));
    all = program.variables();
    variables = all.stream().filter(variable -> !overwritten.contains(variable)).toList();
    range.ifPresent(
        bits ->
            constants.addAll(
                List.of(bits.min().add(BigInteger.ONE), bits.max().subtract(BigInteger.ONE))));
  }

  private void note(Expr expr, Set<Expr.Variable> overwritten) {
    if (expr instanceof Expr.Numeral numeral
        && numeral.value().abs().compareTo(BigInteger.ONE) > 0
        && !constants.contains(numeral.value())) {
      constants.add(numeral.value());
    } else if (expr.is(Operator.OLD)) {
      overwritten.removeAll(Trees.freeVariables(expr));
    }
  }

  /** Whether the last state may well need a long run. */
  boolean isLarge() {
    return boundary || size > MAX_ELEMENTS;
  }

  public Map<String, Value> next(int count, World world) {
    if (count >= EXHAUSTIVE) {
      // Boundary values keep turning up among the random ones.
      return random(
          world, SIZES[count % SIZES.length], count < EXHAUSTIVE + BOUNDARY || count % 4 == 0);
    }
    size = 2;
    boundary = false;
    stubbornness = 2 + count % 3;
    Map<String, Value> state = new HashMap<>();
    int[] digits = smallTuple(count);
    for (int i = 0; i < variables.size(); i++) {
      int digit = digits[i] % SMALL.length;
      IntUnaryOperator sign = number -> program.naturals() ? Math.abs(number) : number;
      List<BigInteger> list =
          Arrays.stream(SMALL_LISTS[digit]).map(sign).mapToObj(BigInteger::valueOf).toList();
      state.put(
          variables.get(i).name(),
          value(variables.get(i).sort(), BigInteger.valueOf(sign.applyAsInt(SMALL[digit])), list));
    }
    return mended(state, world);
  }

  /** The tuples of digits in the order of their largest digit. */
  private int[] smallTuple(int position) {
    int[] digits = new int[variables.size()];
    int left = position;
    for (int base = 1; base <= SMALL.length && digits.length > 0; base++) {
      for (long code = 0; code < Math.pow(base, digits.length); code++) {
        long rest = code;
        for (int i = 0; i < digits.length; i++, rest /= base) {
          digits[i] = (int) (rest % base);
        }
        if (Arrays.stream(digits).max().orElseThrow() == base - 1 && left-- == 0) {
          return digits;
        }
      }
    }
    return digits;
  }

  /** A random state whose numbers are up to about {@code magnitude}, or else near the constants. */
  public Map<String, Value> random(World world, int magnitude, boolean nearConstants) {
    size = magnitude;
    boundary = nearConstants && !constants.isEmpty();
    stubbornness = random.nextBoolean() ? 2 : 2 + random.nextInt(10 * magnitude);
    Map<String, Value> state = new HashMap<>();
    for (Expr.Variable variable : variables) {
      int most = Math.min(size, MAX_ELEMENTS);
      int length = variable.sort() == Sort.NUMBER ? 0 : random.nextInt(most + 1);
      if (variable.sort().hasCells() && !program.sizedArrays().contains(variable.name())) {
        length = variable.sort() == Sort.MATRIX ? most * most : most + 1;
      }
      state.put(
          variable.name(),
          value(
              variable.sort(),
              anyNumber(),
              Stream.generate(this::anyNumber).limit(length).toList()));
    }
    return mended(state, world);
  }

  /** From now on, the numbers of a random state differ in their orders of magnitude. */
  public void spread() {
    uneven = true;
  }

  /** What a start state is to meet: the precondition, and what is assumed before any change. */
  public List<Expr> wanted() {
    return wanted;
  }

  /** The state, changed toward one that meets them. */
  public Map<String, Value> mended(Map<String, Value> rough, World world) {
    world.meter().count(Work.TEST.steps() + Work.SYMBOL.steps() * all.size());
    Map<String, Value> state = Candidate.state(all, program.sizedArrays(), rough);
    new StateRepair(world, state, random, this::anyNumber).meet(wanted);
    return Candidate.state(all, program.sizedArrays(), state);
  }

  /** Made of the number or of the list, as its sort asks. */
  public static Value value(Sort sort, BigInteger number, List<BigInteger> list) {
    return switch (sort) {
      case NUMBER -> new Value.Int(number);
      case TRUTH -> new Value.Truth(number.testBit(0));
      case SEQUENCE -> new Value.Sequence(list.stream().<Value>map(Value.Int::new).toList());
      case MATRIX -> {
        Value.Matrix matrix = (Value.Matrix) Value.simplest(sort, false);
        int side = (int) Math.ceil(Math.sqrt(list.size()));
        for (int i = 0; i < list.size(); i++) {
          matrix =
              matrix.with(BigInteger.valueOf(i / side), BigInteger.valueOf(i % side), list.get(i));
        }
        yield matrix;
      }
      case ARRAY -> {
        SortedMap<BigInteger, BigInteger> cells = new TreeMap<>();
        list.forEach(cell -> cells.put(BigInteger.valueOf(cells.size()), cell));
        yield new Value.Array(
            cells, Optional.of(BigInteger.ZERO), Optional.of(BigInteger.valueOf(cells.size())));
      }
    };
  }

  @Override
  public BigInteger anyNumber() {
    return program.naturals() ? anyInteger().abs() : anyInteger();
  }

  private BigInteger anyInteger() {
    if (boundary && random.nextInt(3) > 0) {
      BigInteger near =
          constants
              .get(random.nextInt(constants.size()))
              .add(BigInteger.valueOf(random.nextInt(3) - 1L));
      return random.nextInt(8) == 0 ? near.negate() : near;
    }
    int most = uneven ? (int) Math.pow(size, random.nextDouble()) + 2 : size;
    return BigInteger.valueOf(random.nextInt(most + 1) * (random.nextInt(4) == 0 ? -1L : 1L));
  }

  /** Some runs mostly take the last choice, so that a {@code while *} makes many turns. */
  @Override
  public BigInteger between(int first, int last) {
    return BigInteger.valueOf(
        stubbornness > 2 && random.nextInt(stubbornness) > 1
            ? last
            : random.nextInt(first, last + 1));
  }
}
