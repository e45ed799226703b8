package hoare.verifier;

import hoare.semantics.Value;
import hoare.verifier.engine.RunRequest;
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

  final RunRequest held;

  private Start(
      Map<String, Value> values,
      List<BigInteger> choices,
      long maxSteps,
      int traceSteps,
      Optional<String> item,
      Optional<Semantics> semantics,
      Optional<Side> side) {
    held = new RunRequest(values, choices, maxSteps, traceSteps, item, semantics, side);
  }

  /** The first values of variables, {@code input} among them. */
  public Start withValues(Map<String, Value> first) {
    return new Start(
        new TreeMap<>(first),
        held.choices(),
        held.maxSteps(),
        held.traceSteps(),
        held.item(),
        held.semantics(),
        held.side());
  }

  /** The first choices, as in {@link Execution#choices}. The rest are made so as not to block. */
  public Start withChoices(List<BigInteger> first) {
    return new Start(
        held.values(),
        List.copyOf(first),
        held.maxSteps(),
        held.traceSteps(),
        held.item(),
        held.semantics(),
        held.side());
  }

  public Start withMaxSteps(long limit) {
    if (limit < 0) {
      throw new IllegalArgumentException("the number of steps cannot be negative");
    }
    return new Start(
        held.values(),
        held.choices(),
        limit,
        held.traceSteps(),
        held.item(),
        held.semantics(),
        held.side());
  }

  /** Keeps so many steps from each end of the run. */
  public Start withTrace(int stepsAtEachEnd) {
    return new Start(
        held.values(),
        held.choices(),
        held.maxSteps(),
        stepsAtEachEnd,
        held.item(),
        held.semantics(),
        held.side());
  }

  /** Runs only the item with this name, or else this number, counted from 1. */
  public Start withItem(String nameOrNumber) {
    return new Start(
        held.values(),
        held.choices(),
        held.maxSteps(),
        held.traceSteps(),
        Optional.of(nameOrNumber),
        held.semantics(),
        held.side());
  }

  /** Runs under a textbook semantics instead of the plain interpreter. */
  public Start withSemantics(Semantics chosen) {
    return new Start(
        held.values(),
        held.choices(),
        held.maxSteps(),
        held.traceSteps(),
        held.item(),
        Optional.of(chosen),
        held.side());
  }

  /** Of an equivalence, runs this side. */
  public Start withSide(Side chosen) {
    return new Start(
        held.values(),
        held.choices(),
        held.maxSteps(),
        held.traceSteps(),
        held.item(),
        held.semantics(),
        Optional.of(chosen));
  }
}
