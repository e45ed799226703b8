package hoare.verifier.inference.ranking;

import hoare.verifier.kernel.logic.Arithmetic;
import hoare.verifier.kernel.logic.Kind;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.proving.Implicant;
import hoare.verifier.kernel.smt.Model;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The way that one model takes through a turn, as linear constraints. */
final class LinearPath {

  /** Up to this divisor, each remainder is a case of its own. */
  private static final BigInteger FEW_CASES = BigInteger.valueOf(3);

  private final Implicant model;
  private final Map<Term, Affine> forms = new HashMap<>();
  private final List<Affine> constraints = new ArrayList<>();

  LinearPath(Model model) {
    this.model = new Implicant(model);
  }

  Polyhedron of(Term formula, List<Term> before, List<Term> after) {
    model.explain(formula, this::constrain);
    List<Affine> first = before.stream().map(this::linear).toList();
    List<Affine> last = after.stream().map(this::linear).toList();
    return new Polyhedron(constraints, first, last).simplified();
  }

  private void constrain(Term comparison) {
    Term slack = model.slack(comparison);
    constraints.add(linear(slack));
    if (model.isEquation(comparison)) {
      constraints.add(linear(slack.negated()));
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
        form = linear(model.branch(term, this::constrain));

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
    constraints.add(remainder.minus(Affine.of(exact ? model.value(term) : BigInteger.ZERO)));
    constraints.add(
        Affine.of(exact ? model.value(term) : divisor.abs().subtract(BigInteger.ONE))
            .minus(remainder));
    return term.is(Kind.MOD) ? remainder : quotient;
  }
}
