package hoare.verifier.kernel.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Puts names in place of the parts of a formula that slow the solver down. */
public final class Abstraction {
  private static final int DEPTH = 12;
  private static final int LARGE_DEPTH = 60;
  private static final int MAX_PRODUCTS = 200;
  private static final int MAX_DEGREE = 24;
  private static final String OPAQUE = "opaque#";

  private Abstraction() {}

  /**
   * If the formula is deep: a small one that is satisfiable if it is. What lies deep happened early
   * in the program, and many goals follow from the last few steps alone.
   */
  public static Optional<Term> nearTheTop(Term formula) {
    return nearTheTop(formula, DEPTH);
  }

  /** The same, with only so many levels of the deep parts. */
  public static Optional<Term> nearTheTop(Term formula, int levels) {
    if (formula.height() < LARGE_DEPTH) {
      return Optional.empty();
    }
    Set<Term> seen = new HashSet<>(List.of(formula));
    Map<Term, Term> forgotten = new HashMap<>();
    List<Term> level = List.of(formula);
    for (int depth = 1; depth <= levels; depth++) {
      level = level.stream().flatMap(term -> term.arguments().stream()).filter(seen::add).toList();
    }
    if (level.isEmpty()) {
      return Optional.empty();
    }
    for (Term term : level) {
      if (term.isClosed() && term.height() > DEPTH) {
        forgotten.put(term, formula.terms().constant("deep#" + term.id(), term.type()));
      }
    }
    return Optional.of(Rewriting.substitute(formula, forgotten));
  }

  /**
   * With its constants named in their order, so that formulas which differ only in those are one.
   */
  public static Term anonymous(Term formula) {
    Map<Term, Term> names = new HashMap<>();
    return Rewriting.bottomUp(
        formula,
        (term, parts) ->
            term.isConstant()
                ? names.computeIfAbsent(
                    term, first -> formula.terms().constant("any#" + names.size(), term.type()))
                : formula.terms().rebuild(term, parts));
  }

  /**
   * A formula that has a model exactly if this one has, with a name for the value of each {@code
   * if} if it is deep. Z3 takes long over a tower of them, and does not stop when told.
   */
  public static Term nameChoices(Term formula) {
    if (formula.height() < LARGE_DEPTH) {
      return formula;
    }
    TermFactory terms = formula.terms();
    List<Term> conjuncts = new ArrayList<>();
    Term named =
        Rewriting.bottomUp(
            formula,
            (term, parts) -> {
              Term flat = terms.rebuild(term, parts);
              if (!flat.is(Kind.IF) || !flat.isClosed() || flat.type() != Type.INTEGER) {
                return flat;
              }
              Term name = terms.constant("if#" + term.id(), Type.INTEGER);
              conjuncts.add(
                  flat.argument(0)
                      .choose(name.equalTo(flat.argument(1)), name.equalTo(flat.argument(2))));
              return name;
            });
    conjuncts.add(named);
    return terms.and(conjuncts);
  }

  /**
   * If the formula is not linear: the same with its products, quotients and remainders as functions
   * of which nothing is known. It is satisfiable if the formula is. Many proofs only carry such
   * terms along, and the solver can lose itself in their arithmetic.
   */
  public static Optional<Term> withoutProducts(Term formula) {
    return opaque(formula, Term::isNonLinear);
  }

  /**
   * Like {@link #withoutProducts}, after multiplying out, so that {@code (q + 1) * y} and {@code y
   * * q} are still related.
   */
  public static Term linearised(Term formula) {
    if (formula.subterms().stream().noneMatch(Term::isNonLinear)) {
      return formula;
    }
    TermFactory terms = formula.terms();
    return Rewriting.bottomUp(
        formula,
        (term, parts) -> {
          if (!term.isNonLinear()) {
            return terms.rebuild(term, parts);
          }
          if (!term.is(Kind.MULTIPLY)) {
            return terms.apply(OPAQUE + term.kind(), Type.INTEGER, parts);
          }
          Polynomial left = Polynomial.of(parts.get(0));
          Polynomial right = Polynomial.of(parts.get(1));
          return left.size() * right.size() > MAX_PRODUCTS
                  || left.degree() + right.degree() > MAX_DEGREE
              ? Arithmetic.hugeProduct(parts.get(0), parts.get(1))
              : left.times(right).term(terms);
        });
  }

