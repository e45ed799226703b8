package hoare.verifier;

import hoare.semantics.Value;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * How a run starts, and how far it goes. Immutable: each {@code with} method gives a changed copy.
 */
public final class Start {
  public static final long DEFAULT_MAX_STEPS = 10_000_000;

  /** No variable has a value, and the input is empty. */
  public static final Start EMPTY =
      new Start(
          Map.of(),
          List.of(),
          DEFAULT_MAX_STEPS,
          0,
          Optional.empty(),
          Optional.empty(),
          Optional.empty());

  private final Map<String, Value> values;
  private final List<BigInteger> choices;
  private final long maxSteps;
  private final int traceSteps;
  private final Optional<String> item;
  private final Optional<Semantics> semantics;
  private final Optional<Side> side;

  private Start(
      Map<String, Value> values,
      List<BigInteger> choices,
      long maxSteps,
      int traceSteps,
      Optional<String> item,
      Optional<Semantics> semantics,
      Optional<Side> side) {
    this.semantics = semantics;
    this.side = side;
    this.values = values;
    this.choices = choices;
    this.maxSteps = maxSteps;
    this.traceSteps = traceSteps;
    this.item = item;
  }

  /** The first values of variables, {@code input} among them. */
  public Start withValues(Map<String, Value> first) {
    return new Start(new TreeMap<>(first), choices, maxSteps, traceSteps, item, semantics, side);
  }

  /** The first choices, as in {@link Execution#choices}. The rest are made so as not to block. */
  public Start withChoices(List<BigInteger> first) {
    return new Start(values, List.copyOf(first), maxSteps, traceSteps, item, semantics, side);
  }

  public Start withMaxSteps(long limit) {
    if (limit < 0) {
      throw new IllegalArgumentException("the number of steps cannot be negative");
    }
    return new Start(values, choices, limit, traceSteps, item, semantics, side);
  }

  /** Keeps so many steps from each end of the run. */
  public Start withTrace(int stepsAtEachEnd) {
    return new Start(values, choices, maxSteps, stepsAtEachEnd, item, semantics, side);
  }

  /** Runs only the item with this name, or else this number, counted from 1. */
  public Start withItem(String nameOrNumber) {
    return new Start(
        values, choices, maxSteps, traceSteps, Optional.of(nameOrNumber), semantics, side);
  }

  /** Runs under a textbook semantics instead of the plain interpreter. */
  public Start withSemantics(Semantics chosen) {
    return new Start(values, choices, maxSteps, traceSteps, item, Optional.of(chosen), side);
  }

  /** Of an equivalence, runs this side. */
  public Start withSide(Side chosen) {
    return new Start(values, choices, maxSteps, traceSteps, item, semantics, Optional.of(chosen));
  }

  Optional<Semantics> semantics() {
    return semantics;
  }

  Optional<Side> side() {
    return side;
  }

  Map<String, Value> values() {
    return values;
  }

  List<BigInteger> choices() {
    return choices;
  }

  long maxSteps() {
    return maxSteps;
  }

  int traceSteps() {
    return traceSteps;
  }

  Optional<String> item() {
    return item;
  }
}
