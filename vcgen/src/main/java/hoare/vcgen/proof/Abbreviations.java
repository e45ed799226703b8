package hoare.vcgen.proof;

import hoare.parser.tree.Sort;
import hoare.syntax.Bare;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import hoare.syntax.print.ExprPrinter;
import hoare.syntax.print.ProgramPrinter;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Short names for the formulas and commands that a proof would otherwise repeat in full. */
final class Abbreviations {
  private final Set<String> taken;
  private final Map<Expr, String> formulas = new LinkedHashMap<>();
  private final Map<Command, String> commands = new LinkedHashMap<>();
  private final Map<String, String> meanings = new LinkedHashMap<>();

  /** {@code taken} holds the names to avoid. */
  Abbreviations(Set<String> taken) {
    this.taken = new HashSet<>(taken);
  }

  /** Each name with its text, which uses only earlier names. */
  Map<String, String> meanings() {
    return meanings;
  }

  private String name(String stem) {
    String name = stem;
    for (int count = 2; !taken.add(name); count++) {
      name = stem + count;
    }
    return name;
  }

  void nameIfLonger(int length, String stem, Expr formula) {
    String text = print(formula);
    if (text.length() > length) {
      formulas.put(formula, name(stem));
      meanings.put(print(formula), text);
    }
  }

  void nameIfLonger(int length, Command command) {
    String text = print(command);
    if (text.length() > length) {
      commands.put(Bare.of(command), name("C"));
      meanings.put(print(command), "(" + text + ")");
    }
  }

  String print(Expr formula) {
    return ExprPrinter.print(shortened(formula));
  }

  /** An implication between two assertions. */
  private String printImplication(Expr implication) {
    return implication.operands().stream()
        .map(this::shortened)
        .map(
            side ->
                side.is(Operator.IMPLIES)
                        || side.is(Operator.IFF)
                        || side.is(Operator.IF)
                        || side instanceof Expr.Binding
                    ? "(" + ExprPrinter.print(side) + ")"
                    : ExprPrinter.print(side))
        .collect(Collectors.joining(" ⇒ "));
  }

  /** Only through connectives: under a quantifier, a formula that looks the same may not be. */
  private Expr shortened(Expr formula) {
    String name = formulas.get(formula);
    if (name != null) {
      return Expr.Variable.of(name, Sort.TRUTH);
    }
    return formula.is(Operator.AND) || formula.is(Operator.IMPLIES)
        ? Trees.mapOperands(formula, this::shortened)
        : formula;
  }

  String print(Command command) {
    return ProgramPrinter.onOneLine(Bare.of(command), commands);
  }

  /** Its conclusion. */
  String print(Derivation node) {
    return node.isFormula()
        ? printImplication(node.post())
        : (node.conclusion().total() ? "[ %s ] %s [ %s ]" : "{ %s } %s { %s }")
            .formatted(print(node.pre()), print(node.command()), print(node.post()));
  }
}
