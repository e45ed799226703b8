package hoare.parser.print;

import static hoare.parser.print.ExprPrinter.list;

import hoare.parser.tree.Command;
import hoare.parser.tree.Definition;
import hoare.parser.tree.Program;
import hoare.parser.tree.Sort;
import java.util.stream.Collectors;

/** Prints a program with one command on each line and every construct closed. */
public final class ProgramPrinter implements Command.Visitor<String> {
  private static final ProgramPrinter INSTANCE = new ProgramPrinter();

  private ProgramPrinter() {}

  public static String print(Program program) {
    String brackets = program.total() ? "[ %s ]\n" : "{ %s }\n";
    StringBuilder text = new StringBuilder();
    program
        .definitions()
        .values()
        .forEach(definition -> text.append(print(definition)).append("\n\n"));
    program
        .precondition()
        .ifPresent(pre -> text.append(brackets.formatted(ExprPrinter.print(pre))));
    text.append(print(program.body())).append('\n');
    program
        .postcondition()
        .ifPresent(post -> text.append(brackets.formatted(ExprPrinter.print(post))));
    return text.toString();
  }

  public static String print(Definition definition) {
    String measure =
        definition.measure().isEmpty() ? "" : " decreases " + list(definition.measure());
    return "%s %s(%s) = %s%s"
        .formatted(
            definition.body().sort() == Sort.TRUTH ? "predicate" : "function",
            definition.name(),
            list(definition.parameters()),
            ExprPrinter.print(definition.body()),
            measure);
  }

  public static String print(Command command) {
    return command.accept(INSTANCE);
  }

  private static String indented(Command body) {
    return "\n" + print(body).indent(2);
  }

  private static String annotations(Command.Loop loop) {
    StringBuilder text = new StringBuilder();
    loop.invariants()
        .forEach(invariant -> text.append(" invariant ").append(ExprPrinter.print(invariant)));
    return loop.variant().isEmpty() ? text.toString() : text + " variant " + list(loop.variant());
  }

  @Override
  public String visit(Command.Skip skip) {
    return "skip";
  }

  @Override
  public String visit(Command.Assign assign) {
    return list(assign.targets()) + " := " + list(assign.values());
  }

  @Override
  public String visit(Command.Read read) {
    return "read " + ExprPrinter.print(read.target());
  }

  @Override
  public String visit(Command.Output output) {
    return "output " + ExprPrinter.print(output.value());
  }

  @Override
  public String visit(Command.Sequence sequence) {
    return sequence.parts().stream().map(ProgramPrinter::print).collect(Collectors.joining(";\n"));
  }

  @Override
  public String visit(Command.If conditional) {
    String otherwise =
        conditional.otherwise() instanceof Command.Skip
            ? ""
            : "else" + indented(conditional.otherwise());
    return "if "
        + ExprPrinter.print(conditional.condition())
        + " then"
        + indented(conditional.then())
        + otherwise
        + "fi";
  }

  @Override
  public String visit(Command.While loop) {
    return "while "
        + ExprPrinter.print(loop.condition())
        + annotations(loop)
        + " do"
        + indented(loop.body())
        + "od";
  }

  @Override
  public String visit(Command.Assume assume) {
    return "assume " + ExprPrinter.print(assume.formula());
  }

  @Override
  public String visit(Command.Assert check) {
    return "assert " + ExprPrinter.print(check.formula());
  }

  @Override
  public String visit(Command.Assertion assertion) {
    return "{ " + ExprPrinter.print(assertion.formula()) + " }";
  }

  @Override
  public String visit(Command.Test test) {
    return "(" + ExprPrinter.print(test.condition()) + ")?";
  }

  @Override
  public String visit(Command.Choice choice) {
    return choice.parts().stream()
        .map(branch -> "(" + indented(branch) + ")")
        .collect(Collectors.joining(" + "));
  }

  @Override
  public String visit(Command.Repeat loop) {
    return "(" + indented(loop.body()) + ")*" + annotations(loop);
  }
}
