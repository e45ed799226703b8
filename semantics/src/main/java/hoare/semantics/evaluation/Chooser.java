package hoare.semantics.evaluation;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;

/** Makes a program's choices. A condition chooses 0 or 1, and {@code +} a branch from 1 on. */
public interface Chooser {
  /** The value of {@code *} as a term. */
  BigInteger anyNumber();

  BigInteger between(int first, int last);

  /** Follows the list, and after its end takes the first possibility, or zero. */
  static Chooser following(List<BigInteger> choices) {
    Iterator<BigInteger> rest = choices.iterator();
    return new Chooser() {
      @Override
      public BigInteger anyNumber() {
        return between(0, 0);
      }

      @Override
      public BigInteger between(int first, int last) {
        return rest.hasNext() ? rest.next() : BigInteger.valueOf(first);
      }
    };
  }
}
