package hoare.verifier.editor;

import hoare.parser.text.Comments;
import hoare.parser.text.Diagnostic;
import hoare.parser.text.Edit;
import hoare.parser.text.Source;
import hoare.parser.text.Span;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Item;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.syntax.print.ExprPrinter;
import hoare.syntax.print.ProgramPrinter;
import hoare.verifier.Fix;
import hoare.verifier.engine.Configuration;
import hoare.verifier.report.ProposedClauses;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Changes to a text. The notations are many, so each change is read back, and offered only if it
 * leaves the program as it was.
 */
public record QuickEdits(
    Source source, EditorPositions positions, List<Item> items, Configuration options) {
  private static final int MAX_TITLE = 80;

  /** One fix for all loops, since their invariants need each other. */
  Optional<Fix> clauses(int index, List<ProposedClauses> additions) {
    List<Edit> changes = new ArrayList<>();
    for (ProposedClauses addition : additions) {
      Command.Loop loop =
          Trees.loops(program(index).body()).stream()
              .filter(one -> one.span().equals(addition.loop()))
              .findFirst()
              .orElseThrow();
      ways(loop, addition)
          .map(way -> Edit.insertion(way.span().start(), surroundings(index).spelled(way.text())))
          .filter(
              way ->
                  readBack(index, way)
                      .filter(changed -> adds(program(index), changed, addition))
                      .isPresent())
          .findFirst()
          .ifPresent(changes::add);
    }
    if (changes.isEmpty() || changes.size() < additions.size()) {
      return Optional.empty();
    }
    String clauses = additions.get(0).clauses();
    return fix(
        additions.size() > 1
            ? "Insert the clauses for " + additions.size() + " loops"
            : clauses.length() > MAX_TITLE
                ? "Insert the clauses that were found"
                : "Insert " + clauses,
        changes);
  }

  /** For each warning that has a second reading, the fix that spells it. */
  Stream<Fix> otherReadings(Item item) {
    return item.diagnostics().stream()
        .filter(Diagnostic::isShown)
        .flatMap(found -> found.doubt().stream())
        .flatMap(doubt -> fix("I meant " + doubt.other(), doubt.edits()).stream());
  }

  /** After the last clause, after the header, or in brackets before the loop. */
  private Stream<Edit> ways(Command.Loop loop, ProposedClauses addition) {
    Stream<Edit> afterClauses =
        loop.assertions().stream()
            .map(Expr::span)
            .filter(span -> span.start() >= loop.span().end())
            .max(Comparator.comparingInt(Span::end))
            .stream()
            .map(
                last ->
                    Edit.insertion(
                        last.end(),
                        (source.line(last.start()) > source.line(loop.span().end())
                                ? "\n" + source.indentationAt(last.start())
                                : " ")
                            + addition.clauses()));
    String bracketed =
        (addition.invariants().isEmpty()
                ? ""
                : "{inv: " + ExprPrinter.print(addition.invariant()) + "} ")
            + (addition.variant().isEmpty()
                ? ""
                : "{bd: " + ExprPrinter.list(addition.variant()) + "} ");
    return Stream.concat(
        afterClauses,
        Stream.of(
            Edit.insertion(loop.span().end(), " " + addition.clauses()),
            Edit.insertion(loop.span().start(), bracketed)));
  }

  private static boolean adds(Program before, Program after, ProposedClauses addition) {
    List<Command.Loop> old = Trees.loops(before.body());
    List<Command.Loop> changed = Trees.loops(after.body());
    return IntStream.range(0, old.size())
        .allMatch(
            i -> {
              Set<String> wanted = clauses(old.get(i).invariants(), old.get(i).variant());
              if (old.get(i).span().equals(addition.loop())) {
                wanted.addAll(clauses(addition.invariants(), addition.variant()));
              }
              return wanted.equals(clauses(changed.get(i).invariants(), changed.get(i).variant()));
            });
  }

  private static Set<String> clauses(List<Expr> invariants, List<Expr> variant) {
    return Stream.concat(
            invariants.stream().flatMap(one -> Trees.conjuncts(one).stream()), variant.stream())
        .map(ExprPrinter::print)
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** The item's comments have no place in the outline, so they move above it. */
  Optional<Fix> outline(int index, String outline) {
    Item item = items.get(index);
    String comments =
        Comments.in(source, item.span()).stream()
            .map(comment -> source.text(comment) + "\n")
            .collect(Collectors.joining());
    Edit change =
        new Edit(
            item.span(),
            comments
                + item.name().map(name -> "spec " + name + "\n").orElse("")
                + surroundings(index).code(outline));
    return readBack(index, change).flatMap(same -> fix(Fix.OUTLINE, List.of(change)));
  }

  Surroundings surroundings(int index) {
    return new Surroundings(
        source.file(), source.inFile(items.get(index).span()), options.markup());
  }

  private Program program(int index) {
    return items.get(index).program().orElseThrow();
  }

  /** The item's program after the change, if that touches its proof alone. */
  private Optional<Program> readBack(int index, Edit change) {
    Optional<Source> edited =
        source.inFile(change).map(inFile -> source.file().edited(List.of(inFile)));
    List<Item> read =
        edited
            .map(text -> EditedText.read(text.text(text.whole()), options).parsed().items())
            .orElse(List.of());
    return read.size() != items.size()
        ? Optional.empty()
        : read.get(index).program().filter(changed -> bare(changed).equals(bare(program(index))));
  }

  private static String bare(Program program) {
    return ProgramPrinter.withoutDefinitions(program.bare());
  }

  /** Nothing if the file does not have the very text that is to change. */
  private Optional<Fix> fix(String title, List<Edit> changes) {
    List<Fix.Edit> inFile =
        changes.stream()
            .flatMap(change -> source.inFile(change).stream())
            .map(change -> positions.edit(change.span(), change.text()))
            .toList();
    return Optional.of(new Fix(title, inFile)).filter(fix -> inFile.size() == changes.size());
  }
}
