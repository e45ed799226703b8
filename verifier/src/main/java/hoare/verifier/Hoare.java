package hoare.verifier;

import hoare.parser.Parser;
import hoare.parser.text.Limits;
import hoare.parser.text.Source;
import hoare.parser.tree.Item;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Verifies and runs the items of a spec file. Bad text gives a result with the verdict {@link
 * Verdict#ERROR}, never an exception. Calls share nothing, so any thread may make them.
 */
public final class Hoare {
  /** How long after its timeout an item is abandoned if the solver has not stopped. */
  private static final Duration GRACE = Duration.ofSeconds(5);

  private Hoare() {}

  /**
   * A result for each item, in the order of the text.
   *
   * @throws SolverUnavailable if Z3 cannot be loaded on this machine
   */
  public static List<Result> verify(String text, Options options) {
    Source source = new Source(text);
    Findings findings = new Findings(source);
    List<Result> results = new ArrayList<>();
    for (Item item : Parser.parse(source)) {
      Outcome outcome =
          Limits.onDeepStack(
              () ->
                  Triples.refusal(item, findings).orElseGet(() -> verify(item, findings, options)));
      results.add(findings.result(item, outcome));
    }
    return results;
  }

  private static Outcome verify(Item item, Findings findings, Options options) {
    FutureTask<Outcome> work =
        new FutureTask<>(() -> Verification.of(item.program().orElseThrow(), findings, options));
    Limits.deepThread(work).start();
    try {
      return work.get(options.timeout().plus(GRACE).toNanos(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException late) {
      return Outcome.of(Verdict.UNKNOWN, findings.outOfTime(item.span(), options.timeout()));
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return Outcome.of(Verdict.UNKNOWN, findings.outOfTime(item.span(), options.timeout()));
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof StackOverflowError
          || failure.getCause() instanceof OutOfMemoryError) {
        return Outcome.of(
            Verdict.UNKNOWN,
            findings.error(
                "limit", item.span(), "this item is too large to decide in the memory at hand"));
      }
      throw failure.getCause() instanceof RuntimeException defect
          ? defect
          : new IllegalStateException(failure.getCause());
    }
  }

  /** Runs the program of each item that the start selects. A triple's assertions are ignored. */
  public static List<Result> run(String text, Start start, Options options) {
    Source source = new Source(text);
    return Limits.onDeepStack(
        () -> new Runner(new Findings(source), start, options).run(Parser.parse(source)));
  }

  /** The verification conditions of each item, for a reader or as an SMT-LIB script. */
  public static List<Listing> conditions(String text, Listing.Notation notation, Options options) {
    Source source = new Source(text);
    return Limits.onDeepStack(
        () ->
            Parser.parse(source).stream()
                .map(new Lister(source, notation, options)::list)
                .toList());
  }
}
