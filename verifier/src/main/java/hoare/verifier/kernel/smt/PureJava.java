package hoare.verifier.kernel.smt;

import hoare.verifier.kernel.budget.Backstop;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.logic.Abstraction;
import hoare.verifier.kernel.logic.Lambdas;
import hoare.verifier.kernel.logic.Term;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** Puts a question to SMTInterpol or Princess, in a form that they can take. */
final class PureJava {
  /** They are slower than Z3, most of all before the JVM has compiled them. */
  private static final int PATIENCE = 4;

  private static final int NANOS_PER_STEP = 10;

  private PureJava() {}

  /** Products are first left opaque. Princess's second try has them as they are. */
  static <T> Answer<T> check(
      Session session,
      Backend backend,
      Term formula,
      Solver.Mode mode,
      Budget budget,
      Function<Model, T> reader) {
    Term plain = new Lambdas().removeFrom(formula);
    boolean exact = backend == Backend.PRINCESS && mode == Solver.Mode.ONE_SHOT;
    Term weaker =
        exact
            ? Abstraction.withoutQuotients(plain)
            : Abstraction.linearised(Abstraction.withoutQuantifiers(plain));

    // JavaSMT gives no count of their work, so here the backstop stands in for one.
    Backstop backstop = budget.backstop();
    long allowed = budget.left().times(PATIENCE).steps();
    Duration end = backstop.elapsed().plus(Duration.ofNanos(allowed).multipliedBy(NANOS_PER_STEP));
    BooleanSupplier isLate = () -> backstop.hasStruck() || backstop.elapsed().compareTo(end) > 0;
    try {
      Answer<T> answer =
          session.check(
              weaker,
              false,
              Solver.Mode.INCREMENTAL,
              new Session.Limit(0, backstop, isLate),
              reader);
      if (!answer.isDecided() && isLate.getAsBoolean()) {
        budget.count(allowed);
        budget.noteClock();
      }
      return answer;
    } catch (RuntimeException | AssertionError | StackOverflowError beyondIt) {
      // Both report what they cannot do by exceptions of many kinds.
      return Answer.undecided();
    }
  }
}
