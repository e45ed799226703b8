package hoare.lambda.rewriting;

import hoare.lambda.rewriting.ConstantRules.Need;
import hoare.lambda.rewriting.Redex.Rule;
import hoare.lambda.terms.Fuel;
import hoare.lambda.terms.LambdaTerm;
import hoare.lambda.terms.LambdaTerm.Abstraction;
import hoare.lambda.terms.LambdaTerm.Application;
import hoare.lambda.terms.Parameter;
import hoare.lambda.terms.Predefined;
import hoare.lambda.terms.Replacement;
import hoare.lambda.terms.Symbol;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reduces by a strategy. It stays where the last step was made, so a step costs no more in a large
 * term than in a small one. At a limit it throws {@link Fuel.Exhausted}.
 */
public final class Reducer {
  private static final int STEP = 8;

  /** A deep stack slows the garbage collector, by about a unit of work for so many levels. */
  private static final int LEVELS = 128;

  private final boolean argumentsFirst;
  private final long maxSteps;
  private final Fuel fuel;
  private final Contractions rules;
  private final Predicate<Redex> goesOn;
  private final Pass form = this::form;
  private final Pass value = this::value;
  private long steps;
  private boolean paused;

  private Reducer(boolean argumentsFirst, long maxSteps, Fuel fuel, Predicate<Redex> goesOn) {
    this.argumentsFirst = argumentsFirst;
    this.maxSteps = maxSteps;
    this.fuel = fuel;
    this.goesOn = goesOn;
    rules = new Contractions(fuel);
  }

  /** In applicative order if {@code argumentsFirst}, and else in normal order. */
  public static Reducer of(boolean argumentsFirst, long maxSteps, Fuel fuel, Consumer<Redex> told) {
    return new Reducer(
        argumentsFirst,
        maxSteps,
        fuel,
        redex -> {
          told.accept(redex);
          return true;
        });
  }

  /** Nothing if the fuel does not reach. */
  public static Optional<LambdaTerm> normalForm(LambdaTerm term, Fuel fuel) {
    return Fuel.within(() -> of(false, Long.MAX_VALUE, fuel, redex -> {}).normalize(term));
  }

  /**
   * The term after the next step that changes it as a whole, and the steps in its parts that this
   * needs. None of them is η, and all must be allowed.
   */
  public static Optional<LambdaTerm> nextForm(LambdaTerm term, Set<Rule> allowed, Fuel fuel) {
    List<Redex> last = new ArrayList<>();
    Predicate<Redex> isAllowed =
        redex -> redex.rule() == Rule.ALPHA || allowed.contains(redex.rule());
    Reducer reducer =
        new Reducer(
            false,
            Long.MAX_VALUE,
            fuel,
            redex -> {
              if (redex.rule() != Rule.ALPHA
                  && (redex.place().depth() == 0 || !isAllowed.test(redex))) {
                last.add(redex);
              }
              return last.isEmpty();
            });
    LambdaTerm reached = reducer.form(term, Hole.ROOT);
    if (last.isEmpty() && Contractions.isComposition(reached)) {
      reducer.rules.at(reached, Hole.ROOT).ifPresent(last::add);
    }
    return last.stream().filter(isAllowed).map(Redex::contractum).findFirst();
  }

  public long steps() {
    return steps;
  }

  public LambdaTerm normalize(LambdaTerm term) {
    return normalize(term, Hole.ROOT);
  }

  private LambdaTerm normalize(LambdaTerm term, Hole place) {
    return finish(form(term, place), place);
  }

  /** Normalizes a term whose outermost form is final. */
  private LambdaTerm finish(LambdaTerm formed, Hole place) {
    for (LambdaTerm term = formed; ; ) {
      if (!Contractions.isComposition(term)) {
        term =
            term.unfolded() instanceof Application
                ? arguments(term, term.operandCount(), place)
                : inParts(term, place, this::normalize);
      }
      Optional<Redex> last = rules.at(term, place);
      if (last.isEmpty()) {
        return term;
      }
      term = form(contract(term, place).orElseGet(() -> step(last.get())), place);
    }
  }

  /**
   * Normalizes the start of an application with so many arguments in all, without forming an
   * operand twice.
   */
  private LambdaTerm arguments(LambdaTerm call, int all, Hole place) {
    if (!(call.unfolded() instanceof Application)) {
      return finish(call, place);
    }
    Symbol head = call.head();
    int last = call.operandCount() - 1;
    boolean isFormed =
        head != null
            && last < head.arity()
            && head.arity() <= all
            && ConstantRules.need(head, last) != Need.NOTHING;
    LambdaTerm term = inPart(call, 0, place, (function, at) -> arguments(function, all, at));
    return inPart(term, 1, place, isFormed ? this::finish : this::normalize);
  }

  /** Reduces until the outermost form is final: to weak head normal form. */
  private LambdaTerm form(LambdaTerm start, Hole place) {
    LambdaTerm term = start;
    while (!paused && term.unfolded() instanceof Application && !lacksOperands(term)) {
      fuel.visit(term);
      term = withOperands(lacksOperands(term.part(0)) ? term : inPart(term, 0, place, form), place);
      boolean isFix = term.is(Predefined.FIX, 1);
      Optional<LambdaTerm> next = paused ? Optional.empty() : contract(term, place);
      if (next.isEmpty()) {
        break;
      }
      // To reduce the argument of `τ (fix τ)` first would never end.
      term = isFix && argumentsFirst ? contract(next.get(), place).orElse(next.get()) : next.get();
    }
    return term;
  }

