package hoare.verifier;

import hoare.parser.layout.NumberedLayout;
import hoare.parser.text.Limits;
import hoare.parser.text.Rejection;
import hoare.syntax.Item;
import hoare.syntax.Program;
import hoare.verifier.inference.AdjacentInvariants;
import hoare.verifier.kernel.logic.TermFactory;
import hoare.verifier.kernel.proving.Deadline;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.kernel.proving.Prover;
import hoare.verifier.kernel.proving.Termination;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

/** What the work on one item has at hand: a prover that knows its functions, and its time. */
record ItemSession(
    Program program, Reporter findings, Options options, Prover prover, Deadline deadline) {
  /** How long after its timeout an item is abandoned if the solver has not stopped. */
  private static final Duration GRACE = Duration.ofSeconds(3);

  /** Does the work if the item is a triple that can be proved. */
  static Outcome ofTriple(
      Item item, Reporter findings, Options options, Function<ItemSession, Outcome> work) {
    return Admission.refusal(item, findings)
        .orElseGet(() -> of(item, item.program().orElseThrow(), findings, options, work));
  }

  /**
   * The same, for work that gives no verdict. There is no answer if the item is refused, or time
   * runs out.
   */
  static <T> Optional<T> ask(
      Item item, Reporter findings, Options options, Function<ItemSession, T> work) {
    AtomicReference<Optional<T>> answer = new AtomicReference<>(Optional.empty());
    ofTriple(
        item,
        findings,
        options,
        inquiry -> {
          answer.set(Optional.of(work.apply(inquiry)));
          return Outcome.written("");
        });
    return Objects.requireNonNull(answer.get());
  }

  /** Does the work on a thread of its own, so that nothing about this item can hold up the next. */
  static Outcome of(
      Item item,
      Program program,
      Reporter findings,
      Options options,
      Function<ItemSession, Outcome> work) {
    FutureTask<Outcome> task = new FutureTask<>(() -> open(item, program, findings, options, work));
    Limits.deepThread(task).start();
    try {
      return task.get(options.timeout().plus(GRACE).toNanos(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException late) {
      return Outcome.of(Verdict.UNKNOWN, findings.outOfTime(item.span(), options.timeout()));
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return Outcome.of(Verdict.UNKNOWN, findings.outOfTime(item.span(), options.timeout()));
    } catch (ExecutionException failure) {
      Throwable cause = failure.getCause();
      if (cause instanceof Rejection rejection) {
        return Outcome.of(Verdict.ERROR, findings.of(rejection.diagnostic()));
      }
      if (cause instanceof TermFactory.TooLarge
          || cause instanceof StackOverflowError
          || cause instanceof OutOfMemoryError) {
        return Outcome.of(
            Verdict.UNKNOWN,
            findings.error(
                "limit", item.span(), "this item is too large to decide in the memory at hand"));
      }
      throw cause instanceof RuntimeException defect ? defect : new IllegalStateException(cause);
    } finally {
      task.cancel(true);
    }
  }

  private static Outcome open(
      Item item,
      Program program,
      Reporter findings,
      Options options,
      Function<ItemSession, Outcome> work) {
    Deadline deadline = Deadline.after(options.timeout());
    try (Prover prover = new Prover(whole(item), options.range(), options.backend())) {
      Optional<Termination.Doubt> doubt = Termination.admitFunctions(program, prover, deadline);
      if (doubt.isEmpty()) {
        return work.apply(new ItemSession(program, findings, options, prover, deadline));
      }
      return deadline.isOver()
          ? Outcome.of(
              Verdict.UNKNOWN,
              findings.outOfTime(doubt.get().definition().origin().span(), options.timeout()))
          : Outcome.of(Verdict.ERROR, UnprovedReport.endless(doubt.get(), findings));
    }
  }

  /** One program with all that the item mentions. */
  static Program whole(Item item) {
    Program program = item.program().orElseThrow();
    return item.lines().isEmpty()
        ? program
        : program.with(NumberedLayout.joined(item.lines()).body());
  }

  ItemSession about(Program other) {
    return new ItemSession(other, findings, options, prover, deadline);
  }

  /** The program's conditions, with invariants for the loops that have no clause. */
  ProofAttempt obligations() {
    return new AdjacentInvariants(program, prover, deadline.within(options.timeout().dividedBy(2)))
        .best();
  }
}
