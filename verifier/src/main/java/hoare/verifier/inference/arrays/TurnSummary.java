package hoare.verifier.inference.arrays;

import hoare.parser.tree.Sort;
import hoare.syntax.Anatomy;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Flow;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import hoare.vcgen.suggest.Sum;
import hoare.vcgen.suggest.Tidy;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What one turn of a loop writes, tests and asserts, in terms of the state at its head. It is a
 * rough account: inner loops are passed over, and a cell is read as it was at the head.
 */
final class TurnSummary implements Flow<List<Expr>, List<Expr>> {
  private static final int MAX_SIZE = 40;

  /** An assignment to a cell, with the tests that lead to it. */
  record Write(Expr cell, Expr value, List<Expr> path) {}

  private final List<Write> writes = new ArrayList<>();
  private final Set<Expr> tests = new LinkedHashSet<>();
  private final Set<Expr> claims = new LinkedHashSet<>();
  private Map<Expr, Expr> values = new LinkedHashMap<>();

  TurnSummary(Command.Loop loop) {
    loop.beforeTest().ifPresent(first -> first.flow(this, List.of()));
    loop.guard().ifPresent(this::test);
    loop.body().flow(this, List.of());
  }

  List<Write> writes() {
    return writes;
  }

  Set<Expr> tests() {
    return tests;
  }

  /** Each assertion, alone and under the tests that lead to it. */
  Set<Expr> claims() {
    return claims;
  }

  /** The new values of the variables, and of the cells that serve as variables. */
  Map<Expr, Expr> values() {
    return values;
  }

  static boolean isFixedCell(Expr term) {
    return term.is(Operator.INDEX)
        && term.operand(0).sort() == Sort.ARRAY
        && term.operand(1) instanceof Expr.Numeral;
  }

  /** What is added to the variable, which may depend on tests. */
  Expr increment(Expr variable) {
    return less(values.getOrDefault(variable, variable), variable);
  }

  private static Expr less(Expr value, Expr variable) {
    if (value.is(Operator.IF)) {
      return Expr.Apply.of(
          Operator.IF,
          value.operand(0),
          less(value.operand(1), variable),
          less(value.operand(2), variable));
    }
    return Sum.difference(value, variable).term();
  }

  /** The variables that move by one constant amount, if they move. */
  Map<Expr, BigInteger> strides() {
    Map<Expr, BigInteger> strides = new LinkedHashMap<>();
    for (Expr variable : values.keySet()) {
      List<Expr> amounts =
          cases(increment(variable))
              .filter(amount -> !amount.equals(Expr.Numeral.of(0)))
              .distinct()
              .toList();
      if (variable instanceof Expr.Variable
          && amounts.size() == 1
          && amounts.get(0) instanceof Expr.Numeral amount) {
        strides.put(variable, amount.value());
      }
    }
    return strides;
  }

  private static Stream<Expr> cases(Expr term) {
    return term.is(Operator.IF)
        ? term.operands().stream().skip(1).flatMap(TurnSummary::cases)
        : Stream.of(term);
  }

  private Expr now(Expr expr) {
    return Tidy.of(Subterms.replaced(expr, values));
  }

  private void test(Expr condition) {
    tests.add(now(condition));
  }

  @Override
  public List<Expr> basic(Command.Basic command, List<Expr> path) {
    Command.Basic plain = command instanceof Command.Read read ? read.asAssignment() : command;
    if (plain instanceof Command.Assign assign) {
      assign(assign, path);
    } else if (command instanceof Command.Assume || command instanceof Command.Test) {
      Anatomy.of(command).guard().ifPresent(this::test);
    } else {
      for (Expr claim : Trees.formulas(command)) {
        claims.add(now(claim));
        claims.add(Tidy.of(Trees.and(path).implies(now(claim))));
      }
    }
    return path;
  }

  private void assign(Command.Assign assign, List<Expr> path) {
    Map<Expr, Expr> next = new LinkedHashMap<>(values);
    for (int i = 0; i < assign.targets().size(); i++) {
      Expr target = assign.targets().get(i);
      Expr value = now(assign.values().get(i));
      if (target.is(Operator.INDEX) && !isFixedCell(target)) {
        writes.add(new Write(target.operand(0).at(now(target.operand(1))), value, path));
      } else if (target.sort() == Sort.NUMBER || target.sort() == Sort.TRUTH) {
        next.put(target, isUsable(value) ? value : target);
      }
    }
    values = next;
  }

  private static boolean isUsable(Expr value) {
    return value.isPure() && value.size() <= MAX_SIZE;
  }

  @Override
  public List<Expr> row(List<Command> parts, List<Expr> path) {
    parts.forEach(part -> part.flow(this, path));
    return path;
  }

  @Override
  public List<Expr> fork(Command command, List<Branch> branches, List<Expr> path) {
    Map<Expr, Expr> before = values;
    Map<Expr, Expr> joined = new LinkedHashMap<>();
    for (int i = branches.size() - 1; i >= 0; i--) {
      values = before;
      Expr guard =
          branches
              .get(i)
              .guard()
              .map(test -> now(test.condition()))
              .orElse(Expr.Apply.of(Operator.ANY_TRUTH));
      tests.add(guard);
      boolean known = guard.isPure() && guard.subterms().noneMatch(part -> part.is(Operator.IF));
      branches
          .get(i)
          .body()
          .flow(this, known ? Stream.concat(path.stream(), Stream.of(guard)).toList() : path);
      Set<Expr> changed = new LinkedHashSet<>(values.keySet());
      changed.addAll(joined.keySet());
      for (Expr variable : changed) {
        Expr here = values.getOrDefault(variable, variable);
        Expr there = i == branches.size() - 1 ? here : joined.getOrDefault(variable, variable);
        Expr either = here.equals(there) ? here : Expr.Apply.of(Operator.IF, guard, here, there);
        joined.put(variable, either.size() <= MAX_SIZE ? either : variable);
      }
    }
    values = joined;
    return path;
  }

  @Override
  public List<Expr> loop(Command.Loop loop, List<Expr> path) {
    Set<Expr.Variable> changed = Trees.assigned(loop);
    values = new LinkedHashMap<>(values);
    values.keySet().removeIf(variable -> variable.mentionsAny(changed));
    return path;
  }
}
