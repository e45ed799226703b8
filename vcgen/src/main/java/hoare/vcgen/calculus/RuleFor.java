package hoare.vcgen.calculus;

import hoare.parser.tree.Command;
import hoare.parser.tree.Rule;

/** Which rule is about which command. */
final class RuleFor implements Command.Visitor<Rule> {
  @Override
  public Rule visit(Command.Skip skip) {
    return Rule.SKIP;
  }

  @Override
  public Rule visit(Command.Assign assign) {
    return Rule.ASSIGNMENT;
  }

  @Override
  public Rule visit(Command.Read read) {
    return Rule.READ;
  }

  @Override
  public Rule visit(Command.Output output) {
    return Rule.OUTPUT;
  }

  @Override
  public Rule visit(Command.Sequence sequence) {
    return Rule.SEQUENCE;
  }

  @Override
  public Rule visit(Command.If conditional) {
    return Rule.IF;
  }

  @Override
  public Rule visit(Command.While loop) {
    return Rule.WHILE;
  }

  @Override
  public Rule visit(Command.Assume assume) {
    return Rule.ASSUME;
  }

  @Override
  public Rule visit(Command.Assert check) {
    return Rule.ASSERT;
  }

  @Override
  public Rule visit(Command.Assertion assertion) {
    return Rule.CONSEQUENCE;
  }

  @Override
  public Rule visit(Command.Test test) {
    return Rule.TEST;
  }

  @Override
  public Rule visit(Command.Choice choice) {
    return Rule.CHOICE;
  }

  @Override
  public Rule visit(Command.Repeat loop) {
    return Rule.REPEAT;
  }

  @Override
  public Rule visit(Command.Label label) {
    throw new IllegalArgumentException("jumps have no rule");
  }

  @Override
  public Rule visit(Command.Goto jump) {
    throw new IllegalArgumentException("jumps have no rule");
  }
}
