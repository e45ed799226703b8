package hoare.verifier.kernel.proving;

import static java.util.Objects.requireNonNull;

import hoare.semantics.Value;
import hoare.semantics.evaluation.Observation;
import hoare.semantics.evaluation.World;
import hoare.syntax.Expr;
import hoare.vcgen.Context;
import hoare.vcgen.Premise;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Follows a condition's premises with concrete values for its unknowns, while they hold. */
public final class Walk {
  private final Map<String, Value> values;
  private final Observation observation;
  private final List<BigInteger> choices = new ArrayList<>();
  private final boolean premisesHold;

  public Walk(World world, Context context, Map<String, Value> unknowns) {
    values = new HashMap<>(unknowns);
    observation = new Observation(world, values, Map.of());
    premisesHold = follow(context.premises());
  }

  /** The choices on the way, as the interpreter counts them. */
  public List<BigInteger> choices() {
    return choices;
  }

  Map<String, Value> values() {
    return values;
  }

  boolean breaks(Expr goal) {
    return premisesHold && observation.is(false, goal);
  }

  private boolean follow(List<Premise> premises) {
    for (Premise premise : premises) {
      if (!follow(premise)) {
        return false;
      }
    }
    return true;
  }

  private boolean follow(Premise premise) {
    if (premise instanceof Premise.Fact fact) {
      return observation.is(true, fact.formula());
    }
    if (premise instanceof Premise.Cases cases) {
      return observation
          .value(cases.condition())
          .map(holds -> follow(((Value.Truth) holds).value() ? cases.then() : cases.otherwise()))
          .orElse(false);
    }
    if (premise instanceof Premise.Naming naming) {
      observation.value(naming.value()).ifPresent(value -> values.put(naming.name().name(), value));
    } else if (premise instanceof Premise.Arbitrary any
        && any.freedom() == Premise.Freedom.CHOICE) {
      Value choice = requireNonNull(values.get(any.name().name()));
      choices.add(
          choice instanceof Value.Int number
              ? number.value()
              : BigInteger.valueOf(((Value.Truth) choice).value() ? 1 : 0));
    }
    return true;
  }
}
