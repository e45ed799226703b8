package hoare.cli.reports;

import hoare.verifier.Execution;
import hoare.verifier.Finding;
import hoare.verifier.Result;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.function.Function;

/** A finding's whole message as plain text, for the reports that show the source themselves. */
final class Explanation {
  private Explanation() {}

  /** The verdict or severity, and the item's name. */
  static String title(Result result, Finding finding) {
    return FindingPrinter.word(result.verdict(), finding)
        + result.name().map(name -> " (" + name + ")").orElse("");
  }

  static String of(Finding finding, Function<Execution, String> replay) {
    StringWriter text = new StringWriter();
    Terminal plain = Terminal.plain(new PrintWriter(text));
    plain
        .out()
        .println(
            plain.printable(
                finding.message() + (finding.label().isEmpty() ? "" : ": " + finding.label())));
    new FindingPrinter(plain, plain.out()).reasons(finding, finding.execution().map(replay));
    return text.toString().replace(System.lineSeparator(), "\n").stripTrailing();
  }
}
