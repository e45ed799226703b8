package hoare.vcgen.suggest;

import hoare.syntax.Program;
import java.util.Optional;

/**
 * The name of a classic mistake.
 *
 * @param test if present, the hint applies only if this triple is true, or false, as {@code ifTrue}
 *     says
 */
public record Hint(String text, Optional<Program> test, boolean ifTrue) {
  static Hint of(String text) {
    return new Hint(text, Optional.empty(), true);
  }

  static Hint ifTrue(Program test, String text) {
    return new Hint(text, Optional.of(test), true);
  }

  static Hint ifFalse(Program test, String text) {
    return new Hint(text, Optional.of(test), false);
  }
}
