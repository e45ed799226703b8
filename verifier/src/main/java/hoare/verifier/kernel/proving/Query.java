package hoare.verifier.kernel.proving;

import hoare.semantics.Value;
import hoare.verifier.kernel.encoding.Symbolic;
import hoare.verifier.kernel.logic.Term;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A formula to satisfy. The solver knows only part of what functions and quantifiers mean, so its
 * model counts only if {@code confirm} makes something of it.
 *
 * @param unknowns the values to read from a model, by name
 */
public record Query<T>(
    Term formula,
    Supplier<Map<String, Symbolic>> unknowns,
    Function<Map<String, Value>, Optional<T>> confirm) {
  /** For one who asks only whether it has a model. */
  public static Query<Map<String, Value>> of(Term formula) {
    return new Query<>(formula, Map::of, Optional::of);
  }
}
