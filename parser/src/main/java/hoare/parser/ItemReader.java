package hoare.parser;

import hoare.parser.documents.StrayAssertions;
import hoare.parser.layout.CommentedAssertions;
import hoare.parser.layout.EquivalenceLayout;
import hoare.parser.layout.Indentation;
import hoare.parser.layout.ItemBounds;
import hoare.parser.layout.Layout;
import hoare.parser.layout.NumberedLayout;
import hoare.parser.layout.TripleLayout;
import hoare.parser.phrases.Declarations;
import hoare.parser.phrases.Phrase;
import hoare.parser.phrases.Phrase.Kind;
import hoare.parser.phrases.PhraseReader;
import hoare.parser.scopes.CallChecks;
import hoare.parser.sorts.Linker;
import hoare.parser.text.Comments;
import hoare.parser.text.Diagnostic;
import hoare.parser.text.Doubt;
import hoare.parser.text.Edit;
import hoare.parser.text.Limits;
import hoare.parser.text.Rejection;
import hoare.parser.text.Source;
import hoare.parser.text.Span;
import hoare.syntax.Command;
import hoare.syntax.Content;
import hoare.syntax.Conventions;
import hoare.syntax.Expr;
import hoare.syntax.Item;
import hoare.syntax.Procedure;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/**
 * Reads the items of a text that holds nothing else. An error spoils only those that it touches.
 */
final class ItemReader {
  /** Of one item. Nobody reads on past so many. */
  private static final int MAX_ERRORS = 100;

  private final Source source;
  private final Declarations declarations = new Declarations();
  private final ItemResolver resolver;
  private final Map<String, Command> namedCommands = new HashMap<>();

  /**
   * What reading the phrases reported, by offset, until the item that holds the place claims it.
   */
  private final TreeMap<Integer, List<Diagnostic>> unclaimed = new TreeMap<>();

  private final Conventions conventions;
  private final Parser.Purpose purpose;
  private final Indentation indentation;
  private final ClaimsInProse claims;

  /** Those in declarations bear on each later item. */
  private final List<Diagnostic> sharedDoubts = new ArrayList<>();

  private final List<Edit> uncommented = new ArrayList<>();
  private final List<Preamble.Declared> declared = new ArrayList<>();

  ItemReader(Source source, Conventions conventions, Parser.Purpose purpose) {
    this.source = source;
    this.conventions = conventions;
    this.purpose = purpose;
    indentation = Indentation.of(source);
    claims = ClaimsInProse.in(source);
    resolver = new ItemResolver(source, declarations, conventions);
  }

  /** After reading: the edits that give the items without assertions those of their comments. */
  List<Edit> uncommented() {
    return uncommented;
  }

  private void report(Diagnostic found) {
    unclaimed.computeIfAbsent(found.span().start(), start -> new ArrayList<>()).add(found);
  }

  ParsedText read() {
    return new ParsedText(source, conventions, purpose, items(), new Preamble(declared));
  }

  private List<Item> items() {
    List<Phrase> phrases =
        new PhraseReader(
                source,
                purpose == Parser.Purpose.EQUIVALENCES,
                conventions,
                declarations,
                this::report)
            .read();
    // A procedure may be declared after its callers, so they are finished last.
    List<Supplier<Item>> drafts = new ArrayList<>();
    List<List<Phrase>> groups =
        ItemBounds.split(phrases, indentation, purpose == Parser.Purpose.ONE_OUTLINE, this::report);
    for (int i = 0; i < groups.size(); i++) {
      List<Phrase> group = groups.get(i);
      if (group.get(0).is(Kind.LET_COMMAND, Kind.DECLARATION, Kind.PROCEDURE)) {
        declared.add(asWritten(group));
      }
      if (group.get(0).is(Kind.LET_COMMAND)) {
        nameCommand(group);
      } else if (group.get(0).is(Kind.DECLARATION)) {
        share(span(group));
      } else if (group.get(0).is(Kind.PROCEDURE)) {
        drafts.addAll(procedure(group).stream().toList());
      } else {
        int from = i == 0 ? 0 : Math.min(span(groups.get(i - 1)).end(), span(group).start());
        int to =
            i + 1 == groups.size()
                ? source.length()
                : Math.max(span(groups.get(i + 1)).start(), span(group).end());
        drafts.add(item(group, new Span(from, to)));
      }
    }
    List<Item> items = new ArrayList<>(drafts.stream().map(Supplier::get).toList());
    source.refusals().forEach(refusal -> items.add(Item.broken(refusal)));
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
    items.sort(Comparator.comparingInt(item -> source.inFile(item.span()).start()));
    return List.copyOf(items);
  }

  private Preamble.Declared asWritten(List<Phrase> group) {
    String name = group.get(0).name();
    Span span = span(group);
    if (group.get(0).is(Kind.PROCEDURE)) {
      // Its end is known by the indentation of its first line.
      return new Preamble.Declared(
          name,
          Preamble.Kind.PROCEDURE,
          source.indentationAt(span.start()) + source.text(span),
          span.start());
    }
    return new Preamble.Declared(
        name,
        declarations.functionNames().contains(name) ? Preamble.Kind.FUNCTION : Preamble.Kind.LET,
        source.text(span),
        span.start());
  }

