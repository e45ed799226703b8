package hoare.semantics.evaluation;

import hoare.semantics.Value;
import hoare.syntax.Expr;
import java.util.Map;
import java.util.Optional;

/** Decides a quantified formula whose variable has too many values to try. */
@FunctionalInterface
public interface Oracle {
  Oracle NONE = (formula, values) -> Optional.empty();

  /** The formula's truth value when its free variables have these values, if it can be found. */
  Optional<Boolean> decide(Expr formula, Map<String, Value> values);
}
