package hoare.verifier.kernel.smt;

import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.budget.Work;
import hoare.verifier.kernel.logic.Abstraction;
import hoare.verifier.kernel.logic.Kind;
import hoare.verifier.kernel.logic.Lambdas;
import hoare.verifier.kernel.logic.Term;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The solver for one item, with a budget for each question. For one thread.
 *
 * <p>A borrowed context may say whether there is a model, but only the item's own gives one: which
 * model Z3 finds depends on all that it has seen, and a report must not depend on the other files.
 */
public final class Solver implements AutoCloseable {
  /** In resource units: what a borrowed context may use. */
  static final long SHORTCUT = 10_000;

  /**
   * What a fresh context may use for a question that still counts as easy. Contexts differ by far
   * less than this factor.
   */
  private static final long EASY = 30 * SHORTCUT;

  /** Z3 has several ways of working, and each solves problems that the others do not. */
  public enum Mode {
    /** Plain search, which starts at once. */
    INCREMENTAL,
    /**
     * The same with Z3's older arithmetic. It finds fewer models of products, but seldom stalls.
     */
    STEADY,

    /** With preprocessing and tactics chosen for the formula. */
    ONE_SHOT
  }

  private final Backend wanted;
  private final Lambdas lambdas = new Lambdas();

  /**
   * The item's own contexts that hold no question. Whoever reads a model may ask a question in
   * turn, which must not see the first.
   */
  private final Deque<Session> idle = new ArrayDeque<>();

  private @Nullable Session borrowed;
  private boolean hasOwn;

  public Solver(Backend wanted) {
    this.wanted = wanted;
  }

  /** If not, it is given weaker formulas, so a model may not be one. */
  public boolean isZ3() {
    return wanted.available() == Backend.Z3;
  }

  /** Asks for a model of the formula, and gives what {@code reader} takes from it. */
  public <T> Answer<T> check(Term formula, Mode mode, Budget budget, Function<Model, T> reader) {
    if (formula.is(false) || budget.isSpent()) {
      return formula.is(false) ? Answer.unsatisfiable() : Answer.undecided();
    }
    return mode != Mode.ONE_SHOT && rulesOutIfEasy(formula, budget)
        ? Answer.unsatisfiable()
        : onOwn(formula, mode, budget, reader);
  }

  /** Whether a borrowed context shows that there is no model, even with the products opaque. */
  public boolean rulesOutIfEasy(Term formula, Budget budget) {
    if (formula.is(Kind.LITERAL) || !mayBorrow(formula) || budget.isSpent()) {
      return formula.is(false);
    }
    return ifEasy(Abstraction.linearised(formula), budget).impossible();
  }

  /** Whether the formula is shown to have no model. */
  public boolean rulesOut(Term formula, Budget budget) {
    if (formula.is(Kind.LITERAL) || budget.isSpent()) {
      return formula.is(false);
    }
    Answer<Boolean> easy = mayBorrow(formula) ? ifEasy(formula, budget) : Answer.undecided();
    return (easy.isDecided() ? easy : onOwn(formula, Mode.INCREMENTAL, budget, model -> true))
        .impossible();
  }

  private boolean mayBorrow(Term formula) {
    return !hasOwn && !formula.hasQuantifier() && isZ3();
  }

  /**
   * The answer to a linear question, if it is easy. Neither it nor its price depends on what the
   * borrowed context has seen.
   */
  private Answer<Boolean> ifEasy(Term formula, Budget budget) {
    // Making terms is counted, so it is not left to a context that may have made them before.
    Term linear = lambdas.removeFrom(formula);
    Difficulty difficulty = Difficulty.of(linear);
    if (difficulty.mayStall()) {
      return Answer.undecided();
    }
    budget.count(Work.QUESTION, 1);
    budget.count(Work.TERM_SHOWN, difficulty.size());
    Session session = borrowed == null ? SparePool.borrow() : borrowed;
    borrowed = null;
    Answer<Boolean> answer = Answer.undecided();
    try {
      answer = session.decide(linear, SHORTCUT, budget.backstop());
    } finally {
      if (SparePool.isWornOut(session)) {
        SparePool.discard(session);
      } else {
        borrowed = session;
      }
    }
    if (answer.isDecided()) {
      return answer;
    }
    try (Session fresh = new Session(Backend.Z3, false)) {
      answer = fresh.decide(linear, EASY, budget.backstop());
      budget.count(Work.RESOURCE_UNIT, answer.isDecided() ? 0 : EASY);
      return answer;
    }
  }

  private <T> Answer<T> onOwn(Term formula, Mode mode, Budget budget, Function<Model, T> reader) {
    Backend backend = wanted.available();
    Session session = idle.isEmpty() ? new Session(backend, true) : idle.pop();
    hasOwn = true;
    Difficulty difficulty = Difficulty.of(formula);
    boolean onShared = backend == Backend.Z3 && mode == Mode.INCREMENTAL && difficulty.isSimple();
    long price = difficulty.price(mode);
    Session.Limit limit = new Session.Limit(budget.left().steps() / price + 1, budget.backstop());
    try {
      Answer<T> answer =
          backend == Backend.Z3
              ? session.check(formula, onShared, mode, limit, reader)
              : PureJava.check(session, backend, formula, mode, budget, reader);
      budget.count(session.used() * price);
      if (!answer.isDecided()) {
        budget.noteGivingUp();
      }
      budget.count(onShared ? Work.QUESTION : Work.PROVER, 1);
      budget.count(Work.TERM_SHOWN, difficulty.size());
      return answer;
    } finally {
      if (session.isSpoilt()) {
        session.close();
      } else {
        idle.push(session);
      }
    }
  }

  @Override
  public void close() {
    idle.forEach(SparePool::discard);
    idle.clear();
    if (borrowed != null) {
      SparePool.giveBack(borrowed);
      borrowed = null;
    }
  }
}
