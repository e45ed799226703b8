package hoare.verifier;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A result, before the item's name and its warnings are added. */
record Outcome(
    Verdict verdict,
    List<Finding> findings,
    Optional<Execution> execution,
    Optional<Review> review,
    Optional<String> text) {
  static Outcome of(Verdict verdict, Finding finding) {
    return of(verdict, List.of(finding)).withExecution(finding.execution());
  }

  static Outcome of(Verdict verdict, List<Finding> findings) {
    return new Outcome(verdict, findings, Optional.empty(), Optional.empty(), Optional.empty());
  }

  static Outcome written(String text) {
    return of(Verdict.WRITTEN, List.of()).withText(text);
  }

  Outcome plus(List<Finding> more) {
    return new Outcome(
        verdict, Stream.concat(findings.stream(), more.stream()).toList(), execution, review, text);
  }

  Outcome withExecution(Optional<Execution> run) {
    return new Outcome(verdict, findings, run, review, text);
  }

  Outcome withReview(Review steps) {
    return new Outcome(verdict, findings, execution, Optional.of(steps), text);
  }

  Outcome withText(String written) {
    return new Outcome(verdict, findings, execution, review, Optional.of(written));
  }
}
