package hoare.vcgen.proof;

import hoare.parser.text.Span;
import hoare.syntax.Program;
import hoare.vcgen.Condition;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * A triple that a step rests on.
 *
 * @param counts which of its conditions are this step's concern
 * @param failure what it means if it is false
 * @param above the assertion that it starts from
 * @param expected what the rule would have given, in words, or empty
 */
public record Goal(
    Program triple,
    Predicate<Condition> counts,
    String failure,
    Span above,
    Supplier<String> expected) {
  Goal(Program triple, String failure, Span above, Supplier<String> expected) {
    this(triple, condition -> true, failure, above, expected);
  }
}
