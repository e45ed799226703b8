package hoare.verifier.kernel.smt;

import hoare.parser.text.Limits;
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
    Limits.daemon(new Thread(SparePool::prepare, "hoare-prepare")).start();
  }

  /** Why Z3 was wanted and could not be used, if that has happened. */
  public static Optional<String> warning() {
    return NativeLibraries.missed();
  }
}
