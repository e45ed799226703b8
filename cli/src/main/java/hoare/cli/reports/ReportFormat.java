package hoare.cli.reports;

import java.nio.file.Path;
import java.util.Locale;

/** The ways to write verdicts. */
public enum ReportFormat {
  TEXT,
  JSON,
  JUNIT,
  SARIF,
  GITHUB;

  /** What a file's name suggests. */
  public static ReportFormat of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".xml")
        ? JUNIT
        : name.endsWith(".sarif") || name.endsWith(".sarif.json")
            ? SARIF
            : name.endsWith(".json") ? JSON : TEXT;
  }

  public Report open(Terminal terminal, boolean strict) {
    return switch (this) {
      case TEXT -> new TextReport(terminal);
      case JSON -> new JsonReport(terminal);
      case JUNIT -> new JunitReport(terminal, strict);
      case SARIF -> new SarifReport(terminal);
      case GITHUB -> new GithubReport(terminal);
    };
  }
}
