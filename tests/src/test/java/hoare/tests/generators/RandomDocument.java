package hoare.tests.generators;

import hoare.parser.text.Markup;
import hoare.syntax.Command;
import hoare.syntax.Program;
import hoare.syntax.print.ProgramPrinter;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sets triples in a random spec file, LaTeX or Markdown document, or piece of prose. */
public final class RandomDocument {
  private static final String[] SENTENCES = {
    "Prove the following triple.",
    "Is this one valid? Give reasons for your answer.",
    "Consider the next example:",
    "We now turn to a harder case, which needs some care.",
    "Recall that a run may fault, and that we do not mind if it does."
  };

  private final Random random;
  private final Markup markup;
  private final Pen pen;

  /** A triple in its three parts, and the same with the brackets and in one piece. */
  private record Triple(String pre, String body, String post, String whole, boolean total) {}

  public RandomDocument(Random random, Markup markup) {
    this.random = random;
    this.markup = markup;
    pen = new Pen(random, false);
  }

  /** Only the first triple may call procedures. */
  public String text(List<Program> programs) {
    StringBuilder text = new StringBuilder();
    String declarations = declarations(programs);
    if (!declarations.isEmpty()) {
      text.append(code(declarations)).append("\n\n");
    }
    for (Program program : programs) {
      text.append(
              switch (markup) {
                case NONE -> inSpec(program);
                case LATEX -> inLatex(program);
                case MARKDOWN -> inMarkdown(program);
                case PROSE -> inProse(program);
              })
          .append("\n\n");
    }
    return switch (markup) {
      case NONE -> text.toString();
      case PROSE -> "Here are some exercises for the coming week.\n\n" + text;
      case MARKDOWN -> "# Sheet 3\n\nSee [the notes](notes.md) for the *rules*.\n\n" + text;
      case LATEX ->
          "\\documentclass{article}\n\\newcommand{\\HT}[3]{\\{#1\\}\\ #2\\ \\{#3\\}}\n"
              + "\\begin{document}\n\\section{Sheet 3} % {x = 0} x := 1 {x = 0}\n"
              + text
              + "\\end{document}\n";
    };
  }

  private String declarations(List<Program> programs) {
    return (programs.stream()
                .flatMap(program -> program.definitions().values().stream())
                .map(definition -> ProgramPrinter.print(definition) + "\n\n")
                .distinct()
                .collect(Collectors.joining())
            + programs.get(0).procedures().values().stream()
                .map(one -> new SpelledCommands(pen, false, pen::braces).text(one) + "\n\n")
                .collect(Collectors.joining()))
        .strip();
  }

  private Triple triple(Program program, boolean maths, boolean oneLine) {
    Pen own = new Pen(random, maths);
    String brackets =
        program.total()
            ? "[ %s ]"
            : own.sign(
                "{ %s }  {%s}  < %s >  ⟨%s⟩  ‹%s›  {{ %s }}  (| %s |)",
                "\\{ %s \\}  \\{%s\\}  \\left\\{ %s \\right\\}  \\langle %s \\rangle");
    UnaryOperator<String> assertion = brackets::formatted;
    SpelledTerms terms = new SpelledTerms(own);
    String pre = terms.assertion(program.pre());
    String post = terms.assertion(program.post());
    String body = new SpelledCommands(own, oneLine, assertion).text(program.body());
    String whole =
        String.join(oneLine ? " " : "\n", assertion.apply(pre), body, assertion.apply(post));
    return new Triple(pre, body, post, whole, program.total());
  }

  private static boolean isOutline(Program program) {
    return program.commands().stream().anyMatch(Command.Assertion.class::isInstance);
  }

  private String inSpec(Program program) {
    boolean oneLine = pen.below(3) == 0;
    Triple triple = triple(program, false, oneLine);
    String name = "item" + pen.below(1_000_000);
    boolean plain = !triple.total && !isOutline(program);
    List<String> lines = triple.whole.lines().toList();
    return switch (pen.below(10)) {
      case 0 -> "spec " + name + "\n" + triple.whole;
      case 1 -> pen.any("a) ", "(2) ", "• ", "⊢ ") + triple.whole.replace("\n", "\n    ");
      case 2 -> triple.whole + pen.any(".", ",", " (1)");
      case 3 ->
          lines.stream()
              .map(line -> line + pen.one("", "  // so far", " /* ok */", "  # a remark"))
              .collect(Collectors.joining("\n"));
      case 4 -> {
        String number = pen.any("(%02d) ", "%02d. ", "%02d: ");
        yield IntStream.range(0, lines.size())
            .mapToObj(i -> number.formatted(i + 1) + lines.get(i))
            .collect(Collectors.joining("\n"));
      }
      case 5 ->
          plain
              ? "program %s\npre %s\npost %s\nis\n%send"
                  .formatted(name, triple.pre, triple.post, triple.body.indent(2))
              : triple.whole;
      case 6 ->
          plain
              ? pen.any(
                      "{Q: %s}\n%s\n{R: %s}",
                      "{Q}\n%2$s\n{R}\nwhere Q ≡ %1$s\nwhere R ≡ %3$s", "Q ≡ %s\n{Q}\n%s\n{%s}")
                  .formatted(triple.pre, triple.body, triple.post)
              : triple.whole;
      default -> triple.whole;
    };
  }

