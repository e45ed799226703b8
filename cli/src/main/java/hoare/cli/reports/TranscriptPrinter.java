package hoare.cli.reports;

import hoare.parser.text.Numbers;
import hoare.semantics.Transcript;
import java.util.stream.Stream;

/** Prints the trace of a textbook semantics, with the rules in a column and long lines folded. */
record TranscriptPrinter(Terminal terminal) {
  private static final int WIDTH = 80;
  private static final int MAX_RULE = 22;

  /** Deeper lines start at the margin again, with their depth as a number. */
  private static final int MAX_DEPTH = 10;

  void print(Transcript transcript) {
    transcript.code().forEach(line -> fold("  ", "", line));
    if (!transcript.code().isEmpty()) {
      terminal.out().println();
    }
    int column =
        Stream.concat(transcript.first().stream(), transcript.last().stream())
            .mapToInt(line -> Math.min(terminal.mathematics(line.rule()).length(), MAX_RULE))
            .max()
            .orElse(0);
    transcript.first().forEach(line -> print(line, column, transcript.isTree()));
    if (transcript.omitted() > 0) {
      fold("  ", "", "… " + Numbers.count(transcript.omitted(), "more line") + " …");
    }
    transcript.last().forEach(line -> print(line, column, transcript.isTree()));
    if (!transcript.names().isEmpty()) {
      terminal.out().println("  where");
      transcript.names().forEach((name, meaning) -> fold("    ", "", name + " = " + meaning));
    }
  }

  private void print(Transcript.Line line, int column, boolean tree) {
    String rule = terminal.mathematics(line.rule());
    if (rule.length() > column) {
      fold("  ", "", rule);
      rule = "";
    }
    String margin =
        "  "
            + (column == 0
                ? ""
                : Colour.BLUE.paint(terminal, rule) + " ".repeat(column - rule.length() + 2));
    int skipped = line.depth() - line.depth() % MAX_DEPTH;
    String indent =
        (skipped > 0 ? "+" + skipped + " " : "")
            + (tree ? "| " : "  ").repeat(line.depth() - skipped);
    fold(margin, column == 0 ? 2 : column + 4, indent, line.withRemark());
  }

  private void fold(String margin, String indent, String text) {
    fold(margin, margin.length(), indent, text);
  }

  /** Breaks at spaces, and inside a word only if it fills a line. */
  private void fold(String margin, int marginWidth, String indent, String text) {
    String rest = terminal.mathematics(text);
    String before = margin + indent;
    int room = WIDTH - marginWidth - indent.length();
    for (boolean first = true; rest.length() > room; first = false) {
      int space = rest.lastIndexOf(' ', room);
      int end = space > 2 ? space : room - (Character.isLowSurrogate(rest.charAt(room)) ? 1 : 0);
      terminal.out().println(before + rest.substring(0, end));
      rest = rest.substring(end).stripLeading();
      before = " ".repeat(marginWidth + indent.length() + 4);
      room -= first ? 4 : 0;
    }
    terminal.out().println(before + rest);
  }
}
