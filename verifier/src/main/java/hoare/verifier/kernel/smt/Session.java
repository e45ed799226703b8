package hoare.verifier.kernel.smt;

import com.microsoft.z3.Z3Exception;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.smt.SolverUnavailable;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Objects;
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

/**
 * One context of a solver. A shutdown is for good, so a question that runs out of time spoils it.
 * For one thread at a time.
 */
final class Session implements AutoCloseable {
  private final Backend backend;
  private final ShutdownManager shutdown = ShutdownManager.create();
  private final SolverContext context;
  private @Nullable ProverEnvironment shared;
  private Translation translation;
  private long translated;
  private boolean spoilt;

  Session(Backend backend) {
    this.backend = backend;
    try {
      context =
          new SolverContextFactory(
                  Configuration.defaultConfiguration(),
                  LogManager.createNullLogManager(),
                  shutdown.getNotifier(),
                  loaded -> {})
              .generateContext(SolverContextFactory.Solvers.valueOf(backend.name()));
    } catch (InvalidConfigurationException failure) {
      throw new SolverUnavailable(failure);
    }
    translation = new Translation(context.getFormulaManager());
  }

  boolean isSpoilt() {
    return spoilt || shutdown.getNotifier().shouldShutdown();
  }

  /** Makes way for the terms of another item. It gives how many it has been shown in all. */
  long forgetTerms() {
    translated += translation.size();
    translation = new Translation(context.getFormulaManager());
    return translated;
  }

  private ProverEnvironment newProver() {
    ProverEnvironment prover =
        context.newProverEnvironment(SolverContext.ProverOptions.GENERATE_MODELS);
    if (backend == Backend.Z3) {
      CtrlC.leaveToTheJvm(prover);
    }
    return prover;
  }

  /** On the prover that is kept between questions, or else on a new one. */
  <T> Answer<T> check(
      Term formula, boolean onShared, Solver.Mode mode, Duration limit, Function<Model, T> reader) {
    // After a failure the shared prover may still hold this formula, which would falsify later
    // answers.
    spoilt = onShared || backend != Backend.Z3;
    try {
      BooleanFormula constraint = translation.truth(formula);
      ProverEnvironment prover = onShared && shared != null ? shared : newProver();
      shared = onShared ? prover : shared;
      Alarm alarm = new Alarm(() -> shutdown.requestShutdown("out of time"), limit);
      try {
        if (mode == Solver.Mode.INCREMENTAL) {
          prover.push();
        }
        prover.addConstraint(constraint);
        Answer<T> answer =
            prover.isUnsat() ? Answer.unsatisfiable() : Answer.of(read(prover, reader));
        alarm.cancel();
        if (onShared && !shutdown.getNotifier().shouldShutdown()) {
          prover.pop();
        }
        spoilt = false;
        return answer;
      } finally {
        alarm.cancel();
        if (!onShared) {
          prover.close();
        }
      }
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
      shared.close();
    }
    context.close();
  }
}
