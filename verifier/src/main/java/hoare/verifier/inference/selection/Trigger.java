package hoare.verifier.inference.selection;

import hoare.verifier.kernel.logic.Arithmetic;
import hoare.verifier.kernel.logic.Kind;
import hoare.verifier.kernel.logic.Rewriting;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.logic.TermFactory;
import hoare.verifier.kernel.logic.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * An argument of the form {@code factor * k + offset} in the body of a quantifier over {@code k}.
 * Each term that stands in the same slot elsewhere suggests a value for {@code k}.
 */
record Trigger(Slot slot, BigInteger factor, Term offset) {
  /** A place among the arguments of a function. */
  record Slot(String function, int position) {}

  /** The slots of the term that hold numbers. None, if it is linear arithmetic or logic. */
  static List<Slot> slots(Term term) {
    boolean applies = term.is(Kind.APPLY) || (term.isNonLinear() && !term.is(Kind.MULTIPLY));
    String function = term.is(Kind.APPLY) ? term.name() : Kind.MOD.name();
    return IntStream.range(0, applies ? term.arguments().size() : 0)
        .filter(position -> term.argument(position).type() == Type.INTEGER)
        .mapToObj(position -> new Slot(function, position))
        .toList();
  }

  static List<Trigger> of(Term forall) {
    Term k = forall.terms().constant("matched#", Type.INTEGER);
    Set<Trigger> triggers = new LinkedHashSet<>();
    for (Term term : Rewriting.instantiate(forall, k).subterms()) {
      slots(term)
          .forEach(
              slot -> linear(slot, term.argument(slot.position()), k).ifPresent(triggers::add));
    }
    return List.copyOf(triggers);
  }

  private static Optional<Trigger> linear(Slot slot, Term argument, Term k) {
    for (Term summand : argument.is(Kind.ADD) ? argument.arguments() : List.of(argument)) {
      boolean multiple = summand.is(Kind.MULTIPLY) && !summand.isNonLinear();
      if ((multiple ? summand.argument(1) : summand).equals(k)) {
        BigInteger factor = multiple ? summand.argument(0).number() : BigInteger.ONE;
        return Optional.of(new Trigger(slot, factor, argument.minus(summand)))
            .filter(found -> found.offset.isClosed() && !found.offset.subterms().contains(k));
      }
    }
    return Optional.empty();
  }

  /** The first and the last value of the quantifier's range. */
  static List<Term> ends(Term forall) {
    Term k = forall.terms().constant("matched#", Type.INTEGER);
    List<Term> ends = new ArrayList<>();
    collectEnds(Rewriting.instantiate(forall, k), true, k, ends);
    return ends;
  }

  private static void collectEnds(Term formula, boolean asserted, Term k, List<Term> ends) {
    if (formula.is(Kind.AT_MOST)) {
      Term gap = formula.argument(0).minus(formula.argument(1)).plus(asserted ? -1 : 0);
      linear(new Slot("", 0), gap, k).ifPresent(end -> ends.add(end.solve(k.terms().number(0))));
    } else if (formula.type() == Type.BOOLEAN) {
      formula
          .arguments()
          .forEach(part -> collectEnds(part, asserted != formula.is(Kind.NOT), k, ends));
    }
  }

  /** The value of {@code k} at which the argument is this term, if there is one. */
  Term solve(Term argument) {
    Term rest = factor.signum() > 0 ? argument.minus(offset) : offset.minus(argument);
    TermFactory terms = rest.terms();
    Term exact = terms.number(0);
    for (Term summand : rest.is(Kind.ADD) ? rest.arguments() : List.of(rest)) {
      boolean multiple = summand.is(Kind.MULTIPLY) && !summand.isNonLinear();
      BigInteger amount =
          multiple
              ? summand.argument(0).number()
              : summand.is(Kind.NUMERAL) ? summand.number() : BigInteger.ONE;
      if (amount.mod(factor.abs()).signum() != 0) {
        return Arithmetic.divide(rest, terms.number(factor.abs()));
      }
      Term unit =
          multiple ? summand.argument(1) : summand.is(Kind.NUMERAL) ? terms.number(1) : summand;
      exact = exact.plus(terms.number(amount.divide(factor.abs())).times(unit));
    }
    return exact;
  }
}
