package hoare.tests.hunt;

import java.util.Map;
import java.util.TreeMap;

/**
 * The long round of {@link RandomCase}. It prints each disagreement, and how often each verdict
 * came.
 */
public final class RandomRound {
  /** Short, since the cases are many and {@code unknown} is never wrong. */
  private static final double EFFORT = 0.1;

  private static final int REPORT_EVERY = 5_000;

  private RandomRound() {}

  /** The arguments are the number of cases and the first seed. */
  public static void main(String[] arguments) {
    Map<String, Integer> counts = new TreeMap<>();
    long cases = 0;
    int wrong = 0;
    long seed = Long.parseLong(arguments[1]);
    for (long reported = 0; cases < Long.parseLong(arguments[0]); seed++) {
      try {
        for (RandomCase.Answer answer : RandomCase.answers(seed, EFFORT)) {
          cases++;
          counts.merge(answer.command().split(" ", 2)[0] + " " + answer.verdict(), 1, Integer::sum);
          if (!answer.isRight()) {
            wrong++;
            System.out.printf(
                "// seed %d: %s%n// args: %s%n%s%n%n",
                seed, answer.verdict(), answer.command(), answer.text());
          }
        }
      } catch (RuntimeException | AssertionError defect) {
        wrong++;
        System.out.println("// seed " + seed + ": defect");
        defect.printStackTrace(System.out);
      }
      if (cases - reported >= REPORT_EVERY) {
        reported = cases;
        System.err.printf(
            "%d cases up to seed %d, %d disagreements: %s%n", cases, seed, wrong, counts);
      }
    }
    System.out.printf("%d cases below seed %d, %d disagreements: %s%n", cases, seed, wrong, counts);
    System.exit(wrong == 0 ? 0 : 1);
  }
}
