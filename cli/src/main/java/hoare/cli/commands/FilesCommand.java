package hoare.cli.commands;

import hoare.cli.files.Folders;
import hoare.cli.files.Shard;
import hoare.cli.files.SpecFile;
import hoare.cli.files.Watch;
import hoare.cli.reports.ExitStatus;
import hoare.cli.reports.Expected;
import hoare.cli.reports.Report;
import hoare.cli.reports.ReportFormat;
import hoare.cli.reports.Terminal;
import hoare.cli.reports.TextReport;
import hoare.verifier.Options;
import hoare.verifier.Result;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** A command that gives a verdict on each item of many files. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class FilesCommand extends Subcommand {
  static final String EXPECT =
      "Pass if each item has the verdict that its `// expect:` comment gives.";

  @CommandLine.Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description =
          "A spec file, a .tex, .md or .txt document, a folder to search for .while and .imp files, or - for standard input.")
  private List<String> paths;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 10,
      description = "text (the default), json, junit, sarif or github.")
  private @Nullable ReportFormat format;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      order = 11,
      description = "Write the report to this file, and keep the text on the terminal.")
  private @Nullable Path output;

  @Option(names = "--expect", order = 12, description = EXPECT)
  private boolean expect;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      order = 13,
      description = "Take only part I of N of the files.")
  private String shard = "1/1";

  @Option(
      names = "--include",
      paramLabel = "GLOB",
      order = 15,
      description = "In folders, also take the files that match, such as '*.tex'.")
  private List<String> included = new ArrayList<>();

  @Option(names = "--watch", order = 14, description = "Check each file again when it is saved.")
  private boolean watch;

  @CommandLine.Mixin private ProvingOptions proving;

  abstract List<Result> results(String text, Options options);

  List<Result> results(String name, String text, Options options) {
    return SpecFile.hasTermsName(name) ? notForTerms() : results(text, options);
  }

  /** Whether folders are searched for {@code .lam} files too. */
  boolean takesTerms() {
    return false;
  }

  @Override
  public final Integer call() throws InterruptedException {
    Batch batch = proving.batch(terminal, defects);
    Shard part = Usage.check(command, "--shard", () -> Shard.parse(shard));
    if (output != null && wouldOverwrite(output)) {
      throw Usage.wrong(command, "--output", "the report would overwrite a spec file");
    }
    if (watch && paths.contains("-")) {
      throw Usage.wrong(
          command, "--watch", "standard input cannot be watched; name a file or a folder");
    }
    Supplier<List<SpecFile>> files = () -> part.of(files());
    if (!watch) {
      return report(files.get(), batch);
    }
    for (Watch saves = new Watch(files); ; ) {
      List<SpecFile> changed = saves.changed();
      if (output == null && changed.isEmpty()) {
        continue;
      }
      // A report in a file is always about all of them.
      report(output == null ? changed : files.get(), batch);
      terminal.out().flush();
      terminal.tell("watching for changes; Ctrl-C ends it");
    }
  }

  private List<SpecFile> files() {
    Predicate<Path> matching = Usage.check(command, "--include", () -> Folders.matching(included));
    return Folders.expand(
        paths,
        matching.or(path -> takesTerms() && SpecFile.hasTermsName(path.toString())),
        terminal.in());
  }

  private boolean wouldOverwrite(Path report) {
    return SpecFile.hasSpecName(report.toString())
        || SpecFile.hasTermsName(report.toString())
        || paths.contains(report.toString())
        || (Files.exists(report)
            && files().stream()
                .flatMap(file -> SpecFile.path(file.name()).stream())
                .anyMatch(spec -> isSameFile(spec, report)));
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException missing) {
      return false;
    }
  }

  private int report(List<SpecFile> files, Batch batch) throws InterruptedException {
    Batch.Work work =
        (name, text, options) -> {
          List<Result> results = results(name, text, options);
          return expect ? Expected.compare(text, results) : results;
        };
    if (output == null) {
      return batch.run(
          files,
          work,
          Objects.requireNonNullElse(format, ReportFormat.TEXT).open(terminal, batch.strict()));
    }
    try {
      Path folder = output.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try (PrintWriter file =
          new PrintWriter(Files.newOutputStream(output), false, StandardCharsets.UTF_8)) {
        Report saved =
            Objects.requireNonNullElse(format, ReportFormat.of(output))
                .open(Terminal.plain(file), batch.strict());
        int status = batch.run(files, work, Report.both(new TextReport(terminal), saved));
        if (file.checkError()) {
          throw new IOException("writing failed");
        }
        return status;
      }
    } catch (IOException failure) {
      terminal.tell("--output " + output + ": " + SpecFile.reason(failure));
      return ExitStatus.ERROR;
    }
  }
}
