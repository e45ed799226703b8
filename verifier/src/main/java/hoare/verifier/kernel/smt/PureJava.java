package hoare.verifier.kernel.smt;

import hoare.verifier.kernel.logic.Abstraction;
import hoare.verifier.kernel.logic.Lambdas;
import hoare.verifier.kernel.logic.Term;
import java.time.Duration;
import java.util.function.Function;

/** Puts a question to SMTInterpol or Princess, in a form that they can take. */
final class PureJava {
  /** They are slower than Z3, most of all before the JVM has compiled them. */
  private static final int PATIENCE = 4;

  private PureJava() {}

  /** Products are first left opaque. Princess's second try has them as they are. */
  static <T> Answer<T> check(
      Session session,
      Backend backend,
      Term formula,
      Solver.Mode mode,
      Duration limit,
      Function<Model, T> reader) {
    Term plain = new Lambdas().removeFrom(formula);
    boolean exact = backend == Backend.PRINCESS && mode == Solver.Mode.ONE_SHOT;
    Term weaker = exact ? plain : Abstraction.multipliedOut(Abstraction.withoutQuantifiers(plain));
    weaker =
        exact
            ? Abstraction.withoutQuotients(weaker)
            : Abstraction.withoutProducts(weaker).orElse(weaker);
    try {
      return session.check(
          weaker, false, Solver.Mode.INCREMENTAL, limit.multipliedBy(PATIENCE), reader);
    } catch (RuntimeException | AssertionError | StackOverflowError beyondIt) {
      // Both report what they cannot do by exceptions of many kinds.
      return Answer.undecided();
    }
  }
}
