package hoare.cli.commands;

import static java.util.Objects.requireNonNull;

import hoare.cli.files.SpecFile;
import hoare.cli.reports.ExitStatus;
import hoare.cli.reports.Report;
import hoare.cli.reports.Reported;
import hoare.cli.reports.Terminal;
import hoare.parser.text.DeepStack;
import hoare.verifier.Options;
import hoare.verifier.Result;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * Works on several files at once, and reports them in their order.
 *
 * @param solving whether the work uses the solver
 */
public record Batch(
    Terminal terminal,
    Defects defects,
    int jobs,
    boolean strict,
    Options options,
    boolean solving) {
  private static final long PATIENCE_MILLIS = 400;

  /** What is done with a file, given the options for it. */
  interface Work {
    List<Result> on(String name, String text, Options options);
  }

  /** {@code work} takes the name and the text of a file. Gives the exit status. */
  public int run(List<SpecFile> files, BiFunction<String, String, List<Result>> work, Report report)
      throws InterruptedException {
    return run(files, (name, text, own) -> work.apply(name, text), report);
  }

  int run(List<SpecFile> files, Work work, Report report) throws InterruptedException {
    int status =
        each(
            files,
            SpecFile::name,
            file -> timed(file, work),
            (file, defect) -> Reported.all(file.name(), List.of(defect), options.conventions()),
            () -> Subcommand.warnOfSolver(report, terminal, options),
            items -> {
              report.add(items);
              return ExitStatus.of(items.stream().map(Reported::result).toList(), strict);
            });
    report.finish();
    return status;
  }

  /**
   * {@code failed} stands in for the work after a defect, and {@code done} gives the exit status of
   * one.
   */
  <T, R> int each(
      List<T> all,
      Function<T, String> name,
      Function<T, R> work,
      BiFunction<T, Result, R> failed,
      Runnable warn,
      ToIntFunction<R> done)
      throws InterruptedException {
    ExecutorService workers = Executors.newFixedThreadPool(jobs, DeepStack::thread);
    Progress progress = new Progress(terminal);
    long started = System.nanoTime();
    try {
      List<Future<R>> pending =
          all.stream().map(one -> workers.submit(() -> work.apply(one))).toList();
      // Only now, so that Z3 loads while the files are parsed.
      if (solving) {
        warn.run();
      }
      int status = ExitStatus.OK;
      for (int i = 0; i < all.size(); i++) {
        Runnable waiting =
            () -> progress.show(pending.stream().filter(Future::isDone).count(), all.size());
        if (terminal.progress()
            && !pending.get(i).isDone()
            && System.nanoTime() - started > TimeUnit.MILLISECONDS.toNanos(PATIENCE_MILLIS)) {
          waiting.run();
        }
        R result;
        try {
          result = await(pending.get(i), waiting, progress);
        } catch (ExecutionException failure) {
          status =
              defects.report(name.apply(all.get(i)) + ": ", requireNonNull(failure.getCause()));
          result = failed.apply(all.get(i), Result.error("defect", "hoare failed on this file"));
        }
        status = ExitStatus.worse(status, done.applyAsInt(result));
      }
      return status;
    } finally {
      workers.shutdownNow();
    }
  }

  /** The time of the first item includes reading the file. */
  private List<Reported> timed(SpecFile file, Work work) {
    Stopwatch watch = new Stopwatch();
    Options own = options.forFile(file.name()).withListener(watch);
    List<Result> results = file.results(text -> work.on(file.name(), text, own));
    return Reported.all(file.name(), results, options.conventions(), watch.laps());
  }

  private static <T> T await(Future<T> future, Runnable waiting, Progress progress)
      throws InterruptedException, ExecutionException {
    try {
      while (true) {
        try {
          return future.get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillBusy) {
          waiting.run();
        }
      }
    } finally {
      progress.clear();
    }
  }
}
