package hoare.vcgen.proof;

import hoare.syntax.Command;
import hoare.syntax.ProofRule;

/** Which rule is about which command. */
final class RuleFor implements Command.Visitor<ProofRule> {
  @Override
  public ProofRule visit(Command.Skip skip) {
    return ProofRule.SKIP;
  }

  @Override
  public ProofRule visit(Command.Assign assign) {
    return ProofRule.ASSIGNMENT;
  }

  @Override
  public ProofRule visit(Command.Read read) {
    return ProofRule.READ;
  }

  @Override
  public ProofRule visit(Command.Output output) {
    return ProofRule.OUTPUT;
  }

  @Override
  public ProofRule visit(Command.Sequence sequence) {
    return ProofRule.SEQUENCE;
  }

  @Override
  public ProofRule visit(Command.If conditional) {
    return ProofRule.IF;
  }

  @Override
  public ProofRule visit(Command.While loop) {
    return ProofRule.WHILE;
  }

  @Override
  public ProofRule visit(Command.Assume assume) {
    return ProofRule.ASSUME;
  }

  @Override
  public ProofRule visit(Command.Assert check) {
    return ProofRule.ASSERT;
  }

  @Override
  public ProofRule visit(Command.Assertion assertion) {
    return ProofRule.CONSEQUENCE;
  }

  @Override
  public ProofRule visit(Command.Test test) {
    return ProofRule.TEST;
  }

  @Override
  public ProofRule visit(Command.Choice choice) {
    return ProofRule.CHOICE;
  }

  @Override
  public ProofRule visit(Command.Star loop) {
    return ProofRule.STAR;
  }

  @Override
  public ProofRule visit(Command.Label label) {
    throw new IllegalArgumentException("jumps have no rule");
  }

  @Override
  public ProofRule visit(Command.Goto jump) {
    throw new IllegalArgumentException("jumps have no rule");
  }
}
