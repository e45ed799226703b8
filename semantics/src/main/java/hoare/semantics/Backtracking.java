package hoare.semantics;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs a program that has choices, and goes back on those that block it. */
public final class Backtracking {
  private Backtracking() {}

  /**
   * The first run that follows the given choices and is not blocked, or else the first run. All
   * attempts together keep to the step limit.
   */
  public static Run run(
      World world,
      Map<String, Value> start,
      List<BigInteger> given,
      Interpreter.Settings settings) {
    List<BigInteger> prefix = given;
    Optional<Run> first = Optional.empty();
    for (long spent = 0; ; ) {
      List<Boolean> hasAlternative = new ArrayList<>();
      Run run =
          Interpreter.run(
              world, start, noting(Chooser.following(prefix), hasAlternative), settings);
      if (!(run.ending() instanceof Ending.Blocked)) {
        return run;
      }
      first = first.or(() -> Optional.of(run));
      int open = hasAlternative.lastIndexOf(true);
      spent += run.steps() + 1;
      if (open < given.size()) {
        return first.orElseThrow();
      }
      if (spent > settings.maxSteps()) {
        Ending ending =
            new Ending.Unfinished(
                run.ending().span(),
                "every run tried in " + settings.maxSteps() + " steps is blocked",
                true);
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
