package hoare.cli.commands;

import hoare.cli.files.SpecFile;
import hoare.verifier.LambdaCalculus;
import hoare.verifier.Options;
import hoare.verifier.Result;
import java.util.List;
import picocli.CommandLine;

/** A command that judges {@code .lam} files as well as spec files. */
abstract class TermsCommand extends FilesCommand {
  @CommandLine.Option(
      names = "--lambda",
      order = 30,
      description = "Read standard input as lambda terms, as .lam files are.")
  private boolean lambda;

  @CommandLine.Option(names = "--untyped", order = 31, description = ReduceCommand.UNTYPED)
  private boolean untyped;

  abstract List<Result> results(LambdaCalculus calculus, String text, Options options);

  @Override
  final boolean takesTerms() {
    return true;
  }

  @Override
  final List<Result> results(String name, String text, Options options) {
    return SpecFile.hasTermsName(name) || ((lambda || untyped) && !SpecFile.hasSpecName(name))
        ? results(untyped ? LambdaCalculus.UNTYPED : LambdaCalculus.TYPED, text, options)
        : results(text, options);
  }
}
