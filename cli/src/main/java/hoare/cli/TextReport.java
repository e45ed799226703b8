package hoare.cli;

import hoare.parser.text.Severity;
import hoare.verifier.Finding;
import hoare.verifier.Result;
import hoare.verifier.Verdict;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/**
 * The report of {@code verify} for a reader: each finding, and at the end a count of the verdicts.
 */
final class TextReport implements Report {
  private final Terminal terminal;
  private final Replay replay;
  private final FindingPrinter printer;
  private final Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
  private final long started = System.nanoTime();
  private int warnings;
  private boolean afterBlankLine;

  TextReport(Terminal terminal, Replay replay) {
    this.terminal = terminal;
    this.replay = replay;
    printer = new FindingPrinter(terminal, terminal.out());
  }

  @Override
  public void add(String file, List<Result> results) {
    for (int i = 0; i < results.size(); i++) {
      Result result = results.get(i);
      counts.merge(result.verdict(), 1, Integer::sum);
      if (result.findings().stream().noneMatch(finding -> finding.severity() == Severity.ERROR)) {
        printer.verdict(file, result);
      }
      for (Finding finding : result.findings()) {
        warnings += finding.severity() == Severity.WARNING ? 1 : 0;
        printer.print(
            file,
            result.verdict(),
            result.name(),
            finding,
            finding.execution().map(replay.of(file, results, i)));
      }
      afterBlankLine = !result.findings().isEmpty();
    }
    terminal.out().flush();
  }

  @Override
  public void finish() {
    StringJoiner summary = new StringJoiner(", ").setEmptyValue("no results");
    counts.forEach(
        (verdict, count) ->
            summary.add(
                Colour.of(verdict)
                    .paint(
                        terminal,
                        count
                            + " "
                            + verdict
                            + (verdict == Verdict.ERROR && count > 1 ? "s" : ""))));
    if (warnings > 0) {
      summary.add(warnings + (warnings == 1 ? " warning" : " warnings"));
    }
    terminal
        .out()
        .printf(
            Locale.ROOT,
            "%s%s (%.1f s)%n",
            afterBlankLine ? "" : "\n",
            summary,
            (System.nanoTime() - started) / 1e9);
  }
}
