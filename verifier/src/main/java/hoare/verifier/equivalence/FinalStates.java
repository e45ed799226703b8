package hoare.verifier.equivalence;

import hoare.semantics.Value;
import hoare.semantics.evaluation.Chooser;
import hoare.semantics.evaluation.Ending;
import hoare.semantics.evaluation.Run;
import hoare.semantics.evaluation.World;
import hoare.semantics.interpreter.Interpreter;
import hoare.semantics.interpreter.RunSettings;
import hoare.semantics.smallstep.TransitionSystem;
import hoare.semantics.textbook.Store;
import hoare.verifier.search.Candidate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pcollections.HashTreePMap;

/**
 * What a program does from one state.
 *
 * @param finals a run for each final state that was found
 * @param complete whether there is no other
 * @param failure how a run faulted or was blocked
 */
public record FinalStates(List<Run> finals, boolean complete, Optional<Ending> failure) {
  /** Following all runs is so many times slower than making one. */
  private static final int BRANCHING = 10;

  static final FinalStates NEVER_ENDS = new FinalStates(List.of(), true, Optional.empty());

  /**
   * The candidate's own choices are tried too, since they may give {@code *} a value far from zero.
   */
  static FinalStates of(World world, Candidate candidate, long maxSteps) {
    boolean chooses = world.program().chooses();
    Run run =
        Interpreter.run(
            world,
            candidate.start(),
            Chooser.following(candidate.choices()),
            new RunSettings(maxSteps, 0, true));
    Ending ending = run.ending();
    List<Run> finished = ending instanceof Ending.Finished ? List.of(run) : List.of();
    if (!chooses) {
      return new FinalStates(
          finished,
          !(ending instanceof Ending.Unfinished),
          Optional.of(ending)
              .filter(end -> finished.isEmpty() && !(end instanceof Ending.Repeated)));
    }
    TransitionSystem system = TransitionSystem.of(world, candidate.start(), maxSteps / BRANCHING);
    boolean complete = system.cut().isEmpty();
    return new FinalStates(
        complete
            ? system.finals()
            : Stream.concat(finished.stream(), system.finals().stream()).toList(),
        complete,
        system.failures().stream().map(Run::ending).findFirst());
  }

  /** A run whose final state is not among the other's. */
  Optional<Run> beyond(FinalStates other) {
    Set<Store> theirs = other.finals.stream().map(FinalStates::state).collect(Collectors.toSet());
    return finals.stream().filter(run -> !theirs.contains(state(run))).findFirst();
  }

  /** A length that counts cannot change, and {@code b := a} copies one that does not count. */
  private static Store state(Run run) {
    Map<String, Value> values = new HashMap<>(run.state());
    values.replaceAll(
        (name, value) ->
            value instanceof Value.Array array
                ? new Value.Array(array.cells(), array.others(), Optional.empty())
                : value);
    return new Store(HashTreePMap.from(values)).normalized();
  }
}
