package hoare.parser.layout;

import hoare.parser.phrases.Phrase;
import hoare.parser.phrases.Phrase.Kind;
import hoare.parser.text.Looks;
import hoare.parser.text.Span;
import java.util.List;

/** A place in a row of phrases. */
final class Cursor {
  private final List<Phrase> phrases;
  private final Looks<Phrase> looks;
  private int position;

  Cursor(List<Phrase> phrases) {
    this.phrases = phrases;
    looks = new Looks<>(phrases, Phrase::span);
  }

  int position() {
    return position;
  }

  Phrase get(int index) {
    looks.count(index);
    return index >= 0 && index < phrases.size() ? phrases.get(index) : Phrase.nothing(Span.NONE);
  }

  Phrase peek() {
    return get(position);
  }

  Phrase previous() {
    return get(position - 1);
  }

  Phrase next() {
    return get(position++);
  }

  boolean at(Kind... kinds) {
    return peek().is(kinds);
  }

  boolean take(Kind... kinds) {
    boolean found = at(kinds);
    position += found ? 1 : 0;
    return found;
  }

  /** The index of the first phrase from here on that is of none of the kinds. */
  int indexPast(Kind... kinds) {
    return indexFrom(position, kinds);
  }

  int indexFrom(int start, Kind... kinds) {
    int index = start;
    while (get(index).is(kinds)) {
      index++;
    }
    return index;
  }

  Phrase peekPast(Kind... kinds) {
    return get(indexPast(kinds));
  }

  /** The index after the block that opens at this one. */
  int endOfBlock(int open) {
    int index = open;
    int depth = 0;
    do {
      depth +=
          ItemBounds.balance(get(index++), List.of(Kind.OPEN_BLOCK), List.of(Kind.CLOSE_BLOCK));
    } while (depth > 0 && index < phrases.size());
    return index;
  }

  /** The phrases from the index up to here. */
  List<Phrase> since(int index) {
    return phrases.subList(index, position);
  }
}
