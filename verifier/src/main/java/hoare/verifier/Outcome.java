package hoare.verifier;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A result, before the item's name and its warnings are added. */
record Outcome(Verdict verdict, List<Finding> findings, Optional<Execution> execution) {
  static Outcome of(Verdict verdict, Finding finding) {
    return new Outcome(verdict, List.of(finding), finding.execution());
  }

  static Outcome of(Verdict verdict, List<Finding> findings) {
    return new Outcome(verdict, findings, Optional.empty());
  }

  Outcome plus(List<Finding> more) {
    return new Outcome(
        verdict, Stream.concat(findings.stream(), more.stream()).toList(), execution);
  }
}
