package hoare.cli.commands;

import hoare.verifier.Options;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The options that limit the work on each item. */
final class BudgetOptions {
  @CommandLine.Option(
      names = "--effort",
      paramLabel = "N",
      order = 19,
      description =
          "Multiply the work allowed for each item (default: 1). It is counted, not timed.")
  private @Nullable Double effort;

  @CommandLine.Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      order = 20,
      description =
          "The most time for each item (default: 60). Without --effort, it sets that to SECONDS/10.")
  private @Nullable Double seconds;

  Options addTo(Options options, CommandLine.Model.CommandSpec command) {
    Options counted =
        Usage.check(
            command, "--effort", () -> effort == null ? options : options.withEffort(effort));
    return Usage.check(
        command,
        "--timeout",
        () ->
            seconds == null
                ? counted
                : counted.withTimeout(Duration.ofNanos((long) (seconds * 1e9))));
  }
}
