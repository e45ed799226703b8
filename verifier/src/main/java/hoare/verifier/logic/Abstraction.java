package hoare.verifier.logic;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Forgets what lies deep in a large formula, which is what happened early in a long program. Many
 * goals follow from the last few steps alone.
 */
public final class Abstraction {
  private static final int DEPTH = 12;
  private static final int LARGE_DEPTH = 60;

  private Abstraction() {}

  /** If the formula is deep: a small one that is satisfiable if it is. */
  public static Optional<Term> nearTheTop(Term formula) {
    Set<Term> seen = new HashSet<>(List.of(formula));
    Map<Term, Term> forgotten = new HashMap<>();
    List<Term> level = List.of(formula);
    for (int depth = 1; depth <= DEPTH; depth++) {
      level = level.stream().flatMap(term -> term.arguments().stream()).filter(seen::add).toList();
    }
    if (formula.height() < LARGE_DEPTH || level.isEmpty()) {
      return Optional.empty();
    }
    for (Term term : level) {
      if (term.isClosed() && term.height() > DEPTH) {
        forgotten.put(term, formula.terms().constant("deep#" + term.id(), term.type()));
      }
    }
    return Optional.of(Rewriting.substitute(formula, forgotten));
  }
}
