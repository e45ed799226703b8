package hoare.cli.reports;

import hoare.verifier.Finding;
import hoare.verifier.Place;
import hoare.verifier.Result;
import java.util.List;

/** Workflow commands, which GitHub Actions shows as annotations on the lines. */
final class GithubReport implements Report {
  private final Terminal terminal;
  private final Replay replay;
  private final Tally tally = new Tally();

  GithubReport(Terminal terminal, Replay replay) {
    this.terminal = terminal;
    this.replay = replay;
  }

  @Override
  public void add(String file, List<Result> results) {
    for (int i = 0; i < results.size(); i++) {
      Result result = results.get(i);
      tally.add(result);
      for (Finding finding : Expected.news(result)) {
        Place place = finding.place();
        String level =
            switch (finding.severity()) {
              case ERROR -> "error";
              case WARNING -> "warning";
              case NOTE -> "notice";
            };
        terminal
            .out()
            .println(
                "::"
                    + level
                    + " file="
                    + property(file.replaceFirst("^(\\./)+", ""))
                    + ",line="
                    + place.line()
                    + ",col="
                    + place.column()
                    + ",endColumn="
                    + (place.column() + Math.max(0, place.length() - 1))
                    + ",title="
                    + property(Explanation.title(result, finding) + " [" + finding.id() + "]")
                    + "::"
                    + data(Explanation.of(finding, replay.of(file, results, i))));
      }
    }
    terminal.out().flush();
  }

  private static String data(String text) {
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }

  @Override
  public void finish() {
    terminal.out().println(tally.summary(terminal));
  }
}
