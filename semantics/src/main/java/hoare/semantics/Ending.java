package hoare.semantics;

import hoare.parser.text.Span;
import hoare.parser.tree.Expr;
import hoare.parser.tree.Fault;

/** How a run ended. */
public sealed interface Ending {
  /** Where it ended. */
  Span span();

  /** The program ended normally. */
  record Finished() implements Ending {
    @Override
    public Span span() {
      return Span.NONE;
    }
  }

  /** An operation failed. */
  record Faulted(Fault fault, Span span, String reason) implements Ending {}

  /** An {@code assume} or a test was false. */
  record Blocked(Span span, String reason) implements Ending {}

  /** A conjunct of an {@code assert} was false. */
  record AssertFailed(Expr conjunct) implements Ending {
    @Override
    public Span span() {
      return conjunct.span();
    }
  }

  /**
   * A watched conjunct of an invariant or an outline was false.
   *
   * @param turns how many turns the invariant's loop had made
   */
  record AnnotationFailed(Expr conjunct, long turns) implements Ending {
    @Override
    public Span span() {
      return conjunct.span();
    }
  }

  /** A loop came back to an earlier state, so it can go on for ever. */
  record Repeated(Span span, long earlierTurns, long turns) implements Ending {}

  /** The interpreter gave up, for want of steps, memory or a decision on a quantifier. */
  record Unfinished(Span span, String reason, boolean outOfSteps) implements Ending {}
}
