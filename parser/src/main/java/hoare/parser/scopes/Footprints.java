package hoare.parser.scopes;

import static java.util.Objects.requireNonNull;

import hoare.parser.tree.Sort;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Procedure;
import hoare.syntax.ProcedureCall;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The variables outside itself that each procedure has to do with, also through its callees. */
public final class Footprints {
  private final Map<String, Procedure> procedures;
  private final Map<String, Set<String>> changed = new HashMap<>();

  Footprints(Map<String, Procedure> procedures) {
    this.procedures = procedures;
    for (boolean grown = true; grown; ) {
      grown = false;
      for (Procedure procedure : procedures.values()) {
        grown |=
            changes(procedure)
                .addAll(
                    names(
                        Trees.assigned(
                            ProcedureCall.replacedIn(procedure.body(), this::changing))));
      }
    }
  }

  private static List<String> names(Collection<Expr.Variable> variables) {
    return variables.stream().map(Expr.Variable::name).toList();
  }

  /** Its own variables too. */
  private Set<String> changes(Procedure procedure) {
    return changed.computeIfAbsent(procedure.name(), none -> new LinkedHashSet<>());
  }

  private Procedure callee(ProcedureCall call) {
    return requireNonNull(procedures.get(call.name()));
  }

  /** The caller's variables that the callee may change. */
  public List<String> changedBy(ProcedureCall call) {
    Procedure callee = callee(call);
    List<String> all = new ArrayList<>(changes(callee));
    all.removeAll(callee.ownNames());
    for (int i = 0; i < callee.parameters().size(); i++) {
      if (callee.byReference().contains(i)
          && changes(callee).contains(callee.parameters().get(i).name())) {
        all.add(((Expr.Variable) call.arguments().get(i)).name());
      }
    }
    return all;
  }

  /** The global variables that its commands evaluate or change. */
  public Set<String> usedBy(ProcedureCall call) {
    return globals(call, procedure -> procedure.written().programVariables());
  }

  /** Those, and the ones in its contract and annotations. */
  Set<String> mentionedBy(ProcedureCall call) {
    return globals(call, procedure -> Trees.freeVariables(procedure.expressions()));
  }

  private Set<String> globals(
      ProcedureCall call, Function<Procedure, Set<Expr.Variable>> variables) {
    Set<String> all = new LinkedHashSet<>();
    for (String name : Procedure.reachedFrom(List.of(call), procedures)) {
      Procedure procedure = requireNonNull(procedures.get(name));
      all.addAll(names(variables.apply(procedure)));
      all.removeAll(procedure.ownNames());
    }
    return all;
  }

  private ProcedureCall changing(ProcedureCall call) {
    List<Command> commands = new ArrayList<>(List.of(call.lowered()));
    for (String name : changedBy(call)) {
      Expr variable = Expr.Variable.of(name, Sort.NUMBER);
      commands.add(new Command.Assign(List.of(variable), List.of(variable), call.origin()));
    }
    return call.meaning(List.of(), commands);
  }

  /** The command with calls that assign all that they may change. */
  Command sketched(Command command) {
    return ProcedureCall.replacedIn(command, this::changing);
  }
}
