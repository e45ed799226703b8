package hoare.lambda.questions;

import hoare.lambda.rewriting.Contractions;
import hoare.lambda.rewriting.Redex.Rule;
import hoare.lambda.rewriting.Reducer;
import hoare.lambda.terms.Alpha;
import hoare.lambda.terms.Fuel;
import hoare.lambda.terms.LambdaTerm;
import hoare.lambda.terms.LambdaTerm.Abstraction;
import hoare.lambda.terms.Parameter;
import hoare.lambda.terms.Replacement;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Looks for a way from one term to another, or from two terms to a common reduct. By the
 * standardization theorem, it is enough to take steps at the head and then go on in the parts.
 */
final class Convergence {
  /** What a search came to. */
  enum Answer {
    FOUND,
    NONE,
    UNDECIDED
  }

  private static final long WORK_FOR_A_FORM = 20_000;

  private final Set<Rule> rules;
  private final boolean bothMove;
  private final Fuel fuel;
  private boolean wasCut;

  private Convergence(Set<Rule> rules, boolean bothMove, Fuel fuel) {
    this.rules = rules;
    this.bothMove = bothMove;
    this.fuel = fuel;
  }

  static Answer reaches(LambdaTerm start, LambdaTerm goal, Set<Rule> rules, Fuel fuel) {
    return new Convergence(rules, false, fuel).search(start, goal);
  }

  static Answer meet(LambdaTerm first, LambdaTerm second, Fuel fuel) {
    return new Convergence(EnumSet.allOf(Rule.class), true, fuel).search(first, second);
  }

  private Answer search(LambdaTerm first, LambdaTerm second) {
    return Fuel.within(
            () -> {
              for (int steps = 2; steps < Fuel.MAX_DEPTH; steps += steps / 2) {
                wasCut = false;
                if (joins(first, second, steps)) {
                  return Answer.FOUND;
                }
                if (!wasCut) {
                  return Answer.NONE;
                }
              }
              return Answer.UNDECIDED;
            })
        .orElse(Answer.UNDECIDED);
  }

  /** With at most so many steps at the head on the way down to any part. */
  private boolean joins(LambdaTerm first, LambdaTerm second, int steps) {
    List<LambdaTerm> lefts = new ArrayList<>(List.of(first));
    List<LambdaTerm> rights = new ArrayList<>(List.of(second));
    boolean leftMoves = true;
    boolean rightMoves = bothMove;
    for (int made = 0; made < lefts.size() + rights.size() - 1; made++) {
      if (made > steps) {
        wasCut = true;
        return false;
      }
      for (int j = Math.max(0, made - lefts.size() + 1); j <= made && j < rights.size(); j++) {
        if (inParts(lefts.get(made - j), rights.get(j), steps - made)) {
          return true;
        }
      }
      leftMoves = leftMoves && advance(lefts, steps);
      rightMoves = rightMoves && advance(rights, steps);
    }
    return false;
  }

  private boolean advance(List<LambdaTerm> forms, int steps) {
    Optional<Optional<LambdaTerm>> next =
        Fuel.within(
            () ->
                Reducer.nextForm(
                    forms.get(forms.size() - 1), rules, fuel.part(WORK_FOR_A_FORM * (steps + 1))));
    wasCut |= next.isEmpty();
    return next.flatMap(form -> form).map(forms::add).orElse(false);
  }

  private boolean inParts(LambdaTerm one, LambdaTerm other, int steps) {
    fuel.spend(20);
    LambdaTerm first = one.unfolded();
    LambdaTerm second = other.unfolded();
    if (Alpha.equal(first, second, !bothMove, fuel)) {
      return true;
    }
    if (first instanceof Abstraction f) {
      return (second instanceof Abstraction g
              && Alpha.haveOneShape(f.binder(), g.binder())
              && bodies(f, g, steps))
          || byEta(f, second, steps)
          || (bothMove && second instanceof Abstraction h && byEta(h, f, steps));
    }
    if (second instanceof Abstraction g) {
      return bothMove && byEta(g, first, steps);
    }
    if (first.getClass() != second.getClass()
        || first.parts().isEmpty()
        || first.parts().size() != second.parts().size()) {
      return false;
    }
    for (int i = 0; i < first.parts().size(); i++) {
      if (!joins(first.parts().get(i), second.parts().get(i), steps)) {
        return false;
      }
    }
    return true;
  }

  private boolean bodies(Abstraction f, Abstraction g, int steps) {
    LambdaTerm argument = freshFor(f.binder(), f, g);
    return joins(body(f, argument), body(g, argument), steps);
  }

  /** {@code λx. s} gives {@code t} if {@code s} gives {@code t x}. */
  private boolean byEta(Abstraction f, LambdaTerm other, int steps) {
    if (!rules.contains(Rule.ETA)) {
      return false;
    }
    if (steps == 0) {
      wasCut = true;
      return false;
    }
    LambdaTerm argument = freshFor(f.binder(), f, other);
    return joins(body(f, argument), other.applied(argument), steps - 1);
  }

  private LambdaTerm body(Abstraction lambda, LambdaTerm argument) {
    Contractions.Call call = new Contractions(fuel).beta(lambda.applied(argument)).orElseThrow();
    return call.arguments().in(call.body());
  }

  private LambdaTerm freshFor(Parameter binder, LambdaTerm first, LambdaTerm second) {
    Set<String> taken = new HashSet<>(first.free());
    taken.addAll(second.free());
    return fresh(binder, taken);
  }

  private LambdaTerm fresh(Parameter binder, Set<String> taken) {
    fuel.spend(1L + taken.size());
    return binder instanceof Parameter.Components pattern
        ? new LambdaTerm.Tuple(pattern.parts().stream().map(part -> fresh(part, taken)).toList())
        : new LambdaTerm.Variable(Replacement.fresh("x", name -> !taken.add(name)));
  }
}
