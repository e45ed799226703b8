package hoare.parser.tree;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Span;
import java.util.List;
import java.util.Optional;

/**
 * One entry of a file.
 *
 * @param name the name after {@code spec} or {@code program}
 * @param program absent if and only if one of the diagnostics is an error
 */
public record Item(
    Optional<String> name, Span span, Optional<Program> program, List<Diagnostic> diagnostics) {
  public static Item broken(Diagnostic error) {
    return new Item(Optional.empty(), error.span(), Optional.empty(), List.of(error));
  }
}
