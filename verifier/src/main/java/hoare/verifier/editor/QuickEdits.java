package hoare.verifier.editor;

import hoare.parser.text.Comments;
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
public record QuickEdits(Source source, EditorPositions positions, List<Item> items) {
  private static final int MAX_TITLE = 80;

  private record Change(Span span, String text) {
    static Change at(int offset, String text) {
      return new Change(new Span(offset, offset), text);
    }
  }

  /** One fix for all loops, since their invariants need each other. */
  Optional<Fix> clauses(int index, List<ProposedClauses> additions) {
    List<Change> changes = new ArrayList<>();
    for (ProposedClauses addition : additions) {
      Command.Loop loop =
          Trees.loops(program(index).body()).stream()
              .filter(one -> one.span().equals(addition.loop()))
              .findFirst()
              .orElseThrow();
      ways(loop, addition)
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
    return Optional.of(
        fix(
            additions.size() > 1
                ? "Insert the clauses for " + additions.size() + " loops"
                : clauses.length() > MAX_TITLE
                    ? "Insert the clauses that were found"
                    : "Insert " + clauses,
            changes));
  }

  /** After the last clause, after the header, or in brackets before the loop. */
  private Stream<Change> ways(Command.Loop loop, ProposedClauses addition) {
    Stream<Change> afterClauses =
        loop.assertions().stream()
            .map(Expr::span)
            .filter(span -> span.start() >= loop.span().end())
            .max(Comparator.comparingInt(Span::end))
            .stream()
            .map(
                last ->
                    Change.at(
                        last.end(),
                        (source.line(last) > source.line(loop.span().end())
                                ? "\n" + source.indentation(source.line(last))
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
            Change.at(loop.span().end(), " " + addition.clauses()),
            Change.at(loop.span().start(), bracketed)));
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
        Comments.in(source.text(item.span())).stream()
            .map(comment -> comment + "\n")
            .collect(Collectors.joining());
    Change change =
        new Change(
            item.span(),
            comments + item.name().map(name -> "spec " + name + "\n").orElse("") + outline);
    return readBack(index, change).map(same -> fix(Fix.OUTLINE, List.of(change)));
  }

  private Program program(int index) {
    return items.get(index).program().orElseThrow();
  }

  /** The item's program after the change, if that touches its proof alone. */
  private Optional<Program> readBack(int index, Change change) {
    String text = source.text(new Span(0, change.span().start())) + change.text();
    List<Item> read =
        EditedText.read(
            new Source(text + source.text(new Span(change.span().end(), source.length()))));
    return read.size() != items.size()
        ? Optional.empty()
        : read.get(index).program().filter(changed -> bare(changed).equals(bare(program(index))));
  }

  private static String bare(Program program) {
    return ProgramPrinter.withoutDefinitions(program.bare());
  }

  private Fix fix(String title, List<Change> changes) {
    return new Fix(
        title,
        changes.stream().map(change -> positions.edit(change.span(), change.text())).toList());
  }
}
