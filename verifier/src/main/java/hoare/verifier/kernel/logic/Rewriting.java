package hoare.verifier.kernel.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** Substitution. Bound variables are de Bruijn indices, so nothing can be captured. */
public final class Rewriting {
  /** Gives a term's replacement under so many binders, or nothing to go on into its parts. */
  interface Step {
    Optional<Term> at(Term term, int depth);
  }

  private final Step step;
  private final Map<Occurrence, Term> done = new HashMap<>();

  Rewriting(Step step) {
    this.step = step;
  }

  Term apply(Term term) {
    return apply(term, 0);
  }

  private Term apply(Term term, int depth) {
    Occurrence place = new Occurrence(term, depth);
    Term result = done.get(place);
    if (result == null) {
      result = step.at(term, depth).orElseGet(() -> applyToParts(term, depth));
      done.put(place, result);
    }
    return result;
  }

  private Term applyToParts(Term term, int depth) {
    List<Term> parts = new ArrayList<>(term.arguments().size());
    for (Term argument : term.arguments()) {
      parts.add(apply(argument, term.kind().binds() ? depth + 1 : depth));
    }
    return term.terms().rebuild(term, parts);
  }

  /** Replaces closed terms by closed terms. */
  public static Term substitute(Term root, Map<Term, Term> replacements) {
    return new Rewriting((term, depth) -> Optional.ofNullable(replacements.get(term))).apply(root);
  }

  /** The binder's body, with the value for its variable. */
  public static Term instantiate(Term binder, Term value) {
    return mapLoose(
        binder.argument(0),
        (index, depth) ->
            index.equals(depth) ? shift(value, depth) : binder.terms().bound(index - 1));
  }

  /** The term as it reads under {@code binders} more binders. */
  static Term shift(Term root, int binders) {
    return mapLoose(root, (index, depth) -> root.terms().bound(index + binders));
  }

  /** The body of a binder whose variable takes the place of the constant. */
  static Term abstractOver(Term constant, Term body) {
    return new Rewriting(
            (term, depth) -> {
              if (term.equals(constant)) {
                return Optional.of(body.terms().bound(depth));
              }
              return term.id() < constant.id() ? Optional.of(term) : Optional.empty();
            })
        .apply(shift(body, 1));
  }

  private static Term mapLoose(Term root, BiFunction<Integer, Integer, Term> replacement) {
    return new Rewriting(
            (term, depth) -> {
              if (!term.reachesBeyond(depth)) {
                return Optional.of(term);
              }
              return term.is(Kind.BOUND)
                  ? Optional.of(replacement.apply(term.number().intValueExact(), depth))
                  : Optional.empty();
            })
        .apply(root);
  }

  /** From the leaves up. The rule gets each term as it was, and its parts as they have become. */
  static Term bottomUp(Term root, BiFunction<Term, List<Term>, Term> rule) {
    Map<Term, Term> done = new HashMap<>();
    for (Term term : root.subterms()) {
      List<Term> parts = new ArrayList<>(term.arguments());
      parts.replaceAll(part -> done.getOrDefault(part, part));
      done.put(term, rule.apply(term, parts));
    }
    return done.getOrDefault(root, root);
  }
}
