package hoare.verifier.inference.ranking;

import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.logic.TermFactory;
import hoare.verifier.kernel.logic.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Says, by Farkas' lemma, which coefficients make a tuple of linear functions a variant on a
 * polyhedron. Each function counts down to 0 and stays there. It may rely on earlier ones having
 * got there, so the tuple may be lexicographic (Bradley, Manna and Sipma, CAV 2005), have phases
 * (Leike and Heizmann, TACAS 2014), or both.
 */
final class Farkas {
  private final TermFactory terms;
  private final List<List<Term>> coefficients;
  private final Polyhedron turns;
  private final List<Term> atoms;

  /** For each function, whether it is 0 by the time that a later one has to decide. */
  private final List<Term> spent = new ArrayList<>();

  /** Each function has a coefficient for each feature, and then its constant. */
  Farkas(List<List<Term>> coefficients, Polyhedron turns) {
    this.coefficients = coefficients;
    this.turns = turns;
    terms = coefficients.get(0).get(0).terms();
    atoms =
        Stream.of(turns.constraints(), turns.before(), turns.after())
            .flatMap(List::stream)
            .flatMap(form -> form.factors().keySet().stream())
            .distinct()
            .toList();
  }

  Term ranks() {
    return ranksFrom(0);
  }

  private Term ranksFrom(int level) {
    if (level == coefficients.size()) {
      return terms.truth(false);
    }
    List<Term> before = value(level, turns.before());
    List<Term> after = value(level, turns.after());
    Term falls = terms.fresh("falls", Type.BOOLEAN);
    Term one = terms.number(1);
    Term step = isAtLeast(combined(before, after, Term::minus), falls.choose(one, terms.number(0)));
    Term done = isAtLeast(after.stream().map(Term::negated).toList(), terms.number(0));
    Term positive = isAtLeast(before, one);
    spent.add(falls);
    return step.or(done).and(falls.and(positive).or(ranksFrom(level + 1)));
  }

  /** The function's factor for each atom, and then its constant. */
  private List<Term> value(int level, List<Affine> features) {
    List<Term> own = coefficients.get(level);
    List<Term> sum = new ArrayList<>(sum(features, own));
    sum.set(atoms.size(), sum.get(atoms.size()).plus(own.get(features.size())));
    return sum;
  }

  private List<Term> sum(List<Affine> forms, List<Term> weights) {
    List<Term> sum = new ArrayList<>(Collections.nCopies(atoms.size() + 1, terms.number(0)));
    for (int i = 0; i < forms.size(); i++) {
      for (int k = 0; k <= atoms.size(); k++) {
        BigInteger factor =
            k < atoms.size() ? forms.get(i).factor(atoms.get(k)) : forms.get(i).constant();
        if (factor.signum() != 0) {
          sum.set(k, sum.get(k).plus(weights.get(i).times(terms.number(factor))));
        }
      }
    }
    return sum;
  }

  private static List<Term> combined(List<Term> left, List<Term> right, BinaryOperator<Term> how) {
    return IntStream.range(0, left.size())
        .mapToObj(i -> how.apply(left.get(i), right.get(i)))
        .toList();
  }

  /** That the form, with some functions that are spent, is a sum of multiples of constraints. */
  private Term isAtLeast(List<Term> form, Term least) {
    Term zero = terms.number(0);
    List<Term> demands = new ArrayList<>();
    List<Term> rest = form;
    for (int earlier = 0; earlier < spent.size(); earlier++) {
      Term used = terms.fresh("used", Type.BOOLEAN);
      demands.add(used.implies(spent.get(earlier)));
      rest =
          combined(
              rest,
              value(earlier, turns.before()),
              (own, other) -> own.plus(used.choose(other, zero)));
    }
    List<Term> multipliers =
        turns.constraints().stream().map(one -> terms.fresh("λ", Type.INTEGER)).toList();
    multipliers.forEach(multiplier -> demands.add(zero.atMost(multiplier)));
    List<Term> sum = sum(turns.constraints(), multipliers);
    for (int k = 0; k < atoms.size(); k++) {
      demands.add(rest.get(k).equalTo(sum.get(k)));
    }
    demands.add(sum.get(atoms.size()).plus(least).atMost(rest.get(atoms.size())));
    return terms.and(demands);
  }
}
