package hoare.verifier.inference.ranking;

import hoare.parser.tree.Sort;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Flow;
import hoare.syntax.Operator;
import hoare.syntax.ProcedureCall;
import hoare.syntax.Substitution;
import hoare.syntax.Trees;
import hoare.vcgen.Transition;
import hoare.vcgen.suggest.Tidy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Looks ahead in a loop whose body has no loop and no choice, by substitution. */
final class SeveralTurns implements Flow<Map<String, Expr>, Optional<Map<String, Expr>>> {
  private static final int MAX_SIZE = 150;

  private final Optional<Expr> guard;
  private final Optional<Map<String, Expr>> next;

  SeveralTurns(Command.Loop loop) {
    guard = loop.guardAtHead().filter(Expr::isPure);
    next = guard.flatMap(test -> loop.body().flow(this, Map.of()));
  }

  /** The value that the expression will have after so many turns, if that can be said briefly. */
  Optional<Expr> after(int turns, Expr expr) {
    return turns == 0
        ? Optional.of(expr)
        : next.flatMap(
                values ->
                    after(turns - 1, expr)
                        .map(later -> Tidy.of(Substitution.keepingOld(later, values))))
            .filter(SeveralTurns::isShort);
  }

  /** The guard before each of so many turns. */
  Optional<List<Expr>> guards(int turns) {
    List<Expr> all =
        IntStream.range(0, turns)
            .mapToObj(turn -> guard.flatMap(test -> after(turn, test)))
            .flatMap(Optional::stream)
            .toList();
    return Optional.of(all).filter(found -> found.size() == turns);
  }

  /** How many of the guards hold in a row: the turns that are left, up to their number. */
  static Expr countdown(List<Expr> guards) {
    Expr left = Expr.Numeral.of(guards.size());
    for (int turn = guards.size() - 1; turn > 0; turn--) {
      left =
          Expr.Apply.of(Operator.IF, Tidy.of(guards.get(turn).not()), Expr.Numeral.of(turn), left);
    }
    return Expr.Apply.of(Operator.IF, guards.get(0), left, Expr.Numeral.of(0));
  }

  private static boolean isShort(Expr expr) {
    return expr.size() <= MAX_SIZE;
  }

  @Override
  public Optional<Map<String, Expr>> basic(Command.Basic command, Map<String, Expr> values) {
    Transition step =
        new Transition(
            command, Set.of(), Optional.empty(), () -> Expr.Variable.of("choice", Sort.NUMBER));
    Map<String, Expr> after = new HashMap<>(values);
    step.values()
        .forEach(
            (variable, value) ->
                after.put(variable.name(), Substitution.keepingOld(value, values)));
    return Optional.of(after)
        .filter(
            all ->
                step.chosen().isEmpty() && all.values().stream().allMatch(SeveralTurns::isShort));
  }

  @Override
  public Optional<Map<String, Expr>> row(List<Command> parts, Map<String, Expr> values) {
    Optional<Map<String, Expr>> after = Optional.of(values);
    for (Command part : parts) {
      after = after.flatMap(before -> part.flow(this, before));
    }
    return after;
  }

  @Override
  public Optional<Map<String, Expr>> fork(
      Command command, List<Branch> branches, Map<String, Expr> values) {
    Optional<Expr> test = branches.get(0).guard().map(Command.Test::condition).filter(Expr::isPure);
    Optional<Map<String, Expr>> then = branches.get(0).body().flow(this, values);
    Optional<Map<String, Expr>> otherwise = branches.get(1).body().flow(this, values);
    if (test.isEmpty() || then.isEmpty() || otherwise.isEmpty()) {
      return Optional.empty();
    }
    Map<String, Expr> joined = new HashMap<>(values);
    for (Expr.Variable variable : Trees.assigned(command)) {
      Expr first = then.get().getOrDefault(variable.name(), variable);
      Expr second = otherwise.get().getOrDefault(variable.name(), variable);
      if (variable.sort().hasCells()) {
        return Optional.empty();
      }
      joined.put(
          variable.name(),
          first.equals(second)
              ? first
              : Expr.Apply.of(
                  Operator.IF, Substitution.keepingOld(test.get(), values), first, second));
    }
    return Optional.of(joined);
  }

  @Override
  public Optional<Map<String, Expr>> loop(Command.Loop loop, Map<String, Expr> values) {
    return Optional.empty();
  }

  @Override
  public Optional<Map<String, Expr>> derived(Command.Derived command, Map<String, Expr> values) {
    return command instanceof ProcedureCall
        ? Optional.empty()
        : Flow.super.derived(command, values);
  }
}
