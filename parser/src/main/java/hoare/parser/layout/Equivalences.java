package hoare.parser.layout;

import hoare.parser.phrases.Phrase;
import hoare.parser.phrases.Phrase.Kind;
import hoare.parser.text.Rejection;
import hoare.parser.tree.Command;
import hoare.parser.tree.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Finds where items of the form {@code c1 ~ c2} begin and end, and their two sides. */
public final class Equivalences {
  private Equivalences() {}

  /** The phrase that holds the item's {@code ~}, if it has one. */
  public static Optional<Phrase> sign(List<Phrase> item) {
    return item.stream().filter(phrase -> phrase.is(Kind.EQUIVALENT, Kind.TERMS)).findFirst();
  }

  /** Cuts each equivalence off from what stands before and after it. */
  static List<List<Phrase>> split(List<Phrase> section, boolean[] enclosed) {
    if (sign(section).isEmpty()) {
      return List.of(section);
    }
    List<List<Phrase>> pieces = new ArrayList<>();
    int start = 0;
    boolean signed = false;
    for (int i = 0; i < section.size(); i++) {
      if (i > start
          && !section.get(i - 1).is(Kind.SPEC)
          && startsPiece(section, i, signed, enclosed[i] && enclosed[i - 1])) {
        pieces.add(section.subList(start, i));
        start = i;
        signed = false;
      }
      signed |= section.get(i).is(Kind.EQUIVALENT, Kind.TERMS);
    }
    pieces.add(section.subList(start, section.size()));
    return pieces;
  }

  private static boolean startsPiece(
      List<Phrase> section, int i, boolean signed, boolean enclosed) {
    Phrase phrase = section.get(i);
    Phrase before = section.get(i - 1);
    if (phrase.is(Kind.TERMS) || before.is(Kind.TERMS)) {
      return true;
    }
    if (enclosed
        || !phrase.startsLine()
        || phrase.is(Kind.EQUIVALENT)
        || before.is(Kind.EQUIVALENT)) {
      return false;
    }
    if (!signed) {
      return phrase.afterBlankLine()
          && before.is(Kind.ASSERTION, Kind.JUSTIFICATION)
          && signBefore(section, i, Phrase::afterBlankLine);
    }
    return phrase.afterBlankLine()
        ? phrase.is(Kind.ASSERTION, Kind.NUMBER) || signBefore(section, i, next -> false)
        : signBefore(section, i, Phrase::startsLine);
  }

  /** Whether a {@code ~} follows the phrase, no later than the next boundary. */
  private static boolean signBefore(List<Phrase> section, int i, Predicate<Phrase> boundary) {
    return section.subList(i + 1, section.size()).stream()
        .filter(next -> next.is(Kind.EQUIVALENT) || boundary.test(next))
        .findFirst()
        .filter(next -> next.is(Kind.EQUIVALENT) && (!boundary.test(next) || next.afterBlankLine()))
        .isPresent();
  }

  /** The two sides as the branches of one choice, so that they get their sorts together. */
  public static Program assemble(List<Phrase> item, Layout layout) {
    Phrase sign = sign(item).orElseThrow();
    List<Phrase> phrases = item.subList(item.get(0).is(Kind.SPEC) ? 1 : 0, item.size());
    int at = phrases.indexOf(sign);
    Command both =
        sign.command()
            .orElseGet(
                () ->
                    new Command.Choice(
                        List.of(
                            side(phrases.subList(0, at), sign, layout),
                            side(phrases.subList(at + 1, phrases.size()), sign, layout)),
                        sign.origin()));
    return new Program(Optional.empty(), both, Optional.empty(), false, Map.of(), Set.of());
  }

  private static Command side(List<Phrase> phrases, Phrase sign, Layout layout) {
    if (phrases.isEmpty()) {
      throw new Rejection(
          sign.span(), "`~` needs a program on each side", "the empty program is `skip`");
    }
    sign(phrases)
        .ifPresent(
            second -> {
              throw new Rejection(
                  second.span(),
                  "this item already has a `~`",
                  "write each equivalence as an item of its own, after a blank line");
            });
    if (phrases.get(0).is(Kind.ASSERTION)) {
      throw new Rejection(
          phrases.get(0).span(),
          "a side of `~` has no precondition",
          "to compare the programs on some states only, start both with `assume`");
    }
    return layout.nest(phrases, sign.origin());
  }
}
