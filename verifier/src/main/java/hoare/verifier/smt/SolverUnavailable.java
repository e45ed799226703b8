package hoare.verifier.smt;

/** The solver cannot run on this machine. */
public final class SolverUnavailable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public SolverUnavailable(Throwable cause) {
    super(
        "the solver could not be started on %s %s (%s)"
            .formatted(
                System.getProperty("os.name"), System.getProperty("os.arch"), cause.getMessage()),
        cause);
  }
}
