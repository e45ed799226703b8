package hoare.syntax;

import java.math.BigInteger;

/** The values of a two's-complement integer. */
public record IntRange(int bits) {
  public BigInteger min() {
    return BigInteger.ONE.shiftLeft(bits - 1).negate();
  }

  public BigInteger max() {
    return min().not();
  }

  public boolean contains(BigInteger value) {
    return value.bitLength() < bits;
  }
}
