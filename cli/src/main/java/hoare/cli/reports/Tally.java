package hoare.cli.reports;

import hoare.parser.text.Numbers;
import hoare.parser.text.Severity;
import hoare.verifier.Result;
import hoare.verifier.Verdict;
import java.util.Comparator;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** Counts verdicts and warnings for a report's last line. */
final class Tally {
  private final Map<Verdict, Integer> counts =
      new TreeMap<>(
          Comparator.comparing((Verdict verdict) -> verdict == Verdict.ERROR)
              .thenComparingInt(ExitStatus::of)
              .thenComparing(Comparator.naturalOrder()));
  private final long started = System.nanoTime();
  private long warnings;
  private int expected;
  private int unexpected;

  void add(Result result) {
    counts.merge(result.verdict(), 1, Integer::sum);
    expected += Expected.has(result, Expected.MET) ? 1 : 0;
    unexpected +=
        Expected.has(result, Expected.UNMET) || Expected.has(result, Expected.MISSING) ? 1 : 0;
    warnings +=
        Expected.news(result).stream()
            .filter(finding -> finding.severity() == Severity.WARNING)
            .count();
  }

  String summary(Terminal terminal) {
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
      summary.add(Numbers.count(warnings, "warning"));
    }
    String expectation =
        unexpected > 0
            ? "; " + Colour.RED.paint(terminal, unexpected + " not as expected")
            : expected > 0 ? "; " + Colour.GREEN.paint(terminal, expected + " as expected") : "";
    // Loading a formatter for this one number would take as long as a proof.
    long tenths = Math.round((System.nanoTime() - started) / 1e8);
    return summary + expectation + " (" + tenths / 10 + "." + tenths % 10 + " s)";
  }
}
