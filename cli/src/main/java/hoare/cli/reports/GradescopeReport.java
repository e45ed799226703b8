package hoare.cli.reports;

import com.fasterxml.jackson.core.JsonGenerator;
import hoare.verifier.Result;
import hoare.verifier.Verdict;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Gradescope's {@code results.json}: a test for each submission, worth one point if it is accepted.
 */
public final class GradescopeReport implements Report {
  private record Test(String name, boolean passed, String output) {}

  private final Terminal terminal;
  private final Replay replay;
  private final List<Test> tests = new ArrayList<>();

  public GradescopeReport(Terminal terminal, Replay replay) {
    this.terminal = terminal;
    this.replay = replay;
  }

  @Override
  public void add(String file, List<Result> results) {
    tests.add(
        new Test(
            file,
            results.stream().allMatch(result -> result.verdict() == Verdict.ACCEPTED),
            Feedback.text(file, results, replay)));
  }

  @Override
  public void finish() {
    try {
      JsonGenerator json = JsonReport.generator(terminal);
      json.writeStartObject();
      json.writeNumberField("score", tests.stream().filter(Test::passed).count());
      json.writeArrayFieldStart("tests");
      for (Test test : tests) {
        json.writeStartObject();
        json.writeStringField("name", test.name());
        json.writeStringField("name_format", "text");
        json.writeNumberField("score", test.passed() ? 1 : 0);
        json.writeNumberField("max_score", 1);
        json.writeStringField("status", test.passed() ? "passed" : "failed");
        json.writeStringField("output", test.output());
        json.writeStringField("output_format", "text");
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
      json.flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
