package hoare.verifier;

import hoare.verifier.lambda.LambdaText;
import hoare.verifier.lambda.ReductionRequest;
import java.util.List;
import java.util.OptionalInt;

/**
 * Reduces, checks and compares the items of a {@code .lam} file, as {@link Hoare} does those of a
 * spec file. Immutable: each {@code with} method gives a changed copy.
 */
public final class LambdaCalculus {
  public static final long DEFAULT_MAX_STEPS = 1_000_000;
  private static final int MAX_APPROXIMANT = 100;

  public static final LambdaCalculus TYPED =
      new LambdaCalculus(
          true, new ReductionRequest(false, DEFAULT_MAX_STEPS, 0, OptionalInt.empty()));

  /** The type-free calculus. */
  public static final LambdaCalculus UNTYPED = new LambdaCalculus(false, TYPED.held);

  private final boolean typed;
  private final ReductionRequest held;

  private LambdaCalculus(boolean typed, ReductionRequest held) {
    this.typed = typed;
    this.held = held;
  }

  public LambdaCalculus withStrategy(Strategy strategy) {
    return new LambdaCalculus(
        typed,
        new ReductionRequest(
            strategy == Strategy.APPLICATIVE,
            held.maxSteps(),
            held.traceLines(),
            held.approximants()));
  }

  public LambdaCalculus withMaxSteps(long limit) {
    if (limit < 0) {
      throw new IllegalArgumentException("the number of steps cannot be negative");
    }
    return new LambdaCalculus(
        typed,
        new ReductionRequest(held.argumentsFirst(), limit, held.traceLines(), held.approximants()));
  }

  /** Keeps so many lines from each end of a reduction. */
  public LambdaCalculus withTrace(int linesAtEachEnd) {
    return new LambdaCalculus(
        typed,
        new ReductionRequest(
            held.argumentsFirst(), held.maxSteps(), linesAtEachEnd, held.approximants()));
  }

  /** Tabulates τ⁰(⊥) up to this power for each recursive definition. */
  public LambdaCalculus withApproximants(int last) {
    if (last < 0 || last > MAX_APPROXIMANT) {
      throw new IllegalArgumentException(
          "the last approximant must be from 0 to " + MAX_APPROXIMANT);
    }
    return new LambdaCalculus(
        typed,
        new ReductionRequest(
            held.argumentsFirst(), held.maxSteps(), held.traceLines(), OptionalInt.of(last)));
  }

  /**
   * The normal form of each term is its result's text. If it is data, it is also the run's last
   * {@code value}.
   */
  public List<Result> reduce(String text) {
    return new LambdaText(text, typed).reduce(held);
  }

  /** Is each step of each chain right? Of the options, the effort and exact steps count. */
  public List<Result> check(String text, Options options) {
    return new LambdaText(text, typed).check(options.held.exact(), options.held.effort());
  }

  /** Have both sides of each {@code ~} a common reduct? Of the options, the effort counts. */
  public List<Result> equiv(String text, Options options) {
    return new LambdaText(text, typed).equiv(options.held.effort());
  }
}
