package hoare.vcgen;

import hoare.syntax.IntRange;
import hoare.syntax.Program;
import java.util.List;
import java.util.Optional;

/**
 * All conditions of a program, in the order of the text.
 *
 * @param atEnd what is known when the program ends
 */
public record ConditionList(List<Condition> all, Context atEnd) {
  public static ConditionList of(Program program, Optional<IntRange> range) {
    return Rules.apply(program, range, false);
  }

  /** For one who proves them all: then it is also known that no inner loop raises its variant. */
  public static ConditionList complete(Program program, Optional<IntRange> range) {
    return Rules.apply(program, range, program.total());
  }
}
