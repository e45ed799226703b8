package hoare.semantics.evaluation;

import hoare.semantics.Value;
import hoare.syntax.Expr;
import java.math.BigInteger;

/**
 * Keeps count of what a run piles up in arrays and in its output, and stops it before the memory is
 * full.
 */
final class Storage {
  private static final int MAX_MEGABYTES = 64;

  private long bits;

  Value.Array withCell(Value.Array array, BigInteger index, BigInteger value, Expr place) {
    Value.Array changed = array.with(index, value);
    if (changed.size() > Operations.MAX_ELEMENTS) {
      throw Stop.giveUp(place, "an array grew past " + Operations.MAX_ELEMENTS + " cells");
    }
    BigInteger replaced = array.cells().get(index);
    add(value.bitLength() + (replaced == null ? index.bitLength() : -replaced.bitLength()), place);
    return changed;
  }

  void add(Value written, Expr place) {
    if (written instanceof Value.Int number) {
      add(number.value().bitLength(), place);
    } else if (written instanceof Value.Sequence sequence) {
      sequence.elements().forEach(element -> add(element, place));
    }
  }

  private void add(int more, Expr place) {
    bits += more;
    if (bits > MAX_MEGABYTES * (8L << 20)) {
      throw Stop.giveUp(place, "the arrays and the output grew past " + MAX_MEGABYTES + " MB");
    }
  }
}