  static Term opaqueProduct(Term left, Term right) {
    return left.terms().apply(OPAQUE + Kind.MULTIPLY, Type.INTEGER, List.of(left, right));
  }

  /**
   * If the formula is not linear: the same where each product has a factor, and each quotient a
   * divisor, from {@code least} to {@code most}. Its models are the formula's, and are found
   * without the solver's slow non-linear arithmetic (Borralleras et al., CADE 2009).
   */
  public static Optional<Term> withSmallFactors(Term formula, int least, int most) {
    TermFactory terms = formula.terms();
    List<Term> conjuncts = new ArrayList<>();
    Term linear =
        Rewriting.bottomUp(
            formula,
            (term, parts) -> {
              if (!term.isNonLinear() || !term.isClosed()) {
                return terms.rebuild(term, parts);
              }
              Term name = terms.constant("small#" + term.id(), Type.INTEGER);
              List<Term> small = new ArrayList<>();
              for (int side = term.is(Kind.MULTIPLY) ? 0 : 1; side < 2; side++) {
                small.add(parts.get(side).between(terms.number(least), terms.number(most)));
                for (int value = least; value <= most; value++) {
                  List<Term> fixed = new ArrayList<>(parts);
                  fixed.set(side, terms.number(value));
                  conjuncts.add(
                      parts
                          .get(side)
                          .equalTo(fixed.get(side))
                          .implies(name.equalTo(terms.rebuild(term, fixed))));
                }
              }
              conjuncts.add(terms.or(small));
              return name;
            });
    return conjuncts.isEmpty() ? Optional.empty() : Optional.of(terms.and(conjuncts).and(linear));
  }

  /** Like {@link #withoutProducts}, for the quotients and remainders by unknowns alone. */
  public static Term withoutQuotients(Term formula) {
    return opaque(formula, term -> term.isNonLinear() && !term.is(Kind.MULTIPLY)).orElse(formula);
  }

  /** The same for all quotients and remainders. */
  public static Term withoutDivision(Term formula) {
    return opaque(formula, term -> term.is(Kind.DIVIDE) || term.is(Kind.MOD)).orElse(formula);
  }

  /** With an unknown truth value for each quantified part. It is satisfiable if the formula is. */
  public static Term withoutQuantifiers(Term formula) {
    Map<Term, Term> forgotten = new HashMap<>();
    formula.subterms().stream()
        .filter(term -> term.is(Kind.FORALL) && term.isClosed())
        .forEach(
            term ->
                forgotten.put(term, formula.terms().constant("all#" + term.id(), Type.BOOLEAN)));
    return Rewriting.substitute(formula, forgotten);
  }

  /** The operation that a term stands for, if {@link #withoutProducts} made it. */
  public static Optional<Kind> hiddenKind(Term term) {
    return term.name().startsWith(OPAQUE)
        ? Optional.of(Kind.valueOf(term.name().substring(OPAQUE.length())))
        : Optional.empty();
  }

  private static Optional<Term> opaque(Term formula, Predicate<Term> hidden) {
    if (formula.subterms().stream().noneMatch(hidden)) {
      return Optional.empty();
    }
    TermFactory terms = formula.terms();
    Term opaque =
        Rewriting.bottomUp(
            formula,
            (term, parts) ->
                hidden.test(term)
                    ? terms.apply(OPAQUE + term.kind(), Type.INTEGER, parts)
                    : terms.rebuild(term, parts));
    return Optional.of(opaque).filter(changed -> !changed.equals(formula));
  }
}
