package hoare.verifier.grading;

import hoare.syntax.Expr;
import hoare.syntax.Local;
import hoare.syntax.Procedure;
import hoare.syntax.Program;
import hoare.syntax.Rewriter;
import hoare.syntax.Substitution;
import hoare.syntax.Trees;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Numbers the variables that only a block, a call or a procedure has. Their names depend on those
 * that the assertions of a proof have taken, and so differ between a task and its answer.
 */
final class OwnNames {
  private OwnNames() {}

  /** Its contract and its commands, without their proof. */
  static Program numbered(Procedure procedure, Program item) {
    return numbered(
        procedure.written().bare().withSized(item.sizedArrays()), procedure.signature());
  }

  /** Its commands alone. */
  static Program numbered(Program triple) {
    return numbered(triple.bare().between(Optional.empty(), Optional.empty()), List.of());
  }

  /** Of the arrays with a length, it keeps those that the commands handle. */
  private static Program numbered(Program bare, List<Expr.Variable> signature) {
    Set<String> own = new HashSet<>(Local.namesIn(bare));
    signature.forEach(variable -> own.add(variable.name()));
    Set<Expr.Variable> all = new LinkedHashSet<>(signature);
    all.addAll(Trees.variables(bare.body()));
    all.addAll(bare.variables());
    Map<String, Expr> now = new HashMap<>();
    Map<String, Expr> atStart = new HashMap<>();
    for (Expr.Variable variable : all) {
      String name = variable.name();
      if (own.contains(name)) {
        name = "%" + now.size();
        now.put(variable.name(), Expr.Variable.of(name, variable.sort()));
      }
      atStart.put(variable.name(), Expr.Variable.of("%old " + name, variable.sort()));
    }
    UnaryOperator<Expr> renaming = expr -> Substitution.apply(expr, now, atStart);
    Set<String> sized =
        bare.programVariables().stream()
            .filter(variable -> bare.sizedArrays().contains(variable.name()))
            .map(variable -> Trees.variableOf(renaming.apply(variable)).name())
            .collect(Collectors.toSet());
    return bare.with(Rewriter.lowered(bare.body())).rewritten(renaming, renaming).withSized(sized);
  }
}
