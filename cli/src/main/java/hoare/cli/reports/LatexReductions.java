package hoare.cli.reports;

import hoare.syntax.print.LatexDocument;
import hoare.syntax.print.LatexText;
import hoare.verifier.Execution;
import hoare.verifier.Result;
import hoare.verifier.TypedTerm;
import hoare.verifier.Verdict;
import java.util.List;
import java.util.stream.Collectors;

/** The report of {@code reduce} as a document for {@code pdflatex}. */
public final class LatexReductions {
  /** TeX holds a paragraph in its memory. */
  private static final int ROOM = 2_000;

  /** A table does not break across pages. */
  private static final int ROWS_IN_A_TABLE = 30;

  private LatexReductions() {}

  public static String document(List<Result> results) {
    List<String> sections =
        results.stream()
            .filter(result -> result.verdict() != Verdict.ERROR)
            .map(LatexReductions::section)
            .toList();
    return sections.isEmpty() ? "" : LatexDocument.of(sections);
  }

  private static String section(Result result) {
    StringBuilder latex =
        new StringBuilder(LatexDocument.heading(result.name().orElse("Line " + result.line())));
    result
        .execution()
        .ifPresent(
            run -> {
              run.firstSteps().forEach(step -> latex.append(line(step)));
              latex.append(
                  run.omittedSteps() == 0
                      ? ""
                      : "\\ldots\\ " + run.omittedSteps() + " more\\par\\smallskip\n");
              run.lastSteps().forEach(step -> latex.append(line(step)));
            });
    latex.append("\\medskip\n");
    result
        .term()
        .flatMap(TypedTerm::type)
        .ifPresent(type -> latex.append("Type: ").append(formula(type)));
    result.text().ifPresent(normal -> latex.append("Normal form: ").append(formula(normal)));
    latex.append(
        result.verdict() == Verdict.UNFINISHED ? "No normal form was reached.\\par\n" : "");
    result
        .term()
        .ifPresent(term -> term.approximants().forEach(table -> latex.append(table(table))));
    return latex.toString();
  }

  private static String formula(String term) {
    return LatexDocument.formula(
        LatexText.term(
            term.codePointCount(0, term.length()) > ROOM
                ? term.substring(0, term.offsetByCodePoints(0, ROOM)) + "…"
                : term));
  }

  private static String line(Execution.Step step) {
    String arrow =
        step.rule().isEmpty() ? "\\hspace*{2em}" : "\\to_{" + LatexText.words(step.rule()) + "}\\ ";
    return LatexDocument.formula(arrow + LatexText.term(step.effect()));
  }

  private static String table(TypedTerm.Approximants table) {
    List<String> rows =
        ReductionReport.cells(table).stream()
            .map(
                row ->
                    row.stream()
                        .map(cell -> "$" + LatexText.term(cell) + "$")
                        .collect(Collectors.joining(" & ", "", " \\\\\n")))
            .toList();
    StringBuilder latex =
        new StringBuilder(
            "\\medskip Approximants of "
                + LatexText.words(table.name())
                + ", where "
                + formula("τ = " + table.transformation()));
    for (int from = 1; from < rows.size(); from += ROWS_IN_A_TABLE) {
      latex
          .append("\\begin{tabular}{r|")
          .append("r".repeat(table.arguments().size()))
          .append("}\n")
          .append(rows.get(0))
          .append("\\hline\n")
          .append(
              String.join("", rows.subList(from, Math.min(rows.size(), from + ROWS_IN_A_TABLE))))
          .append("\\end{tabular}\\par\\smallskip\n");
    }
    return latex.toString();
  }
}
