package hoare.syntax;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * {@code y := p(t)}. From the contract {@code {P} p(x) returns (r) {R}}: {@code {P[t/x] ∧ ∀r.
 * R[t/x] → Q[r/y]} y := p(t) {Q}}, where the quantifier also ranges over all that {@code p} may
 * change.
 *
 * @param temporaries the variables that only the lowering has
 * @param lowered what a caller knows of it, which is less than what it does
 */
public record ProcedureCall(
    String name,
    List<Expr> arguments,
    List<Expr> targets,
    List<String> temporaries,
    Command lowered,
    Origin origin)
    implements Command.Derived {
  public static List<ProcedureCall> in(List<Command> commands) {
    return commands.stream()
        .filter(ProcedureCall.class::isInstance)
        .map(ProcedureCall.class::cast)
        .toList();
  }

  public static List<ProcedureCall> in(Command root) {
    return in(Trees.commands(root));
  }

  /** The command with another in the place of each call. */
  public static Command replacedIn(Command root, Function<ProcedureCall, Command> change) {
    return root.accept(
        new Rewriter() {
          @Override
          public Command visit(Command.Derived derived) {
            return derived instanceof ProcedureCall call
                ? change.apply(call)
                : super.visit(derived);
          }
        });
  }

  public ProcedureCall meaning(List<String> own, List<Command> commands) {
    return new ProcedureCall(
        name, arguments, targets, own, Command.sequence(commands, origin), origin);
  }

  /**
   * A check before the call. Each conjunct has the call's place, since that is where it can fail.
   */
  public Command.Assert check(Expr formula, ProofRule rule) {
    return new Command.Assert(
        Trees.and(
            Trees.conjuncts(formula).stream()
                .map(part -> part.with(part.operands(), origin))
                .toList()),
        rule,
        origin);
  }

  /** The procedure's {@code requires}, said of the arguments. */
  public Optional<Command.Assert> precondition() {
    return Trees.row(lowered).stream()
        .filter(Command.Assert.class::isInstance)
        .map(Command.Assert.class::cast)
        .findFirst();
  }

  @Override
  public ProofRule ownRule() {
    return ProofRule.CALL;
  }

  @Override
  public List<Command> blocks() {
    return List.of();
  }

  @Override
  public ProcedureCall rewritten(Rewriter rewriter) {
    return new ProcedureCall(
        name,
        arguments.stream().map(rewriter::term).toList(),
        targets.stream().map(rewriter::term).toList(),
        temporaries,
        rewriter.expressionsOf(lowered),
        origin);
  }

  @Override
  public <R> R match(DerivedVisitor<R> visitor) {
    return visitor.visit(this);
  }
}
