package hoare.cli.commands;

import hoare.cli.files.Folders;
import hoare.cli.files.SpecFile;
import hoare.cli.reports.DocumentReport;
import hoare.cli.reports.Expected;
import hoare.cli.reports.JsonReport;
import hoare.cli.reports.LatexReductions;
import hoare.cli.reports.ReductionReport;
import hoare.cli.reports.Report;
import hoare.verifier.LambdaCalculus;
import hoare.verifier.Options;
import hoare.verifier.Result;
import hoare.verifier.Strategy;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code hoare reduce}. */
@CommandLine.Command(
    name = "reduce",
    description = "Gives the type and the normal form of each lambda term.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ReduceCommand extends Subcommand {
  static final String UNTYPED = "Read lambda terms in the type-free calculus.";
  private static final int TRACE_LINES_AT_EACH_END = 5_000;

  /** The ways to write reductions. */
  enum Format {
    TEXT,
    JSON,
    LATEX
  }

  @CommandLine.Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description =
          "A file of lambda terms, a folder to search for .lam files, or - for standard input.")
  private List<String> paths;

  @Option(names = "--trace", description = "Show each step with its rule, and its redex in braces.")
  private boolean trace;

  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      description = "normal (the default), or applicative, which reduces arguments first.")
  private Strategy strategy = Strategy.NORMAL;

  @Option(names = "--untyped", description = UNTYPED)
  private boolean untyped;

  @Option(
      names = "--approximants",
      paramLabel = "N",
      description = "Tabulate the approximants 0 to N of each recursive definition.")
  private @Nullable Integer approximants;

  @Option(
      names = "--max-steps",
      paramLabel = "N",
      description = "Stop after N steps (default: ${DEFAULT-VALUE}).")
  private long maxSteps = LambdaCalculus.DEFAULT_MAX_STEPS;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json, or latex, which has the trace.")
  private Format format = Format.TEXT;

  @Option(names = "--expect", description = FilesCommand.EXPECT)
  private boolean expect;

  @Override
  boolean usesSolver() {
    return false;
  }

  private LambdaCalculus calculus() {
    LambdaCalculus calculus =
        Usage.check(
                command,
                "--max-steps",
                () ->
                    (untyped ? LambdaCalculus.UNTYPED : LambdaCalculus.TYPED)
                        .withMaxSteps(maxSteps))
            .withStrategy(strategy)
            .withTrace(trace || format == Format.LATEX ? TRACE_LINES_AT_EACH_END : 0);
    return Usage.check(
        command,
        "--approximants",
        () -> Optional.ofNullable(approximants).map(calculus::withApproximants).orElse(calculus));
  }

  @Override
  public Integer call() throws InterruptedException {
    LambdaCalculus calculus = calculus();
    List<SpecFile> files = Folders.expandTerms(paths, terminal.in());
    if (format == Format.LATEX && files.size() > 1) {
      throw Usage.wrong(command, "--format", "latex writes a document about one file");
    }
    Report report =
        switch (format) {
          case TEXT -> new ReductionReport(terminal);
          case JSON -> new JsonReport(terminal);
          case LATEX -> new DocumentReport(terminal, LatexReductions::document);
        };
    return new Batch(terminal, defects, 1, false, Options.DEFAULT, false)
        .run(
            files,
            (name, text) -> {
              List<Result> results =
                  SpecFile.hasSpecName(name)
                      ? List.of(
                          Result.error(
                              "unsupported",
                              "`reduce` takes λ terms; for a While program, use `hoare run --semantics lambda`"))
                      : calculus.reduce(text);
              return expect ? Expected.compare(text, results) : results;
            },
            report);
  }
}
