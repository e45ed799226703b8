package hoare.lambda.reading;

import hoare.lambda.terms.Fuel;
import hoare.lambda.terms.LambdaTerm;
import hoare.lambda.terms.Predefined;
import hoare.lambda.types.TermSites;
import hoare.parser.text.Rejection;
import hoare.parser.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Puts in what the names of a written term stand for, and the case of each ⋈. */
final class Linking {
  private final TermSites origins;
  private final Span whole;
  private final Map<String, LambdaTerm> meanings;
  private final Map<LambdaTerm, Predefined> cases;
  private final Map<String, Integer> bound = new HashMap<>();

  private Linking(
      TermSites origins,
      Span whole,
      Map<String, LambdaTerm> meanings,
      Map<LambdaTerm, Predefined> cases) {
    this.origins = origins;
    this.whole = whole;
    this.meanings = meanings;
    this.cases = cases;
  }

  static LambdaTerm of(
      LambdaTerm written,
      TermSites origins,
      Span whole,
      Map<String, LambdaTerm> meanings,
      Map<LambdaTerm, Predefined> cases) {
    LambdaTerm term = new Linking(origins, whole, meanings, cases).linked(written);
    if (term.size() > Fuel.MAX_SIZE || term.depth() > Fuel.MAX_DEPTH) {
      throw Rejection.limit(
          whole,
          "with its definitions written out, this term has more than %d symbols or %d levels"
              .formatted(Fuel.MAX_SIZE, Fuel.MAX_DEPTH),
          "");
    }
    return term;
  }

  private LambdaTerm linked(LambdaTerm term) {
    if (term instanceof LambdaTerm.Variable variable) {
      LambdaTerm meaning = meanings.get(variable.name());
      return meaning == null || isBound(variable.name()) ? term : uncaptured(meaning, variable);
    }
    if (term instanceof LambdaTerm.Constant) {
      Predefined decided = cases.get(term);
      return decided == null ? term : decided.applied();
    }
    List<String> names =
        term instanceof LambdaTerm.Abstraction lambda ? lambda.binder().names() : List.of();
    names.forEach(name -> bound.merge(name, 1, Integer::sum));
    List<LambdaTerm> parts = new ArrayList<>(term.parts());
    parts.replaceAll(this::linked);
    names.forEach(name -> bound.merge(name, -1, Integer::sum));
    return term.with(parts);
  }

  private boolean isBound(String name) {
    return bound.getOrDefault(name, 0) > 0;
  }

  /** Some books would let the λ bind the variable, and others would not. */
  private LambdaTerm uncaptured(LambdaTerm meaning, LambdaTerm.Variable use) {
    Optional<String> captured =
        meaning.free().stream().filter(this::isBound).min(Comparator.naturalOrder());
    if (captured.isPresent()) {
      throw new Rejection(
          origins.span(use).orElse(whole),
          "`%s` is free in the definition of `%s`, but bound here"
              .formatted(captured.get(), use.name()),
          "make it a parameter of `" + use.name() + "`, or rename one of the two");
    }
    return meaning;
  }
}
