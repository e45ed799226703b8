package hoare.vcgen.proof;

import hoare.syntax.Procedure;
import hoare.syntax.print.InferenceTrees;
import hoare.syntax.print.LatexDocument;
import hoare.syntax.print.LatexText;
import hoare.syntax.print.ProgramPrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Writes a derivation as a tree, with short names for its long formulas and commands. */
public final class TreePrinter {
  /** In characters. */
  private static final int LONG_PART = 24;

  private final Derivation proof;
  private final Abbreviations names;

  /** {@code taken} holds the names to avoid. */
  public TreePrinter(Derivation proof, Set<String> taken) {
    this.proof = proof;
    names = new Abbreviations(taken);
    proof.all().stream()
        .filter(part -> part.rule().isForLoops())
        .forEach(loop -> names.nameIfLonger(LONG_PART / 2, "I", loop.pre()));
    for (Derivation part : proof.all()) {
      names.nameIfLonger(LONG_PART, "P", part.post());
      names.nameIfLonger(LONG_PART, "P", part.pre());
      names.nameIfLonger(LONG_PART, part.command());
    }
  }

  /** Each name with its text, which uses only earlier names. */
  public Map<String, String> meanings() {
    return names.meanings();
  }

  public String conclusion(Derivation node) {
    return names.print(node);
  }

  /**
   * For a {@link LatexDocument}. If the tree is about the body of a procedure, that is declared
   * first.
   */
  public String latex(String title, Optional<Procedure> own) {
    InferenceTrees trees = new InferenceTrees();
    StringBuilder text = new StringBuilder(LatexDocument.heading(title));
    own.ifPresent(procedure -> text.append(LatexDocument.listing(ProgramPrinter.print(procedure))));
    text.append(trees.layOut(tree(proof, trees)));
    List<String> meanings = new ArrayList<>();
    proof
        .conclusion()
        .definitions()
        .values()
        .forEach(one -> meanings.add(LatexText.math(ProgramPrinter.print(one))));
    meanings()
        .forEach(
            (name, meaning) ->
                meanings.add(LatexText.math(name) + "\\;\\equiv\\;" + LatexText.math(meaning)));
    text.append(meanings.isEmpty() ? "" : "where\\par\\smallskip\n");
    meanings.forEach(meaning -> text.append(LatexDocument.formula(meaning)));
    return text.toString();
  }

  private InferenceTrees.Tree tree(Derivation node, InferenceTrees trees) {
    List<InferenceTrees.Tree> premises =
        node.premises().stream().map(premise -> tree(premise, trees)).toList();
    return node.isFormula()
        ? InferenceTrees.given(conclusion(node))
        : trees.infer(premises, node.rule().label(), conclusion(node));
  }
}
