package hoare.semantics.evaluation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Runs a program that has choices, and goes back on those that block it. */
public final class Backtracking {
  private Backtracking() {}

  /**
   * The first run that follows the given choices and is not blocked, or else the first run. All
   * attempts together keep to the step limit.
   */
  public static Run run(Function<Chooser, Run> running, List<BigInteger> given, long maxSteps) {
    List<BigInteger> prefix = given;
    Optional<Run> first = Optional.empty();
    for (long spent = 0; ; ) {
      List<Boolean> hasAlternative = new ArrayList<>();
      Run run = running.apply(noting(Chooser.following(prefix), hasAlternative));
      if (!(run.ending() instanceof Ending.Blocked)) {
        return run;
      }
      first = first.or(() -> Optional.of(run));
      int open = hasAlternative.lastIndexOf(true);
      spent += run.steps() + 1;
      if (open < given.size()) {
        return first.orElseThrow();
      }
      if (spent > maxSteps) {
        Ending ending =
            new Ending.Unfinished(
                run.ending().span(), "every run tried in " + maxSteps + " steps is blocked", true);
        return new Run(ending, run.state(), run.choices(), run.steps(), run.trace());
      }
      prefix = new ArrayList<>(run.choices().subList(0, open));
      prefix.add(run.choices().get(open).add(BigInteger.ONE));
    }
  }

  private static Chooser noting(Chooser chooser, List<Boolean> hasAlternative) {
    return new Chooser() {
      @Override
      public BigInteger anyNumber() {
        hasAlternative.add(false);
        return chooser.anyNumber();
      }

      @Override
      public BigInteger between(int first, int last) {
        BigInteger choice = chooser.between(first, last);
        hasAlternative.add(choice.compareTo(BigInteger.valueOf(last)) < 0);
        return choice;
      }
    };
  }
}
