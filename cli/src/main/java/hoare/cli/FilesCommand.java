package hoare.cli;

import hoare.verifier.Options;
import hoare.verifier.Result;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;

/** A command that gives a verdict on each item of many files. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class FilesCommand implements Callable<Integer> {
  @CommandLine.Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description =
          "A file, a folder to search for .while and .imp files, or - for standard input.")
  private List<String> paths;

  @CommandLine.Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 10,
      description = "text (the default) or json.")
  private Report.Format format = Report.Format.TEXT;

  @CommandLine.Mixin private ProvingOptions proving;

  private final Terminal terminal;
  private final Defects defects;

  FilesCommand(Terminal terminal, Defects defects) {
    this.terminal = terminal;
    this.defects = defects;
  }

  abstract List<Result> results(String text, Options options);

  @Override
  public final Integer call() throws InterruptedException {
    Options options = proving.options();
    Report report =
        format == Report.Format.JSON
            ? new JsonReport(terminal, proving.replay())
            : new TextReport(terminal, proving.replay());
    List<SpecFile> files =
        paths.stream().flatMap(path -> Folders.expand(path, terminal.in()).stream()).toList();
    return proving.each(files, text -> results(text, options), report, defects);
  }
}
