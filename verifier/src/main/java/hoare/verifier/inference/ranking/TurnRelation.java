package hoare.verifier.inference.ranking;

import hoare.syntax.Expr;
import hoare.syntax.LoopId;
import hoare.syntax.Program;
import hoare.syntax.Substitution;
import hoare.vcgen.Condition;
import hoare.verifier.kernel.encoding.Hypotheses;
import hoare.verifier.kernel.logic.Abstraction;
import hoare.verifier.kernel.logic.Kind;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.proving.Prover;
import java.util.ArrayList;
import java.util.List;

/**
 * What one turn of a loop can do, in linear arithmetic. Products and quantifiers are left open, so
 * it may allow more.
 */
final class TurnRelation {
  private final Condition end;
  private final Hypotheses hypotheses;
  private final Term formula;

  /** The program is total, and has all that is known as invariants. */
  TurnRelation(Program program, LoopId loop, Prover prover) {
    end =
        prover.conditions(program, true).all().stream()
            .filter(condition -> condition.isAboutVariantOf(loop))
            .findFirst()
            .orElseThrow();
    hypotheses = new Hypotheses(prover.theory());
    formula = opaque(hypotheses.of(end.context()));
  }

  Term formula() {
    return formula;
  }

  Term before(Expr expr) {
    return opaque(
        hypotheses.term(Substitution.apply(expr, end.point().enclosing().orElseThrow().names())));
  }

  Term after(Expr expr) {
    return opaque(hypotheses.term(Substitution.apply(expr, end.point().names())));
  }

  private static Term opaque(Term term) {
    return Abstraction.linearised(Abstraction.withoutQuantifiers(term));
  }

  /** The linear bounds on the products, quotients and remainders in the terms. */
  static Term bounds(List<Term> roots) {
    List<Term> laws = new ArrayList<>();
    for (Term term : roots.stream().flatMap(root -> root.subterms().stream()).distinct().toList()) {
      Abstraction.hiddenKind(term)
          .filter(kind -> term.isClosed())
          .ifPresent(kind -> laws.addAll(bounds(kind, term, term.argument(0), term.argument(1))));
    }
    return roots.get(0).terms().and(laws);
  }

  private static List<Term> bounds(Kind kind, Term result, Term a, Term b) {
    Term zero = a.terms().number(0);
    Term one = a.terms().number(1);
    if (kind == Kind.MOD) {
      return List.of(
          zero.lessThan(b)
              .implies(
                  result.between(zero, b.plus(-1)).and(zero.atMost(a).implies(result.atMost(a)))),
          zero.lessThan(b).and(b.atMost(a)).implies(result.atMost(a.minus(b))),
          b.lessThan(zero).implies(result.between(zero, b.negated().plus(-1))));
    }
    if (kind == Kind.DIVIDE) {
      return List.of(
          zero.atMost(a).and(zero.lessThan(b)).implies(result.between(zero, a)),
          zero.atMost(a).and(one.lessThan(b)).implies(result.plus(result).atMost(a)));
    }
    List<Term> laws =
        new ArrayList<>(List.of(a.equalTo(zero).or(b.equalTo(zero)).implies(result.equalTo(zero))));
    for (int signs = 0; signs < 4; signs++) {
      Term x = signs % 2 == 0 ? a : a.negated();
      Term y = signs < 2 ? b : b.negated();
      Term product = signs % 3 == 0 ? result : result.negated();
      for (int least = 1; least <= 2; least++) {
        // Neither x - least nor y - least is negative, so their product is not.
        Term from = a.terms().number(least);
        laws.add(
            from.atMost(x)
                .and(from.atMost(y))
                .implies(x.plus(y).minus(from).times(from).atMost(product)));
      }
      laws.add(
          x.equalTo(one)
              .implies(product.equalTo(y))
              .and(y.equalTo(one).implies(product.equalTo(x))));
    }
    return laws;
  }
}
