package hoare.cli.commands;

import hoare.verifier.Hoare;
import hoare.verifier.LambdaCalculus;
import hoare.verifier.Options;
import hoare.verifier.Result;
import java.util.List;
import picocli.CommandLine;

/** {@code hoare check}. */
@CommandLine.Command(
    name = "check",
    description = "Says whether each step of a written proof or reduction is right.")
public final class CheckCommand extends TermsCommand {
  static final String EXACT =
      "Every step must be an instance of its rule, with consequence steps written out.";

  @CommandLine.Option(names = "--exact", order = 1, description = EXACT)
  private boolean exact;

  @Override
  List<Result> results(LambdaCalculus calculus, String text, Options options) {
    return calculus.check(text, options.withExactSteps(exact));
  }

  @Override
  List<Result> results(String text, Options options) {
    return Hoare.check(text, options.withExactSteps(exact));
  }
}
