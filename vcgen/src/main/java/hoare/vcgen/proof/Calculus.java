package hoare.vcgen.proof;

import hoare.parser.text.Rejection;
import hoare.parser.tree.Sort;
import hoare.syntax.Command;
import hoare.syntax.Content;
import hoare.syntax.Expr;
import hoare.syntax.FirstValues;
import hoare.syntax.Flow;
import hoare.syntax.IntRange;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.vcgen.Formulas;
import hoare.vcgen.Transition;
import hoare.vcgen.Versions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The setting in which the parts of one item are reasoned about, each by itself. In it, {@code
 * old(x)} is a logical variable of that name, which equals {@code x} at the start.
 */
public final class Calculus {
  private static final int MAX_FORMULA = 20_000;

  /** What a precondition says about the faults of its command. */
  public enum Faults {
    /** Nothing, as in the plain rule. */
    IGNORED,
    /** That there is none: for total correctness. */
    EXCLUDED,
    /** That the rest holds if there is none: the weakest for partial correctness. */
    EXCUSED
  }

  private final Optional<IntRange> range;
  private final Set<Expr.Variable> changed;
  private final FirstValues firstValues;
  private final Program setting;
  private final Set<Expr.Variable> variables;
  private final List<Expr.Variable> inRange;

  public Calculus(Program triple, Optional<IntRange> range) {
    this(triple, triple, range);
  }

  /** For a proof of the triple. */
  public Calculus(Program triple, Content proof, Optional<IntRange> range) {
    this.range = range;
    inRange = range.isPresent() ? List.copyOf(triple.programVariables()) : List.of();
    changed = proof.assigned();
    firstValues = new FirstValues(changed);
    Content named = proof.map(firstValues::named);
    setting = named.programs().get(0);
    variables = named.variables();
  }

  public boolean isSized(String array) {
    return setting.sizedArrays().contains(array);
  }

  public boolean naturals() {
    return setting.naturals();
  }

  public Optional<IntRange> range() {
    return range;
  }

  /** The program with a logical variable in the place of each {@code old(x)}. */
  public Program named(Program program) {
    return firstValues.named(program);
  }

  public FirstValues firstValues() {
    return firstValues;
  }

  /**
   * Lets proofs speak of the first values that these formulas mention, although the item does not.
   */
  public void admit(List<Expr> formulas) {
    Trees.freeVariables(formulas).stream()
        .filter(firstValues.variables()::contains)
        .forEach(variables::add);
  }

  /** Whether it speaks of a first value. */
  public boolean mentionsOld(Expr formula) {
    return formula.mentionsAny(firstValues.variables());
  }

  private Stream<Expr.Variable> withFirstValue() {
    return changed.stream().filter(variable -> variables.contains(FirstValues.of(variable)));
  }

  /** {@code x = old(x)}, for those that the item mentions. */
  public List<Expr> startFacts() {
    return withFirstValue().map(Formulas::isAsAtStart).toList();
  }

  /**
   * A triple about a part of the program, whose precondition also has what is true at every point.
   */
  public Program triple(Expr pre, Command body, Expr post, boolean total) {
    List<Expr> facts = new ArrayList<>(List.of(pre));
    withFirstValue()
        .filter(array -> isSized(array.name()))
        .forEach(array -> facts.add(Formulas.sameLength(array, FirstValues.of(array))));
    inRange.forEach(
        variable ->
            facts.add(Formulas.fits(variable, range.orElseThrow(), isSized(variable.name()))));
    return setting.with(body).between(Trees.and(facts), post).withTotal(total);
  }

  /**
   * The variables that every {@link #triple} takes to be in range. None of them can stand for just
   * any number.
   */
  List<Expr.Variable> inRange() {
    return inRange;
  }

  /** The stem itself, or else with a subscript, avoiding the item's names and those given. */
  public Expr.Variable fresh(String stem, Sort sort, Collection<Expr.Variable> inUse) {
    Set<Expr.Variable> taken = new HashSet<>(variables);
    taken.addAll(inUse);
    setting.definitions().keySet().forEach(function -> taken.add(Expr.Variable.of(function, sort)));
    return taken.stream().anyMatch(variable -> variable.name().equals(stem))
        ? new Versions(taken).next(stem, sort)
        : Expr.Variable.of(stem, sort);
  }

  /** Its choices get names that the formulas {@code around} it do not have. */
  public Transition transition(Command.Basic command, List<Expr> around) {
    Set<Expr.Variable> inUse = Trees.freeVariables(around);
    Supplier<Expr.Variable> choices =
        () -> {
          Expr.Variable name = fresh("v", Sort.NUMBER, inUse);
          inUse.add(name);
          return name;
        };
    return new Transition(command, setting.sizedArrays(), range, choices);
  }

