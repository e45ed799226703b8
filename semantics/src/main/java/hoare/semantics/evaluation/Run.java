package hoare.semantics.evaluation;

import hoare.semantics.Value;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/**
 * A run of a program.
 *
 * @param state the variables when it ended
 * @param choices the choices that it made, in order
 */
public record Run(
    Ending ending, Map<String, Value> state, List<BigInteger> choices, long steps, Trace trace) {}
