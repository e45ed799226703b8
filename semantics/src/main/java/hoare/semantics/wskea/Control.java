package hoare.semantics.wskea;

import hoare.parser.text.Span;
import hoare.semantics.textbook.Expression;
import hoare.semantics.textbook.Shorthand;
import hoare.semantics.textbook.Statement;
import hoare.syntax.Command;
import hoare.syntax.print.ExprPrinter;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An entry of the control stack K. */
sealed interface Control {
  String written(Shorthand names);

  Span span();

  /** A command that is still to be taken apart. */
  record Execute(Statement command) implements Control {
    @Override
    public String written(Shorthand names) {
      return names.enclosed(command);
    }

    @Override
    public Span span() {
      return command.source().span();
    }
  }

  /** A term that is still to be taken apart, and perhaps the command whose first term it is. */
  record Evaluate(Expression term, Optional<Statement> opens) implements Control {
    Evaluate(Expression term) {
      this(term, Optional.empty());
    }

    @Override
    public String written(Shorthand names) {
      String text = Shorthand.of(term);
      return text.contains(" ") ? "(" + text + ")" : text;
    }

    @Override
    public Span span() {
      return term.source().span();
    }
  }

  /** An operator that finds its operands on W. One that stops early finds only those it needs. */
  record Operate(Expression term, int operands) implements Control {
    @Override
    public String written(Shorthand names) {
      return Stream.concat(
              Stream.of(term.symbol()),
              term.operands().stream()
                  .skip(operands)
                  .map(later -> new Evaluate(later).written(names)))
          .collect(Collectors.joining("."));
    }

    @Override
    public Span span() {
      return term.source().span();
    }
  }

  /**
   * {@code assign.I}, {@code output}, {@code if.C1.C2} or {@code while.B.C}, with their values on
   * W.
   */
  record Finish(Statement command) implements Control {
    @Override
    public String written(Shorthand names) {
      if (command.source() instanceof Command.Assign assign) {
        return "assign." + ExprPrinter.list(assign.targets());
      }
      return switch (command.kind()) {
        case IF -> "if." + names.enclosed(command.part(0)) + "." + names.enclosed(command.part(1));
        case WHILE ->
            "while."
                + new Evaluate(command.condition()).written(names)
                + "."
                + names.enclosed(command.part(0));
        case OUTPUT -> "output";
        default -> command.checkName();
      };
    }

    @Override
    public Span span() {
      return command.source().span();
    }
  }
}
