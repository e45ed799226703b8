package hoare.parser.layout;

import hoare.parser.phrases.Phrase;
import hoare.parser.phrases.Phrase.Kind;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells the {@code (1)} that names an item from one that numbers a line, and leaves the latter out.
 */
final class ItemLabels {
  private ItemLabels() {}

  static List<Phrase> resolve(List<Phrase> phrases, Indentation indentation) {
    List<Phrase> kept = new ArrayList<>(phrases.size());
    boolean inOutline = false;
    for (int i = 0; i < phrases.size(); i++) {
      Phrase phrase = phrases.get(i);
      inOutline &= !phrase.is(Kind.SPEC, Kind.BREAK) && !phrase.afterBlankLine();
      if (!phrase.is(Kind.ITEM_LABEL)) {
        kept.add(
            i > 0 && phrases.get(i - 1).is(Kind.ITEM_LABEL) && inOutline
                ? phrase.replacing(phrases.get(i - 1))
                : phrase);
      } else if (!inOutline
          && (kept.isEmpty() || mayEndItem(kept.get(kept.size() - 1)))
          && isWholeItem(phrases, i + 1)) {
        // A title before it is the better name.
        boolean titled = !kept.isEmpty() && kept.get(kept.size() - 1).is(Kind.SPEC);
        kept.addAll(
            titled
                ? List.of()
                : List.of(phrase.as(phrase.name().isEmpty() ? Kind.BREAK : Kind.SPEC)));
      } else if (i + 1 < phrases.size()) {
        if (startsListing(phrase, phrases.get(i + 1), kept)) {
          kept.add(phrase.as(Kind.BREAK));
        }
        inOutline = true;
        indentation.skipNumberBefore(phrases.get(i + 1));
      }
    }
    return kept;
  }

  private static boolean mayEndItem(Phrase last) {
    return last.is(
        Kind.ASSERTION,
        Kind.END_PROCEDURE,
        Kind.LEMMA,
        Kind.BREAK,
        Kind.SPEC,
        Kind.DECLARATION,
        Kind.JUSTIFICATION,
        Kind.END,
        Kind.SEMICOLON,
        Kind.CLOSE_BLOCK,
        Kind.BROKEN);
  }

  /**
   * Whether a triple follows, from its precondition to its postcondition, before the next label.
   */
  private static boolean isWholeItem(List<Phrase> phrases, int first) {
    Cursor cursor = new Cursor(phrases);
    int last = first;
    boolean hasCommand = false;
    for (;
        !cursor
            .get(last + 1)
            .is(
                Kind.ITEM_LABEL,
                Kind.SPEC,
                Kind.BREAK,
                Kind.DECLARATION,
                Kind.LEMMA,
                Kind.PROCEDURE,
                Kind.NOTHING);
        last++) {
      hasCommand |= cursor.get(last + 1).startsCommand() || cursor.get(last + 1).is(Kind.BROKEN);
    }
    return cursor.get(first).is(Kind.ASSERTION)
        && hasCommand
        && cursor
            .get(cursor.get(last).is(Kind.SEMICOLON) ? last - 1 : last)
            .is(Kind.ASSERTION, Kind.BROKEN);
  }

  /** The margin of its numbers must not make a listing look like a body of the triple above. */
  private static boolean startsListing(Phrase label, Phrase next, List<Phrase> before) {
    return label.afterBlankLine()
        && label.name().matches("0*1")
        && next.is(Kind.ASSERTION)
        && before.size() > 2
        && before.get(before.size() - 1).is(Kind.ASSERTION)
        && !before.get(before.size() - 2).is(Kind.SPEC, Kind.BREAK);
  }
}
