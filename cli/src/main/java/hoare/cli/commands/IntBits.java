package hoare.cli.commands;

import hoare.verifier.Options;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The option that says what integers are, which every command takes. */
final class IntBits {
  @CommandLine.Option(
      names = "--int-bits",
      paramLabel = "N",
      order = 50,
      description = "Make program values N-bit integers. Leaving their range is a fault.")
  private @Nullable Integer bits;

  Optional<Integer> bits() {
    return Optional.ofNullable(bits);
  }

  Options options(CommandSpec command) {
    return Usage.check(
        command,
        "--int-bits",
        () -> bits().map(Options.DEFAULT::withIntBits).orElse(Options.DEFAULT));
  }
}
