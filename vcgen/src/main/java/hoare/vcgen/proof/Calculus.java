package hoare.vcgen.proof;

import static java.util.Objects.requireNonNull;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Rejection;
import hoare.parser.tree.Sort;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.FirstValues;
import hoare.syntax.IntRange;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Program;
import hoare.syntax.ProofRule;
import hoare.syntax.Substitution;
import hoare.syntax.Trees;
import hoare.vcgen.Formulas;
import hoare.vcgen.Versions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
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

  private final Program item;
  private final Optional<IntRange> range;
  private final Map<String, Expr.Variable> oldValues = new LinkedHashMap<>();
  private final Set<Expr.Variable> variables;
  private final Set<String> sizedArrays;
  private final List<Expr.Variable> inRange;

  public Calculus(Program triple, Optional<IntRange> range) {
    this(triple, triple, range);
  }

  /** For a proof of the triple. {@code whole} has all that the proof mentions. */
  public Calculus(Program triple, Program whole, Optional<IntRange> range) {
    item = whole;
    this.range = range;
    inRange = range.isPresent() ? List.copyOf(triple.programVariables()) : List.of();
    sizedArrays = new HashSet<>(whole.sizedArrays());
    for (Expr.Variable changed : Trees.assigned(whole.body())) {
      Expr.Variable old =
          new Expr.Variable(Expr.Variable.old(changed.name()), changed.sort(), Origin.NONE);
      oldValues.put(changed.name(), old);
      if (sizedArrays.contains(changed.name())) {
        sizedArrays.add(old.name());
      }
    }
    variables = named(whole).variables();
  }

  public boolean isSized(String array) {
    return sizedArrays.contains(array);
  }

  public Optional<IntRange> range() {
    return range;
  }

  /** The program with a logical variable in the place of each {@code old(x)}. */
  public Program named(Program program) {
    UnaryOperator<Expr> naming = expr -> FirstValues.named(expr, oldValues);
    Command body = FirstValues.named(program.body(), oldValues);
    return new Program(
        program.precondition().map(naming),
        body,
        program.postcondition().map(naming),
        program.total(),
        program.definitions(),
        sizedArrays);
  }

  public Expr isAsAtStart(Expr.Variable changed) {
    return Apply.of(Operator.EQUAL, changed, requireNonNull(oldValues.get(changed.name())));
  }

  /** The formula for the start, where {@code old(x)} is {@code x}. */
  public Expr atStart(Expr formula) {
    Map<String, Expr> plain = new HashMap<>();
    oldValues.forEach(
        (name, old) -> plain.put(old.name(), new Expr.Variable(name, old.sort(), Origin.NONE)));
    return Substitution.apply(formula, plain, Map.of());
  }

  /**
   * Lets proofs speak of the first values that these formulas mention, although the item does not.
   */
  public void admit(List<Expr> formulas) {
    Trees.freeVariables(formulas).stream().filter(oldValues::containsValue).forEach(variables::add);
  }

  /** {@code x = old(x)}, for those that the item mentions. */
  public List<Expr> startFacts() {
    return Trees.assigned(item.body()).stream()
        .filter(changed -> variables.contains(oldValues.get(changed.name())))
        .map(this::isAsAtStart)
        .toList();
  }

  /**
   * A triple about a part of the program, whose precondition also has what is true at every point.
   */
  public Program triple(Expr pre, Command body, Expr post, boolean total) {
    List<Expr> facts = new ArrayList<>(List.of(pre));
    oldValues.forEach(
        (name, old) -> {
          if (sizedArrays.contains(name) && variables.contains(old)) {
            Expr array = new Expr.Variable(name, Sort.ARRAY, Origin.NONE);
            facts.add(
                Apply.of(
                    Operator.EQUAL,
                    Apply.of(Operator.LENGTH, array),
                    Apply.of(Operator.LENGTH, old)));
          }
        });
    for (Expr.Variable variable : inRange) {
      facts.add(
          Formulas.fits(variable, range.orElseThrow(), sizedArrays.contains(variable.name())));
    }
    return new Program(
        Optional.of(Trees.join(Operator.AND, facts)),
        body,
        Optional.of(post),
        total,
        item.definitions(),
        sizedArrays);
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
    item.definitions()
        .keySet()
        .forEach(function -> taken.add(new Expr.Variable(function, sort, Origin.NONE)));
    return taken.stream().anyMatch(variable -> variable.name().equals(stem))
        ? new Versions(taken).next(stem, sort)
        : new Expr.Variable(stem, sort, Origin.NONE);
  }

  public Transition transition(Command command, List<Expr> around) {
    Set<Expr.Variable> inUse = Trees.freeVariables(around);
    Supplier<Expr.Variable> choices =
        () -> {
          Expr.Variable name = fresh("v", Sort.NUMBER, inUse);
          inUse.add(name);
          return name;
        };
    return Transition.of(command, new Effects(sizedArrays, range, choices));
  }

  /** The variables that a command without parts changes, with their new values. */
  public Map<Expr.Variable, Expr> changesOf(Command command) {
    return transition(command, List.of()).values();
  }

  /** Whether it speaks of a first value. */
  public boolean mentionsOld(Expr formula) {
    return !Collections.disjoint(Trees.freeVariables(List.of(formula)), oldValues.values());
  }

  /** What must hold for a condition to be evaluated without a fault. */
  public List<Expr> safety(Expr condition) {
    return transition(new Command.Test(condition, Origin.NONE), List.of()).safe();
  }

  /** The precondition that the axiom of a command without parts gives. */
  public Expr axiom(Command command, Expr post, Faults faults) {
    if (command instanceof Command.Assert check) {
      return Apply.of(Operator.AND, check.formula(), post);
    }
    Transition transition = transition(command, List.of(post));
    Expr after = transition.substitute(post);
    Expr pre =
        withSafety(
            transition.safe(),
            transition
                .guard()
                .<Expr>map(guard -> Apply.of(Operator.IMPLIES, guard, after))
                .orElse(after),
            faults);
    for (int i = transition.chosen().size() - 1; i >= 0; i--) {
      Expr.Variable choice = transition.chosen().get(i);
      Expr body =
          range.isPresent()
              ? Apply.of(Operator.IMPLIES, Formulas.fits(choice, range.get(), false), pre)
              : pre;
      pre = new Expr.Binding(Expr.Binder.FORALL, choice.name(), List.of(), body, Origin.NONE);
    }
    return bounded(pre, command);
  }

  private static Expr withSafety(List<Expr> safe, Expr formula, Faults faults) {
    if (safe.isEmpty() || faults == Faults.IGNORED) {
      return formula;
    }
    return faults == Faults.EXCLUDED
        ? Trees.join(Operator.AND, Stream.concat(Stream.of(formula), safe.stream()).toList())
        : Apply.of(Operator.IMPLIES, Trees.join(Operator.AND, safe), formula);
  }

  /** {@code (b → first) ∧ (¬b → second)}. */
  public Expr cases(Command.If conditional, Expr first, Expr second, Faults faults) {
    Expr b = conditional.condition();
    Expr both =
        Trees.firstEffect(b).isPresent()
            ? Apply.of(
                Operator.AND,
                axiom(test(b, true), first, faults),
                axiom(test(b, false), second, faults))
            : withSafety(
                safety(b),
                Apply.of(
                    Operator.AND,
                    Apply.of(Operator.IMPLIES, b, first),
                    Apply.of(Operator.IMPLIES, Apply.of(Operator.NOT, b), second)),
                faults);
    return bounded(both, conditional);
  }

  /** {@code b?} or {@code (¬b)?}. */
  public static Command.Test test(Expr condition, boolean holds) {
    return new Command.Test(
        holds ? condition : Apply.of(Operator.NOT, condition), condition.origin());
  }

  /** Substitution can double a formula at each command. */
  public static Expr bounded(Expr formula, Command command) {
    if (Trees.expressions(formula).size() > MAX_FORMULA) {
      throw new Rejection(
          Diagnostic.error(
              "limit",
              command.span(),
              "written out, the assertion here would have more than " + MAX_FORMULA + " symbols"));
    }
    return formula;
  }

  /** The rule that is about this kind of command. */
  public static ProofRule ruleFor(Command command) {
    return command.accept(new RuleFor());
  }
}
