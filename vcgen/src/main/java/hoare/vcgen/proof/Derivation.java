package hoare.vcgen.proof;

import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.ProofRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A proof tree of a triple.
 *
 * @param command with the variants of its loops, and no other annotation
 */
public record Derivation(
    ProofRule rule, Expr pre, Command command, Expr post, List<Derivation> premises) {
  /** This triple by consequence, unless that changes nothing. */
  public Derivation between(Expr stronger, Expr weaker) {
    Derivation inner = rule == ProofRule.CONSEQUENCE ? premises.get(0) : this;
    return stronger.equals(inner.pre) && weaker.equals(inner.post)
        ? inner
        : new Derivation(ProofRule.CONSEQUENCE, stronger, command, weaker, List.of(inner));
  }

  /** The implication that a use of consequence needs before its premise, or after it, if any. */
  Optional<Expr> implication(boolean before) {
    if (rule != ProofRule.CONSEQUENCE) {
      return Optional.empty();
    }
    Expr from = before ? pre : premises.get(0).post;
    Expr to = before ? premises.get(0).pre : post;
    return from.equals(to)
        ? Optional.empty()
        : Optional.of(Expr.Apply.of(Operator.IMPLIES, from, to));
  }

  /** This derivation and all inside it, each after its premises. */
  List<Derivation> all() {
    List<Derivation> all = new ArrayList<>();
    premises.forEach(premise -> all.addAll(premise.all()));
    all.add(this);
    return all;
  }

  /** The command with every assertion of the proof in it, apart from the first and the last. */
  public Command outline() {
    List<Command> parts = new ArrayList<>();
    if (rule == ProofRule.CONSEQUENCE) {
      Derivation inner = premises.get(0);
      implication(true).ifPresent(needed -> parts.add(assertion(inner.pre)));
      parts.add(inner.outline());
      implication(false).ifPresent(needed -> parts.add(assertion(inner.post)));
    } else if (command instanceof Command.Sequence) {
      parts.addAll(
          List.of(
              premises.get(0).outline(),
              assertion(premises.get(1).pre),
              premises.get(1).outline()));
    } else if (command instanceof Command.If conditional) {
      parts.add(
          new Command.If(
              conditional.condition(),
              premises.get(0).whole(),
              premises.get(1).whole(),
              command.origin()));
    } else if (command instanceof Command.Loop loop) {
      parts.add(loop.with(List.of(), loop.variant(), premises.get(0).whole()));
    } else {
      parts.add(
          command instanceof Command.Choice
              ? new Command.Choice(
                  premises.stream().map(Derivation::whole).toList(), command.origin())
              : command);
    }
    return Command.sequence(parts, command.origin());
  }

  private Command whole() {
    return Command.sequence(List.of(assertion(pre), outline(), assertion(post)), command.origin());
  }

  private static Command assertion(Expr formula) {
    return new Command.Assertion(formula, Origin.NONE);
  }
}
