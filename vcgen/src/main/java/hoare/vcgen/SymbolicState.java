package hoare.vcgen;

import hoare.parser.text.Span;
import hoare.parser.tree.Sort;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Expr.Variable;
import hoare.syntax.IntRange;
import hoare.syntax.Operator;
import hoare.syntax.ProofRule;
import hoare.syntax.Substitution;
import hoare.syntax.Trees;
import hoare.vcgen.Premise.Freedom;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;

/**
 * What is known at the current point of a forward pass over the program. Values get names, and the
 * postcondition is never copied into branches (Flanagan and Saxe, POPL 2001).
 */
final class SymbolicState implements Effects {
  /** With more joins than this, a condition gets a name instead of being repeated in each. */
  private static final int REPEATS = 2;

  private final Versions versions;
  private final Optional<IntRange> range;
  private final boolean naturals;
  private final List<Condition> conditions = new ArrayList<>();
  private final List<String> changes = new ArrayList<>();
  private Context context = Context.EMPTY;
  private PMap<String, Variable> names = HashTreePMap.empty();
  private Map<String, Variable> atLastLoop = Map.of();
  private Optional<Command.Loop> lastLoop = Optional.empty();
  private Optional<Command.Loop> bareLoop = Optional.empty();
  private Optional<Condition.Head> enclosing = Optional.empty();

  /** At the start, each variable's own name stands for its value. */
  SymbolicState(Collection<Variable> variables, Optional<IntRange> range, boolean naturals) {
    this.range = range;
    this.naturals = naturals;
    versions = new Versions(variables);
    for (Variable variable : variables) {
      if (names.containsKey(variable.name())) {
        throw new IllegalArgumentException(variable.name() + " has two sorts");
      }
      names = names.plus(variable.name(), variable);
      context =
          context.plus(new Premise.Arbitrary(variable, variable.name(), Freedom.START, Span.NONE));
      assumeNatural(variable, variable.span());
    }
  }

  ConditionList conditions() {
    return new ConditionList(List.copyOf(conditions), context);
  }

  @Override
  public Optional<IntRange> range() {
    return range;
  }

  @Override
  public Expr now(Expr expr) {
    return Substitution.apply(expr, names);
  }

  @Override
  public void assume(Expr formula, String reason, Span span) {
    if (!formula.equals(Expr.Literal.TRUE)) {
      context = context.plus(new Premise.Fact(formula, reason, span));
    }
  }

  private void assumeNatural(Variable value, Span span) {
    if (naturals) {
      assume(Formulas.eachNumber(value, Formulas::notNegative), "natural", span);
    }
  }

  void assumeInRange(Variable value, Span span, boolean sized) {
    range.ifPresent(bits -> assume(Formulas.fits(value, bits, sized), "range", span));
  }

  void require(Claim claim, ProofRule rule, Expr subject, Expr goal) {
    conditions.add(
        new Condition(
            claim,
            rule,
            subject,
            context,
            goal,
            new Condition.Point(names, lastLoop, atLastLoop, bareLoop, enclosing)));
  }

  /** One condition for each conjunct, so that a failure can name its conjunct. */
  void requireEach(Claim claim, ProofRule rule, List<Expr> formulas) {
    for (Expr formula : formulas) {
      Trees.conjuncts(formula).forEach(conjunct -> require(claim, rule, conjunct, now(conjunct)));
    }
  }

  @Override
  public void check(Claim claim, ProofRule rule, Expr formula, String reason, Span span) {
    requireEach(claim, rule, List.of(formula));
    assume(now(formula), reason, span);
  }

  @Override
  public void mayFault(Definedness.Need need, ProofRule rule, Expr operation) {
    require(new Claim.Safety(need.fault()), rule, operation, need.formula());
    assume(need.formula(), "no fault", operation.span());
  }

  @Override
  public void implied(Expr inRange) {}

  @Override
  public Expr anyValue(Sort sort, Span span) {
    Variable choice = choose(sort, span);
    assumeInRange(choice, span, false);
    assumeNatural(choice, span);
    return choice;
  }

  @Override
  public Expr anyLike(Variable variable, Span span) {
    return unknown(variable, Freedom.CALL, span);
  }

