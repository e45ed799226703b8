package hoare.vcgen.proof;

import hoare.syntax.Program;
import hoare.syntax.print.InferenceTrees;
import hoare.syntax.print.LatexDocument;
import hoare.syntax.print.LatexText;
import hoare.syntax.print.ProgramPrinter;
import java.util.ArrayList;
import java.util.List;

/** Writes a derivation for a {@link LatexDocument}. */
public final class TreePrinter {
  private TreePrinter() {}

  public static String print(String title, ProofTree proof, Program program) {
    InferenceTrees trees = new InferenceTrees();
    StringBuilder text = new StringBuilder(LatexDocument.heading(title));
    text.append(trees.layOut(tree(proof.root(), trees)));
    List<String> meanings =
        new ArrayList<>(
            program.definitions().values().stream()
                .map(one -> LatexText.math(ProgramPrinter.print(one)))
                .toList());
    proof
        .meanings()
        .forEach(
            (name, meaning) ->
                meanings.add(LatexText.math(name) + "\\;\\equiv\\;" + LatexText.math(meaning)));
    text.append(meanings.isEmpty() ? "" : "where\\par\\smallskip\n");
    meanings.forEach(meaning -> text.append(LatexDocument.formula(meaning)));
    return text.toString();
  }

  private static InferenceTrees.Tree tree(ProofTree.Node node, InferenceTrees trees) {
    return node.rule()
        .map(
            rule ->
                trees.infer(
                    node.premises().stream().map(premise -> tree(premise, trees)).toList(),
                    rule.label(),
                    node.conclusion()))
        .orElseGet(() -> InferenceTrees.given(node.conclusion()));
  }
}
