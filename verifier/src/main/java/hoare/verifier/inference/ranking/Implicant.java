package hoare.verifier.inference.ranking;

import hoare.verifier.kernel.logic.Arithmetic;
import hoare.verifier.kernel.logic.Kind;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.logic.Type;
import hoare.verifier.kernel.smt.Model;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The linear facts by which one model satisfies a formula. All that has them satisfies it too. */
final class Implicant {
  /** Up to this divisor, each remainder is a case of its own. */
  private static final BigInteger FEW_CASES = BigInteger.valueOf(3);

  private final Model model;
  private final Map<Term, BigInteger> values = new HashMap<>();
  private final Map<Term, Affine> forms = new HashMap<>();
  private final Set<Term> explained = new HashSet<>();
  private final List<Affine> constraints = new ArrayList<>();

  Implicant(Model model) {
    this.model = model;
  }

  Polyhedron of(Term formula, List<Term> before, List<Term> after) {
    explain(formula);
    List<Affine> first = before.stream().map(this::linear).toList();
    List<Affine> last = after.stream().map(this::linear).toList();
    return new Polyhedron(constraints, first, last).simplified();
  }

  private boolean holds(Term formula) {
    return value(formula).signum() != 0;
  }

  /** The model leaves out what it does not need, and then has no value for a term around that. */
  private BigInteger value(Term term) {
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

  /** Adds the reasons for the truth value that the formula has. */
  private void explain(Term formula) {
    if (!explained.add(formula)) {
      return;
    }
    boolean truth = holds(formula);
    if (formula.is(Kind.NOT) || formula.is(truth ? Kind.AND : Kind.OR)) {
      formula.arguments().forEach(this::explain);
    } else if (formula.is(Kind.AND) || formula.is(Kind.OR)) {
      List<Term> reasons =
          formula.arguments().stream().filter(part -> holds(part) == truth).toList();
      if (reasons.stream().noneMatch(explained::contains)) {
        // Of an implication, the conclusion says more.
        explain(reasons.get(reasons.size() - 1));
      }
    } else if (isOfNumbers(formula)) {
      Affine left = linear(formula.argument(0));
      Affine right = linear(formula.argument(1));
      boolean rises = value(formula.argument(0)).compareTo(value(formula.argument(1))) <= 0;
      constraints.add((rises ? right.minus(left) : left.minus(right)).plus(truth ? 0 : -1));
      if (truth && formula.is(Kind.EQUAL)) {
        constraints.add(left.minus(right));
      }
    }
  }

  private Affine linear(Term term) {
    Affine form = forms.get(term);
    if (form == null) {
      form = Affine.of(BigInteger.ZERO);
      if (term.is(Kind.NUMERAL)) {
        form = Affine.of(term.number());
      } else if (term.is(Kind.ADD)) {
        for (Term part : term.arguments()) {
          form = form.plus(BigInteger.ONE, linear(part));
        }
      } else if (term.is(Kind.MULTIPLY) && !term.isNonLinear()) {
        form = form.plus(term.argument(0).number(), linear(term.argument(1)));
      } else if (term.is(Kind.IF)) {
        explain(term.argument(0));
        form = linear(term.argument(holds(term.argument(0)) ? 1 : 2));
      } else if ((term.is(Kind.DIVIDE) || term.is(Kind.MOD))
          && term.argument(1).number().signum() != 0) {
        form = division(term);
      } else {
        form = Affine.of(term);
      }
      forms.put(term, form);
    }
    return form;
  }

  private Affine division(Term term) {
    BigInteger divisor = term.argument(1).number();
    Affine quotient = Affine.of(Arithmetic.divide(term.argument(0), term.argument(1)));
    Affine remainder = linear(term.argument(0)).plus(divisor.negate(), quotient);
    boolean exact = term.is(Kind.MOD) && divisor.abs().compareTo(FEW_CASES) <= 0;
    constraints.add(remainder.minus(Affine.of(exact ? value(term) : BigInteger.ZERO)));
    constraints.add(
        Affine.of(exact ? value(term) : divisor.abs().subtract(BigInteger.ONE)).minus(remainder));
    return term.is(Kind.MOD) ? remainder : quotient;
  }
}
