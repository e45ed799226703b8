package hoare.lambda.questions;

import hoare.lambda.rewriting.Contractions;
import hoare.lambda.rewriting.Hole;
import hoare.lambda.rewriting.Redex;
import hoare.lambda.rewriting.Redex.Rule;
import hoare.lambda.rewriting.Reducer;
import hoare.lambda.terms.Alpha;
import hoare.lambda.terms.Combinators;
import hoare.lambda.terms.Fuel;
import hoare.lambda.terms.LambdaTerm;
import hoare.lambda.terms.Predefined;
import hoare.lambda.terms.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Finds the steps that can be made anywhere in a term. */
record SingleSteps(Fuel fuel) {
  private static final long WORK_FOR_A_VALUE = 200_000;

  /**
   * The outermost, leftmost step that is {@code wanted}, among those that {@code steps} offers at
   * each part.
   */
  Optional<Redex> find(
      LambdaTerm term, BiFunction<LambdaTerm, Hole, List<Redex>> steps, Predicate<Redex> wanted) {
    return find(term, Hole.ROOT, steps, wanted);
  }

  private Optional<Redex> find(
      LambdaTerm term,
      Hole place,
      BiFunction<LambdaTerm, Hole, List<Redex>> steps,
      Predicate<Redex> wanted) {
    fuel.visit(term);
    Optional<Redex> found = steps.apply(term, place).stream().filter(wanted).findFirst();
    for (int i = 0; found.isEmpty() && i < term.parts().size(); i++) {
      found = find(term.parts().get(i), place.into(term, i), steps, wanted);
    }
    return found;
  }

  /** Whether the step gives this term. */
  Predicate<Redex> giving(LambdaTerm goal) {
    return step -> {
      if (step.place().sizeWith(step.contractum()) != goal.size()) {
        return false;
      }
      fuel.spend(step.place().depth());
      return Alpha.equal(step.result(), goal, true, fuel);
    };
  }

  /**
   * By the rules, and by the equations that define {@code id}, {@code curry}, ⋈ and recursive
   * names.
   */
  List<Redex> right(LambdaTerm term, Hole place) {
    Contractions rules = new Contractions(fuel);
    List<Redex> steps = new ArrayList<>();
    rules.at(term, place).ifPresent(steps::add);
    Consumer<LambdaTerm> gamma = result -> steps.add(new Redex(Rule.GAMMA, place, term, result));
    if (term.is(Predefined.FIX, 1)) {
      gamma.accept(term.part(1).applied(term));
    }
    equation(term).ifPresent(gamma);
    if (term.unfolded() instanceof LambdaTerm.Application call) {
      equation(call.function())
          .flatMap(function -> rules.at(function.applied(call.argument()), place))
          .ifPresent(step -> steps.add(new Redex(step.rule(), place, term, step.contractum())));
      if (call.function().equals(Combinators.ID)) {
        gamma.accept(call.argument());
      }
      if (call.function() instanceof LambdaTerm.Application two
          && two.function() instanceof LambdaTerm.Application one
          && one.function().equals(Combinators.CURRY)) {
        gamma.accept(one.argument().applied(LambdaTerm.tuple(two.argument(), call.argument())));
      }
    }
    if (term.head() instanceof Predefined operator
        && term.is(operator, 3)
        && operator.written() == Predefined.BOWTIE) {
      LambdaTerm passing = steps.get(0).contractum();
      Reducer.normalForm(passing.operands().get(0), fuel.part(WORK_FOR_A_VALUE))
          .flatMap(value -> rules.at(passing.with(0, passing.part(0).with(1, value)), place))
          .ifPresent(step -> gamma.accept(step.contractum()));
    }
    return steps;
  }

  /** The right side of a recursive definition. */
  private Optional<LambdaTerm> equation(LambdaTerm term) {
    if (!(term instanceof LambdaTerm.Named)) {
      return Optional.empty();
    }
    if (term.is(Predefined.FIX, 1)) {
      return unrolled(term);
    }
    return term.head() instanceof Symbol.Projection pi
            && term.operandCount() == 1
            && term.part(1).is(Predefined.FIX, 1)
        ? unrolled(term.part(1))
            .filter(all -> all instanceof LambdaTerm.Tuple && pi.index() <= all.parts().size())
            .map(all -> all.parts().get(pi.index() - 1))
        : Optional.empty();
  }

  private Optional<LambdaTerm> unrolled(LambdaTerm fixed) {
    Contractions rules = new Contractions(fuel);
    return rules
        .at(fixed, Hole.ROOT)
        .flatMap(step -> rules.beta(step.contractum()))
        .map(call -> call.arguments().in(call.body()));
  }

  /** β and η without their conditions on variables. */
  List<Redex> careless(LambdaTerm term, Hole place) {
    Contractions rules = new Contractions(fuel);
    return rules
        .beta(term)
        .map(call -> new Redex(Rule.BETA, place, term, call.arguments().capturingIn(call.body())))
        .or(
            () ->
                rules
                    .etaWhateverIsFree(term)
                    .map(function -> new Redex(Rule.ETA, place, term, function)))
        .stream()
        .toList();
  }
}