  private void share(Span declaration) {
    for (List<Diagnostic> here :
        unclaimed.subMap(declaration.start(), declaration.end()).values()) {
      here.stream().filter(found -> !found.isShown()).forEach(sharedDoubts::add);
    }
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
            new Layout(indentation, namedCommands, diagnostics::add)
                .nest(group.subList(1, group.size()), let.origin(), true);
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
        report(found);
      }
    }
  }

  /** One without a contract is an item only if it has an error. */
  private Optional<Supplier<Item>> procedure(List<Phrase> group) {
    String name = group.get(0).name();
    Set<Diagnostic> diagnostics = claim(group);
    diagnostics.addAll(sharedDoubts);
    Optional<Procedure> read =
        attempt(
            diagnostics,
            () -> {
              Procedure procedure =
                  TripleLayout.procedure(
                      declarations.signature(name),
                      group,
                      new Layout(indentation, namedCommands, diagnostics::add));
              CallChecks.ofDeclaration(procedure);
              return Optional.of(procedure);
            });
    resolver.declare(name, read, diagnostics);
    if (read.isPresent() && !read.get().hasContract()) {
      return Optional.empty();
    }
    return Optional.of(
        () ->
            finished(group, read.map(procedure -> Program.of(Command.Skip.NOWHERE)), diagnostics));
  }

  /** {@code room} is the text between its neighbours. */
  private Supplier<Item> item(List<Phrase> group, Span room) {
    Set<Diagnostic> diagnostics = claim(group);
    diagnostics.addAll(sharedDoubts);
    inComments(group, room, diagnostics);
    Optional<Content> raw =
        attempt(
            diagnostics,
            () ->
                Optional.of(
                    assemble(group, new Layout(indentation, namedCommands, diagnostics::add))));
    return () -> finished(group, raw, diagnostics);
  }

  /** Takes the step unless there is an error already. */
  private static <T> Optional<T> attempt(Set<Diagnostic> diagnostics, Supplier<Optional<T>> step) {
    try {
      return isSound(diagnostics) ? step.get() : Optional.empty();
    } catch (Rejection rejection) {
      diagnostics.add(rejection.diagnostic());
      return Optional.empty();
    }
  }

  private Item finished(List<Phrase> group, Optional<Content> raw, Set<Diagnostic> diagnostics) {
    Phrase first = group.get(0);
    Optional<String> own = Optional.of(first.name()).filter(name -> first.is(Kind.PROCEDURE));
    Optional<Content> content =
        raw.flatMap(
            read ->
                attempt(diagnostics, () -> resolver.resolve(read, own, span(group), diagnostics)));
    content
        .flatMap(
            read ->
                group.stream()
                    .filter(phrase -> phrase.is(Kind.ASSERTION) && own.isEmpty())
                    .findFirst()
                    .flatMap(pre -> claims.doubt(read, pre.span())))
        .ifPresent(diagnostics::add);
    Optional<String> name =
        Optional.of(first)
            .filter(title -> title.is(Kind.SPEC, Kind.PROGRAM, Kind.LEMMA, Kind.PROCEDURE))
            .map(Phrase::name);
    AtomicInteger errors = new AtomicInteger();
    List<Diagnostic> ordered =
        diagnostics.stream()
            .sorted(Comparator.comparingInt(found -> found.span().start()))
            .filter(found -> !found.isError() || errors.incrementAndGet() <= MAX_ERRORS)
            .toList();
    return new Item(
        name,
        span(group),
        content.filter(read -> isSound(diagnostics)),
        ordered,
        own.isPresent()
            ? Item.Kind.PROCEDURE
            : first.is(Kind.LEMMA) ? Item.Kind.LEMMA : Item.Kind.PLAIN);
  }

  private void inComments(List<Phrase> group, Span room, Set<Diagnostic> diagnostics) {
    List<Span> comments = new ArrayList<>();
    for (Span comment : Comments.in(source, room)) {
      if (StrayAssertions.isOne(source, comment)) {
        StrayAssertions.doubt(source, span(group), comment).ifPresent(diagnostics::add);
      } else {
        comments.add(comment);
      }
    }
    List<Edit> edits =
        comments.isEmpty()
            ? List.of()
            : CommentedAssertions.in(source, span(group), room, comments);
    if (edits.isEmpty()
        || group.stream()
            .anyMatch(phrase -> phrase.is(Kind.NUMBER, Kind.EQUIVALENT, Kind.TERMS, Kind.LEMMA))) {
      return;
    }
    if (group.stream()
        .noneMatch(
            phrase ->
                phrase.is(Kind.ASSERTION, Kind.PRE, Kind.POST)
                    || phrase.command().filter(Command.Assert.class::isInstance).isPresent())) {
      uncommented.addAll(edits);
    } else {
      Span comment =
          edits.stream()
              .map(Edit::span)
              .filter(span -> span.start() < span.end())
              .findFirst()
              .orElseThrow();
      diagnostics.add(
          Doubt.quiet(
              "annotation.comment",
              comment,
              "a comment, since the item has other assertions",
              "the comments as assertions",
              "take them out of their comments to have them checked",
              edits));
    }
  }

  private static Content assemble(List<Phrase> group, Layout layout) {
    if (group.get(0).is(Kind.LEMMA)) {
      Phrase lemma = group.get(0);
      return Program.of(new Command.Skip(lemma.origin())).between(Expr.Literal.TRUE, lemma.expr());
    }
    if (EquivalenceLayout.sign(group).isPresent()) {
      return EquivalenceLayout.assemble(group, layout);
    }
    return group.stream().anyMatch(phrase -> phrase.is(Kind.NUMBER))
        ? NumberedLayout.assemble(group, layout)
        : TripleLayout.assemble(group, layout);
  }
}
