package hoare.verifier.report;

import hoare.parser.text.Severity;
import hoare.parser.text.Span;
import hoare.verifier.Reason;
import hoare.verifier.Verdict;
import hoare.verifier.kernel.budget.Budget;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Says why an item is undecided, and what more effort or time would do. */
public record ReasonFindings(Reporter reporter, Span item, double effort, Duration timeout) {
  /** So much more is suggested. */
  private static final int FACTOR = 4;

  /** Enough on most machines. */
  private static final int SECONDS_FOR_EFFORT_1 = 10;

  /**
   * The outcome with its reason, if it is unknown, or else with a note if the clock has cut it
   * short.
   */
  public Outcome explain(Outcome outcome, Budget budget) {
    if (outcome.reason().isPresent()) {
      return outcome;
    }
    if (outcome.verdict() != Verdict.UNKNOWN) {
      return budget.wasStopped() && budget.backstop().hasStruck()
          ? outcome.plus(
              reporter
                  .note("clock", item, "this report may be incomplete")
                  .withNote(advice(Reason.CLOCK)))
          : outcome;
    }
    if (budget.wasStopped() && !budget.backstop().hasStruck()) {
      return because(
          Reason.CLOCK,
          outcome,
          "this solver's work is timed, so this result depends on the machine; a higher --effort gives it more time");
    }
    return because(
        budget.wasStopped()
            ? Reason.CLOCK
            : budget.wantsEffort() ? Reason.EFFORT : Reason.INCOMPLETE,
        outcome);
  }

  /** For work that did not stop when told. */
  public Outcome abandoned() {
    return because(Reason.CLOCK, undecided(item));
  }

  public Outcome undecided(Span span) {
    return Outcome.of(
        Verdict.UNKNOWN, reporter.error("solver.unknown", span, "this item was not decided"));
  }

  public Outcome tooLarge() {
    return because(
        Reason.INCOMPLETE,
        Outcome.of(
            Verdict.UNKNOWN,
            reporter
                .error("limit", item, "this item is too large to decide in the memory at hand")
                .withNote("split it, or allow more memory, as with HOARE_OPTS=-Xmx8g")));
  }

  private Outcome because(Reason reason, Outcome outcome) {
    return because(reason, outcome, advice(reason));
  }

  /** The advice goes with the last error, so that it is given once. */
  private static Outcome because(Reason reason, Outcome outcome, String advice) {
    List<Remark> findings = new ArrayList<>(outcome.findings());
    int last = findings.stream().map(Remark::severity).toList().lastIndexOf(Severity.ERROR);
    findings.set(last, findings.get(last).withNote(advice));
    return outcome.because(reason, findings);
  }

  private String advice(Reason reason) {
    double seconds = timeout.toNanos() / 1e9;
    return switch (reason) {
      case EFFORT -> {
        double more = Math.max(1, FACTOR * effort);
        yield "the work that effort %s allows was used up; more may decide it, as with `--effort %s%s`"
            .formatted(
                plain(effort),
                plain(more),
                seconds < SECONDS_FOR_EFFORT_1 * more
                    ? " --timeout " + plain(2 * SECONDS_FOR_EFFORT_1 * more)
                    : "");
      }
      case CLOCK ->
          "the clock stopped the work, so this result depends on the machine; `--effort %s --timeout %s` gives the same work more time"
              .formatted(plain(effort), plain(FACTOR * seconds));
      case INCOMPLETE -> "more --effort will not help: hoare has tried all that it can";
    };
  }

  private static String plain(double number) {
    return new BigDecimal(number, new MathContext(6)).stripTrailingZeros().toPlainString();
  }
}
