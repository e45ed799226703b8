package hoare.semantics.interpreter;

import hoare.semantics.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Notices when one execution of a loop returns to a state that it was in before. */
final class CycleDetector {
  /** Up to here every state is kept, so that a short cycle is seen the first time round. */
  private static final int EXACT_TURNS = 64;

  private final List<String> variables;
  private final Map<List<Optional<Value>>, Long> early = new HashMap<>();
  private List<Optional<Value>> landmark = List.of();
  private long landmarkTurn;

  /** {@code variables} are those that the loop changes and that can influence it. */
  CycleDetector(List<String> variables) {
    this.variables = variables;
  }

  /** The earlier turn with this state. Later cycles are found as in Brent's algorithm. */
  Optional<Long> earlierTurn(Map<String, Value> state, long turn) {
    List<Optional<Value>> now = new ArrayList<>(variables.size());
    for (String name : variables) {
      now.add(Optional.ofNullable(state.get(name)));
    }
    if (turn < EXACT_TURNS
        && now.stream().flatMap(Optional::stream).allMatch(CycleDetector::isSmall)) {
      now.replaceAll(
          value -> value.map(v -> v instanceof Value.Array array ? array.normalized() : v));
      return Optional.ofNullable(early.putIfAbsent(now, turn));
    }
    if (landmarkTurn > 0
        && IntStream.range(0, now.size()).allMatch(i -> size(now.get(i)) == size(landmark.get(i)))
        && now.equals(landmark)) {
      return Optional.of(landmarkTurn);
    }
    if (Long.bitCount(turn) == 1) {
      landmark = now;
      landmarkTurn = turn;
    }
    return Optional.empty();
  }

  private static boolean isSmall(Value value) {
    return value.size() <= EXACT_TURNS;
  }

  private static int size(Optional<Value> value) {
    return value.map(Value::size).orElse(0);
  }
}
