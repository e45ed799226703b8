package hoare.cli.commands;

import hoare.cli.files.Folders;
import hoare.cli.files.SpecFile;
import hoare.cli.reports.ReportFormat;
import hoare.cli.reports.Terminal;
import hoare.verifier.Hoare;
import hoare.verifier.Options;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * {@code hoare verify} with no option but the format. Setting picocli up takes longer than
 * verifying a small file.
 */
public final class PlainVerify {
  private final List<String> paths;
  private final ReportFormat format;

  private PlainVerify(List<String> paths, ReportFormat format) {
    this.paths = paths;
    this.format = format;
  }

  /** Nothing if there is more to parse, or to complain of. */
  public static Optional<PlainVerify> of(List<String> arguments) {
    List<String> paths = new ArrayList<>();
    Optional<ReportFormat> format = Optional.of(ReportFormat.TEXT);
    boolean plain = arguments.get(0).equals("verify");
    for (Iterator<String> words = arguments.listIterator(1); plain && words.hasNext(); ) {
      String word = words.next();
      if (word.startsWith("--format=") || (word.equals("--format") && words.hasNext())) {
        format =
            named(word.equals("--format") ? words.next() : word.substring("--format=".length()));
        plain = format.isPresent();
      } else {
        paths.add(word);
        plain = (word.equals("-") || !word.startsWith("-")) && !SpecFile.hasTermsName(word);
      }
    }
    return plain && !paths.isEmpty()
        ? Optional.of(new PlainVerify(paths, format.orElseThrow()))
        : Optional.empty();
  }

  private static Optional<ReportFormat> named(String name) {
    return Arrays.stream(ReportFormat.values())
        .filter(one -> one.name().equalsIgnoreCase(name))
        .findFirst();
  }

  /** Gives the exit status. */
  public int run(Terminal terminal, Defects defects) throws InterruptedException {
    return new Batch(
            terminal,
            defects,
            Runtime.getRuntime().availableProcessors(),
            false,
            Options.DEFAULT,
            true)
        .run(
            Folders.expand(paths, Folders.matching(List.of()), terminal.in()),
            (name, text, options) -> Hoare.verify(text, options),
            format.open(terminal, false));
  }
}
