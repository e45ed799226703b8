package hoare.cli.reports;

import hoare.parser.text.Numbers;
import hoare.verifier.Execution;
import hoare.verifier.Result;
import hoare.verifier.States;
import hoare.verifier.Verdict;
import java.util.List;

/** The report of {@code run} for a reader: the steps, how the run ended, and the last state. */
public final class RunReport implements Report {
  private final Terminal terminal;
  private final FindingPrinter printer;
  private final boolean all;

  /** With {@code all}, it lists every final state. */
  public RunReport(Terminal terminal, boolean all) {
    this.terminal = terminal;
    this.all = all;
    printer = new FindingPrinter(terminal, terminal.out());
  }

  @Override
  public void add(List<Reported> file) {
    for (Reported item : file) {
      Result result = item.result();
      result
          .execution()
          .ifPresent(
              run ->
                  run.transcript()
                      .ifPresentOrElse(
                          new TranscriptPrinter(terminal)::print, () -> printer.steps(run)));
      printer.printAll(item);
      if (result.verdict() == Verdict.FINISHED) {
        printer.verdict(item);
      }
      if (!all || result.verdict() != Verdict.FINISHED) {
        result.execution().ifPresent(run -> last(run, result.verdict()));
      }
      if (all && result.verdict() != Verdict.ERROR) {
        finals(result);
      }
    }
  }

  private void last(Execution run, Verdict verdict) {
    if (verdict != Verdict.FINISHED && !run.last().isEmpty()) {
      terminal.out().println("when it stopped:");
    }
    run.last().forEach((name, value) -> terminal.show("  " + name + " = " + value));
  }

  private void finals(Result result) {
    int count = result.runs().size();
    boolean cut = result.findings().stream().anyMatch(finding -> finding.id().equals("limit"));
    terminal
        .out()
        .println(
            Numbers.count(count, "final state") + (cut ? " so far" : "") + (count == 0 ? "" : ":"));
    for (Execution run : result.runs()) {
      terminal.show("  " + (run.last().isEmpty() ? "no variables" : States.describe(run.last())));
    }
  }
}
