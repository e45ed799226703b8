package hoare.verifier.kernel.encoding;

import hoare.parser.tree.Sort;
import hoare.syntax.Definition;
import hoare.verifier.kernel.logic.Kind;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.logic.TermFactory;
import hoare.verifier.kernel.logic.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The laws that follow from the definition of a recursive function that ends. */
final class Equation {
  private final Theory theory;
  private final TermFactory terms;
  private final Definition definition;
  private final List<Symbolic> parameters;
  private final Meaning call;
  private final Meaning body;

  Equation(Theory theory, Definition definition) {
    this.theory = theory;
    this.definition = definition;
    terms = theory.terms();
    parameters = placeholders();
    call = theory.call(definition.name(), parameters);
    body = theory.body(definition, parameters);
  }

  private List<Symbolic> placeholders() {
    return definition.parameters().stream().map(one -> Law.placeholder(terms, one.sort())).toList();
  }

  /** The arguments of an undefined call may not be values at all, and no law holds of them. */
  private Term given(List<Symbolic> arguments, Term claim) {
    return terms.and(arguments.stream().map(Symbolic::isWellFormed).toList()).implies(claim);
  }

  Term bodyIsDefined() {
    return given(parameters, theory.domain(definition, parameters).implies(body.defined()));
  }

  /** The uninterpreted terms that stand for a call. */
  private static List<Term> symbols(Meaning call) {
    return Stream.concat(call.value().asArguments().stream(), Stream.of(call.defined()))
        .filter(term -> term.is(Kind.APPLY))
        .toList();
  }

  List<Law> laws() {
    Term same = theory.equal(call.value(), body.value());

    Term unfolding =
        given(
            parameters,
            terms.and(
                List.of(
                    call.defined().equalTo(body.defined()),
                    call.defined().implies(same),
                    call.value().isWellFormed())));
    List<Law> laws = new ArrayList<>();
    symbols(call)
        .forEach(symbol -> laws.add(new Law(Law.Rank.DEFINITION, List.of(symbol), unfolding)));
    if (parameters.stream().anyMatch(parameter -> parameter.sort() == Sort.SEQUENCE)) {
      laws.addAll(congruence());
    }
    return laws;
  }

  /** Equal sequences may lie in different arrays, so the solver does not see this by itself. */
  private List<Law> congruence() {
    List<Symbolic> others = placeholders();
    List<Term> equal = new ArrayList<>();
    for (int i = 0; i < others.size(); i++) {
      equal.add(theory.equal(parameters.get(i), others.get(i)));
      if (others.get(i).hasLength()) {
        equal.add(parameters.get(i).length().equalTo(others.get(i).length()));
      }
    }
    List<Term> left = symbols(call);
    List<Term> right = symbols(theory.call(definition.name(), others));
    return IntStream.range(0, left.size())
        .mapToObj(
            i ->
                new Law(
                    Law.Rank.BASIC,
                    List.of(left.get(i), right.get(i)),
                    given(parameters, terms.and(equal).implies(left.get(i).equalTo(right.get(i))))))
        .toList();
  }

  /**
   * That it is positive, or not negative, if that follows by induction. Where it has no value, any
   * will do.
   */
  Optional<Law> lowerBound(Predicate<Term> valid) {
    Term result = call.value().term();
    if (result.type() != Type.INTEGER) {
      return Optional.empty();
    }
    List<Term> inner =
        body.value().term().subterms().stream()
            .filter(
                term -> term.isClosed() && term.is(Kind.APPLY) && term.name().equals(result.name()))
            .toList();
    return Stream.of(terms.number(1), terms.number(0))
        .filter(
            least ->
                valid.test(
                    given(
                        parameters,
                        terms
                            .and(inner.stream().map(least::atMost).toList())
                            .and(body.defined())
                            .implies(least.atMost(body.value().term())))))
        .findFirst()
        .map(
            least ->
                new Law(Law.Rank.BASIC, List.of(result), given(parameters, least.atMost(result))));
  }
}
