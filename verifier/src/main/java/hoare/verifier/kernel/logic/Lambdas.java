package hoare.verifier.kernel.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Removes lambdas, which SMT-LIB lacks. Reading a cell has already been worked out, so what is left
 * are arguments of functions such as {@code sum}. Each becomes an uninterpreted function of the
 * parts that do not depend on its variable: equal parts still give equal arrays.
 */
public final class Lambdas {
  private final Rewriting lifting =
      new Rewriting(
          (term, depth) -> term.is(Kind.LAMBDA) ? Optional.of(lift(term)) : Optional.empty());

  public Term removeFrom(Term term) {
    return lifting.apply(term);
  }

  private Term lift(Term lambda) {
    TermFactory terms = lambda.terms();
    List<Term> parts = new ArrayList<>();
    Term skeleton =
        new Rewriting(
                (term, depth) -> {
                  if (term.reachesWithin(depth + 1) || term.is(Kind.NUMERAL)) {
                    return Optional.empty();
                  }
                  parts.add(Rewriting.shift(term, -depth - 1));
                  return Optional.of(terms.constant("part#" + parts.size(), term.type()));
                })
            .apply(lambda.argument(0));
    return terms.apply(
        "cells#" + skeleton.id(), lambda.type(), parts.stream().map(this::removeFrom).toList());
  }
}
