package hoare.verifier.kernel.encoding;

import hoare.parser.tree.Sort;
import hoare.verifier.kernel.logic.Kind;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.logic.TermFactory;
import hoare.verifier.kernel.logic.Type;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pcollections.PMap;

/**
 * A formula that holds whatever its placeholders stand for. It is used wherever terms of the form
 * of its triggers occur.
 */
record Law(Rank rank, List<Term> triggers, Term formula) {
  private static final String PLACEHOLDER = "placeholder";

  /** How readily a law is used. */
  enum Rank {
    /** Determines the value: on numerals it is followed to the end. */
    DEFINITION,
    BASIC,
    /** Slows the solver down, so it waits for a later attempt. */
    EXTRA
  }

  static Symbolic placeholder(TermFactory terms, Sort sort) {
    Function<Type, Term> any = type -> terms.fresh(PLACEHOLDER, type);
    return switch (sort) {
      case NUMBER -> Symbolic.of(any.apply(Type.INTEGER));
      case TRUTH -> Symbolic.of(any.apply(Type.BOOLEAN));
      case MATRIX -> Symbolic.of(any.apply(Type.MATRIX));
      case ARRAY -> Symbolic.array(any.apply(Type.ARRAY), any.apply(Type.INTEGER));
      case SEQUENCE ->
          Symbolic.sequence(
              any.apply(Type.ARRAY), any.apply(Type.INTEGER), any.apply(Type.INTEGER));
    };
  }

  /** The ways to extend the bindings so that the pattern becomes the term. */
  static List<PMap<Term, Term>> match(Term pattern, Term term, PMap<Term, Term> bindings) {
    if (pattern.isConstant() && pattern.name().startsWith(PLACEHOLDER + "#")) {
      return bindings.getOrDefault(pattern, term).equals(term)
          ? List.of(bindings.plus(pattern, term))
          : List.of();
    }
    if (pattern.kind() != term.kind()
        || !pattern.name().equals(term.name())
        || !pattern.number().equals(term.number())
        || pattern.arguments().size() != term.arguments().size()) {
      return List.of();
    }
    List<PMap<Term, Term>> found = matchAll(pattern.arguments(), term.arguments(), bindings);
    if (!term.is(Kind.MULTIPLY)) {
      return found;
    }
    List<Term> swapped = List.of(term.argument(1), term.argument(0));
    return Stream.concat(found.stream(), matchAll(pattern.arguments(), swapped, bindings).stream())
        .toList();
  }

  private static List<PMap<Term, Term>> matchAll(
      List<Term> patterns, List<Term> terms, PMap<Term, Term> bindings) {
    List<PMap<Term, Term>> found = List.of(bindings);
    for (int i = 0; i < patterns.size(); i++) {
      Term pattern = patterns.get(i);
      Term term = terms.get(i);
      found = found.stream().flatMap(sofar -> match(pattern, term, sofar).stream()).toList();
    }
    return found;
  }
}
