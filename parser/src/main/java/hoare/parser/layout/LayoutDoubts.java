package hoare.parser.layout;

import hoare.parser.phrases.Phrase;
import hoare.parser.phrases.Phrase.Kind;
import hoare.parser.text.Diagnostic;
import hoare.parser.text.Doubt;
import hoare.parser.text.Edit;
import hoare.parser.text.Span;
import hoare.syntax.Expr;
import hoare.syntax.print.ExprPrinter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Collects the places where the layout suggests another reading than the one taken. */
final class LayoutDoubts {
  private final Indentation indentation;
  private final Set<Diagnostic> warnings = new LinkedHashSet<>();
  private final List<Phrase> misaligned = new ArrayList<>();

  LayoutDoubts(Indentation indentation) {
    this.indentation = indentation;
  }

  /** They do not count against a reading. */
  private final List<Diagnostic> quiet = new ArrayList<>();

  List<Diagnostic> warnings() {
    return Stream.concat(warnings.stream(), quiet.stream()).toList();
  }

  private void doubt(Span place, String taken, String other, String help, List<Edit> edits) {
    quiet.add(Doubt.quiet("layout.ambiguous", place, taken, other, help, edits));
  }

  /** In C and Java, a body without braces is one command. */
  void indentedWithoutBraces(Phrase header, Span first, Phrase second) {
    doubt(
        second.span(),
        side(header, "inside") + ", as it is indented",
        "it outside, as in C and Java",
        "put braces around the body",
        Edit.around(first, "{ ", " }"));
  }

  /** In C and Java, an {@code else} belongs to the nearest {@code if}. */
  void elseOfOuter(Phrase otherwise, Phrase inner, Phrase last) {
    doubt(
        otherwise.span(),
        "belonging to the outer `if`, as it is indented",
        "the `if` of line " + indentation.line(inner) + ", as in C and Java",
        "put braces around the branch of the outer `if`",
        Edit.around(inner.span().to(last.span()), "{ ", " }"));
  }

  /** In {@code while (b) { s = i } { … }}, the first braces may hold the invariant. */
  void inBracesAfterHeader(Cursor cursor) {
    int open = cursor.position();
    int next = cursor.endOfBlock(open);
    if (next == open + 3
        && cursor.get(open + 1).is(Kind.COMMAND)
        && cursor.get(next).opensBraces()) {
      Span braces = cursor.peek().span().to(cursor.get(next - 1).span());
      doubt(
          braces,
          "the loop's body",
          "its invariant",
          "write `invariant` before an invariant, and `;` after a command",
          List.of(Edit.insertion(braces.start(), "invariant ")));
    }
  }

  void mayAbort(Span whole, Expr anyGuard) {
    doubt(
        new Span(whole.start(), whole.start() + "if".length()),
        "a choice that may abort",
        "that some guard must hold",
        "write `[Q] c [R]`, which forbids aborting",
        Edit.around(whole, "(assert " + ExprPrinter.print(anyGuard) + "; ", ")"));
  }

  private String side(Phrase header, String side) {
    return "%s the %s of line %d".formatted(side, name(header), indentation.line(header));
  }

  int count() {
    return warnings.size() + misaligned.size();
  }

  /** The first opener that took a closer indented for an outer one: it probably lacks its own. */
  Optional<Phrase> suspect() {
    return misaligned.stream().findFirst();
  }

  void noteCloser(Phrase opener, Phrase closer) {
    if (closer.startsLine() && indentation.of(closer) < indentation.of(opener)) {
      misaligned.add(opener);
    }
  }

