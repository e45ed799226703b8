package hoare.cli.reports;

import hoare.cli.files.SpecFile;
import hoare.parser.text.Numbers;
import hoare.parser.text.Severity;
import hoare.verifier.Execution;
import hoare.verifier.Finding;
import hoare.verifier.Place;
import hoare.verifier.Result;
import hoare.verifier.Review;
import hoare.verifier.States;
import hoare.verifier.Verdict;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Prints a finding as a compiler would: the place, the line with the span underlined, then why.
 *
 * @param ofTerms whether the text is about λ terms, whose symbols have their own spellings
 */
public record FindingPrinter(Terminal terminal, PrintWriter out, boolean ofTerms) {
  /** Of a longer line, only the part around the span is shown. */
  private static final int MAX_LINE = 160;

  private static final int NOTE_WIDTH = 88;

  public FindingPrinter(Terminal terminal, PrintWriter out) {
    this(terminal, out, false);
  }

  FindingPrinter about(Reported item) {
    return new FindingPrinter(
        terminal,
        out,
        ofTerms || item.result().term().isPresent() || SpecFile.hasTermsName(item.file()));
  }

  /** The line {@code file:3: verified (name)}. */
  void verdict(Reported item) {
    Result result = item.result();
    out.println(
        oneLine(item.file() + ":" + result.line() + ": ")
            + (Expected.has(result, Expected.MET)
                ? Colour.GREEN.paint(terminal, result.verdict() + ", as expected")
                : Colour.of(result.verdict()).paint(terminal, result.verdict().toString()))
            + oneLine(inBrackets(result)));
  }

  /** The item's name after a space, if it has one. */
  public static String inBrackets(Result result) {
    return result.name().map(name -> " (" + name + ")").orElse("");
  }

  /** A line for each step of a checked proof. */
  void review(Review review) {
    int width = review.steps().stream().mapToInt(step -> step.rule().length()).max().orElse(1);
    for (Review.Step step : review.steps()) {
      String mark =
          switch (step.mark()) {
            case RIGHT -> Colour.GREEN.paint(terminal, oneLine("✓"));
            case WRONG -> Colour.RED.paint(terminal, oneLine("✗"));
            case UNKNOWN -> Colour.YELLOW.paint(terminal, terminal.ascii() ? "??" : "?");
          };
      out.println(
          "  "
              + mark
              + oneLine(
                  (" line %-4d %-" + width + "s  %s")
                      .formatted(step.line(), step.rule(), States.shortened(step.text()))));
    }
  }

  public void printAll(Reported item) {
    Expected.news(item.result()).forEach(finding -> about(item).print(item, finding));
  }

  private void print(Reported item, Finding finding) {
    Verdict verdict = item.result().verdict();
    Place place = finding.place();
    boolean located = place.length() > 0 || place.column() > 1 || place.line() > 1;
    Colour colour =
        finding.severity() == Severity.ERROR
            ? finding.id().startsWith("expect.") ? Colour.RED : Colour.of(verdict)
            : finding.severity() == Severity.WARNING ? Colour.YELLOW : Colour.BLUE;

    out.println(
        oneLine(item.file() + (located ? ":" + place.line() + ":" + place.column() : "") + ": ")
            + colour.paint(terminal, word(verdict, finding))
            + oneLine(": " + finding.message() + inBrackets(item.result())));
    if (located && !place.lineText().isEmpty()) {
      excerpt(place, finding.label(), colour);
    }
    reasons(item, finding);
    out.println();
  }

  /** An error is headed by the verdict that it led to. */
  static String word(Verdict verdict, Finding finding) {
    if (finding.id().startsWith("expect.")) {
      return "unexpected";
    }
    return finding.severity() == Severity.ERROR
        ? verdict.toString()
        : finding.severity().name().toLowerCase(Locale.ROOT);
  }

  /** The run or the state that shows it, and the notes. */
  void reasons(Reported item, Finding finding) {
    if (finding.execution().isPresent()) {
      Execution run = finding.execution().get();
      row("start", States.describe(run.start()));
      steps(run);
      run.difference()
          .ifPresent(sides -> row("left", States.shortened(sides.left().description())));
      run.difference()
          .ifPresent(sides -> row("right", States.shortened(sides.right().description())));
      // A name that is respelled is another name.
      out.println(
          heading("replay")
              + Terminal.harmless(item.replay(run, terminal.ascii()).replace('\n', ' ')));
    } else {
      finding
          .state()
          .ifPresent(state -> row("state", States.describe(state.values()) + ", " + state.where()));
    }
    finding.notes().forEach(this::note);
  }

  private String oneLine(String text) {
    String line = text.replace('\n', ' ');
    return ofTerms ? terminal.mathematics(line) : terminal.printable(line);
  }

  private void excerpt(Place place, String label, Colour colour) {
    int[] line = place.lineText().codePoints().toArray();
    int start = Math.min(place.column() - 1, line.length);
    int from = line.length > MAX_LINE ? Math.max(0, start - MAX_LINE / 3) : 0;
    int to = Math.min(line.length, from + MAX_LINE);
    int end = Math.min(start + place.length(), to);
    String before = oneLine((from > 0 ? "…" : "") + new String(line, from, start - from));
    String span = oneLine(new String(line, start, end - start));
    String after = oneLine(new String(line, end, to - end) + (to < line.length ? "…" : ""));
    String gutter = "%4d".formatted(place.line());
    out.println(
        Colour.BLUE.paint(terminal, gutter + " | ") + (before + span + after).stripTrailing());
    out.println(
        Colour.BLUE.paint(terminal, " ".repeat(gutter.length()) + " | ")
            + " ".repeat(width(before))
            + colour.paint(
                terminal,
                ("^".repeat(Math.max(1, width(span))) + " " + oneLine(States.shortened(label)))
                    .strip()));
  }

  /** In a terminal's columns: East Asian characters take two, and accents none. */
  private static int width(String text) {
    return text.codePoints()
        .map(
            c -> {
              if (Character.getType(c) == Character.NON_SPACING_MARK) {
                return 0;
              }
              boolean wide =
                  (c >= 0x2E80 && c <= 0xA4CF)
                      || (c >= 0xAC00 && c <= 0xD7A3)
                      || (c >= 0xFF01 && c <= 0xFF60)
                      || (c >= 0x1F300 && c <= 0x1FAFF)
                      || Character.isIdeographic(c);
              return wide ? 2 : 1;
            })
        .sum();
  }

  void steps(Execution run) {
    run.firstSteps().forEach(step -> row("line " + step.line(), States.shortened(step.effect())));
    if (run.omittedSteps() > 0) {
      row("", "… " + Numbers.count(run.omittedSteps(), "more step") + " …");
    }
    run.lastSteps().forEach(step -> row("line " + step.line(), States.shortened(step.effect())));
  }

  private String heading(String word) {
    return Colour.BLUE.paint(terminal, "  %-7s ".formatted(word));
  }

  private void row(String word, String text) {
    out.println(heading(word) + oneLine(text));
  }

  private void note(String note) {
    String word = "note";
    StringBuilder line = new StringBuilder();
    // A quoted formula stays on one line.
    for (Matcher part = Pattern.compile("(?:`[^`]*`|\\S)+").matcher(note); part.find(); ) {
      if (!line.isEmpty() && line.length() + part.group().length() >= NOTE_WIDTH) {
        row(word, line.toString());
        word = "";
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : " ").append(part.group());
    }
    row(word, line.toString());
  }
}
