package hoare.verifier.kernel.smt;

import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.logic.TermFactory;
import hoare.verifier.kernel.logic.Type;
import java.time.Duration;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;

/** Contexts of Z3 that pass from item to item, since opening one costs more than most proofs. */
final class SparePool {
  private static final int MAX_IDLE = Runtime.getRuntime().availableProcessors();

  /** A context frees its terms only when it is closed. */
  private static final int MAX_TERMS = 50_000;

  private static final Deque<Session> IDLE = new ConcurrentLinkedDeque<>();
  private static final Object OPENING = new Object();

  private SparePool() {}

  static void prepare() {
    synchronized (OPENING) {
      if (NativeLibraries.tryLoading() && IDLE.isEmpty()) {
        Session session = new Session(Backend.Z3);
        TermFactory terms = new TermFactory();
        Term question = terms.constant("x", Type.INTEGER).atMost(terms.number(0));
        session.check(
            question, true, Solver.Mode.INCREMENTAL, Duration.ofSeconds(1), model -> true);
        giveBack(session);
      }
    }
  }

  /** Waits for one that is being prepared, since that is quicker than opening another. */
  static Session borrow() {
    Session idle;
    synchronized (OPENING) {
      idle = IDLE.poll();
    }
    return idle == null ? new Session(Backend.Z3) : idle;
  }

  static void giveBack(Session session) {
    if (session.isSpoilt() || session.forgetTerms() > MAX_TERMS || IDLE.size() >= MAX_IDLE) {
      session.close();
    } else {
      IDLE.push(session);
    }
  }
}
