package hoare.server.playground;

import hoare.semantics.Value;
import hoare.verifier.Assessment;
import hoare.verifier.Difference;
import hoare.verifier.Draft;
import hoare.verifier.Entry;
import hoare.verifier.Execution;
import hoare.verifier.Finding;
import hoare.verifier.Fix;
import hoare.verifier.Frame;
import hoare.verifier.Result;
import hoare.verifier.Verdict;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An {@link Assessment}, with its runs laid out for stepping.
 *
 * @param verdict absent for a program with nothing to prove
 */
record AssessmentView(
    Optional<Verdict> verdict,
    List<FindingView> findings,
    List<Counterexample> counterexamples,
    List<Fix> fixes) {

  /** The run that shows a finding. */
  record Counterexample(
      FindingView finding,
      Map<String, Value> start,
      List<BigInteger> choices,
      Optional<Difference> difference,
      List<Row> rows) {}

  /** A {@link Frame}, with its line as the editor counts. */
  record Row(int line, String effect, long omitted, Map<String, Value> values) {
    static Row of(Frame frame, Draft draft) {
      return new Row(
          draft.line(frame.line()).start().line(),
          Json.shortened(frame.effect()),
          frame.omitted(),
          frame.values());
    }
  }

  static AssessmentView of(Assessment assessment, Entry entry, Draft draft) {
    List<Finding> findings = assessment.result().map(Result::findings).orElse(List.of());
    return new AssessmentView(
        assessment.result().map(Result::verdict),
        FindingView.of(findings, draft),
        findings.stream()
            .flatMap(
                finding ->
                    finding.execution().map(run -> stepped(finding, run, entry, draft)).stream())
            .toList(),
        assessment.fixes());
  }

  private static Counterexample stepped(Finding finding, Execution run, Entry entry, Draft draft) {
    return new Counterexample(
        FindingView.of(finding, draft),
        run.start(),
        run.choices(),
        run.difference(),
        draft.frames(entry, run).stream().map(frame -> Row.of(frame, draft)).toList());
  }
}
