package hoare.verifier.kernel.encoding;

import hoare.parser.tree.Sort;
import hoare.semantics.Value;
import hoare.verifier.kernel.logic.Arithmetic;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.logic.TermFactory;
import hoare.verifier.kernel.logic.Type;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A value, as terms.
 *
 * @param parts of a number, truth value or matrix, one term; of an array, its cells and length; of
 *     a sequence, its cells, length, the index of its first cell, the sum of its elements, and
 *     whether it {@link #isWellFormed}
 */
public record Symbolic(Sort sort, List<Term> parts) {
  /** What the names of an unknown's length and offset end in. */
  public static final String LENGTH = "#length";

  public static final String OFFSET = "#offset";

  static Symbolic of(Term term) {
    Sort sort =
        switch (term.type()) {
          case INTEGER -> Sort.NUMBER;
          case BOOLEAN -> Sort.TRUTH;
          case MATRIX -> Sort.MATRIX;
          case ARRAY -> throw new IllegalArgumentException("an array has a length too");
        };
    return new Symbolic(sort, List.of(term));
  }

  static Symbolic array(Term cells, Term length) {
    return new Symbolic(Sort.ARRAY, List.of(cells, length));
  }

  static Symbolic sequence(Term cells, Term length, Term offset, Term total, Term wellFormed) {
    return new Symbolic(Sort.SEQUENCE, List.of(cells, length, offset, total, wellFormed));
  }

  static Symbolic sequence(Term cells, Term length, Term offset) {
    return sequence(
        cells,
        length,
        offset,
        Arithmetic.sum(cells, offset, offset.plus(length).plus(-1)),
        isLength(length));
  }

  /** A value of which nothing is known: uninterpreted functions of the arguments. */
  static Symbolic unknown(TermFactory terms, String name, Sort sort, List<Term> arguments) {
    if (sort == Sort.NUMBER || sort == Sort.TRUTH) {
      return of(terms.apply(name, sort == Sort.TRUTH ? Type.BOOLEAN : Type.INTEGER, arguments));
    }
    if (sort == Sort.MATRIX) {
      return of(terms.apply(name, Type.MATRIX, arguments));
    }
    Term cells = terms.apply(name, Type.ARRAY, arguments);
    Term length = terms.apply(name + LENGTH, Type.INTEGER, arguments);
    return sort == Sort.ARRAY ? array(cells, length) : sequence(cells, length, terms.number(0));
  }

  /** Of an unknown. */
  Symbolic atAnyOffset() {
    return sort == Sort.SEQUENCE
        ? sequence(term(), length(), term().terms().constant(term().name() + OFFSET, Type.INTEGER))
        : this;
  }

  /** The value itself, as terms. */
  static Symbolic of(TermFactory terms, Value value) {
    if (value instanceof Value.Sequence sequence) {
      return Sequences.of(
          terms, sequence.elements().stream().map(element -> of(terms, element).term()).toList());
    }
    if (value instanceof Value.Matrix matrix) {
      Term unset = terms.fresh("unset", Type.MATRIX);
      return of(
          terms.lambda(
              k ->
                  terms.lambda(
                      l ->
                          cell(
                              matrix.cells(),
                              at ->
                                  k.equalTo(terms.number(at.row()))
                                      .and(l.equalTo(terms.number(at.column()))),
                              matrix
                                  .numbered()
                                  .others()
                                  .map(terms::number)
                                  .orElseGet(() -> unset.select(k).select(l))))));
    }
    if (value instanceof Value.Array array) {
      Term cells =
          terms.lambda(
              k ->
                  cell(
                      array.cells(),
                      at -> k.equalTo(terms.number(at)),
                      array
                          .others()
                          .map(terms::number)
                          .orElseGet(() -> terms.fresh("unset", Type.ARRAY).select(k))));
      return array(
          cells,
          array.length().map(terms::number).orElseGet(() -> terms.fresh("unset", Type.INTEGER)));
    }
    return of(
        value instanceof Value.Int number
            ? terms.number(number.value())
            : terms.truth(((Value.Truth) value).value()));
  }

  private static <K> Term cell(Map<K, BigInteger> listed, Function<K, Term> isAt, Term otherwise) {
    Term cell = otherwise;
    for (Map.Entry<K, BigInteger> known : listed.entrySet()) {
      cell = isAt.apply(known.getKey()).choose(otherwise.terms().number(known.getValue()), cell);
    }
    return cell;
  }

  static Symbolic choose(Term condition, Symbolic first, Symbolic second) {
    return new Symbolic(
        first.sort,
        IntStream.range(0, first.parts.size())
            .mapToObj(i -> condition.choose(first.parts.get(i), second.parts.get(i)))
            .toList());
  }

  public boolean hasLength() {
    return parts.size() > 1;
  }

  /** The number, the truth value, or the cells. */
  public Term term() {
    return parts.get(0);
  }

  public Term length() {
    return parts.get(1);
  }

  Term offset() {
    return parts.get(2);
  }

  Term total() {
    return parts.get(3);
  }

  public Term element(Term index) {
    return term().select(sort == Sort.SEQUENCE ? offset().plus(index) : index);
  }

  /** The cell at an index, which for a matrix is a pair. */
  Term at(Symbolic index) {
    return sort == Sort.MATRIX
        ? term().select(index.element(0)).select(index.element(1))
        : element(index.term());
  }

  /** With that cell changed. */
  Symbolic with(Symbolic index, Term value) {
    if (sort == Sort.ARRAY) {
      return array(term().store(index.term(), value), length());
    }
    Term row = index.element(0);
    return of(term().store(row, term().select(row).store(index.element(1), value)));
  }

  private Term element(int index) {
    return element(term().terms().number(index));
  }

  /** The terms that determine the value: what a function of it depends on. */
  List<Term> asArguments() {
    return parts.subList(0, Math.min(3, parts.size()));
  }

  /**
   * Whether the parts are those of a value. The length alone cannot tell: that of {@code tl ε . 1}
   * comes out as 0.
   */
  Term isWellFormed() {
    return switch (sort) {
      case NUMBER, TRUTH, MATRIX -> term().terms().truth(true);
      case ARRAY -> isLength(length());
      case SEQUENCE -> parts.get(4);
    };
  }

  private static Term isLength(Term number) {
    return number.terms().number(0).atMost(number);
  }
}
