package hoare.verifier.kernel.proving;

import hoare.verifier.kernel.budget.Allowance;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.budget.Work;
import hoare.verifier.kernel.logic.Abstraction;
import hoare.verifier.kernel.logic.Ideal;
import hoare.verifier.kernel.logic.Kind;
import hoare.verifier.kernel.logic.Monomial;
import hoare.verifier.kernel.logic.Polynomial;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.logic.TermFactory;
import hoare.verifier.kernel.logic.Type;
import hoare.verifier.kernel.smt.Model;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Facts about products that a model of a linearised formula is wrong about. Each is valid whatever
 * the model is: it only picks which to state.
 */
final class ProductLemmas {
  private static final int MAX_LEMMAS = 24;
  private static final int MAX_FACTORS = 60;
  private static final Allowance ALGEBRA = Allowance.GLANCE.times(0.15);

  /** Up to this divisor, each remainder is a case of its own. */
  private static final BigInteger FEW_CASES = BigInteger.valueOf(4);

  private final TermFactory terms;
  private final Implicant model;
  private final Budget budget;
  private final Set<Term> seen = new HashSet<>();
  private final Set<Polynomial> zeros = new LinkedHashSet<>();
  private final Set<Polynomial> nonZeros = new LinkedHashSet<>();
  private final Set<Polynomial> nonNegatives = new LinkedHashSet<>();
  private final Set<Monomial> products = new TreeSet<>();
  private Ideal ideal;

  ProductLemmas(Term linearised, Model model, Budget budget) {
    terms = linearised.terms();
    this.model = new Implicant(model);
    this.budget = budget;
    this.model.explain(linearised, this::noteComparison);
    tight()
        .filter(slack -> nonNegatives.contains(slack.times(BigInteger.ONE.negate())))
        .forEach(zeros::add);
    ideal = ideal();
  }

  private void noteComparison(Term comparison) {
    Polynomial slack = note(model.slack(comparison));
    (model.isEquation(comparison) ? zeros : nonNegatives).add(slack);
    if (comparison.is(Kind.EQUAL) && !model.holds(comparison)) {
      nonZeros.add(Polynomial.of(comparison.argument(0).minus(comparison.argument(1))));
    }
  }

  private Polynomial note(Term number) {
    Polynomial polynomial = Polynomial.of(number);
    budget.count(Work.TERM_SHOWN, polynomial.size());
    for (Monomial monomial : polynomial.monomials()) {
      if (monomial.degree() > 1) {
        products.add(monomial);
      }
      monomial.atoms().stream().filter(seen::add).forEach(this::noteAtom);
    }
    return polynomial;
  }

  private void noteAtom(Term atom) {
    if (atom.is(Kind.IF)) {
      zeros.add(note(atom.minus(model.branch(atom, this::noteComparison))));
      return;
    }
    atom.arguments().stream().filter(part -> part.type() == Type.INTEGER).forEach(this::note);
    if (Abstraction.hiddenKind(atom).equals(Optional.of(Kind.MOD))
        && atom.argument(1).is(Kind.NUMERAL)
        && atom.argument(1).number().abs().compareTo(FEW_CASES) <= 0) {
      zeros.add(note(atom.minus(terms.number(model.value(atom)))));
    }
  }

  private int sign(Polynomial polynomial) {
    return polynomial.value(monomial -> model.value(monomial.term(terms))).signum();
  }

  /** That a side is zero which the model has otherwise, by ideal membership. */
  Optional<Term> conflict() {
    for (Polynomial side : nonZeros) {
      Optional<List<Polynomial>> reasons = ideal.reasonsFor(side);
      if (reasons.isPresent()) {
        return Optional.of(allZero(fewest(reasons.get(), side)).implies(isZero(side)));
      }
    }
    return Optional.empty();
  }

  /** The likeliest to help, if any. {@code known} are the terms that the solver has been given. */
  List<Term> others(Set<Term> known) {
    List<Term> lemmas = new ArrayList<>(normalForms());
    lemmas.addAll(fromSigns(known));
    // Bounds may force an equation, as i < n + 1 and n <= i do.
    if (lemmas.isEmpty() && zeros.addAll(tight().toList())) {
      ideal = ideal();
      lemmas.addAll(conflict().map(List::of).orElseGet(this::normalForms));
    }
    return lemmas.isEmpty() ? products.stream().flatMap(this::tangentPlanes).toList() : lemmas;
  }

