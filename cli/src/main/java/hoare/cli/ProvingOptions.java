package hoare.cli;

import static java.util.Objects.requireNonNull;

import hoare.parser.text.Limits;
import hoare.verifier.Options;
import hoare.verifier.Result;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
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

  @Option(names = "--solver", paramLabel = "NAME", order = 24, description = "z3, the only one.")
  private String solver = "z3";

  @CommandLine.Mixin private IntBits integers;

  Options options() {
    if (jobs < 1) {
      throw Usage.wrong(command, "--jobs", "at least 1 is needed");
    }
    if (!solver.equalsIgnoreCase("z3")) {
      throw Usage.wrong(command, "--solver", "`" + solver + "` is not available; hoare uses z3");
    }
    Options options = integers.options(command).withInference(!noInfer);
    return Usage.check(
        command, "--timeout", () -> options.withTimeout(Duration.ofNanos((long) (timeout * 1e9))));
  }

  Replay replay() {
    return new Replay(integers.bits());
  }

  int status(List<Result> results) {
    return ExitStatus.of(results, strict);
  }

  /** Works on several files at once, reports them in their order, and gives the exit status. */
  int each(
      List<SpecFile> files, Function<String, List<Result>> work, Report report, Defects defects)
      throws InterruptedException {
    ExecutorService workers = Executors.newFixedThreadPool(jobs, Limits::deepThread);
    try {
      List<Future<List<Result>>> pending =
          files.stream().map(file -> workers.submit(() -> file.results(work))).toList();
      int status = ExitStatus.OK;
      for (int i = 0; i < files.size(); i++) {
        String name = files.get(i).name();
        try {
          List<Result> results = pending.get(i).get();
          report.add(name, results);
          status = ExitStatus.worse(status, status(results));
        } catch (ExecutionException failure) {
          status = defects.report(name + ": ", requireNonNull(failure.getCause()));
          report.add(name, List.of(Result.error("defect", "hoare failed on this file")));
        }
      }
      report.finish();
      return status;
    } finally {
      workers.shutdownNow();
    }
  }
}
