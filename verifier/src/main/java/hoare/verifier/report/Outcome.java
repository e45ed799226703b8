package hoare.verifier.report;

import hoare.verifier.Execution;
import hoare.verifier.Reason;
import hoare.verifier.Review;
import hoare.verifier.Verdict;
import hoare.verifier.kernel.Kernel;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A result, before the item's name and its warnings are added. */
public record Outcome(
    Verdict verdict,
    List<Remark> findings,
    Optional<Execution> execution,
    Optional<Review> review,
    Optional<String> text,
    List<Execution> runs,
    Optional<Reason> reason) {
  /** Of an item whose own diagnostics say why. */
  public static final Outcome UNREADABLE = of(Verdict.ERROR, List.of());

  /** A verdict that says yes comes before all that do not. */
  public static final Comparator<Verdict> WORST_LAST =
      Comparator.comparingInt(
          List.of(
                  Verdict.UNKNOWN,
                  Verdict.UNPROVED,
                  Verdict.REJECTED,
                  Verdict.DIFFERENT,
                  Verdict.REFUTED,
                  Verdict.ERROR)
              ::indexOf);

  public static Outcome of(Verdict verdict, Remark finding) {
    return of(verdict, List.of(finding)).withExecution(finding.execution());
  }

  public static Outcome of(Verdict verdict, List<Remark> findings) {
    return new Outcome(
        verdict,
        findings,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        Optional.empty());
  }

  /** The findings say why in words. */
  public static Outcome unknown(Reason why, List<Remark> findings) {
    return of(Verdict.UNKNOWN, findings).because(why, findings);
  }

  public static Outcome written(String text) {
    return of(Verdict.WRITTEN, List.of()).withText(text);
  }

  public boolean isProved() {
    return Kernel.isYes(verdict);
  }

  public Outcome plus(Remark more) {
    return plus(List.of(more));
  }

  public Outcome plus(List<Remark> more) {
    return new Outcome(
        verdict,
        Stream.concat(findings.stream(), more.stream()).toList(),
        execution,
        review,
        text,
        runs,
        reason);
  }

  public Outcome withExecution(Optional<Execution> run) {
    return new Outcome(verdict, findings, run, review, text, runs, reason);
  }

  public Outcome withReview(Review steps) {
    return new Outcome(verdict, findings, execution, Optional.of(steps), text, runs, reason);
  }

  public Outcome withText(String written) {
    return new Outcome(verdict, findings, execution, review, Optional.of(written), runs, reason);
  }

  public Outcome withRuns(List<Execution> all) {
    return new Outcome(verdict, findings, execution, review, text, all, reason);
  }

  /** With these findings, which say so in words. */
  Outcome because(Reason why, List<Remark> explained) {
    return new Outcome(verdict, explained, execution, review, text, runs, Optional.of(why));
  }
}
