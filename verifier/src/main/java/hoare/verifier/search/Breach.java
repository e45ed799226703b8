package hoare.verifier.search;

import hoare.semantics.Value;
import hoare.semantics.evaluation.Run;
import java.util.Map;
import java.util.Set;

/**
 * A run from a state that satisfies the precondition, which does what was looked for.
 *
 * @param unused the variables whose first values make no difference
 */
public record Breach(Map<String, Value> start, Run run, Set<String> unused) {
  Candidate candidate() {
    return new Candidate(start, run.choices());
  }
}
