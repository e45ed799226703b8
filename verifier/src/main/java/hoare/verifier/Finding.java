package hoare.verifier;

import hoare.parser.text.Severity;
import hoare.semantics.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One thing to tell the user.
 *
 * @param id stable, such as {@code invariant.preserved}
 * @param label the values that matter at the place, or empty
 * @param notes why, and what to do
 * @param state one in which the condition is false; no run need reach it
 * @param execution a real run that shows it
 */
public record Finding(
    String id,
    Severity severity,
    Place place,
    Optional<String> rule,
    String message,
    String label,
    List<String> notes,
    Optional<State> state,
    Optional<Execution> execution) {

  /** The variables at a point of the program, such as "at the loop on line 3". */
  public record State(String where, Map<String, Value> values) {}
}
