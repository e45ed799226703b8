package hoare.vcgen.proof;

import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Origin;
import hoare.syntax.Program;
import hoare.syntax.ProofRule;
import hoare.syntax.Rewriter;
import hoare.syntax.print.ProgramPrinter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Writes a derivation as an outline. */
public final class OutlinePrinter {
  private OutlinePrinter() {}

  public static String print(Derivation proof) {
    return ProgramPrinter.withoutDefinitions(outline(proof));
  }

  /** The conclusion, with every assertion of the proof in its command. */
  public static Program outline(Derivation proof) {
    return proof.conclusion().with(inside(proof));
  }

  private static Command inside(Derivation proof) {
    if (proof.rule() != ProofRule.CONSEQUENCE && proof.rule() != ProofRule.SEQUENCE) {
      Iterator<Derivation> premises = proof.premises().iterator();
      return proof
          .command()
          .accept(
              new Rewriter() {
                @Override
                protected Command part(Command part) {
                  return whole(premises.next());
                }
              });
    }
    // What lies between two premises is the end of the one, or the start of the other.
    List<Command> parts = new ArrayList<>();
    Derivation before = null;
    for (Derivation premise : proof.premises()) {
      if (before != null) {
        parts.add(assertion(premise.isFormula() ? before.post() : premise.pre()));
      }
      parts.addAll(premise.isFormula() ? List.of() : List.of(inside(premise)));
      before = premise;
    }
    return Command.sequence(parts, Origin.NONE);
  }

  private static Command whole(Derivation proof) {
    return Command.sequence(
        List.of(assertion(proof.pre()), inside(proof), assertion(proof.post())), Origin.NONE);
  }

  private static Command assertion(Expr formula) {
    return new Command.Assertion(formula, Origin.NONE);
  }
}
