package hoare.verifier.inference.arrays;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** For each of a loop's states, a set of indices from a small window. */
final class Region {
  static final int FIRST = -2;
  static final int WIDTH = Integer.SIZE;
  static final int END = FIRST + WIDTH;

  private final int[] bits;

  private Region(int[] bits) {
    this.bits = bits;
  }

  /** The lowest bit of a state is for the index {@link #FIRST}. */
  static Region of(int states, IntUnaryOperator bitsOfState) {
    int[] bits = new int[states];
    Arrays.setAll(bits, bitsOfState);
    return new Region(bits);
  }

  /** The bits of the indices below this one. */
  static int below(long index) {
    return index <= FIRST ? 0 : index >= END ? -1 : (1 << (index - FIRST)) - 1;
  }

  int bits(int state) {
    return bits[state];
  }

  Region and(Region other) {
    return of(bits.length, state -> bits[state] & other.bits[state]);
  }

  Region or(Region other) {
    return of(bits.length, state -> bits[state] | other.bits[state]);
  }

  Region not() {
    return of(bits.length, state -> ~bits[state]);
  }

  boolean isWithin(Region other) {
    for (int state = 0; state < bits.length; state++) {
      if ((bits[state] & ~other.bits[state]) != 0) {
        return false;
      }
    }
    return true;
  }

  boolean isAll() {
    return Arrays.stream(bits).allMatch(set -> set == -1);
  }

  int size() {
    return Arrays.stream(bits).map(Integer::bitCount).sum();
  }

  /** In how many states it has at least so many indices. */
  int statesWith(int indices) {
    int count = 0;
    for (int set : bits) {
      count += Integer.bitCount(set) >= indices ? 1 : 0;
    }
    return count;
  }

  /** Its members, each as {@code state * WIDTH + index - FIRST}. */
  int[] points() {
    return IntStream.range(0, bits.length * WIDTH)
        .filter(point -> ((bits[point / WIDTH] >>> (point % WIDTH)) & 1) != 0)
        .toArray();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Region that && Arrays.equals(bits, that.bits);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bits);
  }
}
