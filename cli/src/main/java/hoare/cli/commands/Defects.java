package hoare.cli.commands;

import hoare.cli.reports.ExitStatus;
import hoare.cli.reports.Terminal;
import hoare.verifier.smt.SolverUnavailable;
import java.util.function.BooleanSupplier;

/** Reports an exception, which is never the fault of the user's text. */
public record Defects(Terminal terminal, BooleanSupplier debug) {

  /** Gives the exit status. */
  public int report(Throwable defect) {
    return report("", defect);
  }

  public int report(String place, Throwable defect) {
    String message =
        defect instanceof SolverUnavailable
            ? String.valueOf(defect.getMessage())
            : "internal error ("
                + defect
                + "). Please report it to hoare's maintainers, with the file and the output of --debug.";
    terminal.tell(place + message.replace('\n', ' '));
    if (debug.getAsBoolean()) {
      defect.printStackTrace(terminal.err());
      terminal.err().flush();
    }
    return ExitStatus.DEFECT;
  }
}
