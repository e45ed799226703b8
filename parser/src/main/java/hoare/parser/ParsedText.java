package hoare.parser;

import hoare.parser.documents.DocumentReader;
import hoare.parser.text.Edit;
import hoare.parser.text.Source;
import hoare.parser.text.SourceBuilder;
import hoare.parser.text.Span;
import hoare.syntax.Command;
import hoare.syntax.Conventions;
import hoare.syntax.Item;
import hoare.syntax.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The items of a file, with the text that their spans are about.
 *
 * @param items in the order of the file: at least one, if only to hold an error
 * @param isDocument whether the items were picked out of prose or markup
 */
public record ParsedText(
    Source source,
    Conventions conventions,
    Parser.Purpose purpose,
    List<Item> items,
    Preamble declarations,
    boolean isDocument) {
  ParsedText(
      Source source,
      Conventions conventions,
      Parser.Purpose purpose,
      List<Item> items,
      Preamble declarations) {
    this(source, conventions, purpose, items, declarations, false);
  }

  ParsedText inDocument() {
    return new ParsedText(source, conventions, purpose, items, declarations, true);
  }

  /** Whether all was read, and no heading such as {@code Proof:} was taken for a label. */
  boolean isPlainlySpec() {
    return isSound()
        && (source.mentions("goto")
            || items.stream()
                .flatMap(item -> item.content().orElseThrow().commands().stream())
                .noneMatch(Command.Label.class::isInstance));
  }

  boolean isSound() {
    return items.stream().allMatch(item -> item.content().isPresent());
  }

  /** Where its characters stand in the file. Some may have been moved. */
  private Stream<Span> places(Item item) {
    return IntStream.range(item.span().start(), item.span().end())
        .mapToObj(offset -> source.inFile(new Span(offset, offset + 1)));
  }

  /** What stands in the item's place after the edits. Nothing if that has an error. */
  public Optional<ParsedText> otherReading(Item item, List<Edit> edits) {
    Set<Span> places = places(item).collect(Collectors.toSet());
    List<Edit> all = new ArrayList<>(edits);
    // A file may have many items with a doubt, so only the neighbours and the declarations are read
    // again.
    int index =
        IntStream.range(0, items.size())
            .filter(i -> items.get(i).span().equals(item.span()))
            .findFirst()
            .orElse(0);
    for (int i = 0; i < items.size(); i++) {
      Item other = items.get(i);
      if (Math.abs(i - index) > 1 && other.content().isPresent() && other.name().isEmpty()) {
        all.add(new Edit(other.span(), SourceBuilder.BREAK));
      }
    }
    ParsedText read = Parser.asItStands(source.edited(all), conventions, purpose);
    List<Item> here =
        read.items.stream().filter(other -> read.places(other).anyMatch(places::contains)).toList();
    return Optional.of(
            new ParsedText(read.source, read.conventions, purpose, here, declarations, isDocument))
        .filter(text -> !here.isEmpty() && text.isSound());
  }

  /** Whether nothing in it even looks like a triple. */
  public boolean isWithoutItems() {
    return !isSound()
        && (items.get(0).diagnostics().contains(DocumentReader.NO_ITEM)
            || source.file().chars().chars().noneMatch(c -> "{[<⟨‹⦃⦇|".indexOf(c) >= 0));
  }

  public ParsedText keeping(Predicate<Item> wanted) {
    return new ParsedText(
        source,
        conventions,
        purpose,
        items.stream().filter(wanted).toList(),
        declarations,
        isDocument);
  }

  /** Without the procedures before the offset, which a {@link Preamble} has only lent. */
  ParsedText from(int offset) {
    ParsedText own =
        keeping(item -> item.kind() != Item.Kind.PROCEDURE || item.span().start() >= offset);
    return own.items.isEmpty() ? this : own;
  }

  boolean claimsSomething() {
    return items.stream()
        .flatMap(item -> item.content().stream())
        .anyMatch(
            content ->
                !(content instanceof Program program)
                    || program.precondition().isPresent()
                    || program.postcondition().isPresent()
                    || program.commands().stream().anyMatch(Command.Assert.class::isInstance));
  }
}
