package hoare.semantics.bigstep;

import hoare.semantics.Value;
import hoare.semantics.textbook.Expression;
import hoare.semantics.textbook.Statement;
import hoare.syntax.Command;
import hoare.syntax.Operator;
import java.util.Locale;

/** The names of the rules: EA for arithmetic, EB for conditions and EC for commands. */
final class RuleNames {
  private RuleNames() {}

  static String of(Statement simple) {
    if (simple.kind() == Statement.Kind.CHECK) {
      return simple.source() instanceof Command.Assert ? "EC-Assert" : "EC-Assume";
    }
    return simple.kind() == Statement.Kind.ASSIGN ? "EC-Asgn" : "EC-Output";
  }

  static String of(Expression term, Value value) {
    boolean holds = value.equals(new Value.Truth(true));
    return (term.isCondition() ? "EB-" : "EA-")
        + switch (term.kind()) {
          case CONSTANT -> term.isCondition() ? holds ? "True" : "False" : "Num";
          case VARIABLE -> "Loc";
          case READ -> "Read";
          case ANY -> "Any";
          case MATHEMATICS, FORMULA -> "Math";
          case ADDRESS -> "Index";
          case OPERATION, CONNECTIVE, CONDITIONAL ->
              term.operator().map(operator -> of(operator, holds)).orElse("Call");
        };
  }

  private static String of(Operator operator, boolean holds) {
    String negation = holds ? "" : "N";
    return switch (operator) {
      case ADD -> "Sum";
      case SUBTRACT -> "Sub";
      case MULTIPLY -> "Mul";
      case DIVIDE -> "Div";
      case NEGATE -> "Neg";
      case EQUAL -> negation + "Eq";
      case UNEQUAL -> negation + "Diff";
      case AT_MOST -> negation + "Leq";
      case AT_LEAST -> negation + "Geq";
      case LESS -> negation + "Lt";
      case GREATER -> negation + "Gt";
      case NOT -> holds ? "Not2" : "Not1";
      case IS_EMPTY -> "Eof";
      case INDEX -> "Cell";
      default -> operator.name().charAt(0) + operator.name().substring(1).toLowerCase(Locale.ROOT);
    };
  }
}
