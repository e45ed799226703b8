package hoare.verifier;

import hoare.parser.text.Severity;
import hoare.semantics.Value;
import hoare.syntax.ProofRule;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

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

  Finding withRule(ProofRule applied) {
    return new Finding(
        id, severity, place, Optional.of(applied.label()), message, label, notes, state, execution);
  }

  Finding asNote(String newId, String preface) {
    return new Finding(
        newId, Severity.NOTE, place, rule, preface + message, label, notes, state, execution);
  }

  Finding withLabel(String text) {
    return new Finding(id, severity, place, rule, message, text, notes, state, execution);
  }

  Finding withNote(String note) {
    List<String> more =
        Stream.concat(notes.stream(), Stream.of(note)).filter(text -> !text.isEmpty()).toList();
    return new Finding(id, severity, place, rule, message, label, more, state, execution);
  }

  Finding withState(State failing) {
    return new Finding(
        id, severity, place, rule, message, label, notes, Optional.of(failing), execution);
  }

  Finding withExecution(Execution run) {
    return new Finding(id, severity, place, rule, message, label, notes, state, Optional.of(run));
  }
}