  private Stream<Polynomial> tight() {
    return nonNegatives.stream().filter(slack -> sign(slack) == 0);
  }

  private Ideal ideal() {
    return new Ideal(
        zeros.stream().filter(zero -> sign(zero) == 0).toList(), budget.within(ALGEBRA));
  }

  /** They bound the product from the point of the model, where they make it exact. */
  private Stream<Term> tangentPlanes(Monomial product) {
    List<Polynomial> offsets =
        Stream.of(
                product.atoms().subList(0, product.degree() - 1),
                product.atoms().subList(product.degree() - 1, product.degree()))
            .map(atoms -> new Monomial(atoms).term(terms))
            .map(factor -> Polynomial.of(factor.minus(terms.number(model.value(factor)))))
            .toList();
    BigInteger minus = BigInteger.ONE.negate();
    return sign(offsets.get(0).times(offsets.get(1))) == 0
        ? Stream.empty()
        : Stream.of(offsets.get(0), offsets.get(0).times(minus))
            .flatMap(
                left ->
                    Stream.of(offsets.get(1), offsets.get(1).times(minus))
                        .map(right -> naturalProduct(left, right)));
  }

  private List<Term> normalForms() {

    Term name = terms.constant("normal#", Type.INTEGER);
    return Stream.concat(
            products.stream().map(product -> ideal.normalising(Polynomial.of(product), name)),
            ideal.basis().stream())
        .filter(member -> sign(member.polynomial()) != 0)
        .limit(MAX_LEMMAS)
        .map(member -> allZero(ideal.reasonsFor(member)).implies(isZero(member.polynomial())))
        .toList();
  }

  /** An equation that holds in this model by chance would make the lemma useless in the next. */
  private List<Polynomial> fewest(List<Polynomial> reasons, Polynomial member) {
    Budget part = budget.within(ALGEBRA);
    List<Polynomial> kept = reasons;
    for (int i = reasons.size() - 1; i >= 0; i--) {
      List<Polynomial> others = new ArrayList<>(kept);
      kept =
          others.remove(reasons.get(i))
              ? new Ideal(others, part).reasonsFor(member).orElse(kept)
              : kept;
    }
    return kept;
  }

  private Term allZero(List<Polynomial> polynomials) {
    return terms.and(polynomials.stream().map(this::isZero).toList());
  }

  private Term isZero(Polynomial polynomial) {
    return polynomial.term(terms).equalTo(terms.number(0));
  }

  /** A product of two numbers that are not negative is not, if it brings in no new monomial. */
  private List<Term> fromSigns(Set<Term> known) {
    Set<Polynomial> factors = new LinkedHashSet<>();
    for (Monomial product : products) {
      for (Term atom : product.atoms()) {
        Term size = model.value(atom).signum() < 0 ? atom.negated() : atom;
        factors.add(Polynomial.of(size));
        factors.add(
            Polynomial.of(model.value(atom).signum() == 0 ? size.negated() : size.plus(-1)));
      }
    }
    Set<Term> multiplied =
        products.stream().flatMap(product -> product.atoms().stream()).collect(Collectors.toSet());
    Stream.concat(
            nonNegatives.stream(),
            products.stream().map(Polynomial::of).filter(product -> sign(product) >= 0))
        .filter(
            slack ->
                slack.monomials().stream()
                    .allMatch(monomial -> multiplied.containsAll(monomial.atoms())))
        .forEach(factors::add);
    List<Polynomial> all = factors.stream().limit(MAX_FACTORS).toList();
    List<Term> lemmas = new ArrayList<>();
    for (int i = 0; i < all.size() && lemmas.size() < MAX_LEMMAS; i++) {
      for (Polynomial other : all.subList(0, i + 1)) {
        Polynomial product = all.get(i).times(other);
        budget.count(Work.TERM_MADE, product.size());
        if (product.monomials().stream()
                .allMatch(monomial -> monomial.degree() < 2 || known.contains(monomial.term(terms)))
            && sign(product) < 0) {
          lemmas.add(naturalProduct(all.get(i), other));
        }
      }
    }
    return lemmas;
  }

  private Term naturalProduct(Polynomial left, Polynomial right) {
    return isNatural(left).and(isNatural(right)).implies(isNatural(left.times(right)));
  }

  private Term isNatural(Polynomial polynomial) {
    return terms.number(0).atMost(polynomial.term(terms));
  }
}
