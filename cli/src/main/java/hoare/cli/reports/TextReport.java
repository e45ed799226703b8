package hoare.cli.reports;

import hoare.parser.text.Severity;
import hoare.verifier.Result;
import hoare.verifier.Review;
import hoare.verifier.Verdict;
import java.util.List;

/**
 * The report for a reader: the steps of a checked proof, each finding, and at the end a count of
 * the verdicts.
 */
public final class TextReport implements Report {
  private final Terminal terminal;

  private final FindingPrinter printer;
  private final Tally tally = new Tally();
  private boolean afterBlankLine;

  public TextReport(Terminal terminal) {
    this.terminal = terminal;

    printer = new FindingPrinter(terminal, terminal.out());
  }

  @Override
  public void warn(String warning) {
    terminal.show("hoare: warning: " + warning + "\n");
    terminal.out().flush();
  }

  @Override
  public boolean showsWarning() {
    return true;
  }

  @Override
  public void add(List<Reported> file) {
    for (Reported item : file) {
      Result result = item.result();
      tally.add(result);
      if (Expected.has(result, Expected.MET)) {
        printer.verdict(item);
        afterBlankLine = false;
        continue;
      }
      if (result.review().isPresent()
          || result.findings().stream()
              .noneMatch(finding -> finding.severity() == Severity.ERROR)) {
        printer.verdict(item);
      }
      result
          .review()
          .ifPresent(
              review -> {
                printer.about(item).review(review);
                terminal.out().println();
              });
      printer.printAll(item);
      result
          .review()
          .filter(review -> result.verdict() != Verdict.ACCEPTED && !review.steps().isEmpty())
          .ifPresent(this::conclusion);
      afterBlankLine = !result.findings().isEmpty() || result.review().isPresent();
    }
    terminal.out().flush();
  }

  private void conclusion(Review review) {
    String truth =
        review
            .triple()
            .map(
                verdict ->
                    switch (verdict) {
                      case VERIFIED -> " The triple itself is true: only the proof needs mending.";
                      case REFUTED -> " The triple itself is false, so it has no correct proof.";
                      default -> " Whether the triple itself is true could not be decided.";
                    })
            .orElse("");
    terminal
        .out()
        .printf("Right steps: %d of %d.%s%n%n", review.rightSteps(), review.steps().size(), truth);
  }

  @Override
  public void finish() {
    terminal.out().println((afterBlankLine ? "" : "\n") + tally.summary(terminal));
  }
}
