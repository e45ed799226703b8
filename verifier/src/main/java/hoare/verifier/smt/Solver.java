package hoare.verifier.smt;

import com.microsoft.z3.Z3Exception;
import hoare.verifier.logic.Kind;
import hoare.verifier.logic.Term;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.common.ShutdownManager;
import org.sosy_lab.common.configuration.Configuration;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.common.log.LogManager;
import org.sosy_lab.java_smt.SolverContextFactory;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.Evaluator;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverException;

/** Z3, with a time limit for each question. It starts at the first question. For one thread. */
public final class Solver implements AutoCloseable {
  /** Z3 has two ways of working, and each solves problems that the other does not. */
  public enum Mode {
    /** Plain search, which starts at once. */
    INCREMENTAL,
    /** With preprocessing and tactics chosen for the formula. */
    ONE_SHOT
  }

  private static final ScheduledThreadPoolExecutor ALARMS = alarms();

  /** A shutdown is for good, so a question that runs out of time takes its session with it. */
  private record Session(
      ShutdownManager shutdown,
      SolverContext context,
      Translation translation,
      ProverEnvironment shared) {}

  private @Nullable Session session;

  private static ScheduledThreadPoolExecutor alarms() {
    ScheduledThreadPoolExecutor alarms =
        new ScheduledThreadPoolExecutor(
            1,
            work -> {
              Thread thread = new Thread(work, "hoare-alarms");
              thread.setDaemon(true);
              return thread;
            });
    alarms.setRemoveOnCancelPolicy(true);
    return alarms;
  }

  private Session open() {
    if (session == null) {
      ShutdownManager shutdown = ShutdownManager.create();
      try {
        SolverContext context =
            new SolverContextFactory(
                    Configuration.defaultConfiguration(),
                    LogManager.createNullLogManager(),
                    shutdown.getNotifier(),
                    NativeLibraries::load)
                .generateContext(SolverContextFactory.Solvers.Z3);
        session =
            new Session(
                shutdown,
                context,
                new Translation(context.getFormulaManager()),
                newProver(context));
      } catch (InvalidConfigurationException failure) {
        throw new SolverUnavailable(failure);
      }
    }
    return session;
  }

  /** Asks for a model of the formula, and gives what {@code reader} takes from it. */
  public <T> Answer<T> check(Term formula, Mode mode, Duration limit, Function<Model, T> reader) {
    if (formula.is(false)) {
      return Answer.unsatisfiable();
    }
    if (limit.isNegative() || limit.isZero()) {
      return Answer.undecided();
    }
    Session current = open();
    BooleanFormula constraint = current.translation().truth(formula);
    Alarm alarm = new Alarm(current, limit);
    boolean shared = mode == Mode.INCREMENTAL && isSimple(formula);
    boolean spoilt = shared;
    try {
      if (shared) {
        Answer<T> answer = ask(current.shared(), true, constraint, alarm, reader);
        spoilt = false;
        return answer;
      }
      try (ProverEnvironment prover = newProver(current.context())) {
        return ask(prover, mode == Mode.INCREMENTAL, constraint, alarm, reader);
      }
    } catch (SolverException | InterruptedException | Z3Exception gaveUp) {
      return Answer.undecided();
    } finally {
      alarm.cancel();
      // After a failure the shared prover may still hold this formula, which would falsify later
      // answers.
      if (spoilt || current.shutdown().getNotifier().shouldShutdown()) {
        close();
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

  private static ProverEnvironment newProver(SolverContext context) {
    return context.newProverEnvironment(SolverContext.ProverOptions.GENERATE_MODELS);
  }

  private <T> Answer<T> ask(
      ProverEnvironment prover,
      boolean scoped,
      BooleanFormula constraint,
      Alarm alarm,
      Function<Model, T> reader)
      throws SolverException, InterruptedException {
    if (scoped) {
      prover.push();
    }
    try {
      prover.addConstraint(constraint);
      return prover.isUnsat() ? Answer.unsatisfiable() : read(prover, open(), reader);
    } finally {
      alarm.cancel();
      if (scoped && !open().shutdown().getNotifier().shouldShutdown()) {
        prover.pop();
      }
    }
  }

  private static <T> Answer<T> read(
      ProverEnvironment prover, Session session, Function<Model, T> reader) throws SolverException {
    try (Evaluator values = prover.getModel()) {
      return Answer.of(
          reader.apply(
              new Model() {
                @Override
                public BigInteger number(Term term) {
                  return Objects.requireNonNullElse(
                      values.evaluate(session.translation().number(term)), BigInteger.ZERO);
                }

                @Override
                public boolean truth(Term term) {
                  return Objects.requireNonNullElse(
                      values.evaluate(session.translation().truth(term)), false);
                }
              }));
    }
  }

  /** Stops a question at its time limit, and never touches a session after being cancelled. */
  private static final class Alarm {
    private final Session session;
    private final ScheduledFuture<?> ringing;
    private boolean cancelled;

    Alarm(Session session, Duration limit) {
      this.session = session;
      ringing = ALARMS.schedule(this::ring, limit.toNanos(), TimeUnit.NANOSECONDS);
    }

    private synchronized void ring() {
      if (!cancelled) {
        session.shutdown().requestShutdown("out of time");
      }
    }

    synchronized void cancel() {
      cancelled = true;
      ringing.cancel(false);
    }
  }

  @Override
  public void close() {
    if (session != null) {
      session.shared().close();
      session.context().close();
      session = null;
    }
  }
}
