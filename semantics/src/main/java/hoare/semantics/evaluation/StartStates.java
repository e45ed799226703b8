package hoare.semantics.evaluation;

import hoare.semantics.Value;
import hoare.syntax.Expr;
import hoare.syntax.IntRange;
import hoare.syntax.Program;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a start state must be like, apart from the precondition. */
public final class StartStates {
  private StartStates() {}

  /** The state, with an empty input and output unless it gives them. */
  public static Map<String, Value> withStreams(Map<String, Value> start) {
    Map<String, Value> state = new HashMap<>(start);
    state.putIfAbsent(Expr.Variable.INPUT.name(), new Value.Sequence(List.of()));
    state.putIfAbsent(Expr.Variable.OUTPUT.name(), new Value.Sequence(List.of()));
    return state;
  }

  /** Whether every number in the value is in the range. */
  public static boolean fits(Value value, IntRange range) {
    return eachNumber(value, range::contains);
  }

  public static boolean isNatural(Value value) {
    return eachNumber(value, number -> number.signum() >= 0);
  }

  private static boolean eachNumber(Value value, Predicate<BigInteger> holds) {
    if (value instanceof Value.Sequence sequence) {
      return sequence.elements().stream().allMatch(element -> eachNumber(element, holds));
    }
    if (value.sort().hasCells()) {
      Value.Array array = Tables.cells(value).orElseThrow();
      return Stream.of(
              array.cells().values().stream(), array.others().stream(), array.length().stream())
          .flatMap(numbers -> numbers)
          .allMatch(holds);
    }
    return !(value instanceof Value.Int number) || holds.test(number.value());
  }

  /** Whether the triple speaks of runs from this state. */
  public static boolean admits(World world, Map<String, Value> state) {
    Program program = world.program();
    boolean lengthsValid =
        state.values().stream()
            .noneMatch(
                value ->
                    value instanceof Value.Array array
                        && array.length().filter(length -> length.signum() < 0).isPresent());
    boolean inRange =
        world.range().stream()
            .allMatch(
                range ->
                    program.programVariables().stream()
                        .flatMap(variable -> Stream.ofNullable(state.get(variable.name())))
                        .allMatch(value -> fits(value, range)));
    return lengthsValid
        && inRange
        && (!program.naturals() || state.values().stream().allMatch(StartStates::isNatural))
        && new Observation(world, state, state).is(true, program.pre());
  }
}
