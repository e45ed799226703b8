package hoare.cli.commands;

import hoare.verifier.Options;
import java.time.Duration;
import picocli.CommandLine;

/** The option {@code --timeout}. */
final class Timeout {
  @CommandLine.Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      order = 20,
      description = "The time for each item (default: 10).")
  private double seconds = 10;

  Duration duration(CommandLine.Model.CommandSpec command) {
    Duration limit = Duration.ofNanos((long) (seconds * 1e9));
    Usage.check(command, "--timeout", () -> Options.DEFAULT.withTimeout(limit));
    return limit;
  }
}