  private String code(String text) {
    return switch (markup) {
      case NONE, PROSE -> text;
      case MARKDOWN -> pen.any("```\n%s\n```", "```while\n%s\n```", "~~~\n%s\n~~~").formatted(text);
      case LATEX ->
          "\\begin{%s}\n%s\n\\end{%1$s}".formatted(pen.any("verbatim", "lstlisting"), text);
    };
  }

  private String inSentence(String triple) {
    return pen.any("Show that %s holds.", "Is %s valid?", "We claim that %s.", "Prove: %s")
        .formatted(triple);
  }

  private String afterSentence(String block) {
    return pen.any(SENTENCES) + pen.any("\n\n", "\n") + block;
  }

  private String rows(Program program) {
    String rows =
        triple(program, true, false)
            .whole
            .lines()
            .map(
                line ->
                    "& "
                        + "\\quad ".repeat((line.length() - line.stripLeading().length()) / 2)
                        + line.stripLeading().replaceFirst("^\\\\ ", "")
                        + " ")
            .collect(Collectors.joining("\\\\\n"));
    return pen.any(
            "\\begin{align*}\n%s\n\\end{align*}",
            "\\[\\begin{array}{ll}\n%s\n\\end{array}\\]",
            "$$\\begin{aligned}\n%s\n\\end{aligned}$$")
        .formatted(rows);
  }

  /** The assertions as mathematics, around the program as code. */
  private String spread(Program program) {
    Triple maths = triple(program, true, true);
    String form = maths.total ? "$[ %s ]$\n%s\n$[ %s ]$" : "$\\{%s\\}$\n%s\n$\\{%s\\}$";
    return form.formatted(maths.pre, code(triple(program, false, false).body), maths.post);
  }

  private String inLatex(Program program) {
    Triple maths = triple(program, true, true);
    return switch (pen.below(7)) {
      case 0 -> afterSentence(code(triple(program, false, pen.below(3) == 0).whole));
      case 1 -> afterSentence(rows(program));
      case 2 -> afterSentence("\\[ " + maths.whole + " \\]");
      case 3 -> afterSentence(spread(program));
      case 4 -> "\\begin{enumerate}\n\\item $" + maths.whole + "$\n\\end{enumerate}";
      case 5 ->
          inSentence(
              maths.total || isOutline(program)
                  ? "\\verb@" + triple(program, false, true).whole + "@"
                  : "$\\%s{%s}{%s}{%s}$"
                      .formatted(pen.any("HT", "hoare"), maths.pre, maths.body, maths.post));
      default -> inSentence(pen.any("$%s$", "\\(%s\\)").formatted(maths.whole));
    };
  }

  private String inMarkdown(Program program) {
    String line = triple(program, false, true).whole;
    return switch (pen.below(9)) {
      case 0 -> inSentence("`" + line + "`");
      case 1 -> inSentence("$" + triple(program, true, true).whole + "$");
      case 2 -> pen.any("- ", "* ", "1. ", "> ") + "`" + line + "`";
      case 3 -> "| Task | Triple |\n|---|---|\n| 1 | `" + line.replace("|", "\\|") + "` |";
      case 4 -> afterSentence(rows(program));
      case 5 -> afterSentence(spread(program));
      case 6 -> inSentence(line.replaceAll("\\b(while|do|od|if|then|else|fi)\\b", "**$1**"));
      default -> afterSentence(code(triple(program, false, false).whole));
    };
  }

  private String inProse(Program program) {
    Triple lines = triple(program, false, false);
    Triple line = triple(program, false, true);
    return switch (pen.below(lines.total || isOutline(program) ? 3 : 5)) {
      case 0 -> inSentence(line.whole);
      case 1 -> afterSentence(line.whole);
      case 2 -> afterSentence(lines.whole) + pen.any("", "\n\nThat is all there is to it.");
      case 3 ->
          afterSentence(
              "Precondition: %s\n%s\nPostcondition: %s"
                  .formatted(lines.pre, lines.body, lines.post));
      default -> afterSentence("%s {%s} %s".formatted(line.pre, line.body, line.post));
    };
  }
}
