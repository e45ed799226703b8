package hoare.cli;

import hoare.verifier.Result;
import hoare.verifier.Verdict;
import java.util.List;

/** The report of {@code run} for a reader: the steps, how the run ended, and the last state. */
final class RunReport implements Report {
  private final Terminal terminal;
  private final FindingPrinter printer;

  RunReport(Terminal terminal) {
    this.terminal = terminal;
    printer = new FindingPrinter(terminal, terminal.out());
  }

  @Override
  public void add(String file, List<Result> results) {
    for (Result result : results) {
      result.execution().ifPresent(printer::steps);
      printer.printAll(file, result, run -> "");
      if (result.verdict() == Verdict.FINISHED) {
        printer.verdict(file, result);
      } else if (result.execution().filter(run -> !run.last().isEmpty()).isPresent()) {
        terminal.out().println("when it stopped:");
      }
      result
          .execution()
          .ifPresent(
              run ->
                  run.last()
                      .forEach(
                          (name, value) ->
                              terminal
                                  .out()
                                  .println(terminal.printable("  " + name + " = " + value))));
    }
  }

  @Override
  public void finish() {
    terminal.out().flush();
  }
}
