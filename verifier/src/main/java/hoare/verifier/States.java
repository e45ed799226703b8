package hoare.verifier;

import hoare.semantics.Value;
import java.util.Map;
import java.util.stream.Collectors;

/** States and values in words, cut to a length that a message can hold. */
public final class States {
  private static final int MAX_VALUE = 400;

  private States() {}

  /** As in {@code x = 1, y = 2}. */
  public static String describe(Map<String, Value> state) {
    return state.isEmpty()
        ? "any state"
        : state.entrySet().stream()
            .map(variable -> variable.getKey() + " = " + shortened(variable.getValue().toString()))
            .collect(Collectors.joining(", "));
  }

  public static String shortened(String text) {
    return text.length() <= MAX_VALUE ? text : text.substring(0, MAX_VALUE) + "…";
  }
}
