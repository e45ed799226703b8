package hoare.cli.reports;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A row of {@code docs/findings.md}, which the build puts into the jar. The texts are Markdown. */
public record FindingHelp(String meaning, String place, String advice) {
  private static final Pattern ROW =
      Pattern.compile("(?m)^\\| `([a-z.]+)` \\| (.+) \\| (.+) \\| (.+) \\|$");

  /** By the finding's id. */
  public static Map<String, FindingHelp> all() {
    return ROW.matcher(Release.resource("findings.md"))
        .results()
        .collect(
            Collectors.toMap(
                row -> row.group(1),
                row -> new FindingHelp(row.group(2), row.group(3), row.group(4))));
  }
}
