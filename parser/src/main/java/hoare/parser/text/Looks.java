package hoare.parser.text;

import java.util.List;
import java.util.function.Function;

/**
 * Some passes search the rest of a line or a text from each of its pieces. This keeps them from
 * hanging. It counts, so it is the same on every machine.
 */
public final class Looks<T> {
  private final List<T> pieces;
  private final Function<T, Span> place;
  private long left;

  public Looks(List<T> pieces, Function<T, Span> place) {
    this.pieces = pieces;
    this.place = place;
    left = Limits.looks(pieces.size());
  }

  public void count(int index) {
    if (--left < 0) {
      throw Rejection.limit(
          place.apply(pieces.get(Math.max(0, Math.min(index, pieces.size() - 1)))),
          "this text takes too long to read",
          "break its long lines, or split the file");
    }
  }
}
