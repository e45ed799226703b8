package hoare.cli;

import hoare.parser.text.Severity;
import hoare.verifier.Result;
import hoare.verifier.Verdict;
import java.util.Comparator;
import java.util.Locale;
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

  void add(Result result) {
    counts.merge(result.verdict(), 1, Integer::sum);
    warnings +=
        result.findings().stream()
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
      summary.add(warnings + (warnings == 1 ? " warning" : " warnings"));
    }
    return String.format(Locale.ROOT, "%s (%.1f s)", summary, (System.nanoTime() - started) / 1e9);
  }
}
