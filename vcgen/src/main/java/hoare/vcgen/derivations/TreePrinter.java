package hoare.vcgen.derivations;

import hoare.parser.print.InferenceTrees;
import hoare.parser.print.LatexDocument;
import hoare.parser.print.LatexText;
import hoare.parser.print.ProgramPrinter;
import hoare.parser.tree.Expr;
import hoare.parser.tree.Program;
import hoare.parser.tree.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Writes a derivation for a {@link LatexDocument}. Long formulas and commands get names. */
public final class TreePrinter {
  /** In characters. */
  private static final int LONG_PART = 24;

  private final Abbreviations names;
  private final boolean total;
  private final InferenceTrees trees = new InferenceTrees();

  private TreePrinter(Abbreviations names, boolean total) {
    this.names = names;
    this.total = total;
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
    StringBuilder text = new StringBuilder(LatexDocument.heading(title));
    text.append(printer.trees.layOut(printer.tree(proof)));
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
    meanings.forEach(meaning -> text.append(LatexDocument.formula(meaning)));
    return text.toString();
  }

  private InferenceTrees.Tree tree(Derivation proof) {
    List<InferenceTrees.Tree> row = new ArrayList<>();
    Consumer<Expr> given = needed -> row.add(InferenceTrees.given(names.printImplication(needed)));
    proof.implication(true).ifPresent(given);
    proof.premises().forEach(premise -> row.add(tree(premise)));
    proof.implication(false).ifPresent(given);
    return trees.infer(row, proof.rule().label(), names.print(proof, total));
  }
}
