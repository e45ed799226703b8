package hoare.vcgen.derivations;

import hoare.parser.print.ProgramPrinter;
import hoare.parser.tree.Expr;
import hoare.parser.tree.Program;
import hoare.parser.tree.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Writes a derivation for LaTeX's {@code bussproofs}. So that it fits the page, long formulas and
 * commands get names, and a large tree is cut into several.
 */
public final class TreePrinter {
  /** In characters. */
  private static final int PAGE_WIDTH = 140;

  private static final int LONG_PART = 24;
  private static final int GAP = 9;
  private static final int MAX_HEIGHT = 10;
  private static final List<String> INFERENCES = List.of("Unary", "Unary", "Binary", "Trinary");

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

  private record Tree(String latex, int width, int height) {
    static Tree leaf(String latex, int width) {
      return new Tree("\\AxiomC{$" + latex + "$}\n", width, 0);
    }
  }

  private final Abbreviations names;
  private final boolean total;
  private final List<Tree> cut = new ArrayList<>();

  private TreePrinter(Abbreviations names, boolean total) {
    this.names = names;
    this.total = total;
  }

  /** A document that {@code pdflatex} compiles, from the results of {@link #print}. */
  public static String document(List<String> proofs) {
    return PREAMBLE + "\n" + String.join("\n", proofs) + "\n\\end{document}\n";
  }

  public static String print(String title, Derivation proof, Program program, Set<String> taken) {
    Abbreviations names = new Abbreviations(taken);
    proof.all().stream()
        .filter(part -> part.rule() == Rule.WHILE || part.rule() == Rule.REPEAT)
        .forEach(loop -> names.nameIfLonger(LONG_PART / 2, "I", loop.pre()));
    for (Derivation part : proof.all()) {
      names.nameIfLonger(LONG_PART, "P", part.post());
      names.nameIfLonger(LONG_PART, "P", part.pre());
      names.nameIfLonger(LONG_PART, part.command());
    }
    TreePrinter printer = new TreePrinter(names, program.total());
    Tree whole = printer.tree(proof);
    StringBuilder text = new StringBuilder("\\section*{" + LatexText.words(title) + "}\n");
    text.append(fitted(whole));
    for (int i = printer.cut.size(); i > 0; i--) {
      text.append("$\\mathcal{D}_{")
          .append(i)
          .append("}$:\\nopagebreak\n")
          .append(fitted(printer.cut.get(i - 1)));
    }
    List<String> meanings =
        new ArrayList<>(
            program.definitions().values().stream()
                .map(one -> LatexText.math(ProgramPrinter.print(one)))
                .toList());
    names
        .meanings()
        .forEach(
            (name, meaning) ->
                meanings.add(LatexText.math(name) + "\\;\\equiv\\;" + LatexText.math(meaning)));
    text.append(meanings.isEmpty() ? "" : "where\\par\\smallskip\n");
    meanings.forEach(
        meaning -> text.append("\\hangindent=3em $").append(meaning).append("$\\par\\smallskip\n"));
    return text.toString();
  }

  private static String fitted(Tree tree) {
    return "\\begin{fitted}\n" + tree.latex() + "\\end{fitted}\n";
  }

  private Tree implication(Expr formula) {
    String text = names.printImplication(formula);
    return Tree.leaf(LatexText.math(text), text.length());
  }

  private String cutOut(Tree tree) {
    cut.add(tree);
    return "\\mathcal{D}_{" + cut.size() + "}";
  }

  private static int width(List<Tree> row) {
    return row.stream().mapToInt(tree -> tree.width() + GAP).sum();
  }

  private Tree tree(Derivation proof) {
    List<Tree> row = new ArrayList<>();
    proof.implication(true).ifPresent(needed -> row.add(implication(needed)));
    proof.premises().forEach(premise -> row.add(tree(premise)));
    proof.implication(false).ifPresent(needed -> row.add(implication(needed)));
    if (row.size() >= INFERENCES.size()) {
      String all = row.stream().map(this::cutOut).collect(Collectors.joining("\\quad"));
      Tree listed = Tree.leaf(all, row.size() * GAP / 2);
      row.clear();
      row.add(listed);
    }
    for (Tree premise :
        row.stream()
            .filter(one -> one.height() > 0)
            .sorted(Comparator.comparingInt(Tree::width).reversed())
            .toList()) {
      if (width(row) > PAGE_WIDTH || premise.height() >= MAX_HEIGHT) {
        row.set(row.indexOf(premise), Tree.leaf(cutOut(premise), 3));
      }
    }
    String conclusion = names.print(proof, total);
    String above =
        row.isEmpty()
            ? "\\AxiomC{}\n"
            : row.stream().map(Tree::latex).collect(Collectors.joining());
    return new Tree(
        above
            + "\\RightLabel{\\scriptsize %s}\\%sInfC{$%s$}\n"
                .formatted(
                    proof.rule().label(), INFERENCES.get(row.size()), LatexText.math(conclusion)),
        Math.max(conclusion.length(), width(row) - GAP),
        1 + row.stream().mapToInt(Tree::height).max().orElse(0));
  }
}
