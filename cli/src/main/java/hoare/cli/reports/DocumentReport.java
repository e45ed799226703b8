package hoare.cli.reports;

import hoare.verifier.Result;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Writes a document to standard output, so that it can be saved, and the findings to standard
 * error.
 */
public record DocumentReport(
    Terminal terminal, Replay replay, BiFunction<String, List<Result>, String> document)
    implements Report {
  @Override
  public void add(String file, List<Result> results) {
    FindingPrinter problems = new FindingPrinter(terminal, terminal.err());
    for (int i = 0; i < results.size(); i++) {
      problems.printAll(file, results.get(i), replay.shownOn(terminal).of(file, results, i));
    }
    terminal.err().flush();
    terminal.out().print(document.apply(file, results));
  }

  @Override
  public void finish() {
    terminal.out().flush();
  }
}
