package hoare.parser;

import hoare.parser.layout.EquivalenceLayout;
import hoare.parser.layout.ItemBounds;
import hoare.parser.layout.Layout;
import hoare.parser.layout.NumberedLayout;
import hoare.parser.layout.TripleLayout;
import hoare.parser.phrases.Declarations;
import hoare.parser.phrases.Phrase;
import hoare.parser.phrases.Phrase.Kind;
import hoare.parser.phrases.PhraseReader;
import hoare.parser.sorts.Linker;
import hoare.parser.sorts.SizedArrays;
import hoare.parser.sorts.SortInference;
import hoare.parser.sorts.SuspiciousNames;
import hoare.parser.text.Diagnostic;
import hoare.parser.text.Limits;
import hoare.parser.text.Rejection;
import hoare.parser.text.Source;
import hoare.parser.text.Span;
import hoare.syntax.Command;
import hoare.syntax.Content;
import hoare.syntax.Definition;
import hoare.syntax.Item;
import hoare.syntax.NumberedProof;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Reads a spec file. An error spoils only the items that it touches. */
public final class Parser {
  /** Of one item. Nobody reads on past so many. */
  private static final int MAX_ERRORS = 100;

  private final Source source;
  private final Declarations declarations = new Declarations();
  private final Map<String, Command> namedCommands = new HashMap<>();

  /**
   * What reading the phrases reported, by offset, until the item that holds the place claims it.
   */
  private final TreeMap<Integer, List<Diagnostic>> unclaimed = new TreeMap<>();

  private Parser(Source source) {
    this.source = source;
  }

  /** The items in the order of the file: at least one, if only to hold an error. */
  public static List<Item> parse(Source source) {
    return parse(source, false);
  }

  /**
   * The same, but {@code c ~ b?} is an equivalence, and not {@code c} before a test of {@code ¬b}.
   */
  public static List<Item> parseEquivalences(Source source) {
    return parse(source, true);
  }

  private static List<Item> parse(Source source, boolean preferEquivalences) {
    return Limits.onDeepStack(
        () -> {
          try {
            return new Parser(source).items(preferEquivalences);
          } catch (Rejection rejection) {
            return List.of(Item.broken(rejection.diagnostic()));
          }
        });
  }

  /** The functions that a text declares, as yet without sorts. A broken one has its name alone. */
  public record Functions(Set<String> names, Collection<Definition> definitions) {}

  /** Whether or not the text's items can be read. */
  public static Functions functions(Source source) {
    return Limits.onDeepStack(
        () -> {
          Declarations declared = new Declarations();
          try {
            new PhraseReader(source, false, declared, ignored -> {}).read();
          } catch (Rejection unreadable) {
            return new Functions(Set.of(), List.of());
          }
          return new Functions(declared.functionNames(), declared.definitions());
        });
  }

  private List<Item> items(boolean preferEquivalences) {
    List<Phrase> phrases =
        new PhraseReader(
                source,
                preferEquivalences,
                declarations,
                found ->
                    unclaimed
                        .computeIfAbsent(found.span().start(), start -> new ArrayList<>())
                        .add(found))
            .read();
    List<Item> items = new ArrayList<>();
    for (List<Phrase> group : ItemBounds.split(phrases, Layout.indentation(source))) {
      if (group.get(0).is(Kind.LET_COMMAND)) {
        nameCommand(group);
      } else if (!group.get(0).is(Kind.DECLARATION)) {
        items.add(item(group));
      }
    }
    for (Diagnostic error : declarations.broken().values()) {
      if (items.stream().noneMatch(item -> item.diagnostics().contains(error))) {
        items.add(Item.broken(error));
      }
    }
    if (items.isEmpty()) {
      String message =
          phrases.isEmpty()
              ? "this file holds no triple or program"
              : "this file holds declarations, but no triple or program";
      items.add(
          Item.broken(
              Diagnostic.syntax(
                  Span.NONE, message, "a triple looks like `{ x > 0 } x := x + 1 { x > 1 }`")));
    }
    items.sort(Comparator.comparingInt(item -> item.span().start()));
    return List.copyOf(items);
  }

