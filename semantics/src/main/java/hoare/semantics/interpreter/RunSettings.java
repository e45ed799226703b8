package hoare.semantics.interpreter;

import hoare.semantics.Value;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/**
 * How far to go, and what to look out for.
 *
 * @param atHead shown the state before each test of a loop
 * @param traceSteps how many steps to keep from each end of the run
 * @param watched the conjuncts of invariants and outlines, and the first components of variants, at
 *     whose failure to stop
 */
public record RunSettings(
    long maxSteps,
    int traceSteps,
    Predicate<Expr> watched,
    boolean detectCycles,
    Optional<BiConsumer<Command.Loop, Map<String, Value>>> atHead,
    boolean keepStates) {
  public RunSettings(long maxSteps, int traceSteps, Predicate<Expr> watched, boolean detectCycles) {
    this(maxSteps, traceSteps, watched, detectCycles, Optional.empty(), false);
  }

  public RunSettings(long maxSteps, int traceSteps) {
    this(maxSteps, traceSteps, false);
  }

  public RunSettings(long maxSteps, int traceSteps, boolean detectCycles) {
    this(maxSteps, traceSteps, conjunct -> false, detectCycles);
  }

  /** For a run that only collects the states at the heads of its loops. */
  public static RunSettings sampling(
      long maxSteps, BiConsumer<Command.Loop, Map<String, Value>> atHead) {
    return new RunSettings(maxSteps, 0, conjunct -> false, false, Optional.of(atHead), false);
  }

  /** The trace then has the variables after each step. */
  public RunSettings keepingStates() {
    return new RunSettings(maxSteps, traceSteps, watched, detectCycles, atHead, true);
  }
}
