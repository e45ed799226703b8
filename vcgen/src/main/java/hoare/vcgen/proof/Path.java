package hoare.vcgen.proof;

import hoare.parser.text.Span;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Origin;
import hoare.syntax.ProcedureCall;
import hoare.syntax.Program;
import hoare.syntax.ProofRule;
import hoare.syntax.Substitution;
import hoare.syntax.Trees;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

/**
 * The way from one assertion of a proof toward the next.
 *
 * @param extra what is also known at the assertion, and may be left unsaid
 * @param guards the conditions that are passed before any command
 * @param via the compound command whose edge it has crossed
 * @param free whether the rules leave its form open, as for a missing {@code else}
 * @param dropped a guard that held at the assertion, which the assertion leaves out
 */
public record Path(
    Expr above,
    List<Expr> extra,
    PVector<Command.Test> guards,
    PVector<Command> commands,
    Optional<ProofRule> via,
    boolean free,
    Optional<Expr> dropped) {
  static Path from(Expr assertion, Optional<Expr> dropped) {
    return new Path(
        assertion,
        List.of(),
        TreePVector.empty(),
        TreePVector.empty(),
        Optional.empty(),
        false,
        dropped);
  }

  static Path from(Expr assertion) {
    return from(assertion, Optional.empty());
  }

  public Path knowing(List<Expr> more) {
    return new Path(
        above,
        Stream.concat(extra.stream(), more.stream()).toList(),
        guards,
        commands,
        via,
        free,
        dropped);
  }

  /** With other names in what is known at its start. If that changes it, no rule has its form. */
  Path renamed(Map<String, Expr.Variable> names) {
    UnaryOperator<Expr> renaming = formula -> Substitution.apply(formula, names);
    return new Path(
        renaming.apply(above),
        extra.stream().map(renaming).toList(),
        guards,
        commands,
        via,
        free || !renaming.apply(above).equals(above),
        dropped);
  }

  public Path then(Command command) {
    return new Path(above, extra, guards, commands.plus(command), via, free, dropped);
  }

  /** Nobody can write an assertion between two commands that a lowering adds, so they are one. */
  Path thenAdded(Command command, Set<Command> added) {
    int last = commands.size() - 1;
    if (last < 0 || !added.containsAll(Trees.row(commands.get(last)))) {
      return then(command).freed();
    }
    Command both = Command.sequence(List.of(commands.get(last), command), Origin.NONE);
    return new Path(above, extra, guards, commands.with(last, both), via, true, dropped);
  }

  Path crossing(ProofRule rule) {
    return new Path(above, extra, guards, commands, Optional.of(rule), free, dropped);
  }

  Path freed() {
    return new Path(above, extra, guards, commands, via, true, dropped);
  }

  /** The rules have no form for a guard that reads or chooses. */
  Path passing(Optional<Command.Test> guard, ProofRule rule) {
    if (guard.isEmpty()) {
      return this;
    }
    boolean open = free || !guard.get().condition().isPure();
    return commands.isEmpty()
        ? new Path(
            above, extra, guards.plus(guard.get()), commands, Optional.of(rule), open, dropped)
        : then(guard.get());
  }

  /** The one command on it, if that has no parts. */
  public Optional<Command.Basic> axiom() {
    return commands.size() == 1 && commands.get(0) instanceof Command.Basic basic
        ? Optional.of(basic)
        : Optional.empty();
  }

  /** The one command on it, if that is a call. */
  Optional<ProcedureCall> call() {
    return ProcedureCall.in(commands).stream().filter(call -> commands.size() == 1).findFirst();
  }

  /** Whether nothing lies between the two assertions. */
  public boolean isConsequence() {
    return commands.isEmpty() && via.isEmpty();
  }

  /** If it only leaves a {@code for} loop: what is then known of the counter. */
  Optional<Expr> counterBounds() {
    return axiom()
        .filter(
            command ->
                free && command instanceof Command.Assume && command.span().equals(Span.NONE))
        .map(command -> ((Command.Assume) command).formula());
  }

  ProofRule rule() {
    if (counterBounds().isPresent()) {
      return ProofRule.FOR;
    }
    return commands.isEmpty()
        ? via.orElse(ProofRule.CONSEQUENCE)
        : commands.size() == 1 ? commands.get(0).rule() : ProofRule.SEQUENCE;
  }

  public Optional<Expr> guard() {
    List<Expr> conditions = guards.stream().map(Command.Test::condition).toList();
    return conditions.isEmpty() || conditions.stream().anyMatch(one -> !one.isPure())
        ? Optional.empty()
        : Optional.of(Trees.and(conditions));
  }

  /** What the rules give before the commands. */
  public Expr known() {
    return guard().map(guard -> above.and(guard)).orElse(above);
  }

  public Program triple(Calculus calculus, Expr below, boolean total) {
    Expr pre = Trees.and(Stream.concat(Stream.of(above), extra.stream()).toList());
    return calculus.triple(
        pre,
        Command.sequence(Stream.concat(guards.stream(), commands.stream()).toList(), Origin.NONE),
        below,
        total);
  }
}
