package hoare.verifier.engine;

import hoare.parser.text.Limits;
import hoare.parser.text.Rejection;
import hoare.syntax.Annotations;
import hoare.syntax.Item;
import hoare.syntax.Program;
import hoare.verifier.Verdict;
import hoare.verifier.inference.AdjacentInvariants;
import hoare.verifier.inference.Measures;
import hoare.verifier.kernel.Kernel;
import hoare.verifier.kernel.logic.TermFactory;
import hoare.verifier.kernel.proving.Deadline;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.kernel.proving.Prover;
import hoare.verifier.report.Outcome;
import hoare.verifier.report.Reporter;
import hoare.verifier.report.UnprovedReport;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/** What the work on one item has at hand: a kernel that knows its functions, and its time. */
public record ItemSession(
    Item item, Reporter reporter, Configuration options, Kernel kernel, Deadline deadline) {
  /** How long after its timeout an item is abandoned if the solver has not stopped. */
  private static final Duration GRACE = Duration.ofSeconds(3);

  /** Does the work if the item is a triple that can be proved. */
  public static Outcome ofTriple(
      Item item, Reporter reporter, Configuration options, Function<ItemSession, Outcome> work) {
    return ofTriple(item, reporter, options, work, Function.identity());
  }

  /**
   * The same, for work that gives something else. {@code failed} is told why the work was not done.
   */
  public static <T> T ofTriple(
      Item item,
      Reporter reporter,
      Configuration options,
      Function<ItemSession, T> work,
      Function<Outcome, T> failed) {
    return Admission.refusal(item, reporter)
        .map(failed)
        .orElseGet(() -> of(item, reporter, options, work, failed));
  }

  static Outcome of(
      Item item, Reporter reporter, Configuration options, Function<ItemSession, Outcome> work) {
    return of(item, reporter, options, work, Function.identity());
  }

  /** Does the work on a thread of its own, so that nothing about this item can hold up the next. */
  private static <T> T of(
      Item item,
      Reporter reporter,
      Configuration options,
      Function<ItemSession, T> work,
      Function<Outcome, T> failed) {
    FutureTask<T> task =
        new FutureTask<>(
            () -> {
              Deadline deadline = Deadline.after(options.timeout());
              try (Kernel kernel = new Kernel(item, options.range(), options.backend())) {
                ItemSession session = new ItemSession(item, reporter, options, kernel, deadline);
                return session.admitFunctions().map(failed).orElseGet(() -> work.apply(session));
              }
            });
    Limits.deepThread(task).start();
    try {
      return task.get(options.timeout().plus(GRACE).toNanos(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException late) {
      return failed.apply(reporter.outOfTime(item.span(), options.timeout()));
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return failed.apply(reporter.outOfTime(item.span(), options.timeout()));
    } catch (ExecutionException failure) {
      Throwable cause = failure.getCause();
      if (cause instanceof Rejection rejection) {
        return failed.apply(reporter.refusal(rejection.diagnostic()));
      }
      if (cause instanceof TermFactory.TooLarge
          || cause instanceof StackOverflowError
          || cause instanceof OutOfMemoryError) {
        return failed.apply(
            Outcome.of(
                Verdict.UNKNOWN,
                reporter.error(
                    "limit",
                    item.span(),
                    "this item is too large to decide in the memory at hand")));
      }
      throw cause instanceof RuntimeException defect ? defect : new IllegalStateException(cause);
    } finally {
      task.cancel(true);
    }
  }

  /** Gives what stands in the way. */
  private Optional<Outcome> admitFunctions() {
    return kernel
        .admitFunctions(Measures::guesses, deadline)
        .map(
            doubt ->
                deadline.isOver()
                    ? reporter.outOfTime(doubt.definition().origin().span(), options.timeout())
                    : Outcome.of(Verdict.ERROR, UnprovedReport.endless(doubt, reporter)));
  }

  public Prover prover() {
    return kernel.prover();
  }

  Program program() {
    return kernel.triple(Kernel.Written.ALL);
  }

  /** Invariants for the loops that have no clause, from the assertions beside them. */
  public Annotations adjacentInvariants() {
    return new AdjacentInvariants(
            program(), prover(), deadline.within(options.timeout().dividedBy(2)))
        .best();
  }

  /** The conditions for what is written. */
  public ProofAttempt attempt() {
    return kernel.verify(Kernel.Written.ALL, adjacentInvariants()).attempt();
  }
}
