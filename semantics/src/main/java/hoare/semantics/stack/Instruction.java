package hoare.semantics.stack;

import hoare.semantics.textbook.Expression;
import hoare.semantics.textbook.Shorthand;
import hoare.semantics.textbook.Statement;
import hoare.syntax.Command;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** An instruction of the stack machine. */
sealed interface Instruction {
  /** {@code addresses} gives the address of a jump's target. */
  String written(ToIntFunction<Object> addresses);

  /** {@code PUSH n}, {@code LOAD x} or {@code READ}. */
  record Push(Expression leaf) implements Instruction {
    @Override
    public String written(ToIntFunction<Object> addresses) {
      return switch (leaf.kind()) {
        case CONSTANT -> "PUSH " + leaf;
        case VARIABLE -> "LOAD " + leaf;
        case READ -> "READ";
        default -> "EVAL " + Shorthand.of(leaf);
      };
    }
  }

  /** {@code ADD}, {@code SUB} and so on. They replace their operands by the result. */
  record Operate(Expression operation) implements Instruction {
    @Override
    public String written(ToIntFunction<Object> addresses) {
      return operation
          .operator()
          .map(this::mnemonic)
          .orElse(
              operation.kind() == Expression.Kind.ADDRESS
                  ? "CHECKINDEX"
                  : "CALL " + operation.symbol());
    }

    private String mnemonic(Operator operator) {
      return switch (operator) {
        case SUBTRACT -> "SUB";
        case MULTIPLY -> "MULT";
        case DIVIDE -> "DIV";
        case NEGATE -> "NEG";
        case EQUAL -> "EQ";
        case UNEQUAL -> "NE";
        case LESS -> "LT";
        case AT_MOST -> "LE";
        case GREATER -> "GT";
        case AT_LEAST -> "GE";
        case IS_EMPTY -> "EMPTY";
        case STORE -> "UPDATE";
        case SEQUENCE -> "SEQUENCE " + operation.arity();
        default -> operator.name();
      };
    }
  }

  /**
   * {@code STORE x}, {@code OUTPUT}, {@code ASSUME} or {@code ASSERT}. They take their values off
   * the stack.
   */
  record Perform(Statement simple) implements Instruction {
    @Override
    public String written(ToIntFunction<Object> addresses) {
      if (simple.source() instanceof Command.Assign assign) {
        return assign.targets().stream()
            .map(
                target -> Trees.variableOf(target).name() + (target.is(Operator.INDEX) ? "[]" : ""))
            .collect(Collectors.joining(", ", "STORE ", ""));
      }
      return simple.kind() == Statement.Kind.OUTPUT
          ? "OUTPUT"
          : simple.checkName().toUpperCase(Locale.ROOT);
    }
  }

  /** {@code GOTO n}. The target is a label's name, or a mark of the compiler's. */
  record Jump(Object target) implements Instruction {
    @Override
    public String written(ToIntFunction<Object> addresses) {
      return "GOTO " + addresses.applyAsInt(target);
    }
  }

  /**
   * {@code GOFALSE n} or {@code GOTRUE n}: takes a truth value off the stack, and jumps if it is
   * {@code when}.
   */
  record Branch(boolean when, Expression condition, Object target) implements Instruction {
    @Override
    public String written(ToIntFunction<Object> addresses) {
      return (when ? "GOTRUE " : "GOFALSE ") + addresses.applyAsInt(target);
    }
  }
}
