package hoare.semantics.interpreter;

import hoare.semantics.evaluation.StepCount;
import hoare.syntax.Command;
import hoare.syntax.IntRange;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Once a loop of plain arithmetic has made many turns, makes the further ones in compiled code. */
final class HotLoop {
  static final int TURNS_BEFORE_COMPILING = 20_000;
  private static final int TURNS_AFTER_GIVING_UP = 500;
  private static final long STEPS_AT_A_TIME = 4_000_000;

  /**
   * Makes whole turns within the budget. After each it stores the variables, and the steps so far.
   */
  interface Turns {
    void make(long[] words, long budget);
  }

  /** Abandons a turn, which the interpreter then makes itself. */
  private static final class GivingUp extends RuntimeException {
    private static final long serialVersionUID = 1L;

    GivingUp() {
      super(null, null, false, false);
    }
  }

  private final Command.While loop;
  private final Slots slots;
  private final StepCount steps;
  private final long most;
  private final int stepsSlot;
  private @Nullable Turns compiled;
  private long turnsToWait = TURNS_BEFORE_COMPILING;

  HotLoop(Command.While loop, Slots slots, StepCount steps, Optional<IntRange> range) {
    this.loop = loop;
    this.slots = slots;
    this.steps = steps;
    most = Words.most(range);
    stepsSlot = slots.anonymous(0);
  }

  /** For the compiled code. */
  static long checked(long word, long most) {
    if (!Words.fits(word, most)) {
      throw new GivingUp();
    }
    return word;
  }

  /** Called at the loop's head. It leaves the state at the loop's head, perhaps many turns on. */
  void hurry() {
    if (--turnsToWait > 0) {
      return;
    }
    if (compiled == null) {
      compiled = LoopCompiler.compile(loop, slots, stepsSlot, most).orElse(null);
    }
    if (compiled == null) {
      turnsToWait = Long.MAX_VALUE;
      return;
    }
    try {
      compiled.make(slots.words(), Math.min(steps.left(), STEPS_AT_A_TIME));
    } catch (GivingUp noWord) {
      turnsToWait = TURNS_AFTER_GIVING_UP;
    }
    steps.addAll(slots.words()[stepsSlot], loop);
  }
}