  /** What must hold for a guard to be evaluated without a fault. */
  public List<Expr> safety(Command.Test guard) {
    return safety(transition(guard, List.of()));
  }

  private List<Expr> safety(Transition transition) {
    return setting.naturals()
        ? transition.safe().stream().map(Calculus::amongNaturals).toList()
        : transition.safe();
  }

  /**
   * Among naturals, a ∀ would be read as starting at 0, and an {@code a - b} that must not overflow
   * as stopping there.
   */
  private static Expr amongNaturals(Expr formula) {
    if (formula instanceof Expr.Binding all
        && all.binder() == Expr.Binder.FORALL
        && !all.body().is(Operator.IMPLIES)) {
      return all.variable()
          .forAll(Formulas.notNegative(all.variable()).implies(amongNaturals(all.body())));
    }
    if (!formula.is(Operator.AT_MOST)) {
      return Trees.mapOperands(formula, Calculus::amongNaturals);
    }
    Expr lower = formula.operand(0);
    Expr upper = formula.operand(1);
    if (lower.is(Operator.SUBTRACT) && upper instanceof Expr.Numeral) {
      return lower.operand(0).atMost(upper.plus(lower.operand(1)));
    }
    return upper.is(Operator.SUBTRACT) && lower instanceof Expr.Numeral least
        ? upper.operand(1).atMost(upper.operand(0).plus(Expr.Numeral.of(least.value().negate())))
        : formula;
  }

  /** The precondition that the command's axiom gives. */
  public Expr axiom(Command.Basic command, Expr post, Faults faults) {
    Transition transition = transition(command, List.of(post));
    Expr pre = transition.now(post);
    for (Expr guard : transition.guards()) {
      pre = guard.implies(pre);
    }
    for (Expr claim : transition.claims()) {
      pre = claim.and(pre);
    }
    pre = withSafety(safety(transition), pre, faults);
    for (int i = transition.chosen().size() - 1; i >= 0; i--) {
      Expr.Variable choice = transition.chosen().get(i);
      Expr body = range.isPresent() ? Formulas.fits(choice, range.get(), false).implies(pre) : pre;
      body = setting.naturals() ? Formulas.notNegative(choice).implies(body) : body;
      pre = new Expr.Binding(Expr.Binder.FORALL, choice.name(), List.of(), body, Origin.NONE);
    }
    return bounded(pre, command);
  }

  private static Expr withSafety(List<Expr> safe, Expr formula, Faults faults) {
    if (safe.isEmpty() || faults == Faults.IGNORED) {
      return formula;
    }
    return faults == Faults.EXCLUDED
        ? Trees.and(Stream.concat(Stream.of(formula), safe.stream()).toList())
        : Trees.and(safe).implies(formula);
  }

  /** The precondition of a fork from those of its branches, as in {@code (b → P) ∧ (¬b → Q)}. */
  public Expr cases(Command fork, List<Flow.Branch> branches, List<Expr> each, Faults faults) {
    List<Expr> cases = new ArrayList<>(each);
    Set<Expr> safe = new LinkedHashSet<>();
    for (int i = 0; i < branches.size(); i++) {
      Optional<Command.Test> guard = branches.get(i).guard();
      if (guard.isPresent() && !guard.get().condition().isPure()) {
        cases.set(i, axiom(guard.get(), each.get(i), faults));
      } else if (guard.isPresent()) {
        safe.addAll(safety(guard.get()));
        cases.set(i, guard.get().condition().implies(each.get(i)));
      }
    }
    return bounded(withSafety(List.copyOf(safe), Trees.and(cases), faults), fork);
  }

  /** The precondition of a loop's test, from what must hold to go on and what to leave. */
  public Expr atTest(Command.Loop loop, Expr again, Expr exit, Faults faults) {
    List<Flow.Branch> ways =
        List.of(
            new Flow.Branch(loop.test(true), loop.body()),
            new Flow.Branch(loop.test(false), Command.Skip.NOWHERE));
    return cases(loop, ways, List.of(again, exit), faults);
  }

  /** Substitution can double a formula at each command. */
  public static Expr bounded(Expr formula, Command command) {
    if (formula.size() > MAX_FORMULA) {
      throw Rejection.limit(
          command.span(),
          "written out, the assertion here would have more than " + MAX_FORMULA + " symbols",
          "");
    }
    return formula;
  }
}
