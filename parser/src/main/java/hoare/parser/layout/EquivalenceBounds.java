package hoare.parser.layout;

import hoare.parser.phrases.Phrase;
import hoare.parser.phrases.Phrase.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds where the items of the form {@code c1 ~ c2} begin and end. */
final class EquivalenceBounds {
  private final List<Phrase> section;
  private final Indentation indentation;
  private final boolean[] enclosed;

  EquivalenceBounds(List<Phrase> section, Indentation indentation) {
    this.section = section;
    this.indentation = indentation;
    enclosed = ItemBounds.enclosed(section);
  }

  /** Cuts each equivalence off from what stands before and after it. */
  List<List<Phrase>> split() {
    if (EquivalenceLayout.sign(section).isEmpty()) {
      return List.of(section);
    }
    List<List<Phrase>> pieces = new ArrayList<>();
    int start = 0;
    int end = -1;
    for (int i = 0; i < section.size(); i++) {
      if (i > start
          && !section.get(i - 1).is(Kind.SPEC)
          && (i == end
              || section.get(i).is(Kind.TERMS)
              || section.get(i - 1).is(Kind.TERMS)
              || (end < 0 && followsTriple(i)))) {
        pieces.add(section.subList(start, i));
        start = i;
        end = -1;
      }
      if (section.get(i).is(Kind.EQUIVALENT)) {
        end = endOfRightSide(section.get(start).is(Kind.SPEC) ? start + 1 : start, i);
      }
    }
    pieces.add(section.subList(start, section.size()));
    return pieces;
  }

  /** Whether a paragraph with a {@code ~} starts here, after the end of a triple. */
  private boolean followsTriple(int i) {
    return section.get(i).afterBlankLine()
        && isOutermost(i)
        && !section.get(i).is(Kind.EQUIVALENT)
        && section.get(i - 1).is(Kind.ASSERTION, Kind.JUSTIFICATION)
        && section.subList(i + 1, section.size()).stream()
            .filter(next -> next.is(Kind.EQUIVALENT) || next.afterBlankLine())
            .findFirst()
            .filter(next -> next.is(Kind.EQUIVALENT))
            .isPresent();
  }

  /**
   * Where the next item begins. If several lines could begin it, none does, and so the two signs
   * are an error.
   */
  private int endOfRightSide(int start, int sign) {
    int next = sign + 1;
    while (next < section.size()
        && !section.get(next).is(Kind.EQUIVALENT, Kind.TERMS)
        && !beginsTriple(next)) {
      next++;
    }
    if (next == section.size() || !section.get(next).is(Kind.EQUIVALENT)) {
      return next;
    }
    int margin = indentation.of(section.get(start));
    List<Integer> lines =
        IntStream.range(sign + 2, next)
            .filter(i -> section.get(i).startsLine() && isOutermost(i) && mayBeginAt(section, i))
            .boxed()
            .toList();
    lines = preferring(lines, i -> section.get(i).afterBlankLine());
    lines = preferring(lines, i -> indentation.of(section.get(i)) <= margin);
    lines = preferring(lines, i -> !section.get(i - 1).is(Kind.SEMICOLON));
    return lines.size() == 1 ? lines.get(0) : section.size();
  }

  private static List<Integer> preferring(List<Integer> lines, Predicate<Integer> better) {
    return lines.stream().anyMatch(better) ? lines.stream().filter(better).toList() : lines;
  }

  private boolean beginsTriple(int i) {
    return section.get(i).afterBlankLine()
        && section.get(i).is(Kind.ASSERTION, Kind.NUMBER)
        && isOutermost(i)
        && !section.get(i - 1).is(Kind.EQUIVALENT);
  }

  private boolean isOutermost(int i) {
    return !(enclosed[i] && enclosed[i - 1]);
  }

  /** Whether one program could end before the phrase, and another begin with it. */
  static boolean mayBeginAt(List<Phrase> phrases, int i) {
    return (phrases.get(i).startsCommand()
            || phrases.get(i).is(Kind.LABEL, Kind.ASSERTION, Kind.BROKEN))
        && !phrases
            .get(i - 1)
            .is(
                Kind.IF,
                Kind.WHILE,
                Kind.THEN,
                Kind.ELSE,
                Kind.DO,
                Kind.REPEAT,
                Kind.CHOICE,
                Kind.INVARIANT,
                Kind.VARIANT,
                Kind.LABEL);
  }
}
