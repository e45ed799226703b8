package hoare.vcgen;

import static java.util.Objects.requireNonNull;

import hoare.syntax.Command;
import hoare.syntax.Content;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Procedure;
import hoare.syntax.ProcedureCall;
import hoare.syntax.Program;
import hoare.syntax.ProofRule;
import hoare.syntax.Substitution;
import hoare.syntax.Trees;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Hoare's rule for procedures: if each body keeps its contract, given that all calls in it keep
 * theirs, then all do. For total correctness, a call that may lead back must also lower a variant.
 */
public record RecursionRule(Program triple, List<Command> commands) {
  public static RecursionRule of(Program triple, Content item) {
    return new RecursionRule(triple, item.commands());
  }

  private Set<String> reachedFrom(List<Command> roots) {
    return Procedure.reachedFrom(roots, triple.procedures());
  }

  /** All that the item calls, directly or not. */
  public List<Procedure> called() {
    return reachedFrom(commands).stream()
        .map(name -> requireNonNull(triple.procedures().get(name)))
        .toList();
  }

  /** Those that the procedure calls and that call it. */
  public List<Procedure> groupOf(Procedure procedure) {
    Set<String> callees = reachedFrom(Trees.commands(procedure.body()));
    return called().stream()
        .filter(
            other ->
                callees.contains(other.name())
                    && reachedFrom(Trees.commands(other.body())).contains(procedure.name()))
        .toList();
  }

  /**
   * What must be proved of the procedure. Any {@code variants} will do, if they are the same for
   * all.
   */
  public Program premise(Procedure procedure, Map<String, List<Expr>> variants) {
    Program own = procedure.tripleIn(triple);
    List<Procedure> group = triple.total() ? groupOf(procedure) : List.of();
    return own.with(
        ProcedureCall.replacedIn(
            own.body(),
            call ->
                group.stream()
                    .filter(callee -> callee.name().equals(call.name()))
                    .findFirst()
                    .map(
                        callee ->
                            Command.sequence(
                                List.of(lowering(procedure, callee, call, variants), call),
                                call.origin()))
                    .orElse(call)));
  }

  private static Command lowering(
      Procedure caller, Procedure callee, ProcedureCall call, Map<String, List<Expr>> variants) {
    Map<String, Expr> arguments = callee.bind(call.arguments());
    List<Expr> before =
        variants.getOrDefault(caller.name(), List.of()).stream()
            .<Expr>map(part -> Expr.Apply.of(Operator.OLD, part))
            .toList();
    List<Expr> after =
        variants.getOrDefault(callee.name(), List.of()).stream()
            .map(part -> Substitution.apply(part, arguments, arguments))
            .toList();
    Expr smaller =
        before.size() == after.size()
            ? Formulas.decreases(before, after, true)
            : Expr.Literal.FALSE;
    return call.check(smaller, ProofRule.RECURSION);
  }
}
