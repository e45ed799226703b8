package hoare.cli.reports;

import hoare.verifier.Finding;
import java.util.stream.Stream;

/** A finding's whole message as plain text, for the reports that show the source themselves. */
record Explanation(Reported item, Finding finding) {
  /** One for each finding that is worth reporting. */
  static Stream<Explanation> all(Reported item) {
    return Expected.news(item.result()).stream().map(finding -> new Explanation(item, finding));
  }

  /** The verdict or severity, and the item's name. */
  String title() {
    return FindingPrinter.word(item.result().verdict(), finding)
        + FindingPrinter.inBrackets(item.result());
  }

  String headline() {
    return finding.message() + (finding.label().isEmpty() ? "" : ": " + finding.label());
  }

  String text() {
    return Terminal.captured(
            plain -> {
              plain.show(headline());
              new FindingPrinter(plain, plain.out()).reasons(item, finding);
            })
        .replace(System.lineSeparator(), "\n");
  }
}
