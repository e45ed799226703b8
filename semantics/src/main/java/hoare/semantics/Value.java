package hoare.semantics;

import hoare.parser.tree.Sort;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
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
        : this instanceof Array array
            ? array.cells().size()
            : this instanceof Matrix matrix ? matrix.numbered().size() : 1;
  }

  static Int of(long number) {
    return new Int(BigInteger.valueOf(number));
  }

  /** Zero, false, the empty sequence or an array or a matrix of zeros. */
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
      case MATRIX -> new Matrix((Array) simplest(Sort.ARRAY, false));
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
      return listing(cells);
    }

    private String listing(Map<?, BigInteger> listed) {
      StringJoiner text = new StringJoiner(", ", "{", "}");
      listed.forEach((index, value) -> text.add(index + ": " + value));
      others.filter(usual -> usual.signum() != 0).ifPresent(usual -> text.add("default: " + usual));
      length.ifPresent(size -> text.add("length: " + size));
      return text.toString();
    }
  }

  /**
   * A map from the pairs of integers to the integers.
   *
   * @param numbered its cells, each at the {@link Position#number} of its position
   */
  record Matrix(Array numbered) implements Value {
    /** A row and a column. They are ordered row by row. */
    public record Position(BigInteger row, BigInteger column) implements Comparable<Position> {
      /** Each position has its own natural number, by Szudzik's pairing. */
      public BigInteger number() {
        BigInteger a = natural(row);
        BigInteger b = natural(column);
        return a.compareTo(b) < 0 ? b.pow(2).add(a) : a.pow(2).add(a).add(b);
      }

      static Position numbered(BigInteger number) {
        BigInteger root = number.sqrt();
        BigInteger rest = number.subtract(root.pow(2));
        return rest.compareTo(root) < 0
            ? new Position(signed(rest), signed(root))
            : new Position(signed(root), signed(rest.subtract(root)));
      }

      private static BigInteger natural(BigInteger integer) {
        return integer.signum() < 0 ? integer.shiftLeft(1).not() : integer.shiftLeft(1);
      }

      private static BigInteger signed(BigInteger natural) {
        return natural.testBit(0) ? natural.shiftRight(1).not() : natural.shiftRight(1);
      }

      @Override
      public int compareTo(Position other) {
        return row.equals(other.row) ? column.compareTo(other.column) : row.compareTo(other.row);
      }

      @Override
      public String toString() {
        return "(" + row + ", " + column + ")";
      }
    }

    /** Those that are listed. */
    public SortedMap<Position, BigInteger> cells() {
      SortedMap<Position, BigInteger> cells = new TreeMap<>();
      numbered.cells().forEach((number, value) -> cells.put(Position.numbered(number), value));
      return cells;
    }

    public Matrix with(BigInteger row, BigInteger column, BigInteger value) {
      return new Matrix(numbered.with(new Position(row, column).number(), value));
    }

    @Override
    public Sort sort() {
      return Sort.MATRIX;
    }

    @Override
    public String toString() {
      return numbered.listing(cells());
    }
  }
}
