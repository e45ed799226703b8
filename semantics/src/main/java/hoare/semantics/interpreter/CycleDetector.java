package hoare.semantics.interpreter;

import hoare.semantics.Value;
import hoare.semantics.evaluation.Tables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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
    if (turn < EXACT_TURNS) {
      List<Optional<Value>> now = values(state);
      if (now.stream().flatMap(Optional::stream).allMatch(CycleDetector::isSmall)) {
        now.replaceAll(value -> value.map(Tables::normalized));
        return Optional.ofNullable(early.putIfAbsent(now, turn));
      }
    }
    if (landmarkTurn > 0 && isAtLandmark(state)) {
      return Optional.of(landmarkTurn);
    }
    if (Long.bitCount(turn) == 1) {
      landmark = values(state);
      landmarkTurn = turn;
    }
    return Optional.empty();
  }

  private static boolean isSmall(Value value) {
    return value.size() <= EXACT_TURNS;
  }

  private List<Optional<Value>> values(Map<String, Value> state) {
    List<Optional<Value>> values = new ArrayList<>(variables.size());
    variables.forEach(name -> values.add(Optional.ofNullable(state.get(name))));
    return values;
  }

  /**
   * A number or a size usually differs, so no array or sequence is gone through before those agree.
   */
  private boolean isAtLandmark(Map<String, Value> state) {
    for (int i = 0; i < variables.size(); i++) {
      Value now = state.get(variables.get(i));
      Value then = landmark.get(i).orElse(null);
      if (now != null
          && then != null
          && (now.size() != then.size() || (now.size() == 1 && !now.equals(then)))) {
        return false;
      }
    }
    return values(state).equals(landmark);
  }
}
