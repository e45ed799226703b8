package hoare.syntax;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Span;
import java.util.List;
import java.util.Optional;

/**
 * One entry of a file.
 *
 * @param name the name after {@code spec}, {@code proof} or {@code program}
 * @param program absent if and only if one of the diagnostics is an error; of a numbered proof,
 *     what it proves; of an equivalence, a choice between its sides
 * @param lines those of a numbered proof
 */
public record Item(
    Optional<String> name,
    Span span,
    Optional<Program> program,
    List<ProofLine> lines,
    Optional<Equivalence> equivalence,
    List<Diagnostic> diagnostics) {
  public static Item broken(Diagnostic error) {
    return new Item(
        Optional.empty(),
        error.span(),
        Optional.empty(),
        List.of(),
        Optional.empty(),
        List.of(error));
  }

  /** The same item, for a command that has no use for it. */
  public Item refused(Diagnostic error) {
    return new Item(name, span, Optional.empty(), List.of(), Optional.empty(), List.of(error));
  }
}
