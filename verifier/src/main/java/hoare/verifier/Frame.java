package hoare.verifier;

import hoare.semantics.Value;
import java.util.Map;

/**
 * The variables after a step of a run.
 *
 * @param omitted how many steps were left out just before this one
 */
public record Frame(int line, String effect, long omitted, Map<String, Value> values) {}
