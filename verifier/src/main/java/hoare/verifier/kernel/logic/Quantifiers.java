package hoare.verifier.kernel.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Prepares the quantifiers of a formula that is to be satisfied. One that is denied gets a name for
 * its witness, so that laws can speak of it. Every result is satisfiable if the formula is.
 */
public final class Quantifiers {
  private static final int MAX_INSTANCES = 3_000;
  private static final String WITNESS = "witness#";

  private record Use(Term formula, boolean asserted) {}

  private final List<Term> values;
  private final boolean keep;
  private final Map<Use, Term> done = new HashMap<>();
  private int instances;

  private Quantifiers(List<Term> values, boolean keep) {
    this.values = values;
    this.keep = keep;
  }

  public static Term nameWitnesses(Term formula) {
    return new Quantifiers(List.of(), true).prepare(formula, true);
  }

  /** Each asserted ∀ is joined by its instances at the values. */
  public static Term addInstances(Term formula, List<Term> values) {
    return new Quantifiers(values, true).prepare(formula, true);
  }

  /** Each asserted ∀ gives way to its instances at the values. */
  public static Term onlyInstances(Term formula, List<Term> values) {
    return new Quantifiers(values, false).prepare(formula, true);
  }

  /** The terms at which instances are likeliest to help: witnesses, array indices, exponents. */
  public static List<Term> pointsOfInterest(Term formula, int limit) {
    List<Term> all = formula.subterms();
    return Stream.of(
            all.stream().filter(Quantifiers::isWitness),
            all.stream()
                .filter(term -> term.is(Kind.SELECT) || term.is(Kind.STORE))
                .map(cell -> cell.argument(1))
                .filter(Term::isClosed),
            all.stream()
                .filter(Arithmetic::isPower)
                .flatMap(power -> exponentsNear(power.argument(1))))
        .flatMap(points -> points)
        .distinct()
        .limit(limit)
        .toList();
  }

  private static boolean isWitness(Term term) {
    return term.isConstant() && term.name().startsWith(WITNESS);
  }

  /** That a number is some power is shown from the first power, or from the one beside it. */
  private static Stream<Term> exponentsNear(Term exponent) {
    if (exponent.is(Kind.BOUND)) {
      return Stream.of(exponent.terms().number(0), exponent.terms().number(1));
    }
    return isWitness(exponent) ? Stream.of(exponent.plus(1), exponent.plus(-1)) : Stream.empty();
  }

  /** The terms that bound variables are compared with, such as {@code n} in {@code k < n}. */
  public static List<Term> limits(Term formula) {
    Set<Term> limits = new LinkedHashSet<>();
    for (Term term : formula.subterms()) {
      if (term.is(Kind.AT_MOST) && !term.isClosed()) {
        Term difference = term.argument(0).minus(term.argument(1));
        List<Term> summands = difference.is(Kind.ADD) ? difference.arguments() : List.of();
        if (summands.stream().allMatch(summand -> summand.isClosed() || isVariable(summand))) {
          summands.stream().filter(Term::isClosed).reduce(Term::plus).ifPresent(limits::add);
        }
      }
    }
    return List.copyOf(limits);
  }

  private static boolean isVariable(Term term) {
    return (Linear.isMultiple(term) ? term.argument(1) : term).is(Kind.BOUND);
  }

  private Term prepare(Term formula, boolean asserted) {
    if (!formula.hasQuantifier()) {
      return formula;
    }
    Use use = new Use(formula, asserted);
    Term result = done.get(use);
    if (result == null) {
      result =
          switch (formula.kind()) {
            case NOT -> prepare(formula.argument(0), !asserted).not();
            case AND, OR ->
                formula
                    .terms()
                    .rebuild(
                        formula,
                        formula.arguments().stream().map(part -> prepare(part, asserted)).toList());
            case FORALL -> asserted ? instances(formula) : atWitness(formula);
            default -> formula;
          };
      done.put(use, result);
    }
    return result;
  }

  private Term atWitness(Term forall) {
    Term witness = forall.terms().constant(WITNESS + forall.id(), Type.INTEGER);
    return prepare(Rewriting.instantiate(forall, witness), false);
  }

  private Term instances(Term forall) {
    List<Term> all = new ArrayList<>(keep ? List.of(forall) : List.of());
    for (Term value : values) {
      if (instances++ < MAX_INSTANCES) {
        all.add(prepare(Rewriting.instantiate(forall, value), true));
      }
    }
    return forall.terms().and(all);
  }
}