  /**
   * After a body of one command: what follows on its line or at its depth may be meant to be in it.
   */
  void afterOneCommand(Phrase header, Phrase first, Cursor cursor, int next) {
    Phrase following = cursor.get(next);
    if (first.is(Kind.SEMICOLON) && following.startsCommand()) {
      warn(
          following,
          header,
          "outside",
          "the `;` after the condition ends it, so its body is empty");
    }
    if (first.startsCommand()
        && first.startsLine()
        && indentation.of(first) < indentation.of(header)) {
      warn(first, header, "inside", "indent it, or write `skip` for an empty body");
    }
    boolean flattened = first.startsLine() && indentation.of(first) == indentation.of(header);
    if (following.startsCommand()
        && (!following.startsLine()
            || flattened
            || indentation.of(following) > indentation.of(header))) {
      String help =
          "the body is the one command "
              + indentation.source().quote(first.span())
              + "; to make it longer, put brackets around it or end it with `"
              + (header.is(Kind.WHILE) ? "od" : "fi")
              + "`";
      int last = next;
      while (cursor.get(last + 1).is(Kind.COMMAND, Kind.SEMICOLON)
          && (!cursor.get(last + 1).startsLine()
              || indentation.of(cursor.get(last + 1)) >= indentation.of(following))) {
        last++;
      }
      Diagnostic warning = warning(following, header, "outside", help);
      add(
          following.is(Kind.COMMAND) && first.startsCommand()
              ? warning.doubting(
                  side(header, "outside"),
                  "it inside",
                  Edit.around(first.span().to(cursor.get(last).span()), "(", ")"))
              : warning);
    }
  }

  /** After a body that a bracket or closer ended: the indentation should say the same. */
  void afterClosedBody(Phrase header, List<Phrase> body, Phrase following) {
    int outer = indentation.of(header);
    // An opening bracket may stand under its header.
    List<Phrase> lines =
        body.stream()
            .filter(phrase -> phrase.startsLine() && phrase.startsCommand())
            .filter(line -> !opensBlock(line) || indentation.of(line) > outer)
            .toList();
    if (lines.isEmpty() || indentation.of(lines.get(0)) <= outer) {
      return;
    }
    String help = "the brackets and closers count, not the indentation; make the two agree";
    lines.stream()
        .filter(line -> indentation.of(line) <= outer)
        .findFirst()
        .ifPresent(line -> warn(line, header, "inside", help));
    // LaTeX sets a word of text one space further in than a formula.
    int inner = indentation.of(lines.get(0));
    if (following.startsCommand()
        && following.startsLine()
        && indentation.of(following) >= (inner > outer + 2 ? inner - 1 : inner)) {
      warn(following, header, "outside", help);
    }
  }

  /**
   * After a conditional without {@code else} or closer: an inner one may have taken an {@code else}
   * that stands to the left of the whole branch.
   */
  void afterLoneBranch(Phrase header, List<Phrase> branch) {
    boolean[] enclosed = ItemBounds.enclosed(branch);
    for (int i = 0; i < branch.size(); i++) {
      Phrase phrase = branch.get(i);
      if (phrase.is(Kind.ELSE)
          && !enclosed[i]
          && phrase.startsLine()
          && isLeftOf(phrase, branch.get(0))) {
        warnings.add(
            Diagnostic.ambiguous(
                    phrase.span(),
                    "this `"
                        + phrase.name()
                        + "` is read as belonging to the inner `if`, not to the one of line "
                        + indentation.line(header),
                    "put brackets around the inner conditional, or end both with `fi`")
                .doubting(
                    "belonging to the inner `if`",
                    "the outer one",
                    Edit.around(branch.get(0).span().to(branch.get(i - 1).span()), "(", ")")));
      }
    }
  }

  private boolean isLeftOf(Phrase line, Phrase other) {
    return indentation.of(line) < indentation.of(other) + (other.startsLine() ? 0 : 1);
  }

  void noBody(Phrase header) {
    add(
        Diagnostic.ambiguous(
            header.span(),
            "nothing follows this " + name(header) + ", so its body is read as `skip`",
            "write the body, or `skip` if it is meant to be empty"));
  }

  /** A line of an indented body that is less deep than the body's first. */
  void shallowLine(Phrase header, Phrase line) {
    warn(
        line,
        header,
        "inside",
        "indent it like the body's first line, or like the " + name(header));
  }

  void warn(Phrase place, Phrase header, String side, String help) {
    add(warning(place, header, side, help));
  }

  private Diagnostic warning(Phrase place, Phrase header, String side, String help) {
    return Diagnostic.ambiguous(place.span(), "this is read as " + side(header, side), help);
  }

  private void add(Diagnostic warning) {
    if (warnings.stream().noneMatch(earlier -> earlier.span().equals(warning.span()))) {
      warnings.add(warning);
    }
  }

  private static String name(Phrase header) {
    return "`" + header.name() + "`";
  }

  private static boolean opensBlock(Phrase phrase) {
    return phrase.is(Kind.OPEN_BLOCK, Kind.BEGIN);
  }
}