  private static Span span(List<Phrase> group) {
    return group.get(0).span().to(group.get(group.size() - 1).span());
  }

  /**
   * Takes what was reported up to the end of the group, and the errors of the commands it names.
   */
  private Set<Diagnostic> claim(List<Phrase> group) {
    Map<Integer, List<Diagnostic>> reported = unclaimed.headMap(span(group).end());
    Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    reported.values().forEach(diagnostics::addAll);
    reported.clear();
    Linker names = new Linker(source, declarations, diagnostics::add);
    group.stream()
        .filter(phrase -> phrase.is(Kind.USE))
        .forEach(use -> names.reportIfBroken(use.name()));
    return diagnostics;
  }

  private static boolean isSound(Set<Diagnostic> diagnostics) {
    return diagnostics.stream().noneMatch(Diagnostic::isError);
  }

  private void nameCommand(List<Phrase> group) {
    Phrase let = group.get(0);
    Set<Diagnostic> diagnostics = claim(group);
    try {
      if (isSound(diagnostics)) {
        Command command =
            new Layout(source, namedCommands, diagnostics::add)
                .nest(group.subList(1, group.size()), let.origin());
        if (Trees.commands(command).size() > Limits.PHRASE_TOKENS) {
          throw Rejection.limit(
              let.span(),
              "written out, this has more than " + Limits.PHRASE_TOKENS + " commands",
              "");
        }
        namedCommands.put(let.name(), command);
      }
    } catch (Rejection rejection) {
      diagnostics.add(rejection.diagnostic());
    }
    for (Diagnostic found : diagnostics) {
      if (found.isError()) {
        declarations.markBroken(let.name(), found);
      } else {
        unclaimed.computeIfAbsent(found.span().start(), start -> new ArrayList<>()).add(found);
      }
    }
  }

  private Item item(List<Phrase> group) {
    Set<Diagnostic> diagnostics = claim(group);
    Optional<Content> content = Optional.empty();
    try {
      if (isSound(diagnostics)) {
        content =
            sorted(
                assemble(group, new Layout(source, namedCommands, diagnostics::add)), diagnostics);
      }
    } catch (Rejection rejection) {
      diagnostics.add(rejection.diagnostic());
    }
    Optional<String> name =
        Optional.of(group.get(0))
            .filter(first -> first.is(Kind.SPEC, Kind.PROGRAM))
            .map(Phrase::name);
    AtomicInteger errors = new AtomicInteger();
    List<Diagnostic> ordered =
        diagnostics.stream()
            .sorted(Comparator.comparingInt(found -> found.span().start()))
            .filter(found -> !found.isError() || errors.incrementAndGet() <= MAX_ERRORS)
            .toList();
    return new Item(name, span(group), content.filter(read -> isSound(diagnostics)), ordered);
  }

  private static Content assemble(List<Phrase> group, Layout layout) {
    if (EquivalenceLayout.sign(group).isPresent()) {
      return EquivalenceLayout.assemble(group, layout);
    }
    return group.stream().anyMatch(phrase -> phrase.is(Kind.NUMBER))
        ? NumberedLayout.assemble(group, layout)
        : TripleLayout.assemble(group, layout);
  }

  private Optional<Content> sorted(Content raw, Set<Diagnostic> diagnostics) {
    Content linked = new Linker(source, declarations, diagnostics::add).link(raw);
    if (!isSound(diagnostics)) {
      return Optional.empty();
    }
    Optional<Content> sorted =
        SortInference.infer(linked, source, diagnostics::add).map(SizedArrays::mark);
    sorted
        .filter(content -> !(content instanceof NumberedProof))
        .ifPresent(new SuspiciousNames(source, declarations, diagnostics::add)::check);
    return sorted;
  }
}
