package hoare.semantics.textbook;

import hoare.semantics.Value;
import hoare.semantics.evaluation.Tables;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pcollections.PMap;

/** The variables, with the input and the output. Immutable. */
public record Store(PMap<String, Value> values) {
  /** Of a longer sequence or array, the size alone goes into the hash. */
  private static final int HASHED = 32;

  /** The same state, in the one form in which it equals every other form of it. */
  public Store normalized() {
    PMap<String, Value> plain = values;
    for (Map.Entry<String, Value> entry : values.entrySet()) {
      if (entry.getValue().sort().hasCells()) {
        plain = plain.plus(entry.getKey(), Tables.normalized(entry.getValue()));
      }
    }
    return new Store(plain);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Store state && values.equals(state.values);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (Map.Entry<String, Value> entry : values.entrySet()) {
      int size = entry.getValue().size();
      int own =
          entry.getKey().hashCode() * 31 + (size > HASHED ? size : entry.getValue().hashCode());
      hash += Integer.rotateLeft(own * 0x9E3779B9, 15) * 0x85EBCA6B;
    }
    return hash;
  }
}
