package hoare.cli.commands;

import hoare.cli.files.SpecFile;
import hoare.cli.reports.Report;
import hoare.cli.reports.Reported;
import hoare.cli.reports.Terminal;
import hoare.verifier.Hoare;
import hoare.verifier.Options;
import hoare.verifier.Result;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import picocli.CommandLine;

/** A command of {@code hoare}. */
@SuppressWarnings("NullAway.Init") // picocli and `on` set the fields.
public abstract class Subcommand implements Callable<Integer> {
  @CommandLine.Spec CommandLine.Model.CommandSpec command;

  Terminal terminal;
  Defects defects;

  public final Subcommand on(Terminal shown, Defects reported) {
    terminal = shown;
    defects = reported;
    return this;
  }

  boolean usesSolver() {
    return true;
  }

  /** If Z3 is wanted and cannot be loaded, says so in the report, and once on the terminal. */
  static void warnOfSolver(Report report, Terminal terminal, Options options) {
    Optional<String> warning = Hoare.solverWarning(options);
    if (warning.isPresent()) {
      report.warn(warning.get());
      if (!report.showsWarning()) {
        terminal.tell("warning: " + warning.get());
      }
    }
  }

  static List<Result> notForTerms() {
    return List.of(
        Result.error("unsupported", "a .lam file is for `hoare reduce`, `check` and `equiv`"));
  }

  /** Reports on one file, and gives its results. */
  final List<Result> report(
      String file, BiFunction<String, Options, List<Result>> work, Report report, Options options) {
    if (usesSolver()) {
      warnOfSolver(report, terminal, options);
    }
    List<Result> results =
        SpecFile.of(file, terminal.in())
            .results(
                text ->
                    SpecFile.hasTermsName(file)
                        ? notForTerms()
                        : work.apply(text, options.forFile(file)));
    report.add(Reported.all(file, results, options.conventions()));
    report.finish();
    return results;
  }
}
