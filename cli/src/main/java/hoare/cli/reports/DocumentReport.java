package hoare.cli.reports;

import hoare.verifier.Result;
import java.util.List;
import java.util.function.Function;

/**
 * Writes a document to standard output, so that it can be saved, and the findings to standard
 * error.
 */
public record DocumentReport(Terminal terminal, Function<List<Result>, String> document)
    implements Report {
  @Override
  public void add(List<Reported> file) {
    file.forEach(new FindingPrinter(terminal, terminal.err())::printAll);
    terminal.err().flush();
    terminal.out().print(document.apply(file.stream().map(Reported::result).toList()));
  }
}
