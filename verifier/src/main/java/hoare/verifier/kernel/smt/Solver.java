package hoare.verifier.kernel.smt;

import hoare.verifier.kernel.logic.Abstraction;
import hoare.verifier.kernel.logic.Kind;
import hoare.verifier.kernel.logic.Term;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The solver for one item, with a time limit for each question. For one thread.
 *
 * <p>A borrowed context may say whether there is a model, but only the item's own gives one: which
 * model Z3 finds depends on all that it has seen, and a report must not depend on the other files.
 */
public final class Solver implements AutoCloseable {
  private static final Duration FIRST_TRY = Duration.ofMillis(60);

  /** Z3 has two ways of working, and each solves problems that the other does not. */
  public enum Mode {
    /** Plain search, which starts at once. */
    INCREMENTAL,
    /** With preprocessing and tactics chosen for the formula. */
    ONE_SHOT
  }

  private final Backend wanted;
  private @Nullable Session own;
  private @Nullable Session borrowed;
  private boolean wantedModel;

  public Solver(Backend wanted) {
    this.wanted = wanted;
  }

  /** If not, it is given weaker formulas, so a model may not be one. */
  public boolean isZ3() {
    return wanted.available() == Backend.Z3;
  }

  /** Asks for a model of the formula, and gives what {@code reader} takes from it. */
  public <T> Answer<T> check(Term formula, Mode mode, Duration limit, Function<Model, T> reader) {
    if (formula.is(false) || limit.isNegative() || limit.isZero()) {
      return formula.is(false) ? Answer.unsatisfiable() : Answer.undecided();
    }
    if (!wantedModel && mode == Mode.INCREMENTAL && !formula.hasQuantifier() && isZ3()) {
      Term expanded = Abstraction.multipliedOut(formula);
      Term linear = Abstraction.withoutProducts(expanded).orElse(expanded);
      if (onBorrowed(
          linear, isSimple(linear) || limit.compareTo(FIRST_TRY) < 0 ? limit : FIRST_TRY)) {
        return Answer.unsatisfiable();
      }
    }
    wantedModel = true;
    return onOwn(formula, mode, limit, reader);
  }

  /** Whether the formula is shown to have no model. */
  public boolean rulesOut(Term formula, Duration limit) {
    if (formula.is(Kind.LITERAL) || limit.isNegative() || limit.isZero()) {
      return formula.is(false);
    }
    return (!wantedModel && !formula.hasQuantifier() && isZ3())
        ? onBorrowed(formula, limit)
        : onOwn(formula, Mode.INCREMENTAL, limit, model -> true).impossible();
  }

  private boolean onBorrowed(Term formula, Duration limit) {
    Session session = borrowed == null ? SparePool.borrow() : borrowed;
    borrowed = session;
    try {
      return session.check(formula, true, Mode.INCREMENTAL, limit, model -> true).impossible();
    } finally {
      if (session.isSpoilt()) {
        borrowed = null;
        session.close();
      }
    }
  }

  private <T> Answer<T> onOwn(Term formula, Mode mode, Duration limit, Function<Model, T> reader) {
    Backend backend = wanted.available();
    Session session = own == null ? new Session(backend) : own;
    own = session;
    try {
      return backend == Backend.Z3
          ? session.check(
              formula, mode == Mode.INCREMENTAL && isSimple(formula), mode, limit, reader)
          : PureJava.check(session, backend, formula, mode, limit, reader);
    } finally {
      if (session.isSpoilt()) {
        own = null;
        session.close();
      }
    }
  }

  /**
   * Making a prover costs more than such a question. On harder ones, what a prover has seen can
   * mislead it.
   */
  private static boolean isSimple(Term formula) {
    return !formula.hasQuantifier()
        && formula.subterms().stream()
            .allMatch(
                term ->
                    switch (term.kind()) {
                      case MULTIPLY -> term.argument(0).is(Kind.NUMERAL);
                      case DIVIDE, MOD, SELECT, STORE, LAMBDA -> false;
                      default -> true;
                    });
  }

  @Override
  public void close() {
    if (own != null) {
      own.close();
      own = null;
    }
    if (borrowed != null) {
      SparePool.giveBack(borrowed);
      borrowed = null;
    }
  }
}
