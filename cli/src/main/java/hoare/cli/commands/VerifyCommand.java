package hoare.cli.commands;

import hoare.verifier.Hoare;
import hoare.verifier.Options;
import hoare.verifier.Result;
import java.util.List;
import picocli.CommandLine;

/** {@code hoare verify}. */
@CommandLine.Command(
    name = "verify",
    description = "Says whether each triple is true, and if not, why.")
public final class VerifyCommand extends FilesCommand {

  @Override
  List<Result> results(String text, Options options) {
    return Hoare.verify(text, options);
  }
}
