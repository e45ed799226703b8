package hoare.cli;

import hoare.verifier.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Passes grades on to their report and to the feedback, and meanwhile shows progress on a terminal.
 */
final class Grading implements Report {
  private static final int BAR = 30;

  private final Report report;
  private final Optional<Feedback> feedback;
  private final Terminal terminal;
  private final int count;
  private final List<Runnable> rows = new ArrayList<>();

  Grading(Report report, Optional<Feedback> feedback, Terminal terminal, int count) {
    this.report = report;
    this.feedback = feedback;
    this.terminal = terminal;
    this.count = count;
    progress();
  }

  private void progress() {
    int filled = BAR * rows.size() / Math.max(1, count);
    show("[" + "#".repeat(filled) + ".".repeat(BAR - filled) + "] " + rows.size() + " of " + count);
  }

  private void show(String line) {
    if (terminal.progress()) {
      terminal.err().print("\r\u001B[K" + line);
      terminal.err().flush();
    }
  }

  /** The rows wait for the end, so that they and the bar do not garble each other. */
  @Override
  public void add(String file, List<Result> results) {
    feedback.ifPresent(folder -> folder.write(file, results));
    rows.add(() -> report.add(file, results));
    progress();
  }

  @Override
  public void finish() {
    show("");
    rows.forEach(Runnable::run);
    report.finish();
  }
}
