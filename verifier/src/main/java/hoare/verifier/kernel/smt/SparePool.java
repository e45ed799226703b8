package hoare.verifier.kernel.smt;

import hoare.parser.text.DeepStack;
import hoare.semantics.evaluation.Meter;
import hoare.verifier.kernel.budget.Backstop;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.logic.TermFactory;
import hoare.verifier.kernel.logic.Type;
import java.time.Duration;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Contexts of Z3 that pass from item to item, since opening one costs more than most proofs. */
final class SparePool {
  private static final int MAX_IDLE = Runtime.getRuntime().availableProcessors();

  /** A context frees its terms only when it is closed, and slows down as they pile up. */
  private static final int MAX_TERMS = 50_000;

  private static final Deque<Session> IDLE = new ConcurrentLinkedDeque<>();

  /** Closing a context with deep terms can take a second, for which no verdict need wait. */
  private static final Executor CLOSING =
      new ThreadPoolExecutor(
          0,
          1,
          1,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          work -> DeepStack.daemon(new Thread(work, "hoare-closing")),
          new ThreadPoolExecutor.CallerRunsPolicy());

  private static final Object OPENING = new Object();

  private SparePool() {}

  static void prepare() {
    synchronized (OPENING) {
      if (NativeLibraries.areLoaded() && IDLE.isEmpty()) {
        Session session = new Session(Backend.Z3, false);
        TermFactory terms = new TermFactory(Meter.UNLIMITED);
        Term question = terms.constant("x", Type.INTEGER).atMost(terms.number(0));
        try (Backstop backstop = new Backstop(Duration.ofMinutes(1), Backstop.REAL_CLOCK)) {
          session.decide(question, Solver.SHORTCUT, backstop);
        }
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
    return idle == null ? new Session(Backend.Z3, false) : idle;
  }

  static void discard(Session session) {
    CLOSING.execute(session::close);
  }

  static boolean isWornOut(Session session) {
    return session.isSpoilt() || session.termsShown() > MAX_TERMS;
  }

  static void giveBack(Session session) {
    if (isWornOut(session) || IDLE.size() >= MAX_IDLE) {
      discard(session);
    } else {
      session.forgetTerms();
      IDLE.push(session);
    }
  }
}