  private Variable unknown(Variable variable, Freedom freedom, Span span) {
    Variable name = versions.next(variable.name(), variable.sort());
    context = context.plus(new Premise.Arbitrary(name, variable.name(), freedom, span));
    assumeInRange(name, span, false);
    assumeNatural(name, span);
    return name;
  }

  @Override
  public void assign(Variable variable, Expr value, ProofRule rule, Span span) {
    Variable name = versions.next(variable.name(), variable.sort());
    context = context.plus(new Premise.Naming(name, value, rule, span));
    rename(variable.name(), name);
  }

  private void rename(String variable, Variable name) {
    names = names.plus(variable, name);
    changes.add(variable);
  }

  /** A name for a value that the program may choose freely. */
  Variable choose(Sort sort, Span span) {
    Variable name = versions.next("choice", sort);
    context = context.plus(new Premise.Arbitrary(name, name.name(), Freedom.CHOICE, span));
    return name;
  }

  /** Forgets what the loop changes. Facts about the other variables survive it. */
  void forgetChangesOf(Command.Loop loop) {
    for (Variable variable : Trees.assigned(loop)) {
      rename(variable.name(), unknown(variable, Freedom.LOOP, loop.span()));
    }
    lastLoop = Optional.of(loop);
    atLastLoop = names;
    bareLoop = bareLoop.or(() -> lastLoop.filter(last -> last.invariants().isEmpty()));
  }

  /** Makes the conditions of a side path, such as a loop's body, and then forgets the path. */
  void aside(Runnable path) {
    Context before = context;
    PMap<String, Variable> namesBefore = names;
    Map<String, Variable> headBefore = atLastLoop;
    Optional<Command.Loop> loopBefore = lastLoop;
    Optional<Command.Loop> bareBefore = bareLoop;
    path.run();
    context = before;
    names = namesBefore;
    atLastLoop = headBefore;
    lastLoop = loopBefore;
    bareLoop = bareBefore;
  }

  boolean isInLoop() {
    return enclosing.isPresent();
  }

  Condition.Head at(Command.Loop loop) {
    return new Condition.Head(loop, names);
  }

  /** Makes conditions that belong to the loop. */
  void within(Condition.Head head, Runnable path) {
    Optional<Condition.Head> outer = enclosing;
    enclosing = Optional.of(head);
    aside(path);
    enclosing = outer;
  }

  @Override
  public void branch(Expr condition, ProofRule rule, Span span, Runnable then, Runnable otherwise) {
    Context before = context;
    PMap<String, Variable> namesBefore = names;
    Optional<Command.Loop> bareBefore = bareLoop;
    int changesBefore = changes.size();

    List<Premise> ifTrue = under(condition, span, then);
    PMap<String, Variable> namesIfTrue = names;
    Optional<Command.Loop> bareIfTrue = bareLoop;
    context = before;
    names = namesBefore;
    bareLoop = bareBefore;
    List<Premise> ifFalse = under(Apply.of(Operator.NOT, condition), span, otherwise);
    bareLoop = bareIfTrue.or(() -> bareLoop);

    boolean learnt = !ifTrue.isEmpty() || !ifFalse.isEmpty();
    context =
        learnt ? before.plus(new Premise.Cases(condition, ifTrue, ifFalse, rule, span)) : before;
    List<String> changed = changes.subList(changesBefore, changes.size());
    Set<String> distinct = new LinkedHashSet<>(changed);
    changed.clear();
    join(distinct, condition, namesIfTrue, rule, span);
  }

  private List<Premise> under(Expr condition, Span span, Runnable path) {
    assume(condition, "branch", span);
    Context start = context;
    path.run();
    return context.since(start);
  }

  private void join(
      Set<String> changed,
      Expr condition,
      Map<String, Variable> ifTrue,
      ProofRule rule,
      Span span) {
    Expr test = condition;
    if (changed.size() > REPEATS) {
      Variable name = versions.next("branch", Sort.TRUTH);
      context = context.plus(new Premise.Naming(name, condition, rule, span));
      test = name;
    }
    for (String variable : changed) {
      Variable then = ifTrue.get(variable);
      Variable otherwise = names.get(variable);
      // A variable that the unrolling made for one branch ends with it.
      if (then != null && otherwise != null) {
        assign(
            Variable.of(variable, then.sort()),
            Apply.of(Operator.IF, test, then, otherwise),
            rule,
            span);
      }
    }
  }
}
