package hoare.vcgen;

import hoare.parser.tree.IntRange;
import hoare.parser.tree.Program;
import java.util.List;
import java.util.Optional;

/**
 * All conditions of a program, in the order of the text.
 *
 * @param atEnd what is known when the program ends
 */
public record Conditions(List<Condition> all, Context atEnd) {
  public static Conditions of(Program program, Optional<IntRange> range) {
    return Rules.apply(program, range);
  }
}
