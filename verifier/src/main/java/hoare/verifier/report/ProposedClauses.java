package hoare.verifier.report;

import hoare.parser.text.Span;
import hoare.syntax.Annotations;
import hoare.syntax.Expr;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.syntax.print.ExprPrinter;
import java.util.List;

/** What was proposed for a loop, by the span of its header. Either list may be empty. */
public record ProposedClauses(Span loop, List<Expr> invariants, List<Expr> variant) {
  /** For each loop that is given something, in the order of the text. */
  public static List<ProposedClauses> all(Program program, Annotations proposed) {
    return Trees.loops(program.body()).stream()
        .map(
            loop ->
                new ProposedClauses(
                    loop.span(),
                    proposed.of(loop.id()).invariants(),
                    proposed.of(loop.id()).variant()))
        .filter(one -> !one.invariants.isEmpty() || !one.variant.isEmpty())
        .distinct()
        .toList();
  }

  public Expr invariant() {
    return Trees.and(invariants);
  }

  /** As they are written after a loop's header. */
  public String clauses() {
    return ((invariants.isEmpty() ? "" : "invariant " + ExprPrinter.print(invariant()))
            + (variant.isEmpty() ? "" : " variant " + ExprPrinter.list(variant)))
        .strip();
  }
}
