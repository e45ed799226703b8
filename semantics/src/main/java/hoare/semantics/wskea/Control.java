package hoare.semantics.wskea;

import hoare.parser.print.ExprPrinter;
import hoare.parser.text.Span;
import hoare.parser.tree.Command;
import hoare.semantics.Names;
import hoare.semantics.Statement;
import hoare.semantics.Term;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An entry of the control stack K. */
sealed interface Control {
  String written(Names names);

  Span span();

  /** A command that is still to be taken apart. */
  record Execute(Statement command) implements Control {
    @Override
    public String written(Names names) {
      return names.enclosed(command);
    }

    @Override
    public Span span() {
      return command.source().span();
    }
  }

  /** A term that is still to be taken apart, and perhaps the command whose first term it is. */
  record Evaluate(Term term, Optional<Statement> opens) implements Control {
    Evaluate(Term term) {
      this(term, Optional.empty());
    }

    @Override
    public String written(Names names) {
      String text = Names.of(term);
      return text.contains(" ") ? "(" + text + ")" : text;
    }

    @Override
    public Span span() {
      return term.source().span();
    }
  }

  /** An operator that finds its operands on W. One that stops early finds only those it needs. */
  record Operate(Term term, int operands) implements Control {
    @Override
    public String written(Names names) {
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
    public String written(Names names) {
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
        default -> command.source() instanceof Command.Assert ? "assert" : "assume";
      };
    }

    @Override
    public Span span() {
      return command.source().span();
    }
  }
}
