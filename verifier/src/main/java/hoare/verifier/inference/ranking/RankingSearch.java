package hoare.verifier.inference.ranking;

import hoare.verifier.kernel.budget.Allowance;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.logic.TermFactory;
import hoare.verifier.kernel.logic.Type;
import hoare.verifier.kernel.proving.Prover;
import hoare.verifier.kernel.smt.Answer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds a tuple of sums of features that each turn lowers. The ways through the body are not listed
 * beforehand: each tuple that fails brings one more (Gonnord, Monniaux and Radanne, PLDI 2015).
 */
final class RankingSearch {
  private static final int MAX_POLYHEDRA = 40;

  private final Term turn;
  private final List<Term> before;
  private final List<Term> after;
  private final Prover prover;
  private final TermFactory terms;
  private final List<Polyhedron> polyhedra = new ArrayList<>();
  private final Map<List<Object>, Term> demands = new HashMap<>();

  /** {@code before} and {@code after} are the features' values around the turn. */
  RankingSearch(Term turn, List<Term> before, List<Term> after, Prover prover) {
    this.turn =
        turn.and(
            TurnRelation.bounds(
                Stream.of(List.of(turn), before, after).flatMap(List::stream).toList()));
    this.before = before;
    this.after = after;
    this.prover = prover;
    terms = turn.terms();
  }

  /** For each function, a small coefficient for each feature, and then its constant. */
  Optional<List<List<BigInteger>>> find(int functions, Budget budget) {
    List<List<Term>> unknowns =
        IntStream.range(0, functions)
            .mapToObj(
                i ->
                    IntStream.rangeClosed(0, before.size())
                        .mapToObj(k -> terms.constant("c#" + i + "#" + k, Type.INTEGER))
                        .toList())
            .toList();
    return solve(unknowns, terms.truth(true), budget)
        .map(found -> smallest(unknowns, found, budget.atLeast(Allowance.TRY)));
  }

  private Optional<List<List<BigInteger>>> solve(
      List<List<Term>> unknowns, Term wish, Budget budget) {
    while (polyhedra.size() < MAX_POLYHEDRA) {
      List<Term> all = new ArrayList<>(List.of(wish));
      polyhedra.forEach(
          turns ->
              all.add(
                  demands.computeIfAbsent(
                      List.of(turns, unknowns), key -> new Farkas(unknowns, turns).ranks())));
      Optional<List<List<BigInteger>>> found =
          prover
              .model(
                  terms.and(all),
                  budget,
                  model ->
                      unknowns.stream()
                          .map(row -> row.stream().map(model::number).toList())
                          .toList())
              .witness();
      if (found.isEmpty()) {
        return found;
      }
      Answer<Polyhedron> missed =
          prover.model(
              turn.and(falls(found.get()).not()),
              budget,
              model -> new LinearPath(model).of(turn, before, after));
      if (missed.impossible()) {
        return found;
      }
      if (missed.witness().filter(turns -> !polyhedra.contains(turns)).isEmpty()) {
        break;
      }
      polyhedra.add(missed.witness().orElseThrow());
    }
    return Optional.empty();
  }

  private Term falls(List<List<BigInteger>> tuple) {
    Term falls = terms.truth(false);
    for (int i = tuple.size() - 1; i >= 0; i--) {
      Term first = value(tuple.get(i), before);
      Term last = value(tuple.get(i), after);
      falls = last.lessThan(first).or(last.equalTo(first).and(falls));
    }
    return falls;
  }

  private Term value(List<BigInteger> function, List<Term> features) {
    Term sum = terms.number(function.get(features.size()));
    for (int k = 0; k < features.size(); k++) {
      sum = sum.plus(features.get(k).times(terms.number(function.get(k))));
    }
    return terms.number(0).atMost(sum).choose(sum, terms.number(0));
  }

  /** First the coefficients, and then for those the constants. */
  private List<List<BigInteger>> smallest(
      List<List<Term>> unknowns, List<List<BigInteger>> found, Budget budget) {
    int last = before.size();
    List<List<BigInteger>> small = smallest(unknowns, 0, last, terms.truth(true), found, budget);
    List<Term> fixed = new ArrayList<>();
    for (int i = 0; i < unknowns.size(); i++) {
      for (int k = 0; k < last; k++) {
        fixed.add(unknowns.get(i).get(k).equalTo(terms.number(small.get(i).get(k))));
      }
    }
    return smallest(unknowns, last, last + 1, terms.and(fixed), small, budget);
  }

  /** Doubles a bound on the sizes in some columns until it is met, and then bisects. */
  private List<List<BigInteger>> smallest(
      List<List<Term>> unknowns,
      int from,
      int to,
      Term wish,
      List<List<BigInteger>> found,
      Budget budget) {
    List<Term> sizes = new ArrayList<>();
    List<Term> wishes = new ArrayList<>(List.of(wish));
    for (Term unknown : unknowns.stream().flatMap(row -> row.subList(from, to).stream()).toList()) {
      Term size = terms.constant("size of " + unknown.name(), Type.INTEGER);
      sizes.add(size);
      wishes.add(unknown.between(size.negated(), size));
    }
    Term total = sizes.stream().reduce(terms.number(0), Term::plus);
    List<List<BigInteger>> best = found;
    for (BigInteger least = BigInteger.ZERO; !budget.isSpent(); ) {
      BigInteger most =
          best.stream()
              .flatMap(row -> row.subList(from, to).stream())
              .map(BigInteger::abs)
              .reduce(BigInteger.ZERO, BigInteger::add);
      if (least.compareTo(most) >= 0) {
        break;
      }
      BigInteger bound = least.shiftLeft(1).min(least.add(most).shiftRight(1));
      Optional<List<List<BigInteger>>> better =
          solve(
              unknowns,
              terms.and(wishes).and(total.atMost(terms.number(bound))),
              budget.part(0.25));
      best = better.orElse(best);
      least = better.isPresent() ? least : bound.add(BigInteger.ONE);
    }
    return best;
  }
}
