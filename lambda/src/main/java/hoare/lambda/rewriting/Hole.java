package hoare.lambda.rewriting;

import hoare.lambda.terms.Fuel;
import hoare.lambda.terms.LambdaPrinter;
import hoare.lambda.terms.LambdaTerm;
import org.jspecify.annotations.Nullable;

/** A term with a hole, as the way from the hole up to the root. */
public final class Hole {
  public static final Hole ROOT = new Hole(null, LambdaTerm.tuple(), 0, 0, 0);

  private final @Nullable Hole outer;
  private final LambdaTerm parent;
  private final int index;
  private final long size;
  private final int depth;

  private Hole(@Nullable Hole outer, LambdaTerm parent, int index, long size, int depth) {
    this.outer = outer;
    this.parent = parent;
    this.index = index;
    this.size = size;
    this.depth = depth;
  }

  /** The place of a part of the term that stands here. */
  public Hole into(LambdaTerm term, int part) {
    return new Hole(this, term, part, size + term.size() - term.part(part).size(), depth + 1);
  }

  public int depth() {
    return depth;
  }

  public long sizeWith(LambdaTerm term) {
    return size + term.size();
  }

  void requireRoomFor(LambdaTerm term) {
    Fuel.requireRoom(sizeWith(term), depth + term.depth());
  }

  public LambdaTerm around(LambdaTerm term) {
    return around(term, Long.MAX_VALUE);
  }

  /** As much as has at most so many symbols, beside those of the term. */
  private LambdaTerm around(LambdaTerm term, long room) {
    LambdaTerm whole = term;
    for (Hole at = this; at.outer != null && size - at.outer.size <= room; at = at.outer) {
      whole = at.parent.with(at.index, whole);
    }
    return whole;
  }

  /** The whole term, or of a large one what is near the hole. */
  String print(LambdaTerm term, int room) {
    String text = LambdaPrinter.print(around(term, room / 2), room);
    return size > room / 2 ? "… " + text + (text.endsWith("…") ? "" : " …") : text;
  }
}
