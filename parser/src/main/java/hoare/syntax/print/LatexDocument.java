package hoare.syntax.print;

import java.util.List;
import java.util.stream.Collectors;

/** The frame around proofs and traces, which {@code pdflatex} compiles. */
public final class LatexDocument {
  private static final String PREAMBLE =
      """
      \\documentclass[a4paper]{article}
      \\usepackage[margin=18mm]{geometry}
      \\usepackage{bussproofs}
      \\usepackage{graphicx}
      \\setlength{\\parindent}{0pt}
      \\newsavebox{\\tree}
      % Shrinks a tree that is wider than the page.
      \\newenvironment{fitted}{\\begin{lrbox}{\\tree}\\small}{\\DisplayProof\\end{lrbox}%
        \\begin{center}\\ifdim\\wd\\tree>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox{\\tree}}\\else\\usebox{\\tree}\\fi\\end{center}}
      \\begin{document}
      \\raggedright
      """;

  private LatexDocument() {}

  public static String of(List<String> sections) {
    return PREAMBLE + "\n" + String.join("\n", sections) + "\n\\end{document}\n";
  }

  public static String heading(String title) {
    return "\\section*{" + LatexText.words(title) + "}\n";
  }

  /** A paragraph of printed text, which keeps its lines and their indentation. */
  public static String listing(String text) {
    return text.lines()
        .map(
            line ->
                "\\mbox{}"
                    + "\\quad ".repeat((line.length() - line.stripLeading().length()) / 2)
                    + LatexText.spaced(line.strip()))
        .collect(Collectors.joining("\\newline\n", "$", "$\\par\\smallskip\n"));
  }

  /** A paragraph of one formula, which is LaTeX already. */
  public static String formula(String math) {
    return "\\hangindent=3em $" + math + "$\\par\\smallskip\n";
  }
}
