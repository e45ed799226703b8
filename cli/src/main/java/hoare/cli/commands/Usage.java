package hoare.cli.commands;

import java.util.function.Supplier;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Turns the refusal of an option's value into a usage error. */
final class Usage {
  private Usage() {}

  static <T> T check(CommandSpec command, String option, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (IllegalArgumentException refusal) {
      throw wrong(command, option, String.valueOf(refusal.getMessage()));
    }
  }

  static ParameterException wrong(CommandSpec command, String option, String reason) {
    return new ParameterException(command.commandLine(), option + ": " + reason);
  }
}
