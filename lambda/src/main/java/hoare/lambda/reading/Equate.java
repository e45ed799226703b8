package hoare.lambda.reading;

import hoare.lambda.terms.LambdaTerm;
import hoare.lambda.terms.Predefined;
import hoare.lambda.types.Typing;
import hoare.parser.text.Diagnostic;
import hoare.parser.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A definition of the file, which {@link DefinedNames} works on until it has a meaning or an error.
 */
final class Equate {
  final Paragraph paragraph;
  final List<Diagnostic> warnings = new ArrayList<>();
  Optional<Paragraph> signature = Optional.empty();
  Optional<Diagnostic> error = Optional.empty();

  /** As it is written, without {@code fix}. */
  LambdaTerm written = Predefined.BOTTOM.applied();

  /** The definitions of its free names. */
  SortedMap<String, Equate> uses = new TreeMap<>();

  LambdaTerm meaning = written;
  Optional<Typing> typing = Optional.empty();
  boolean isRecursive;

  /** Whether the error is only that of a definition that it uses. */
  boolean inheritsError;

  Equate(Paragraph paragraph) {
    this.paragraph = paragraph;
  }

  String name() {
    return paragraph.name();
  }

  Span span() {
    return paragraph.row().span();
  }

  int line() {
    return paragraph.row().line(0);
  }
}
