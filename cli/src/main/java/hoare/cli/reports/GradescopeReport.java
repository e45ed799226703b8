package hoare.cli.reports;

import hoare.verifier.Verdict;
import java.util.List;

/**
 * Gradescope's {@code results.json}: a test for each submission, worth one point if it is accepted.
 */
public final class GradescopeReport extends WholeReport {
  public GradescopeReport(Terminal terminal) {
    super(terminal);
  }

  @Override
  public void finish() {
    JsonObject.of("score", files.stream().filter(GradescopeReport::passed).count())
        .with("tests", files.stream().map(GradescopeReport::test).toList())
        .print(terminal);
  }

  private static boolean passed(List<Reported> file) {
    return file.stream().allMatch(item -> item.result().verdict() == Verdict.ACCEPTED);
  }

  private static JsonObject test(List<Reported> file) {
    return JsonObject.of("name", file.get(0).file())
        .with("name_format", "text")
        .with("score", passed(file) ? 1 : 0)
        .with("max_score", 1)
        .with("status", passed(file) ? "passed" : "failed")
        .with("output", Feedback.text(file))
        .with("output_format", "text");
  }
}
