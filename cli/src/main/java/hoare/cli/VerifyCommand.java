package hoare.cli;

import static java.util.Objects.requireNonNull;

import hoare.parser.text.Limits;
import hoare.verifier.Hoare;
import hoare.verifier.Options;
import hoare.verifier.Result;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** {@code hoare verify}. */
@CommandLine.Command(
    name = "verify",
    description = "Says whether each triple is true, and if not, why.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class VerifyCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandSpec command;

  @CommandLine.Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description =
          "A file, a folder to search for .while and .imp files, or - for standard input.")
  private List<String> paths;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  private Report.Format format = Report.Format.TEXT;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The time for each item (default: 10).")
  private double timeout = 10;

  @Option(names = "--strict", description = "Exit with status 1 if there is a warning.")
  private boolean strict;

  @Option(names = "--no-infer", description = "Use only invariants that are written out whole.")
  private boolean noInfer;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "How many files to verify at once (default: one for each processor).")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Option(names = "--solver", paramLabel = "NAME", description = "z3, the only one.")
  private String solver = "z3";

  @CommandLine.Mixin private IntBits integers;

  private final Terminal terminal;
  private final Defects defects;

  VerifyCommand(Terminal terminal, Defects defects) {
    this.terminal = terminal;
    this.defects = defects;
  }

  private Options options() {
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

  @Override
  public Integer call() throws InterruptedException {
    Options options = options();
    Replay replay = new Replay(integers.bits());
    Report report =
        format == Report.Format.JSON
            ? new JsonReport(terminal, replay)
            : new TextReport(terminal, replay);
    List<SpecFile> files = paths.stream().flatMap(path -> Folders.expand(path).stream()).toList();
    ExecutorService workers = Executors.newFixedThreadPool(jobs, Limits::deepThread);
    try {
      List<Future<List<Result>>> pending =
          files.stream()
              .map(
                  file ->
                      workers.submit(
                          () -> file.results(terminal.in(), text -> Hoare.verify(text, options))))
              .toList();
      int status = ExitStatus.OK;
      for (int i = 0; i < files.size(); i++) {
        status = ExitStatus.worse(status, await(files.get(i), pending.get(i), report));
      }
      report.finish();
      return status;
    } finally {
      workers.shutdownNow();
    }
  }

  private int await(SpecFile file, Future<List<Result>> pending, Report report)
      throws InterruptedException {
    try {
      List<Result> results = pending.get();
      report.add(file.name(), results);
      return ExitStatus.of(results, strict);
    } catch (ExecutionException failure) {
      return defects.report(file.name() + ": ", requireNonNull(failure.getCause()));
    }
  }
}
