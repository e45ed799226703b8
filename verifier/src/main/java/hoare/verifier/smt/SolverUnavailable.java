package hoare.verifier.smt;

/** Z3 cannot run on this machine. */
public final class SolverUnavailable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  SolverUnavailable(Throwable cause) {
    super(
        "Z3 could not be loaded on %s %s; hoare brings it for Linux on x86-64 (%s)"
            .formatted(
                System.getProperty("os.name"), System.getProperty("os.arch"), cause.getMessage()),
        cause);
  }
}
