package hoare.verifier.kernel.encoding;

import hoare.verifier.kernel.logic.Kind;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.logic.TermFactory;
import hoare.verifier.kernel.logic.Type;
import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sequences as stretches of arrays: JavaSMT does not offer Z3's own. */
final class Sequences {
  /** Up to this length, a sequence is handled element by element, without a quantifier. */
  private static final BigInteger SHORT = BigInteger.valueOf(200);

  private Sequences() {}

  static Symbolic of(TermFactory terms, List<Term> elements) {
    Term zero = terms.number(0);
    Term cells = store(terms.constant("no cells", Type.ARRAY), zero, elements);
    return Symbolic.sequence(
        cells,
        terms.number(elements.size()),
        zero,
        elements.stream().reduce(zero, Term::plus),
        terms.truth(true));
  }

  private static Term store(Term cells, Term first, List<Term> elements) {
    Term stored = cells;
    for (int i = 0; i < elements.size(); i++) {
      stored = stored.store(first.plus(i), elements.get(i));
    }
    return stored;
  }

  static Term has(Symbolic sequence, Term index) {
    return index.terms().number(0).atMost(index).and(index.lessThan(sequence.length()));
  }

  static Term head(Symbolic sequence) {
    return sequence.term().select(sequence.offset());
  }

  static Symbolic tail(Symbolic sequence) {
    return Symbolic.sequence(
        sequence.term(),
        sequence.length().plus(-1),
        sequence.offset().plus(1),
        sequence.total().minus(head(sequence)),
        sequence.isWellFormed().and(has(sequence, sequence.term().terms().number(0))));
  }

  static Symbolic concat(Symbolic left, Symbolic right) {
    TermFactory terms = left.term().terms();
    Term length = left.length().plus(right.length());
    Term total = left.total().plus(right.total());
    Term wellFormed = left.isWellFormed().and(right.isWellFormed());
    if (isShort(right)) {
      Term cells = store(left.term(), left.offset().plus(left.length()), elements(right));
      return Symbolic.sequence(cells, length, left.offset(), total, wellFormed);
    }
    if (isShort(left)) {
      Term offset = right.offset().minus(left.length());
      return Symbolic.sequence(
          store(right.term(), offset, elements(left)), length, offset, total, wellFormed);
    }
    Term cells =
        terms.lambda(
            k ->
                k.lessThan(left.length())
                    .choose(left.element(k), right.element(k.minus(left.length()))));
    return Symbolic.sequence(cells, length, terms.number(0), total, wellFormed);
  }

  static Term equal(Symbolic left, Symbolic right) {
    TermFactory terms = left.term().terms();
    UnaryOperator<Term> agreeAt = k -> left.element(k).equalTo(right.element(k));
    Term agree =
        isShort(left) || isShort(right)
            ? terms.and(indices(isShort(left) ? left : right).map(agreeAt).toList())
            : terms.forall(k -> has(left, k).implies(agreeAt.apply(k)));
    return left.length().equalTo(right.length()).and(agree);
  }

  private static boolean isShort(Symbolic sequence) {
    return sequence.length().is(Kind.NUMERAL)
        && sequence.length().number().abs().compareTo(SHORT) <= 0;
  }

  private static Stream<Term> indices(Symbolic sequence) {
    return IntStream.range(0, sequence.length().number().intValueExact())
        .mapToObj(i -> sequence.term().terms().number(i));
  }

  private static List<Term> elements(Symbolic sequence) {
    return indices(sequence).map(sequence::element).toList();
  }
}
