package hoare.parser.layout;

import hoare.parser.phrases.Phrase;
import hoare.parser.phrases.Phrase.Kind;
import hoare.parser.text.Diagnostic;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Collects the places where the layout suggests another reading than the one taken. */
final class LayoutDoubts {
  private final Indentation indentation;
  private final Set<Diagnostic> warnings = new LinkedHashSet<>();
  private final List<Phrase> misaligned = new ArrayList<>();

  LayoutDoubts(Indentation indentation) {
    this.indentation = indentation;
  }

  List<Diagnostic> warnings() {
    return List.copyOf(warnings);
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
  void afterOneCommand(Phrase header, Phrase first, Phrase following) {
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
      warn(
          following,
          header,
          "outside",
          "the body is the one command "
              + indentation.source().quote(first.span())
              + "; to make it longer, put brackets around it or end it with `"
              + (header.is(Kind.WHILE) ? "od" : "fi")
              + "`");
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
    if (following.startsCommand()
        && following.startsLine()
        && indentation.of(following) >= indentation.of(lines.get(0))) {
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
                "put brackets around the inner conditional, or end both with `fi`"));
      }
    }
  }

  private boolean isLeftOf(Phrase line, Phrase other) {
    return indentation.of(line) < indentation.of(other) + (other.startsLine() ? 0 : 1);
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
    String message =
        "this is read as %s the %s of line %d"
            .formatted(side, name(header), indentation.line(header));
    if (warnings.stream().noneMatch(earlier -> earlier.span().equals(place.span()))) {
      warnings.add(Diagnostic.ambiguous(place.span(), message, help));
    }
  }

  private static String name(Phrase header) {
    return "`" + header.name() + "`";
  }

  private static boolean opensBlock(Phrase phrase) {
    return phrase.is(Kind.OPEN_BLOCK, Kind.BEGIN);
  }
}
