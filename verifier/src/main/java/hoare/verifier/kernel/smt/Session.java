package hoare.verifier.kernel.smt;

import com.microsoft.z3.Z3Exception;
import hoare.verifier.kernel.budget.Backstop;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.smt.SolverUnavailable;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sosy_lab.common.ShutdownManager;
import org.sosy_lab.common.ShutdownNotifier;
import org.sosy_lab.common.configuration.Configuration;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.common.log.LogManager;
import org.sosy_lab.java_smt.SolverContextFactory;
import org.sosy_lab.java_smt.api.BooleanFormula;
import org.sosy_lab.java_smt.api.Evaluator;
import org.sosy_lab.java_smt.api.FloatingPointRoundingMode;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverException;
import org.sosy_lab.java_smt.basicimpl.AbstractNumeralFormulaManager.NonLinearArithmetic;
import org.sosy_lab.java_smt.solvers.z3.Z3SolverContext;

/**
 * One context of a solver. A shutdown is for good, so a question that is stopped from outside
 * spoils it. For one thread at a time.
 */
final class Session implements AutoCloseable {
  /** Where a question ends: after so many of Z3's resource units, or when it is late. */
  record Limit(long units, Backstop backstop, BooleanSupplier isLate) {
    Limit(long units, Backstop backstop) {
      this(units, backstop, backstop::hasStruck);
    }
  }

  private static final long SEED = 42;

  private final Backend backend;
  private final boolean counting;
  private final ShutdownManager shutdown = ShutdownManager.create();
  private final SolverContext context;
  private @Nullable Open shared;
  private Translation translation;
  private long translated;
  private long count;
  private long used;
  private boolean spoilt;

  /** Reading the count takes a while, so it is done only if {@code counting}. */
  Session(Backend backend, boolean counting) {
    this.counting = counting;
    this.backend = backend;
    try {
      context = open(backend, shutdown.getNotifier());
    } catch (InvalidConfigurationException failure) {
      throw new SolverUnavailable(failure);
    }
    translation = new Translation(context.getFormulaManager());
  }

  /** The factory's own options are not needed for Z3, and reading them slows the start. */
  private static SolverContext open(Backend backend, ShutdownNotifier notifier)
      throws InvalidConfigurationException {
    Configuration options = Configuration.defaultConfiguration();
    LogManager log = LogManager.createNullLogManager();
    return backend == Backend.Z3
        ? Z3SolverContext.create(
            log,
            options,
            notifier,
            null,
            SEED,
            FloatingPointRoundingMode.NEAREST_TIES_TO_EVEN,
            NonLinearArithmetic.USE,
            loaded -> {})
        : new SolverContextFactory(options, log, notifier, loaded -> {})
            .generateContext(SolverContextFactory.Solvers.valueOf(backend.name()));
  }

  boolean isSpoilt() {
    return spoilt || shutdown.getNotifier().shouldShutdown();
  }

  /** Makes way for the terms of another item. */
  void forgetTerms() {
    translated = termsShown();
    translation = new Translation(context.getFormulaManager());
  }

  long termsShown() {
    return translated + translation.size();
  }

  /** A prover, with its controls if it is Z3's. */
  private record Open(ProverEnvironment prover, Optional<Z3Controls> controls) {}

  private Open newProver(Solver.Mode mode) {
    ProverEnvironment prover =
        context.newProverEnvironment(SolverContext.ProverOptions.GENERATE_MODELS);
    return new Open(
        prover,
        backend == Backend.Z3 ? Optional.of(Z3Controls.of(prover, mode)) : Optional.empty());
  }

  /** The resource units of the last question. */
  long used() {
    return used;
  }

  /** On the prover that is kept between questions, or else on a new one. */
  <T> Answer<T> check(
      Term formula, boolean onShared, Solver.Mode mode, Limit limit, Function<Model, T> reader) {
    // After a failure the shared prover may still hold this formula, which would falsify later
    // answers.
    spoilt = true;
    used = 0;
    try {
      BooleanFormula constraint = translation.truth(formula);
      Open open = onShared && shared != null ? shared : newProver(mode);
      shared = onShared ? open : shared;
      ProverEnvironment prover = open.prover();
      Thread asker = Thread.currentThread();
      Alarm alarm = new Alarm(limit.backstop(), limit.isLate(), () -> stop(asker));
      try {
        Answer<T> answer;
        try (alarm) {
          open.controls().ifPresent(z3 -> z3.limit(limit.units()));
          if (mode != Solver.Mode.ONE_SHOT) {
            prover.push();
          }
          prover.addConstraint(constraint);
          answer = answer(prover, reader);
        }
        if (!shutdown.getNotifier().shouldShutdown()) {
          if (counting) {
            long before = count;
            count = open.controls().map(Z3Controls::count).orElse(0L);
            used = count - before;
          }
          if (onShared && answer.isDecided()) {
            prover.pop();
          } else if (onShared) {
            // A prover that was stopped halfway is not trusted with another question.
            shared = null;
          }
          spoilt = backend != Backend.Z3 && !answer.isDecided();
        }
        return answer;
      } finally {
        // The interrupt of `stop` may have come too late to be taken.
        if (backend == Backend.PRINCESS
            && shutdown.getNotifier().shouldShutdown()
            && !limit.backstop().hasStruck()) {
          Thread.interrupted();
        }
        if (!onShared || shared == null) {
          prover.close();
        }
      }
    } catch (InterruptedException | Z3Exception stopped) {
      return Answer.undecided();
    }
  }

  /** Whether a linear formula has a model, within so many resource units. No model is read. */
  Answer<Boolean> decide(Term linear, long units, Backstop backstop) {
    return check(linear, true, Solver.Mode.INCREMENTAL, new Limit(units, backstop), model -> true);
  }

  private void stop(Thread asker) {
    // JavaSMT does not pass a shutdown on to Princess, but waiting for it can be interrupted.
    if (backend == Backend.PRINCESS && !shutdown.getNotifier().shouldShutdown()) {
      asker.interrupt();
    }
    shutdown.requestShutdown("stopped");
  }

  private <T> Answer<T> answer(ProverEnvironment prover, Function<Model, T> reader) {
    try {
      return prover.isUnsat() ? Answer.unsatisfiable() : Answer.of(read(prover, reader));
    } catch (SolverException | InterruptedException | Z3Exception gaveUp) {
      return Answer.undecided();
    }
  }

  /** Many readers want no value, so the model is made only when one is asked for. */
  private final class LazyModel implements Model, AutoCloseable {
    private final ProverEnvironment prover;
    private @Nullable Evaluator values;

    LazyModel(ProverEnvironment prover) {
      this.prover = prover;
    }

    private Evaluator values() {
      try {
        values = values == null ? prover.getModel() : values;
        return values;
      } catch (SolverException failure) {
        throw new Z3Exception(String.valueOf(failure.getMessage()), failure);
      }
    }

    @Override
    public BigInteger number(Term term) {
      return Objects.requireNonNullElse(
          values().evaluate(translation.number(term)), BigInteger.ZERO);
    }

    @Override
    public boolean truth(Term term) {
      return Objects.requireNonNullElse(values().evaluate(translation.truth(term)), false);
    }

    @Override
    public void close() {
      if (values != null) {
        values.close();
      }
    }
  }

  private <T> T read(ProverEnvironment prover, Function<Model, T> reader) {
    try (LazyModel model = new LazyModel(prover)) {
      return reader.apply(model);
    }
  }

  @Override
  public void close() {
    if (shared != null) {
      shared.prover().close();
    }
    context.close();
  }
}
