package hoare.server.playground;

import hoare.semantics.Transcript;
import hoare.semantics.Value;
import hoare.verifier.Draft;
import hoare.verifier.Execution;
import hoare.verifier.Result;
import hoare.verifier.Verdict;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The {@link Result} of a run.
 *
 * @param trace absent if the run could not start
 */
record RunView(Verdict verdict, List<FindingView> findings, Optional<Trace> trace) {

  /** The two ends of the run, the parts of its {@link Transcript}, and its last state. */
  record Trace(
      List<Step> first,
      long omitted,
      List<Step> last,
      boolean tree,
      List<String> code,
      Map<String, String> names,
      Map<String, Value> state) {}

  /** An {@link Execution.Step}, with its line as the editor counts. */
  record Step(int line, String effect, String rule, int depth) {
    static Step of(Execution.Step step, Draft draft) {
      return new Step(
          draft.line(step.line()).start().line(),
          Json.shortened(step.effect()),
          step.rule(),
          step.depth());
    }
  }

  static RunView of(Result result, Draft draft) {
    return new RunView(
        result.verdict(),
        FindingView.of(result.findings(), draft).stream().map(FindingView::withoutOptions).toList(),
        result.execution().map(run -> trace(run, draft)));
  }

  private static Trace trace(Execution run, Draft draft) {
    Optional<Transcript> transcript = run.transcript();
    return new Trace(
        run.firstSteps().stream().map(step -> Step.of(step, draft)).toList(),
        run.omittedSteps(),
        run.lastSteps().stream().map(step -> Step.of(step, draft)).toList(),
        transcript.filter(Transcript::isTree).isPresent(),
        transcript.map(Transcript::code).orElse(List.of()),
        transcript.map(Transcript::names).orElse(Map.of()),
        run.last());
  }
}
