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

  public Report open(Terminal terminal, Replay replay, boolean strict) {
    return switch (this) {
      case TEXT -> new TextReport(terminal, replay);
      case JSON -> new JsonReport(terminal, replay);
      case JUNIT -> new JunitReport(terminal, replay, strict);
      case SARIF -> new SarifReport(terminal, replay);
      case GITHUB -> new GithubReport(terminal, replay);
    };
  }
}