  private static boolean lacksOperands(LambdaTerm term) {
    Symbol head = term.head();
    return head != null && term.operandCount() < head.arity();
  }

  /** Reduces what must come before the application itself. */
  private LambdaTerm withOperands(LambdaTerm call, Hole place) {
    if (call.part(0).unfolded() instanceof Abstraction lambda) {
      if (argumentsFirst) {
        return inPart(call, 1, place, value);
      }
      return lambda.binder() instanceof Parameter.Name
          ? call
          : inPart(call, 1, place, (argument, at) -> matched(lambda.binder(), argument, at));
    }
    Symbol head = call.head();
    return head != null && head.arity() == call.operandCount() ? operands(head, call, place) : call;
  }

  private LambdaTerm operands(Symbol head, LambdaTerm call, Hole place) {
    int last = call.operandCount() - 1;
    LambdaTerm term = call;
    if (last > 0) {
      LambdaTerm front = operands(head, call.part(0), place.into(call, 0));
      term = front.equals(call.part(0)) ? call : call.with(0, front);
    }
    if (argumentsFirst && !isLazy(head, last)) {
      return inPart(term, 1, place, value);
    }
    Need need = ConstantRules.need(head, last);
    return need == Need.NOTHING
        ? term
        : inPart(term, 1, place, need == Need.FORM ? form : this::data);
  }

  /** What even the applicative order leaves for later. */
  private static boolean isLazy(@Nullable Symbol head, int operand) {
    return head == Predefined.COND
        ? operand == 0
        : (head == Predefined.AND || head == Predefined.OR) && operand == 1;
  }

  /** Everything but the bodies of λ and the lazy operands. */
  private LambdaTerm value(LambdaTerm term, Hole place) {
    return components(form(term, place), place);
  }

  private LambdaTerm components(LambdaTerm term, Hole place) {
    if (term.unfolded() instanceof Application) {
      LambdaTerm call = inPart(term, 0, place, this::components);
      return isLazy(call.head(), call.operandCount() - 1) ? call : inPart(call, 1, place, value);
    }
    return term.unfolded() instanceof LambdaTerm.Tuple ? inParts(term, place, value) : term;
  }

  private LambdaTerm data(LambdaTerm start, Hole place) {
    LambdaTerm term = form(start, place);
    return term.unfolded() instanceof LambdaTerm.Tuple ? inParts(term, place, this::data) : term;
  }

  private LambdaTerm matched(Parameter binder, LambdaTerm argument, Hole place) {
    if (!(binder instanceof Parameter.Components pattern)) {
      return argument;
    }
    LambdaTerm term = form(argument, place);
    if (term.unfolded() instanceof LambdaTerm.Tuple
        && term.parts().size() == pattern.parts().size()) {
      for (int i = 0; i < pattern.parts().size(); i++) {
        Parameter component = pattern.parts().get(i);
        term = inPart(term, i, place, (part, at) -> matched(component, part, at));
      }
    }
    return term;
  }

  private interface Pass {
    LambdaTerm on(LambdaTerm term, Hole place);
  }

  private LambdaTerm inParts(LambdaTerm start, Hole place, Pass pass) {
    LambdaTerm term = start;
    for (int i = 0; i < start.parts().size(); i++) {
      LambdaTerm before = term;
      term = inPart(term, i, place, pass);
      fuel.spend(term.equals(before) ? 0 : start.parts().size() / 2);
    }
    return term;
  }

  /** A term in which nothing happens stays itself, and so keeps its name. */
  private LambdaTerm inPart(LambdaTerm term, int index, Hole place, Pass pass) {
    fuel.spend(1);
    LambdaTerm part = term.part(index);
    if (part.size() == 1) {
      return term;
    }
    LambdaTerm reduced = pass.on(part, place.into(term, index));
    if (reduced.equals(part)) {
      return term;
    }
    fuel.visit(term);
    return term.with(index, reduced);
  }

  /** β with the renamings that it needs, or γ. */
  private Optional<LambdaTerm> contract(LambdaTerm redex, Hole place) {
    LambdaTerm term = redex;
    for (Optional<Contractions.Call> call = rules.beta(term);
        call.isPresent();
        call = rules.beta(term)) {
      Replacement arguments = call.get().arguments();
      Optional<Replacement.Capture> capture = arguments.capture(call.get().body());
      if (capture.isEmpty()) {
        return Optional.of(
            step(new Redex(Rule.BETA, place, term, arguments.in(call.get().body()))));
      }
      List<Integer> path = Stream.concat(Stream.of(0, 0), capture.get().path().stream()).toList();
      term = renamed(term, place, path.iterator(), capture.get().renamed());
    }
    Optional<LambdaTerm> result = rules.gamma(redex);
    if (result.isPresent()) {
      step(new Redex(Rule.GAMMA, place, redex, result.get()));
    }
    return result;
  }

  private LambdaTerm renamed(
      LambdaTerm term, Hole place, Iterator<Integer> path, LambdaTerm lambda) {
    return path.hasNext()
        ? inPart(term, path.next(), place, (part, at) -> renamed(part, at, path, lambda))
        : step(new Redex(Rule.ALPHA, place, term, lambda));
  }

  private LambdaTerm step(Redex redex) {
    if (steps == maxSteps) {
      throw new Fuel.Exhausted(Fuel.Resource.STEPS);
    }
    fuel.spend(STEP + redex.place().depth() / LEVELS);
    redex.place().requireRoomFor(redex.contractum());
    steps++;
    paused = !goesOn.test(redex);
    return redex.contractum();
  }
}
