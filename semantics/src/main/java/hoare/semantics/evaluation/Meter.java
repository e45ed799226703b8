package hoare.semantics.evaluation;

/** Counts the work of running and evaluating, and says when to give up. */
public interface Meter {
  /** Only an interrupt ends the work. */
  Meter UNLIMITED =
      new Meter() {
        @Override
        public void count(long steps) {}

        @Override
        public boolean isSpent() {
          return Thread.currentThread().isInterrupted();
        }
      };

  /** The unit is the interpreter's cheapest step: an assignment on machine words. */
  void count(long steps);

  boolean isSpent();
}
