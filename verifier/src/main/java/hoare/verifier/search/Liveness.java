package hoare.verifier.search;

import hoare.syntax.Anatomy;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Flow;
import hoare.syntax.LoopId;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The variables whose values at a loop's head may still be looked at. */
public final class Liveness implements Flow<Set<Expr.Variable>, Set<Expr.Variable>> {
  private final Map<LoopId, Set<Expr.Variable>> atHeads = new HashMap<>();

  /** Those in {@code after} are looked at when the command has ended. */
  public Liveness(Command command, Set<Expr.Variable> after) {
    command.flow(this, after);
  }

  public Set<Expr.Variable> at(LoopId loop) {
    return atHeads.getOrDefault(loop, Set.of());
  }

  @Override
  public Set<Expr.Variable> basic(Command.Basic command, Set<Expr.Variable> after) {
    Anatomy anatomy = Anatomy.of(command);
    List<Expr> read = new ArrayList<>(anatomy.terms());
    read.addAll(command.assertions());
    Set<Expr.Variable> live = new HashSet<>(after);
    for (Expr target : anatomy.targets()) {
      if (target instanceof Expr.Variable variable && read.remove(target)) {
        live.remove(variable);
      }
    }
    live.addAll(Trees.freeVariables(read));
    return live;
  }

  @Override
  public Set<Expr.Variable> row(List<Command> parts, Set<Expr.Variable> after) {
    Set<Expr.Variable> live = after;
    for (int i = parts.size() - 1; i >= 0; i--) {
      live = parts.get(i).flow(this, live);
    }
    return live;
  }

  @Override
  public Set<Expr.Variable> fork(Command command, List<Branch> branches, Set<Expr.Variable> after) {
    Set<Expr.Variable> live = Trees.freeVariables(command.terms());
    branches.forEach(branch -> live.addAll(branch.body().flow(this, after)));
    return live;
  }

  @Override
  public Set<Expr.Variable> loop(Command.Loop loop, Set<Expr.Variable> after) {
    Set<Expr.Variable> live =
        atHeads.computeIfAbsent(loop.id(), none -> Trees.freeVariables(loop.assertions()));
    boolean grown = true;
    while (grown) {
      Set<Expr.Variable> atTest = Trees.freeVariables(loop.terms());
      atTest.addAll(after);
      atTest.addAll(loop.body().flow(this, live));
      grown = live.addAll(loop.beforeTest().map(first -> first.flow(this, atTest)).orElse(atTest));
    }
    return live;
  }
}
