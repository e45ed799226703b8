package hoare.tests;

import hoare.parser.tree.Sort;
import hoare.semantics.Chooser;
import hoare.semantics.Interpreter;
import hoare.semantics.Run;
import hoare.semantics.Value;
import hoare.semantics.World;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A few start states, and every run from each. */
final class Box {
  static final String PRECONDITION =
      "-1 <= x <= 1 ∧ 0 <= y <= 2 ∧ 0 <= a[0] <= 1 ∧ a[1] = 2 ∧ output = ε ∧ (input = ε ∨ input = (1) ∨ input = (2, -1))";

  /** A run, with the state that it started in. */
  record Trial(Map<String, Value> start, Run run) {}

  private Box() {}

  private static Value sequence(long... elements) {
    return new Value.Sequence(Arrays.stream(elements).<Value>mapToObj(Value::of).toList());
  }

  static List<Trial> runs(World world) {
    List<Trial> trials = new ArrayList<>();
    for (int state = 0; state < 3 * 3 * 2; state++) {
      Value.Array zeros = (Value.Array) Value.simplest(Sort.ARRAY, false);
      Value a =
          zeros
              .with(BigInteger.ZERO, BigInteger.valueOf(state / 9))
              .with(BigInteger.ONE, BigInteger.TWO);
      for (Value input : List.of(sequence(), sequence(1), sequence(2, -1))) {
        Map<String, Value> start =
            Map.of(
                "x",
                Value.of(state % 3 - 1),
                "y",
                Value.of(state / 3 % 3),
                "a",
                a,
                "input",
                input,
                "output",
                sequence());
        explore(world, start, List.of(), trials);
      }
    }
    return trials;
  }

  /** Every choice of the random programs has two outcomes that are not blocked at once. */
  private static void explore(
      World world, Map<String, Value> start, List<BigInteger> prefix, List<Trial> trials) {
    Run run =
        Interpreter.run(
            world, start, Chooser.following(prefix), new Interpreter.Settings(10_000, 0));
    trials.add(new Trial(start, run));
    for (int i = prefix.size(); i < run.choices().size(); i++) {
      List<BigInteger> other = new ArrayList<>(run.choices().subList(0, i));
      other.add(run.choices().get(i).add(BigInteger.ONE));
      explore(world, start, other, trials);
    }
  }
}
