package hoare.verifier.inference;

import hoare.syntax.Expr;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A source of candidates for one loop's invariant. */
interface Proposer {
  /** From now on, proposes only what holds in this state too. */
  void observe(Sample sample);

  List<Expr> candidates();

  /** These formulas, for as long as they hold. */
  static Proposer of(Collection<Expr> formulas) {
    Set<Expr> left = new LinkedHashSet<>(formulas);
    return new Proposer() {
      @Override
      public void observe(Sample sample) {
        left.removeIf(sample::refutes);
      }

      @Override
      public List<Expr> candidates() {
        return List.copyOf(left);
      }
    };
  }

  static Proposer all(List<Proposer> parts) {
    return new Proposer() {
      @Override
      public void observe(Sample sample) {
        parts.forEach(part -> part.observe(sample));
      }

      @Override
      public List<Expr> candidates() {
        return parts.stream().flatMap(part -> part.candidates().stream()).distinct().toList();
      }
    };
  }
}
