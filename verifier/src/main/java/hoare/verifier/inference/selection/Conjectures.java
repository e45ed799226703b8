package hoare.verifier.inference.selection;

import hoare.syntax.Expr;
import hoare.syntax.LoopId;
import java.util.List;

/** The formulas from which invariants may be selected. */
@FunctionalInterface
public interface Conjectures {
  /** Those of one loop, the best first. The {@code spare} ones are for when no other helps. */
  List<Expr> at(LoopId loop, boolean spare);
}
