package hoare.parser;

import hoare.parser.documents.DocumentReader;
import hoare.parser.documents.pages.PlainTrees;
import hoare.parser.naming.NamedAssertions;
import hoare.parser.text.DeepStack;
import hoare.parser.text.Diagnostic;
import hoare.parser.text.Markup;
import hoare.parser.text.Rejection;
import hoare.parser.text.Source;
import hoare.syntax.Conventions;
import hoare.syntax.Item;
import java.util.List;
import java.util.function.Supplier;

/** Reads a spec file, or finds the items of a document. */
public final class Parser {
  /** What decides where the text alone does not. */
  public enum Purpose {
    PROVING,
    /** Assertions in comments are taken only if they can be read. */
    RUNNING,
    /** {@code c ~ b?} is an equivalence, and not {@code c} before a test of {@code ¬b}. */
    EQUIVALENCES,
    /** Whole triples on consecutive lines are parts of one outline. */
    ONE_OUTLINE
  }

  private Parser() {}

  /** The items of a text that has only the plain kinds of declaration. */
  public static List<Item> parse(Source source) {
    return parse(source, Conventions.PLAIN, Purpose.PROVING);
  }

  public static List<Item> parse(Source source, Conventions conventions, Purpose purpose) {
    return asItStands(source, conventions, purpose).items();
  }

  /** The file's {@code // hoare:} line adds to the conventions. */
  public static ParsedText read(String text, Markup markup, Conventions given, Purpose purpose) {
    return read(text, markup, given, purpose, Preamble.NONE);
  }

  /** The same for a text that may use the declarations of another. */
  public static ParsedText read(
      String text, Markup markup, Conventions given, Purpose purpose, Preamble preamble) {
    Source file = new Source(text);
    return DeepStack.run(
        () -> {
          ParsedText spec =
              guarded(
                  file,
                  given,
                  purpose,
                  () -> spec(PlainTrees.flatten(file), given, purpose, preamble));
          Markup shown =
              (markup == Markup.NONE
                      ? spec.items().stream().anyMatch(item -> item.content().isPresent())
                      : spec.isPlainlySpec()
                          && (purpose != Purpose.PROVING || spec.claimsSomething()))
                  ? Markup.NONE
                  : DocumentReader.markup(file, markup);
          return shown == Markup.NONE
              ? spec
              : guarded(
                  file,
                  given,
                  purpose,
                  () ->
                      DocumentReader.items(file, shown, preamble.names())
                          .map(found -> spec(found, given, purpose, preamble).inDocument())
                          .orElseGet(
                              () ->
                                  markup == Markup.NONE
                                          || (shown == Markup.PROSE
                                              && DocumentReader.hasNoProse(file))
                                      ? spec
                                      : broken(file, given, purpose, DocumentReader.NO_ITEM)));
        });
  }

  private static ParsedText guarded(
      Source file, Conventions given, Purpose purpose, Supplier<ParsedText> reading) {
    try {
      return reading.get();
    } catch (Rejection rejection) {
      return broken(file, given, purpose, rejection.diagnostic());
    }
  }

  private static ParsedText broken(
      Source source, Conventions conventions, Purpose purpose, Diagnostic error) {
    return new ParsedText(source, conventions, purpose, List.of(Item.broken(error)), Preamble.NONE);
  }

  private static ParsedText spec(
      Source written, Conventions given, Purpose purpose, Preamble preamble) {
    Conventions conventions = ConventionComments.in(written.file(), given);
    return guarded(
        written,
        conventions,
        purpose,
        () -> {
          Source own = purpose == Purpose.EQUIVALENCES ? written : NamedAssertions.declare(written);
          Source source = purpose == Purpose.EQUIVALENCES ? own : preamble.before(own);
          int start = source.length() - own.length();
          ItemReader reader = new ItemReader(source, conventions, purpose);
          ParsedText plain = guarded(source, conventions, purpose, reader::read);
          if (reader.uncommented().isEmpty()) {
            return plain.from(start);
          }
          ParsedText annotated =
              asItStands(
                  NamedAssertions.declare(source.edited(reader.uncommented())),
                  conventions,
                  purpose);
          return (purpose == Purpose.PROVING || annotated.isSound() ? annotated : plain)
              .from(start);
        });
  }

  static ParsedText asItStands(Source source, Conventions given, Purpose purpose) {
    return DeepStack.run(
        () ->
            guarded(
                source,
                given,
                purpose,
                () ->
                    new ItemReader(source, ConventionComments.in(source, given), purpose).read()));
  }
}
