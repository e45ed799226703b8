package hoare.lambda.rewriting;

import hoare.lambda.rewriting.Redex.Rule;
import hoare.lambda.terms.Alpha;
import hoare.lambda.terms.Fuel;
import hoare.lambda.terms.LambdaTerm;
import hoare.lambda.terms.LambdaTerm.Abstraction;
import hoare.lambda.terms.LambdaTerm.Application;
import hoare.lambda.terms.Parameter;
import hoare.lambda.terms.Predefined;
import hoare.lambda.terms.Replacement;
import hoare.lambda.terms.Symbol;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The rules β, γ and η, applied to a term as a whole. */
public record Contractions(Fuel fuel) {
  /** A body, and what β puts in for its parameters. */
  public record Call(LambdaTerm body, Replacement arguments) {}

  /** Nothing if no rule fits. At most one does. */
  public Optional<Redex> at(LambdaTerm term, Hole place) {
    return beta(term)
        .map(call -> new Redex(Rule.BETA, place, term, call.arguments().in(call.body())))
        .or(
            () ->
                gamma(term)
                    .or(() -> asFunction(term))
                    .map(result -> new Redex(Rule.GAMMA, place, term, result)))
        .or(() -> eta(term).map(result -> new Redex(Rule.ETA, place, term, result)));
  }

  /** β: {@code (λx. t) a} is {@code t} with {@code a} for {@code x}. */
  public Optional<Call> beta(LambdaTerm term) {
    if (term.unfolded() instanceof Application call
        && call.function().unfolded() instanceof Abstraction lambda) {
      if (lambda.binder() instanceof Parameter.Name x) {
        return Optional.of(
            new Call(lambda.body(), new Replacement(Map.of(x.name(), call.argument()), fuel)));
      }
      Map<String, LambdaTerm> arguments = new HashMap<>();
      if (match(lambda.binder(), call.argument(), arguments) == Fit.MATCHES) {
        return Optional.of(new Call(lambda.body(), new Replacement(arguments, fuel)));
      }
    }
    return Optional.empty();
  }

  private enum Fit {
    MATCHES,
    NEVER,
    NOT_YET
  }

  private Fit match(Parameter binder, LambdaTerm argument, Map<String, LambdaTerm> arguments) {
    fuel.spend(1);
    if (!(binder instanceof Parameter.Components pattern)) {
      arguments.put(binder.names().get(0), argument);
      return Fit.MATCHES;
    }
    // The least element of a product is ⟨⊥, …, ⊥⟩.
    boolean isBottom = argument.is(Predefined.BOTTOM);
    if (!isBottom && !(argument.unfolded() instanceof LambdaTerm.Tuple)) {
      return argument.is(Predefined.ERROR) ? Fit.NEVER : Fit.NOT_YET;
    }
    if (!isBottom && argument.parts().size() != pattern.parts().size()) {
      return Fit.NEVER;
    }
    for (int i = 0; i < pattern.parts().size(); i++) {
      Fit fit =
          match(pattern.parts().get(i), isBottom ? argument : argument.parts().get(i), arguments);
      if (fit != Fit.MATCHES) {
        return fit;
      }
    }
    return Fit.MATCHES;
  }

  /** γ: a constant has all its operands, as far reduced as it needs them. */
  Optional<LambdaTerm> gamma(LambdaTerm term) {
    if (!(term.unfolded() instanceof Application call)) {
      return Optional.empty();
    }
    if (call.function().is(Predefined.BOTTOM) || call.function().is(Predefined.ERROR)) {
      return Optional.of(call.function());
    }
    if (call.function().unfolded() instanceof Abstraction lambda) {
      return match(lambda.binder(), call.argument(), new HashMap<>()) == Fit.NEVER
          ? Optional.of(Predefined.ERROR.applied())
          : Optional.empty();
    }
    if (term.is(Predefined.FIX, 1)) {
      return Optional.of(
          call.argument()
              .applied(
                  call.argument().unfolded() instanceof Abstraction tau
                      ? shapedAs(tau.binder(), term)
                      : term));
    }
    Symbol head = term.head();
    return head != null && head.arity() == term.operandCount()
        ? new ConstantRules(fuel).of(head, term.operands())
        : Optional.empty();
  }

  /**
   * A pattern would wait for ever for the fixed point to become a tuple, so it gets the
   * projections.
   */
  private LambdaTerm shapedAs(Parameter binder, LambdaTerm fixed) {
    fuel.spend(1);
    if (!(binder instanceof Parameter.Components pattern)) {
      return fixed;
    }
    return new LambdaTerm.Tuple(
        IntStream.range(0, pattern.parts().size())
            .mapToObj(
                i -> shapedAs(pattern.parts().get(i), new Symbol.Projection(i + 1).applied(fixed)))
            .toList());
  }

  /**
   * γ, too: {@code f ∘ g} is {@code λx. f (g x)}, and likewise ⋈. Without this, equal functions
   * would have two normal forms.
   */
  private Optional<LambdaTerm> asFunction(LambdaTerm term) {
    if (!isComposition(term)) {
      return Optional.empty();
    }
    String x = Replacement.fresh("x", term.free()::contains);
    return gamma(term.applied(new LambdaTerm.Variable(x))).map(body -> LambdaTerm.lambda(x, body));
  }

  static boolean isComposition(LambdaTerm term) {
    return term.head() instanceof Predefined operator
        && operator.arity() == 3
        && term.operandCount() == 2;
  }

  /** η: {@code λx. t x} is {@code t}, if {@code x} is not free in {@code t}. */
  private Optional<LambdaTerm> eta(LambdaTerm term) {
    return etaWhateverIsFree(term)
        .filter(
            function ->
                Collections.disjoint(
                    function.free(), ((Abstraction) term.unfolded()).binder().names()));
  }

  /** The {@code t} of {@code λx. t x}. */
  public Optional<LambdaTerm> etaWhateverIsFree(LambdaTerm term) {
    return term.unfolded() instanceof Abstraction lambda
            && lambda.body().unfolded() instanceof Application call
            && Alpha.equal(lambda.binder().asTerm(), call.argument(), fuel)
        ? Optional.of(call.function())
        : Optional.empty();
  }
}
