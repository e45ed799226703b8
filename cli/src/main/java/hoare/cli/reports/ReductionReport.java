package hoare.cli.reports;

import hoare.parser.text.Numbers;
import hoare.verifier.Execution;
import hoare.verifier.Result;
import hoare.verifier.TypedTerm;
import hoare.verifier.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report of {@code reduce} for a reader. Its trace is a chain that {@code check} takes. */
public record ReductionReport(Terminal terminal) implements Report {
  @Override
  public void add(List<Reported> file) {
    FindingPrinter printer = new FindingPrinter(terminal, terminal.out(), true);
    for (Reported item : file) {
      Result result = item.result();
      result.execution().ifPresent(this::trace);
      printer.printAll(item);
      if (result.verdict() == Verdict.FINISHED || Expected.has(result, Expected.MET)) {
        printer.verdict(item);
      }
      if (result.verdict() == Verdict.ERROR) {
        continue;
      }
      result.term().flatMap(TypedTerm::type).ifPresent(type -> show("  type         " + type));
      result.text().ifPresent(normal -> show("  normal form  " + normal));
      result.term().ifPresent(term -> term.approximants().forEach(this::table));
      terminal.out().println();
    }
    terminal.out().flush();
  }

  private void show(String line) {
    terminal.out().println(terminal.mathematics(line));
  }

  private void trace(Execution run) {
    Consumer<Execution.Step> line =
        step -> show((step.rule().isEmpty() ? "     " : "  →" + step.rule() + " ") + step.effect());
    run.firstSteps().forEach(line);
    if (run.omittedSteps() > 0) {
      show("  … " + Numbers.count(run.omittedSteps(), "more step") + " …");
    }
    run.lastSteps().forEach(line);
  }

  private void table(TypedTerm.Approximants table) {
    terminal.out().println();
    show("  approximants of " + table.name() + ", where τ = " + table.transformation());
    List<List<String>> rows =
        cells(table).stream().map(row -> row.stream().map(terminal::mathematics).toList()).toList();
    int[] widths =
        IntStream.range(0, rows.get(0).size())
            .map(i -> rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0))
            .toArray();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        line.append(" ".repeat(2 + widths[i] - row.get(i).length()))
            .append(row.get(i))
            .append(i == 0 ? " |" : "");
      }
      terminal.out().println(line.toString().stripTrailing());
    }
  }

  /** With the headings of the columns and of the rows. */
  static List<List<String>> cells(TypedTerm.Approximants table) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("applied to"), table.arguments().stream()).toList());
    for (List<String> values : table.rows()) {
      String power = Numbers.superscript(rows.size() - 1);
      rows.add(Stream.concat(Stream.of("τ" + power + "(⊥)"), values.stream()).toList());
    }
    return rows;
  }
}
