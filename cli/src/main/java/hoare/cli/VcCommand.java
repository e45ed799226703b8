package hoare.cli;

import hoare.verifier.Hoare;
import hoare.verifier.Listing;
import hoare.verifier.Options;
import hoare.verifier.Verdict;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** {@code hoare vc}. */
@CommandLine.Command(
    name = "vc",
    description = "Prints the verification conditions, each with its rule.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class VcCommand implements Callable<Integer> {
  /** The ways to write conditions. */
  enum Format {
    TEXT,
    SMT2,
    JSON;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @CommandLine.Spec private CommandSpec command;

  @CommandLine.Parameters(paramLabel = "FILE", description = "A file, or - for standard input.")
  private String file;

  @CommandLine.Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "text (the default), json, or smt2: a script in which `unsat` proves a condition.")
  private Format format = Format.TEXT;

  @CommandLine.Mixin private IntBits integers;

  private final Terminal terminal;

  VcCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Options options = integers.options(command);
    Listing.Notation notation =
        format == Format.SMT2 ? Listing.Notation.SMT2 : Listing.Notation.TEXT;
    List<Listing> listings =
        SpecFile.of(file)
            .read(
                terminal.in(),
                text -> Hoare.conditions(text, notation, options),
                error ->
                    List.of(new Listing(Optional.empty(), 1, Optional.empty(), List.of(error))));
    if (format == Format.JSON) {
      JsonReport report = new JsonReport(terminal, new Replay(integers.bits()));
      listings.forEach(listing -> report.add(file, listing));
      report.finish();
    } else {
      print(listings);
    }
    return listings.stream().allMatch(listing -> listing.text().isPresent())
        ? ExitStatus.OK
        : ExitStatus.ERROR;
  }

  private void print(List<Listing> listings) {
    FindingPrinter problems = new FindingPrinter(terminal, terminal.err());
    String separator = "";
    for (Listing listing : listings) {
      listing
          .findings()
          .forEach(
              finding ->
                  problems.print(file, Verdict.ERROR, listing.name(), finding, Optional.empty()));
      if (listing.text().isPresent()) {
        String heading =
            (file + ":" + listing.line() + listing.name().map(name -> " (" + name + ")").orElse(""))
                .replace('\n', ' ');
        String layout = format == Format.SMT2 ? "; %s\n(set-logic ALL)\n%s" : "%s\n\n%s";
        terminal
            .out()
            .println(
                terminal.printable(separator + layout.formatted(heading, listing.text().get())));
        separator = format == Format.SMT2 ? "(reset)\n" : "\n";
      }
    }
  }
}
