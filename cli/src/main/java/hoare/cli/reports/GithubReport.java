package hoare.cli.reports;

import hoare.verifier.Finding;
import hoare.verifier.Place;
import java.util.List;

/** Workflow commands, which GitHub Actions shows as annotations on the lines. */
final class GithubReport implements Report {
  private final Terminal terminal;

  private final Tally tally = new Tally();

  GithubReport(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void add(List<Reported> file) {
    file.forEach(item -> tally.add(item.result()));
    file.stream()
        .flatMap(Explanation::all)
        .map(GithubReport::annotation)
        .forEach(terminal.out()::println);
    terminal.out().flush();
  }

  private static String annotation(Explanation explanation) {
    Finding finding = explanation.finding();
    Place place = finding.place();
    String level =
        switch (finding.severity()) {
          case ERROR -> "error";
          case WARNING -> "warning";
          case NOTE -> "notice";
        };
    return "::%s file=%s,line=%s,col=%s,endColumn=%s,title=%s::%s"
        .formatted(
            level,
            property(explanation.item().file().replaceFirst("^(\\./)+", "")),
            place.line(),
            place.column(),
            place.column() + Math.max(0, place.length() - 1),
            property(explanation.title() + " [" + finding.id() + "]"),
            data(explanation.text()));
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
