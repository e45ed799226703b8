package hoare.cli.commands;

import hoare.verifier.Hoare;
import hoare.verifier.LambdaCalculus;
import hoare.verifier.Options;
import hoare.verifier.Result;
import java.util.List;
import picocli.CommandLine;

/** {@code hoare equiv}. */
@CommandLine.Command(name = "equiv", description = "Decides whether both sides of ~ mean the same.")
public final class EquivCommand extends TermsCommand {

  @Override
  List<Result> results(LambdaCalculus calculus, String text, Options options) {
    return calculus.equiv(text, options);
  }

  @Override
  List<Result> results(String text, Options options) {
    return Hoare.equiv(text, options);
  }
}
