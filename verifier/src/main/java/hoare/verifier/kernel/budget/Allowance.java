package hoare.verifier.kernel.budget;

/**
 * An amount of work, in the interpreter's steps.
 *
 * @param grows whether more effort would make it larger
 */
public record Allowance(long steps, boolean grows) {
  /** Far from overflow, even when added up. */
  private static final double MOST = 0x1p60;

  /** What an item has at effort 1. */
  public static final Allowance STANDARD = new Allowance(500_000_000, false);

  /** For a question that is easy or not worth asking. */
  public static final Allowance GLANCE = STANDARD.times(0.025);

  /** For a first try. */
  public static final Allowance TRY = STANDARD.times(0.05);

  /** For a short search. */
  public static final Allowance SEARCH = STANDARD.times(0.1);

  /** For several searches, or a long run. */
  public static final Allowance ROUND = STANDARD.times(0.25);

  public Allowance times(double factor) {
    return new Allowance((long) Math.min(steps * factor, MOST), grows);
  }
}
