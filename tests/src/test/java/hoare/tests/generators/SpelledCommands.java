package hoare.tests.generators;

import hoare.syntax.Clauses;
import hoare.syntax.Command;
import hoare.syntax.DerivedVisitor;
import hoare.syntax.Expr;
import hoare.syntax.For;
import hoare.syntax.Local;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Procedure;
import hoare.syntax.ProcedureCall;
import hoare.syntax.Repeat;
import hoare.tests.generators.SpelledTerms.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Writes the commands of one item in a random mix of spellings and layouts. */
final class SpelledCommands implements Command.Visitor<String>, DerivedVisitor<String> {
  /** How bodies end. An item closes all its loops or none, and so has one style. */
  private enum Style {
    CLOSERS,
    BRACES,
    BRACKETS,
    INDENTATION,
    COLONS
  }

  private final Pen pen;
  private final SpelledTerms terms;
  private final boolean oneLine;
  private final Style style;
  private final UnaryOperator<String> assertion;

  /** {@code assertion} puts the item's brackets around a formula. */
  SpelledCommands(Pen pen, boolean oneLine, UnaryOperator<String> assertion) {
    this.pen = pen;
    this.oneLine = oneLine;
    this.assertion = assertion;
    terms = new SpelledTerms(pen);
    style = Style.values()[pen.below(oneLine ? 3 : Style.values().length)];
  }

  String text(Command command) {
    return command.accept(this);
  }

  private String indented(Command body) {
    return oneLine ? " " + text(body) + " " : "\n" + text(body).indent(2);
  }

  private String braced(Command body) {
    return pen.sign("{", "\\{") + indented(body) + pen.sign("}", "\\}");
  }

  /** What follows a header whose plain form ends with the word. */
  private String body(String word, Command body) {
    return switch (style) {
      case CLOSERS, INDENTATION -> " " + pen.word(word) + indented(body);
      case BRACES -> " " + braced(body) + " ";
      case BRACKETS -> " " + pen.word(word) + " " + grouped(body) + " ";
      case COLONS -> ":" + indented(body);
    };
  }

  private String grouped(Command body) {
    return pen.below(2) == 0
        ? "(" + indented(body) + ")"
        : pen.word("begin") + indented(body) + pen.word("end");
  }

  private String closed(String text, String... closers) {
    return style == Style.CLOSERS ? text + pen.word(closers) : text.stripTrailing() + " ";
  }

  private String guard(Expr condition) {
    return style == Style.BRACES ? "(" + terms.text(condition) + ")" : term(condition);
  }

  private String term(Expr term) {
    return terms.atLeast(Level.IFF, term);
  }

  private String clauses(Clauses clauses) {
    return clauses.invariants().stream()
            .map(one -> " " + pen.word("invariant", "inv") + " " + terms.text(one))
            .collect(Collectors.joining())
        + (clauses.variant().isEmpty()
            ? ""
            : " " + pen.word("variant", "decreases") + " " + terms.list(clauses.variant()));
  }

  @Override
  public String visit(Command.Skip skip) {
    return pen.word("skip", "pass", "nop");
  }

  @Override
  public String visit(Command.Assign assign) {
    Expr target = assign.targets().get(0);
    Expr value = assign.values().get(0);
    if (assign.targets().size() == 1
        && target instanceof Expr.Variable
        && value instanceof Expr.Apply apply
        && List.of("+", "-", "*", "/").contains(apply.operator().symbol())
        && apply.operands().size() == 2
        && apply.operand(0).equals(target)
        && pen.varies()) {
      String sign = apply.operator().symbol();
      return sign.matches("[-+]") && apply.operand(1).equals(Expr.Numeral.of(1))
          ? term(target) + sign + sign
          : term(target) + " " + sign + "= " + terms.text(apply.operand(1));
    }
    return String.join(
        " ",
        terms.list(assign.targets()),
        pen.sign(":=  =  ::=  ←  <-", ":=  \\gets  \\leftarrow  \\coloneqq  ="),
        assign.values().size() == 1 ? terms.text(value) : terms.list(assign.values()));
  }

  @Override
  public String visit(Command.Read read) {
    return pen.word("read") + " " + term(read.target());
  }

  @Override
  public String visit(Command.Output output) {
    return pen.word("output") + " " + term(output.value());
  }

  @Override
  public String visit(Command.Assume assume) {
    return pen.word("assume") + " " + terms.text(assume.formula());
  }

  @Override
  public String visit(Command.Test test) {
    return "(" + terms.text(test.condition()) + ")?";
  }

  @Override
  public String visit(Command.Assert check) {
    return pen.word("assert") + " " + terms.text(check.formula());
  }

  @Override
  public String visit(Command.Assertion between) {
    return assertion.apply(terms.assertion(between.formula()));
  }

  @Override
  public String visit(Command.Sequence sequence) {
    StringBuilder text = new StringBuilder();
    List<Command> parts = sequence.parts();
    for (int i = 0; i < parts.size(); i++) {
      String part = text(parts.get(i));
      text.append(part);
      if (i + 1 == parts.size()) {
        break;
      }
      if (parts.get(i) instanceof Command.Assertion) {
        text.append(oneLine ? " " : "\n");
        if (parts.get(i + 1) instanceof Command.Assertion) {
          text.append(pen.sign("  ⇒ \t  => \t  ->> \t", "  \\Rightarrow \t").replace("\t", ""));
        }
      } else if (oneLine) {
        text.append(pen.one("; ", ";; "));
      } else {
        boolean isOpen = part.contains("\n") && style.compareTo(Style.INDENTATION) >= 0;
        text.append(isOpen ? "\n" : pen.one(";\n", "\n", ";;\n"));
      }
    }
    return text.toString();
  }

