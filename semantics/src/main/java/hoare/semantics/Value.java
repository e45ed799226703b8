package hoare.semantics;

import hoare.parser.tree.Sort;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pcollections.TreePMap;
import org.pcollections.TreePVector;

/** The value of a variable. {@code toString} gives the form that {@code hoare run --set} reads. */
public sealed interface Value {
  Sort sort();

  /** How many elements or listed cells it has; 1 for a number or a truth value. */
  default int size() {
    return this instanceof Sequence sequence
        ? sequence.elements().size()
        : this instanceof Array array ? array.cells().size() : 1;
  }

  static Int of(long number) {
    return new Int(BigInteger.valueOf(number));
  }

  /** Zero, false, the empty sequence or the array of zeros. */
  static Value simplest(Sort sort, boolean sized) {
    return switch (sort) {
      case NUMBER -> of(0);
      case TRUTH -> new Truth(false);
      case SEQUENCE -> new Sequence(List.of());
      case ARRAY ->
          new Array(
              new TreeMap<>(),
              Optional.of(BigInteger.ZERO),
              sized ? Optional.of(BigInteger.ZERO) : Optional.empty());
    };
  }

  /** An integer of any size. */
  record Int(BigInteger value) implements Value {
    @Override
    public Sort sort() {
      return Sort.NUMBER;
    }

    @Override
    public String toString() {
      return value.toString();
    }
  }

  /** True or false. */
  record Truth(boolean value) implements Value {
    @Override
    public Sort sort() {
      return Sort.TRUTH;
    }

    @Override
    public String toString() {
      return String.valueOf(value);
    }
  }

  /** A sequence of numbers. Under {@code run}, the input and output may hold truth values too. */
  record Sequence(List<Value> elements) implements Value {
    public Sequence {
      elements = TreePVector.from(elements);
    }

    public Sequence tail() {
      return new Sequence(TreePVector.from(elements).minus(0));
    }

    public Sequence concat(List<Value> more) {
      return new Sequence(TreePVector.from(elements).plusAll(more));
    }

    @Override
    public Sort sort() {
      return Sort.SEQUENCE;
    }

    @Override
    public String toString() {
      return elements.stream().map(Value::toString).collect(Collectors.joining(", ", "(", ")"));
    }
  }

  /**
   * A map from the integers to the integers.
   *
   * @param others the value of every cell that is not listed; without it, those cells are unset
   * @param length present if the item mentions the array's length
   */
  record Array(
      SortedMap<BigInteger, BigInteger> cells,
      Optional<BigInteger> others,
      Optional<BigInteger> length)
      implements Value {
    public Array {
      cells = persistent(cells);
    }

    private static TreePMap<BigInteger, BigInteger> persistent(
        SortedMap<BigInteger, BigInteger> cells) {
      return cells instanceof TreePMap<BigInteger, BigInteger> shared
          ? shared
          : TreePMap.from(cells);
    }

    public Optional<BigInteger> cell(BigInteger index) {
      return Optional.ofNullable(cells.get(index)).or(() -> others);
    }

    public Array with(BigInteger index, BigInteger value) {
      return new Array(persistent(cells).plus(index, value), others, length);
    }

    /** The same map, listing only the cells that differ from the others. */
    public Array normalized() {
      SortedMap<BigInteger, BigInteger> differing = new TreeMap<>(cells);
      others.ifPresent(usual -> differing.values().removeIf(usual::equals));
      return new Array(differing, others, length);
    }

    @Override
    public Sort sort() {
      return Sort.ARRAY;
    }

    @Override
    public String toString() {
      StringJoiner text = new StringJoiner(", ", "{", "}");
      cells.forEach((index, value) -> text.add(index + ": " + value));
      others.filter(usual -> usual.signum() != 0).ifPresent(usual -> text.add("default: " + usual));
      length.ifPresent(size -> text.add("length: " + size));
      return text.toString();
    }
  }
}
