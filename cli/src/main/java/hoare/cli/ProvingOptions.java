package hoare.cli;

import hoare.verifier.Options;
import hoare.verifier.Result;
import hoare.verifier.SolverName;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options of every command that uses the solver. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ProvingOptions {
  @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      order = 20,
      description = "The time for each item (default: 10).")
  private double timeout = 10;

  @Option(names = "--strict", order = 21, description = "Exit with status 1 if there is a warning.")
  private boolean strict;

  @Option(
      names = "--no-infer",
      order = 22,
      description = "Do not look for missing invariants and variants.")
  private boolean noInfer;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      order = 23,
      description = "How many files to work on at once (default: one for each processor).")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      order = 24,
      description = "z3 (the default), or the weaker smtinterpol or princess, which are pure Java.")
  private SolverName solver = SolverName.Z3;

  @CommandLine.Mixin private IntBits integers;

  Options options() {
    if (jobs < 1) {
      throw Usage.wrong(command, "--jobs", "at least 1 is needed");
    }

    Options options = integers.options(command).withInference(!noInfer).withSolver(solver);
    return Usage.check(
        command, "--timeout", () -> options.withTimeout(Duration.ofNanos((long) (timeout * 1e9))));
  }

  Replay replay() {
    return new Replay(integers.bits());
  }

  int status(List<Result> results) {
    return ExitStatus.of(results, strict);
  }

  Batch batch(Terminal terminal, Defects defects) {
    return new Batch(terminal, defects, jobs, strict);
  }
}
