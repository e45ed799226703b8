package hoare.verifier.inference.ranking;

import hoare.verifier.kernel.logic.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Some turns of a loop that all take one way through its body.
 *
 * @param constraints none of these is negative in such a turn
 * @param before the values of the features when it starts
 */
record Polyhedron(List<Affine> constraints, List<Affine> before, List<Affine> after) {
  /** The same with fewer constraints and unknowns, since each makes Farkas' lemma dearer. */
  Polyhedron simplified() {
    Map<Map<Term, BigInteger>, Affine> tightest = new LinkedHashMap<>();
    constraints.stream()
        .map(Affine::reduced)
        .filter(one -> !one.factors().isEmpty())
        .forEach(
            one ->
                tightest.merge(
                    one.factors(),
                    one,
                    (a, b) -> a.constant().compareTo(b.constant()) <= 0 ? a : b));
    for (Affine one : tightest.values()) {
      Affine opposite = Affine.of(BigInteger.ZERO).minus(one);
      Optional<Term> solved =
          one.factors().keySet().stream()
              .filter(atom -> one.factor(atom).abs().equals(BigInteger.ONE))
              .findFirst();
      if (solved.isPresent() && opposite.equals(tightest.get(opposite.factors()))) {
        UnaryOperator<List<Affine>> without =
            all ->
                all.stream()
                    .map(
                        form ->
                            form.plus(
                                form.factor(solved.get())
                                    .multiply(one.factor(solved.get()))
                                    .negate(),
                                one))
                    .toList();
        return new Polyhedron(
                without.apply(List.copyOf(tightest.values())),
                without.apply(before),
                without.apply(after))
            .simplified();
      }
    }
    List<Affine> kept = new ArrayList<>(tightest.values());
    for (Affine one : List.copyOf(kept)) {
      if (kept.stream().anyMatch(part -> isSum(one, part, tightest))) {
        kept.remove(one);
        tightest.remove(one.factors());
      }
    }
    return new Polyhedron(kept, before, after);
  }

  /** Whether the constraint follows from the part and one other. */
  private static boolean isSum(
      Affine constraint, Affine part, Map<Map<Term, BigInteger>, Affine> all) {
    Affine rest = constraint.minus(part);
    Affine other = all.get(rest.factors());
    return other != null && other.constant().compareTo(rest.constant()) <= 0;
  }
}
