package hoare.verifier.kernel.proving;

import hoare.verifier.kernel.logic.Kind;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.logic.Type;
import hoare.verifier.kernel.smt.Model;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The comparisons by which one model satisfies a linear formula. All that has them satisfies it
 * too.
 */
public final class Implicant {
  private final Model model;
  private final Map<Term, BigInteger> values = new HashMap<>();
  private final Set<Term> explained = new HashSet<>();

  public Implicant(Model model) {
    this.model = model;
  }

  public boolean holds(Term formula) {
    return value(formula).signum() != 0;
  }

  /** The model leaves out what it does not need, and then has no value for a term around that. */
  public BigInteger value(Term term) {
    BigInteger known = values.get(term);
    if (known == null) {
      List<Term> parts = term.arguments();
      known =
          switch (term.kind()) {
            case NUMERAL, LITERAL -> term.number();
            case ADD -> parts.stream().map(this::value).reduce(BigInteger.ZERO, BigInteger::add);
            case MULTIPLY -> value(parts.get(0)).multiply(value(parts.get(1)));
            case DIVIDE, MOD -> divided(term);
            case IF -> value(parts.get(holds(parts.get(0)) ? 1 : 2));
            case NOT -> bit(!holds(parts.get(0)));
            case AND -> bit(parts.stream().allMatch(this::holds));
            case OR -> bit(parts.stream().anyMatch(this::holds));
            case AT_MOST -> bit(value(parts.get(0)).compareTo(value(parts.get(1))) <= 0);
            case EQUAL ->
                bit(
                    isOfNumbers(term)
                        ? value(parts.get(0)).equals(value(parts.get(1)))
                        : model.truth(term));
            case APPLY, SELECT, STORE, BOUND, FORALL, LAMBDA ->
                term.type() == Type.BOOLEAN ? bit(model.truth(term)) : model.number(term);
          };
      values.put(term, known);
    }
    return known;
  }

  private BigInteger divided(Term term) {
    BigInteger divisor = term.argument(1).number();
    if (divisor.signum() == 0) {
      return model.number(term);
    }
    BigInteger remainder = value(term.argument(0)).mod(divisor.abs());
    return term.is(Kind.MOD)
        ? remainder
        : value(term.argument(0)).subtract(remainder).divide(divisor);
  }

  private static BigInteger bit(boolean truth) {
    return truth ? BigInteger.ONE : BigInteger.ZERO;
  }

  private static boolean isOfNumbers(Term test) {
    return (test.is(Kind.EQUAL) || test.is(Kind.AT_MOST))
        && test.argument(0).type() == Type.INTEGER;
  }

  /**
   * Hands on the comparisons of numbers that give the formula its truth value, each once. Those
   * that are false among them count as negated.
   */
  public void explain(Term formula, Consumer<Term> comparisons) {
    if (!explained.add(formula)) {
      return;
    }
    boolean truth = holds(formula);
    if (formula.is(Kind.NOT) || formula.is(truth ? Kind.AND : Kind.OR)) {
      formula.arguments().forEach(part -> explain(part, comparisons));
    } else if (formula.is(Kind.AND) || formula.is(Kind.OR)) {
      List<Term> reasons =
          formula.arguments().stream().filter(part -> holds(part) == truth).toList();
      if (reasons.stream().noneMatch(explained::contains)) {
        // Of an implication, the conclusion says more.
        explain(reasons.get(reasons.size() - 1), comparisons);
      }
    } else if (isOfNumbers(formula)) {
      comparisons.accept(formula);
    }
  }

  /** The branch of an {@code if} that the model takes, after explaining why. */
  public Term branch(Term choice, Consumer<Term> comparisons) {
    explain(choice.argument(0), comparisons);
    return choice.argument(holds(choice.argument(0)) ? 1 : 2);
  }

  /**
   * For a comparison that was handed on: what is not negative, and is zero if it is a true
   * equation.
   */
  public Term slack(Term comparison) {
    Term difference = comparison.argument(1).minus(comparison.argument(0));
    return (value(difference).signum() < 0 ? difference.negated() : difference)
        .plus(holds(comparison) ? 0 : -1);
  }

  public boolean isEquation(Term comparison) {
    return comparison.is(Kind.EQUAL) && holds(comparison);
  }
}
