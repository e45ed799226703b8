package hoare.semantics.smallstep;

import hoare.semantics.evaluation.Chooser;
import hoare.syntax.IntRange;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A chooser that goes through every way to make the choices of one step, like an odometer. */
final class Alternatives implements Chooser {
  /** Of the values of {@code *}, those from -2 to 2 are tried, or all if they have few bits. */
  private static final int REACH = 2;

  private static final int FEW_BITS = 8;

  private final Optional<IntRange> narrow;
  private final List<Integer> digits = new ArrayList<>();
  private final List<Integer> lasts = new ArrayList<>();
  private int position;
  private boolean leftOut;

  Alternatives(Optional<IntRange> range) {
    narrow = range.filter(bits -> bits.bits() <= FEW_BITS);
  }

  /** Whether a {@code *} had more values than were tried. */
  boolean leftOut() {
    return leftOut;
  }

  /** Moves on to the next way. After the last, it gives false and is ready for another step. */
  boolean advance() {
    position = 0;
    for (int i = digits.size() - 1; i >= 0; i--) {
      if (digits.get(i) < lasts.get(i)) {
        digits.set(i, digits.get(i) + 1);
        return true;
      }
      digits.remove(i);
      lasts.remove(i);
    }
    return false;
  }

  @Override
  public BigInteger anyNumber() {
    leftOut |= narrow.isEmpty();
    return narrow
        .map(bits -> between(bits.min().intValue(), bits.max().intValue()))
        .orElseGet(() -> between(-REACH, REACH));
  }

  @Override
  public BigInteger between(int first, int last) {
    if (position == digits.size()) {
      digits.add(first);
      lasts.add(last);
    }
    return BigInteger.valueOf(digits.get(position++));
  }
}
