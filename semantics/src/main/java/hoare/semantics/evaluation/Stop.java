package hoare.semantics.evaluation;

import hoare.syntax.Expr;
import hoare.syntax.Fault;

/** Unwinds the interpreter when a run ends early. It never leaves this module. */
public final class Stop extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Ending ending;

  public Stop(Ending ending) {
    super(null, null, false, false);
    this.ending = ending;
  }

  static Stop fault(Fault fault, Expr place, String reason) {
    return new Stop(new Ending.Faulted(fault, place.span(), reason));
  }

  static Stop giveUp(Expr place, String reason) {
    return new Stop(new Ending.Unfinished(place.span(), reason, false));
  }

  public Ending ending() {
    return ending;
  }

  /** Whether a term had no value, which in an assertion only makes a comparison false. */
  boolean isUndefined() {
    return ending instanceof Ending.Faulted faulted && faulted.fault() != Fault.UNSET;
  }
}
