package hoare.cli.commands;

import hoare.verifier.Hoare;
import hoare.verifier.Notation;
import hoare.verifier.Options;
import hoare.verifier.Result;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine;

/** {@code hoare vc}. */
@CommandLine.Command(
    name = "vc",
    description = "Prints the verification conditions, each with its rule.")
public final class VcCommand extends WritingCommand {
  /** The ways to write conditions. */
  enum Format {
    TEXT,
    SMT2,
    JSON
  }

  @CommandLine.Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 10,
      description =
          "text (the default), json, or smt2: a script in which `unsat` proves a condition.")
  private Format format = Format.TEXT;

  @Override
  boolean wantsJson() {
    return format == Format.JSON;
  }

  @Override
  List<Result> results(String text, Options options) {
    return Hoare.conditions(text, format == Format.SMT2 ? Notation.SMT2 : Notation.TEXT, options);
  }

  @Override
  String document(String fileName, List<Result> results) {
    String layout = format == Format.SMT2 ? "; %s\n(set-logic ALL)\n%s\n" : "%s\n\n%s\n";
    return results.stream()
        .flatMap(
            result ->
                result
                    .text()
                    .map(text -> layout.formatted(heading(fileName, result), text))
                    .stream())
        .collect(Collectors.joining(format == Format.SMT2 ? "(reset)\n" : "\n"));
  }
}
