package hoare.cli.reports;

import hoare.parser.text.Numbers;
import hoare.parser.text.Severity;
import hoare.verifier.Finding;
import hoare.verifier.Place;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Workflow commands, which GitHub Actions shows as annotations on the lines. Of those beyond its
 * limit it only logs the message, so they have their place in that, and one warning lists them.
 */
final class GithubReport implements Report {
  /** For each severity, in one step. */
  private static final int SHOWN = 10;

  /** GitHub cuts a message at 4,096 characters. */
  private static final int LISTED = 20;

  private final Terminal terminal;

  private final Tally tally = new Tally();
  private final Map<Severity, Integer> counts = new EnumMap<>(Severity.class);

  /** What has no room. The last warning's room is kept until it is known that no list needs it. */
  private final List<Explanation> rest = new ArrayList<>();

  GithubReport(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void warn(String warning) {
    counts.merge(Severity.WARNING, 1, Integer::sum);
    warning("Z3 could not be loaded", warning);
    terminal.out().flush();
  }

  @Override
  public boolean showsWarning() {
    return true;
  }

  @Override
  public void add(List<Reported> file) {
    file.forEach(item -> tally.add(item.result()));
    for (Explanation one : file.stream().flatMap(Explanation::all).toList()) {
      Severity severity = one.finding().severity();
      int room = severity == Severity.WARNING ? SHOWN - 1 : SHOWN;
      if (counts.merge(severity, 1, Integer::sum) <= room) {
        annotate(one, "");
      } else {
        rest.add(one);
      }
    }
    terminal.out().flush();
  }

  private void warning(String title, String message) {
    terminal.out().println("::warning title=" + property(title) + "::" + data(message));
  }

  private void annotate(Explanation explanation, String lead) {
    Finding finding = explanation.finding();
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
            "::%s file=%s,line=%s,col=%s,endColumn=%s,title=%s::%s"
                .formatted(
                    level,
                    property(file(explanation)),
                    place.line(),
                    place.column(),
                    place.column() + Math.max(0, place.length() - 1),
                    property(explanation.title() + " [" + finding.id() + "]"),
                    data(lead + explanation.text())));
  }

  private static String file(Explanation explanation) {
    return explanation.item().file().replaceFirst("^(\\./)+", "");
  }

  private static String heading(Explanation one) {
    return file(one) + ":" + one.finding().place().line() + ": " + one.title() + ": ";
  }

  private static String data(String text) {
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }

  @Override
  public void finish() {
    if (counts.values().stream().allMatch(count -> count <= SHOWN)) {
      rest.forEach(one -> annotate(one, ""));
    } else {
      warning(
          Numbers.count(rest.size(), "more finding"),
          "GitHub shows only ten annotations of a kind. The rest are at the end of this step's log:"
              + rest.stream()
                  .limit(LISTED)
                  .map(one -> "\n" + heading(one) + one.finding().message())
                  .collect(Collectors.joining())
              + (rest.size() > LISTED ? "\nand " + (rest.size() - LISTED) + " more" : ""));
      rest.forEach(one -> annotate(one, heading(one)));
    }
    terminal.out().println(tally.summary(terminal));
  }
}
