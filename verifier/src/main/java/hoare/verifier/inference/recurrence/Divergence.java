package hoare.verifier.inference.recurrence;

import hoare.syntax.Expr;
import hoare.vcgen.RecurrenceRule;
import hoare.verifier.kernel.Kernel;
import hoare.verifier.search.Breach;
import java.util.Map;

/**
 * A real run that reaches a loop in a state of a recurrent set.
 *
 * @param strategy how the loop's choices must be made, where that matters
 */
public record Divergence(
    Kernel.RecurrentSet set,
    Map<RecurrenceRule.ChoicePoint, Expr> strategy,
    boolean chooses,
    Breach run) {}
