package hoare.verifier.inference;

import hoare.semantics.Value;
import hoare.semantics.evaluation.Observation;
import hoare.semantics.evaluation.World;
import hoare.syntax.Expr;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A state at a loop's head that its invariant must allow. */
final class Sample {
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
    return observation.is(true, formula);
  }

  Optional<BigInteger> number(Expr term) {
    return observation.number(term);
  }
}
