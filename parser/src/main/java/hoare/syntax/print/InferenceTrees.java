package hoare.syntax.print;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Sets a derivation with {@code bussproofs}. So that it fits the page, a large tree is cut into
 * several.
 */
public final class InferenceTrees {
  /** In characters. */
  private static final int PAGE_WIDTH = 140;

  private static final int GAP = 9;
  private static final int MAX_HEIGHT = 10;
  private static final List<String> INFERENCES = List.of("Unary", "Unary", "Binary", "Trinary");

  /** Its LaTeX, and about how large that comes out. */
  public record Tree(String latex, int width, int height) {}

  private final List<Tree> cut = new ArrayList<>();

  /** A premise that is not derived. */
  public static Tree given(String text) {
    return leaf(LatexText.math(text), text.length());
  }

  private static Tree leaf(String latex, int width) {
    return new Tree("\\AxiomC{$" + latex + "$}\n", width, 0);
  }

  private static int width(List<Tree> row) {
    return row.stream().mapToInt(tree -> tree.width() + GAP).sum();
  }

  private String cutOut(Tree tree) {
    cut.add(tree);
    return "\\mathcal{D}_{" + cut.size() + "}";
  }

  public Tree infer(List<Tree> premises, String rule, String conclusion) {
    List<Tree> row = new ArrayList<>(premises);
    if (row.size() >= INFERENCES.size()) {
      String all = row.stream().map(this::cutOut).collect(Collectors.joining("\\quad"));
      Tree listed = leaf(all, row.size() * GAP / 2);
      row.clear();
      row.add(listed);
    }
    for (Tree premise :
        row.stream()
            .filter(one -> one.height() > 0)
            .sorted(Comparator.comparingInt(Tree::width).reversed())
            .toList()) {
      if (width(row) > PAGE_WIDTH || premise.height() >= MAX_HEIGHT) {
        row.set(row.indexOf(premise), leaf(cutOut(premise), 3));
      }
    }
    String above =
        row.isEmpty()
            ? "\\AxiomC{}\n"
            : row.stream().map(Tree::latex).collect(Collectors.joining());
    return new Tree(
        above
            + "\\RightLabel{\\scriptsize %s}\\%sInfC{$%s$}\n"
                .formatted(rule, INFERENCES.get(row.size()), LatexText.math(conclusion)),
        Math.max(conclusion.length(), width(row) - GAP),
        1 + row.stream().mapToInt(Tree::height).max().orElse(0));
  }

  /** The tree, and after it those that were cut out of it. */
  public String layOut(Tree whole) {
    StringBuilder text = new StringBuilder(fitted(whole));
    for (int i = cut.size(); i > 0; i--) {
      text.append("$\\mathcal{D}_{")
          .append(i)
          .append("}$:\\nopagebreak\n")
          .append(fitted(cut.get(i - 1)));
    }
    return text.toString();
  }

  private static String fitted(Tree tree) {
    return "\\begin{fitted}\n" + tree.latex() + "\\end{fitted}\n";
  }
}
