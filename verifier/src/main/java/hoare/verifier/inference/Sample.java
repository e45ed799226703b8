package hoare.verifier.inference;

import hoare.semantics.Value;
import hoare.semantics.evaluation.Meter;
import hoare.semantics.evaluation.Observation;
import hoare.semantics.evaluation.World;
import hoare.syntax.Expr;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A state at a loop's head that its invariant must allow. */
final class Sample {
  private static final long MAX_STEPS = 200_000;

  private final Observation observation;
  private final List<BigInteger> numbers;

  private Sample(Observation observation, List<BigInteger> numbers) {
    this.observation = observation;
    this.numbers = numbers;
  }

  /** Nothing if one of the quantities has no value. */
  static Optional<Sample> of(
      World world, Map<String, Value> state, Map<String, Value> start, List<Expr> quantities) {
    Observation observation = new Observation(world, Map.copyOf(state), start);
    List<BigInteger> numbers =
        quantities.stream().flatMap(term -> observation.number(term).stream()).toList();
    return numbers.size() == quantities.size()
        ? Optional.of(new Sample(observation, numbers))
        : Optional.empty();
  }

  /** The values of its site's quantities. */
  List<BigInteger> numbers() {
    return numbers;
  }

  int bits() {
    return numbers.stream().mapToInt(BigInteger::bitLength).max().orElse(0);
  }

  boolean satisfies(Expr formula) {
    return briefly().is(true, formula);
  }

  /** Not so if the formula takes too long to evaluate. */
  boolean refutes(Expr formula) {
    return briefly().is(false, formula);
  }

  Optional<BigInteger> number(Expr term) {
    return briefly().number(term);
  }

  /** A state from the solver may have numbers on which a sum or a function would never end. */
  private Observation briefly() {
    World world = observation.world();
    Meter limited =
        new Meter() {
          private long spent;

          @Override
          public void count(long steps) {
            spent += steps;
            world.meter().count(steps);
          }

          @Override
          public boolean isSpent() {
            return spent > MAX_STEPS || world.meter().isSpent();
          }
        };
    return new Observation(
        new World(world.program(), world.range(), world.oracle(), limited),
        observation.state(),
        observation.start());
  }
}
