package hoare.cli.commands;

import hoare.verifier.Hoare;
import hoare.verifier.Options;
import hoare.verifier.ProofStyle;
import hoare.verifier.Result;
import java.util.List;
import picocli.CommandLine;

/** {@code hoare prove}. */
@CommandLine.Command(name = "prove", description = "Writes the complete proof of a true triple.")
public final class ProveCommand extends WritingCommand {
  /** The ways to write a proof. The JSON report holds an outline. */
  enum Format {
    OUTLINE,
    LINES,
    LATEX,
    JSON
  }

  @CommandLine.Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 10,
      description = "outline (the default), lines, latex or json.")
  private Format format = Format.OUTLINE;

  private ProofStyle style() {
    return switch (format) {
      case OUTLINE, JSON -> ProofStyle.OUTLINE;
      case LINES -> ProofStyle.LINES;
      case LATEX -> ProofStyle.LATEX;
    };
  }

  @Override
  boolean wantsJson() {
    return format == Format.JSON;
  }

  @Override
  boolean isFile() {
    return true;
  }

  @Override
  List<Result> results(String text, Options options) {
    return Hoare.prove(text, style(), options);
  }

  @Override
  String document(String fileName, List<Result> results) {
    return style().document(results);
  }
}
