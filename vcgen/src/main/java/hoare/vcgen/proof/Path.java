package hoare.vcgen.proof;

import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Program;
import hoare.syntax.ProofRule;
import hoare.syntax.Trees;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

/**
 * The way from one assertion of an outline toward the next.
 *
 * @param extra equations that are also known at the assertion, and may be left unsaid
 * @param guards the conditions that are passed before any command
 * @param via the compound command whose edge it has crossed
 * @param free whether the rules leave its form open, as for a missing {@code else}
 * @param dropped a guard that held at the assertion, which the assertion leaves out
 */
record Path(
    Expr above,
    List<Expr> extra,
    PVector<Command.Test> guards,
    PVector<Command> commands,
    Optional<ProofRule> via,
    boolean free,
    Optional<Expr> dropped) {

  static Path from(Expr assertion, List<Expr> extra, Optional<Expr> dropped) {
    return new Path(
        assertion,
        extra,
        TreePVector.empty(),
        TreePVector.empty(),
        Optional.empty(),
        false,
        dropped);
  }

  static Path from(Expr assertion) {
    return from(assertion, List.of(), Optional.empty());
  }

  Path then(Command command) {
    return new Path(above, extra, guards, commands.plus(command), via, free, dropped);
  }

  Path crossing(ProofRule rule) {
    return new Path(above, extra, guards, commands, Optional.of(rule), free, dropped);
  }

  Path freed() {
    return new Path(above, extra, guards, commands, via, true, dropped);
  }

  /** The rules have no form for a guard that reads or chooses. */
  Path passing(Expr condition, boolean holds, ProofRule rule) {
    Command.Test test = Calculus.test(condition, holds);
    boolean open = free || Trees.firstEffect(condition).isPresent();
    return commands.isEmpty()
        ? new Path(above, extra, guards.plus(test), commands, Optional.of(rule), open, dropped)
        : then(test);
  }

  /** Whether nothing lies between the two assertions. */
  boolean isConsequence() {
    return commands.isEmpty() && via.isEmpty();
  }

  ProofRule rule() {
    return commands.isEmpty()
        ? via.orElse(ProofRule.CONSEQUENCE)
        : commands.size() == 1 ? Calculus.ruleFor(commands.get(0)) : ProofRule.SEQUENCE;
  }

  Optional<Expr> guard() {
    List<Expr> conditions = guards.stream().map(Command.Test::condition).toList();
    return conditions.isEmpty()
            || conditions.stream().anyMatch(one -> Trees.firstEffect(one).isPresent())
        ? Optional.empty()
        : Optional.of(Trees.join(Operator.AND, conditions));
  }

  /** What the rules give before the commands. */
  Expr known() {
    return guard().<Expr>map(guard -> Expr.Apply.of(Operator.AND, above, guard)).orElse(above);
  }

  Program triple(Calculus calculus, Expr below, boolean total) {
    Expr pre = Trees.join(Operator.AND, Stream.concat(Stream.of(above), extra.stream()).toList());
    return calculus.triple(
        pre,
        Command.sequence(Stream.concat(guards.stream(), commands.stream()).toList(), Origin.NONE),
        below,
        total);
  }
}
