package hoare.semantics.textbook;

import hoare.semantics.Transcript;
import hoare.syntax.print.InferenceTrees;
import hoare.syntax.print.LatexDocument;
import hoare.syntax.print.LatexText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Writes a {@link Transcript} for {@link LatexDocument}. */
public final class LatexTranscript {
  private static final int MAX_INDENT = 12;

  private LatexTranscript() {}

  public static String section(String title, Transcript transcript) {
    StringBuilder latex = new StringBuilder(LatexDocument.heading(title));
    boolean ofTerms = transcript.semantics().equals("lambda");
    transcript
        .code()
        .forEach(
            line ->
                latex.append(
                    LatexDocument.formula(
                        ofTerms ? LatexText.term(line) : LatexText.spaced(line))));
    latex.append(transcript.code().isEmpty() ? "" : "\\bigskip\n");
    if (transcript.isTree() && !transcript.first().isEmpty()) {
      InferenceTrees trees = new InferenceTrees();
      latex.append(trees.layOut(tree(new ArrayDeque<>(transcript.first()), trees)));
    } else {
      transcript.first().forEach(line -> latex.append(line(line, ofTerms)));
    }
    if (transcript.omitted() > 0) {
      latex.append("\\ldots\\ ").append(transcript.omitted()).append(" more\\par\\smallskip\n");
    }
    transcript.last().forEach(line -> latex.append(line(line, ofTerms)));
    latex.append(transcript.names().isEmpty() ? "" : "\\medskip where\\par\\smallskip\n");
    transcript
        .names()
        .forEach(
            (name, meaning) ->
                latex.append(LatexDocument.formula(LatexText.math(name + " = " + meaning))));
    return latex.toString();
  }

  private static String line(Transcript.Line line, boolean isTerm) {
    String rule =
        line.rule().startsWith("κ")
            ? "$" + LatexText.math(line.rule()) + "$"
            : LatexText.words(line.rule().isEmpty() ? line.remark() : line.rule());
    return "\\hangindent=%dem \\hspace*{%dem}$%s$%s\\par\\smallskip\n"
        .formatted(
            Math.min(line.depth(), MAX_INDENT) + 3,
            Math.min(line.depth(), MAX_INDENT),
            isTerm ? LatexText.term(line.text().strip()) : LatexText.math(line.text().strip()),
            rule.isEmpty() ? "" : "\\hspace*{1em}\\hfill{\\scriptsize " + rule + "}");
  }

  private static InferenceTrees.Tree tree(Deque<Transcript.Line> lines, InferenceTrees trees) {
    Transcript.Line conclusion = lines.pop();
    List<InferenceTrees.Tree> premises = new ArrayList<>();
    while (!lines.isEmpty() && lines.getFirst().depth() > conclusion.depth()) {
      premises.add(tree(lines, trees));
    }
    return trees.infer(premises, conclusion.rule(), conclusion.text());
  }
}
