package hoare.tests.generators;

import hoare.parser.tree.Sort;
import hoare.semantics.Value;
import hoare.semantics.evaluation.Chooser;
import hoare.semantics.evaluation.Ending;
import hoare.semantics.evaluation.Meter;
import hoare.semantics.evaluation.Observation;
import hoare.semantics.evaluation.Oracle;
import hoare.semantics.evaluation.Run;
import hoare.semantics.evaluation.StartStates;
import hoare.semantics.evaluation.World;
import hoare.semantics.interpreter.Interpreter;
import hoare.semantics.interpreter.RunSettings;
import hoare.syntax.Expr;
import hoare.syntax.IntRange;
import hoare.syntax.Program;
import hoare.syntax.print.ExprPrinter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A few start states, and every run from each: the interpreter's answer to what the solver is
 * asked.
 */
public record Box(Program program, Optional<IntRange> range) {
  /** For each name, what a text that has it may assume. */
  private static final List<List<String>> BOUNDS =
      List.of(
          List.of("a", "0 <= a[0] <= 1 ∧ a[1] = 2"),
          List.of("m", "m[0][0] = x ∧ m[0][1] = 1 ∧ m[1][0] = y ∧ m[1][1] = -1"),
          List.of("output", "output = ε"),
          List.of("input|read|eof", "(input = ε ∨ input = (1) ∨ input = (2, -1))"),
          List.of("p", "(p ↔ x < y)"),
          List.of("s", "s = (y, x)"));

  /** No run of a random program that ends takes so many. */
  private static final int STEPS = 400;

  private static final int MAX_CHOICES = 12;

  /** A run, with the state that it started in. */
  public record Trial(Map<String, Value> start, Run run) {}

  public static String precondition(String text, boolean sized) {
    return "-1 <= x <= 1 ∧ 0 <= y <= 2"
        + (sized ? " ∧ a.length = 2 ∧ a[2] = 0" : "")
        + BOUNDS.stream()
            .filter(
                bound ->
                    Pattern.compile("\\b(" + bound.get(0) + ")\\b")
                        .matcher(sized ? text + " a" : text)
                        .find())
            .map(bound -> " ∧ " + bound.get(1))
            .collect(Collectors.joining());
  }

  World world() {
    return new World(program, range, Oracle.NONE, Meter.UNLIMITED);
  }

  private static Value sequence(long... elements) {
    return new Value.Sequence(Arrays.stream(elements).<Value>mapToObj(Value::of).toList());
  }

  /** Two rows of two cells. */
  public static Value matrix(long... cells) {
    Value.Matrix matrix = (Value.Matrix) Value.simplest(Sort.MATRIX, false);
    for (int i = 0; i < cells.length; i++) {
      matrix =
          matrix.with(
              BigInteger.valueOf(i / 2), BigInteger.valueOf(i % 2), BigInteger.valueOf(cells[i]));
    }
    return matrix;
  }

  private List<Map<String, Value>> starts() {
    List<Map<String, Value>> starts = new ArrayList<>();
    int least = program.naturals() ? 0 : -1;
    // A global may occur in a callee alone.
    List<Expr.Variable> variables =
        program.withCallees().stream().flatMap(one -> one.variables().stream()).distinct().toList();
    for (int state = 0; state < 3 * 3 * 2; state++) {
      int x = Math.max(least, state % 3 - 1);
      int y = state / 3 % 3;
      Value a =
          new Value.Array(
              new TreeMap<>(
                  Map.of(
                      BigInteger.ZERO,
                      BigInteger.valueOf(state / 9),
                      BigInteger.ONE,
                      BigInteger.TWO)),
              Optional.of(BigInteger.ZERO),
              Optional.of(BigInteger.TWO).filter(length -> program.sizedArrays().contains("a")));
      for (Value input : List.of(sequence(), sequence(1), sequence(2, least))) {
        Map<String, Value> start =
            new HashMap<>(
                Map.of(
                    "x",
                    Value.of(x),
                    "y",
                    Value.of(y),
                    "a",
                    a,
                    "input",
                    input,
                    "output",
                    sequence(),
                    "p",
                    new Value.Truth(x < y),
                    "s",
                    sequence(y, x)));
        start.put("m", matrix(x, 1, y, least));
        start.put("n", Value.of(x + state / 9));
        variables.forEach(
            other -> start.putIfAbsent(other.name(), Value.simplest(other.sort(), false)));
        start.keySet().retainAll(variables.stream().map(Expr.Variable::name).toList());
        starts.add(start);
      }
    }
    return starts;
  }

  /** From each state that the precondition admits. */
  public List<Trial> runs() {
    return runs(annotation -> false);
  }

  /** A run stops where a watched annotation fails. */
  public List<Trial> runs(Predicate<Expr> watched) {
    List<Trial> trials = new ArrayList<>();
    starts().stream()
        .distinct()
        .filter(start -> StartStates.admits(world(), start))
        .forEach(start -> explore(start, List.of(), watched, trials));
    return trials;
  }

  /** Every choice of the random programs has two outcomes that are not blocked at once. */
  private void explore(
      Map<String, Value> start,
      List<BigInteger> prefix,
      Predicate<Expr> watched,
      List<Trial> trials) {
    Run run =
        Interpreter.run(
            world(), start, Chooser.following(prefix), new RunSettings(STEPS, 0, watched, true));
    trials.add(new Trial(start, run));
    for (int i = prefix.size(); i < Math.min(MAX_CHOICES, run.choices().size()); i++) {
      List<BigInteger> other = new ArrayList<>(run.choices().subList(0, i));
      other.add(run.choices().get(i).add(BigInteger.ONE));
      explore(start, other, watched, trials);
    }
  }

  /** Whether the run shows the triple or a watched annotation false. */
  public boolean breaks(Trial trial) {
    Ending ending = trial.run().ending();
    if (ending instanceof Ending.Finished) {
      return program
          .postcondition()
          .filter(
              post -> new Observation(world(), trial.run().state(), trial.start()).is(false, post))
          .isPresent();
    }
    return ending instanceof Ending.AssertFailed
        || ending instanceof Ending.AnnotationFailed
        || (program.total()
            && (ending instanceof Ending.Faulted
                || ending instanceof Ending.Repeated
                || ending instanceof Ending.VariantFailed));
  }

  /** Whether some start leads to a run that repeats a state, or takes more than so many steps. */
  boolean hasLongRun(int steps) {
    return runs().stream()
        .anyMatch(
            trial ->
                trial.run().ending() instanceof Ending.Repeated
                    || (trial.run().ending() instanceof Ending.Unfinished
                        && !endsWithin(steps, trial)));
  }

  private boolean endsWithin(int steps, Trial trial) {
    Ending ending =
        Interpreter.run(
                world(),
                trial.start(),
                Chooser.following(trial.run().choices()),
                new RunSettings(steps, 0, true))
            .ending();
    return !(ending instanceof Ending.Unfinished || ending instanceof Ending.Repeated);
  }

  public boolean breaksTriple() {
    return runs().stream().anyMatch(this::breaks);
  }

  /**
   * Variants are no part of a partial proof. In a total one, z names a variant's value, which no
   * run has.
   */
  public boolean breaksProof() {
    return runs(
            annotation ->
                (program.total() || annotation.sort() == Sort.TRUTH)
                    && !ExprPrinter.print(annotation).contains("z"))
        .stream()
        .anyMatch(this::breaks);
  }
}
