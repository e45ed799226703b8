package hoare.semantics.interpreter;

import static hoare.semantics.interpreter.Slots.NO_WORD;

import hoare.semantics.evaluation.ProgramEvaluator;
import hoare.syntax.Expr;
import hoare.syntax.IntRange;
import hoare.syntax.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A term or condition as instructions on {@link Words}. It changes no variable, so where it gives
 * up, the {@link ProgramEvaluator} can start afresh.
 */
final class WordCode {
  /** Its operands and its result are slots. */
  private record Instruction(Operator operator, int left, int right, int result) {}

  private final Slots slots;
  private final long most;
  private final Instruction[] code;
  private final int result;

  WordCode(Expr expr, Slots slots, Optional<IntRange> range) {
    this.slots = slots;
    most = Words.most(range);
    List<Instruction> instructions = new ArrayList<>();
    result = Words.suffice(expr, most) ? compile(expr, instructions) : slots.anonymous(NO_WORD);
    code = instructions.toArray(Instruction[]::new);
  }

  private int compile(Expr expr, List<Instruction> instructions) {
    if (expr instanceof Expr.Apply apply) {
      int left = compile(apply.operand(0), instructions);
      int right = apply.operands().size() > 1 ? compile(apply.operand(1), instructions) : left;
      int slot = slots.anonymous(0);
      instructions.add(new Instruction(apply.operator(), left, right, slot));
      return slot;
    }
    return expr instanceof Expr.Variable variable
        ? slots.slotOf(variable.name())
        : slots.anonymous(Words.constant(expr));
  }

  /**
   * The value, or {@link Slots#NO_WORD} if an operand or a result is no word, or may be a fault.
   */
  long evaluate() {
    long[] words = slots.words();
    for (Instruction instruction : code) {
      long left = words[instruction.left];
      long right = words[instruction.right];
      long value =
          left == NO_WORD || right == NO_WORD
              ? NO_WORD
              : Words.apply(instruction.operator, left, right);
      if (!Words.fits(value, most)) {
        return NO_WORD;
      }
      words[instruction.result] = value;
    }
    return words[result];
  }
}
