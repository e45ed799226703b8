package hoare.verifier.kernel.smt;

import hoare.parser.text.DeepStack;
import java.util.Optional;

/** The solvers behind JavaSMT. */
public enum Backend {
  Z3,
  SMTINTERPOL,
  PRINCESS;

  /** This one, or the one that stands in for it on this machine. */
  Backend available() {
    return this == Z3 && !NativeLibraries.areLoaded() ? PRINCESS : this;
  }

  /** Starts Z3 on another thread, so that it is ready when the first question comes. */
  public static void prepare() {
    DeepStack.daemon(new Thread(SparePool::prepare, "hoare-prepare")).start();
  }

  /** The loader's error, if this one cannot be loaded. */
  public Optional<String> failure() {
    return this == Z3 ? NativeLibraries.failure() : Optional.empty();
  }
}
