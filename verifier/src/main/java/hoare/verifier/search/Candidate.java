package hoare.verifier.search;

import hoare.semantics.Value;
import hoare.syntax.Expr;
import hoare.syntax.Program;
import hoare.verifier.kernel.proving.Failure;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What determines a run: the state that it starts in, and the choices that it makes. */
public record Candidate(Map<String, Value> start, List<BigInteger> choices) {
  /** Takes the program's variables from the values, with the simplest value for a missing one. */
  public static Candidate of(Program program, Map<String, Value> values, List<BigInteger> choices) {
    return new Candidate(state(program.variables(), program.sizedArrays(), values), choices);
  }

  static Map<String, Value> state(
      Set<Expr.Variable> variables, Set<String> sizedArrays, Map<String, Value> values) {
    Map<String, Value> start = new LinkedHashMap<>();
    for (Expr.Variable variable : variables) {
      boolean sized = sizedArrays.contains(variable.name());
      Value value = values.getOrDefault(variable.name(), Value.simplest(variable.sort(), sized));
      start.put(
          variable.name(),
          value instanceof Value.Array array && !sized
              ? new Value.Array(array.cells(), array.others(), Optional.empty())
              : value);
    }
    return start;
  }

  /** The runs that a false condition suggests: from its first state, and from that at its loop. */
  static Stream<Candidate> suggestedBy(Program program, Failure failure) {
    return Stream.of(failure.unknowns(), failure.stateAtLastLoop())
        .map(state -> of(program, state, failure.choices()));
  }
}
