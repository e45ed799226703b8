package hoare.vcgen;

import hoare.parser.text.Rejection;
import hoare.parser.text.Span;
import hoare.parser.tree.Sort;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.IntRange;
import hoare.syntax.Operator;
import hoare.syntax.ProofRule;
import hoare.syntax.Substitution;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

/** What a command without parts does, in terms of the state before it. */
public final class Transition implements Effects {
  private final Optional<IntRange> range;
  private final Supplier<Expr.Variable> fresh;
  private final List<Expr.Variable> chosen = new ArrayList<>();
  private final Set<Expr> safe = new LinkedHashSet<>();
  private final List<Expr> guards = new ArrayList<>();
  private final List<Expr> claims = new ArrayList<>();
  private final Map<Expr.Variable, Expr> values = new LinkedHashMap<>();
  private PVector<Expr> reached = TreePVector.empty();

  /** {@code fresh} gives names for the values of {@code *}. */
  public Transition(
      Command.Basic command,
      Set<String> sizedArrays,
      Optional<IntRange> range,
      Supplier<Expr.Variable> fresh) {
    this.range = range;
    this.fresh = fresh;
    command.match(new Axioms<>(this, sizedArrays));
    // As in rule A.3, the input comes last.
    Optional.ofNullable(values.remove(Expr.Variable.INPUT))
        .ifPresent(rest -> values.put(Expr.Variable.INPUT, rest));
  }

  /** The names for its free choices. */
  public List<Expr.Variable> chosen() {
    return chosen;
  }

  /** It faults unless these hold. */
  public List<Expr> safe() {
    return List.copyOf(safe);
  }

  /** It blocks unless these hold. */
  public List<Expr> guards() {
    return guards;
  }

  /** It breaks the spec unless these hold. */
  public List<Expr> claims() {
    return claims;
  }

  /** The variables that it changes, with their new values. */
  public Map<Expr.Variable, Expr> values() {
    return values;
  }

  @Override
  public Optional<IntRange> range() {
    return range;
  }

  /** {@code Q[t/x]}. */
  @Override
  public Expr now(Expr expr) {
    Map<String, Expr> byName = new HashMap<>();
    values.forEach((variable, value) -> byName.put(variable.name(), value));
    return Substitution.apply(expr, byName);
  }

  @Override
  public void assign(Expr.Variable variable, Expr value, ProofRule rule, Span span) {
    values.put(variable, value);
  }

  /** Quantifiers range over numbers only. */
  @Override
  public Expr anyValue(Sort sort, Span span) {
    Expr.Variable choice = fresh.get();
    chosen.add(choice);
    return sort == Sort.TRUTH ? choice.equalTo(Expr.Numeral.of(1)) : choice;
  }

  @Override
  public Expr anyLike(Expr.Variable variable, Span span) {
    if (variable.sort().hasCells() || variable.sort() == Sort.SEQUENCE) {
      throw Rejection.unsupported(
          span,
          "no formula can be worked out across a call that changes `" + variable.name() + "`",
          "quantifiers range over numbers only; `hoare verify` and `hoare check` take such a call");
    }
    return anyValue(variable.sort(), span);
  }

  @Override
  public void assume(Expr formula, String reason, Span span) {
    guards.add(formula);
  }

  @Override
  public void check(Claim claim, ProofRule rule, Expr formula, String reason, Span span) {
    claims.add(formula);
  }

  @Override
  public void mayFault(Definedness.Need need, ProofRule rule, Expr operation) {
    if (!Definedness.isPlainlyMet(need.formula())) {
      implied(need.formula());
    }
  }

  @Override
  public void implied(Expr formula) {
    safe.add(reached.isEmpty() ? formula : Trees.and(reached).implies(formula));
  }

  /** Inside a term, only the input can change. */
  @Override
  public void branch(Expr condition, ProofRule rule, Span span, Runnable then, Runnable otherwise) {
    Expr ifTrue = inputAfter(condition, then);
    Expr ifFalse = inputAfter(Apply.of(Operator.NOT, condition), otherwise);
    Expr input =
        ifTrue.equals(ifFalse) ? ifTrue : Apply.of(Operator.IF, condition, ifTrue, ifFalse);
    if (!input.equals(Expr.Variable.INPUT)) {
      values.put(Expr.Variable.INPUT, input);
    }
  }

  private Expr inputAfter(Expr condition, Runnable branch) {
    PVector<Expr> outer = reached;
    Map<Expr.Variable, Expr> before = new HashMap<>(values);
    reached = outer.plus(condition);
    branch.run();
    Expr input = now(Expr.Variable.INPUT);
    reached = outer;
    values.clear();
    values.putAll(before);
    return input;
  }
}