  @Override
  public String visit(Command.If conditional) {
    String text =
        pen.word("if") + " " + guard(conditional.condition()) + body("then", conditional.then());
    Command otherwise = conditional.otherwise();
    if (otherwise instanceof Command.If next && style != Style.BRACKETS && pen.varies()) {
      String chained = text(next).replaceFirst("if", pen.one("elif", "elsif"));
      return text + chained;
    }
    if (!(otherwise instanceof Command.Skip) || pen.varies()) {
      text +=
          style == Style.BRACES || style == Style.COLONS
              ? pen.word("else") + body("", otherwise)
              : body("else", otherwise).substring(1);
    }
    return closed(text, "fi", "end", "endif", "end if");
  }

  @Override
  public String visit(Command.Choice choice) {
    List<String> guarded = new ArrayList<>();
    for (Command branch : choice.parts()) {
      List<Command> parts = branch instanceof Command.Sequence ? branch.parts() : List.of();
      if (!parts.isEmpty() && parts.get(0) instanceof Command.Test test && style == Style.CLOSERS) {
        guarded.add(
            terms.atLeast(Level.OR, test.condition())
                + pen.sign(" →   ->", " \\to")
                + indented(Command.sequence(parts.subList(1, parts.size()), Origin.NONE)));
      }
    }
    return guarded.size() == choice.parts().size()
        ? pen.word("case") + " " + String.join("| ", guarded) + pen.word("end")
        : choice.parts().stream()
            .map(branch -> "(" + indented(branch) + ")")
            .collect(Collectors.joining(" + "));
  }

  @Override
  public String visit(Command.While loop) {
    String header = pen.word("while") + " " + guard(loop.condition()) + clauses(loop.clauses());
    return closed(header + body("do", loop.body()), "od", "end", "done", "end while", "endwhile");
  }

  @Override
  public String visit(Command.Star loop) {
    return "(" + indented(loop.body()) + ")*" + clauses(loop.clauses());
  }

  @Override
  public String visit(Command.Label label) {
    throw new IllegalArgumentException("a triple has no label");
  }

  @Override
  public String visit(Command.Goto jump) {
    throw new IllegalArgumentException("a triple has no jump");
  }

  @Override
  public String visit(Command.Derived derived) {
    return derived.match(this);
  }

  @Override
  public String visit(Repeat loop) {
    return (loop.until()
                ? pen.word("repeat") + indented(loop.body()) + pen.word("until") + " %s"
                : pen.word("do") + " " + braced(loop.body()) + " " + pen.word("while") + " (%s)")
            .replaceAll("%(?!s\\)?$)", "%%")
            .formatted(term(loop.condition()))
        + clauses(loop.clauses());
  }

  private String steps(List<Command> assignments) {
    return assignments.stream().map(this::text).collect(Collectors.joining(", "));
  }

  @Override
  public String visit(For loop) {
    boolean counts =
        loop.counter().isPresent()
            && loop.start().size() == 1
            && loop.condition().is(Operator.AT_MOST)
            && style != Style.BRACES;
    String header =
        counts
            ? steps(loop.start()) + " " + pen.word("to") + " " + term(loop.condition().operand(1))
            : "(%s; %s; %s)"
                .formatted(steps(loop.start()), term(loop.condition()), steps(loop.step()));
    return closed(
        pen.word("for") + " " + header + clauses(loop.clauses()) + body("do", loop.body()),
        "od",
        "end",
        "end for",
        "endfor");
  }

  @Override
  public String visit(Local block) {
    return "%s %s %s;%s%s"
        .formatted(
            pen.word("begin"),
            pen.word("local", "var"),
            block.names().stream().map(pen::name).collect(Collectors.joining(", ")),
            indented(block.body()),
            pen.word("end"));
  }

  @Override
  public String visit(ProcedureCall call) {
    return (call.targets().isEmpty() ? "" : terms.list(call.targets()) + pen.one(" := ", " = "))
        + pen.name(call.name())
        + "("
        + terms.list(call.arguments())
        + ")";
  }

  String text(Procedure procedure) {
    List<String> parameters = new ArrayList<>();
    for (Expr.Variable parameter : procedure.parameters()) {
      String name = parameter.name();
      parameters.add(
          (procedure.byReference().contains(parameters.size()) ? "var " : "")
              + (name.matches("[am].*") ? name : pen.one(name, name + ": int", "int " + name)));
    }
    StringBuilder text = new StringBuilder(pen.one("procedure ", "proc ", "method "));
    text.append(procedure.name()).append('(').append(String.join(", ", parameters));
    text.append(") returns (").append(terms.list(procedure.results())).append(')');
    procedure.written().precondition().ifPresent(pre -> text.append("\n  requires " + term(pre)));
    procedure.written().postcondition().ifPresent(post -> text.append("\n  ensures " + term(post)));
    if (!procedure.variant().isEmpty()) {
      text.append("\n  decreases ").append(terms.list(procedure.variant()));
    }
    return text
        + (pen.varies()
            ? "\n" + braced(procedure.body())
            : "\nis" + indented(procedure.body()) + "end");
  }
}
