package hoare.verifier.kernel.logic;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A term of the solver's logic. {@link TermFactory} makes each term once, so equal terms are the
 * same object, and a formula is a graph whose size is linear in the program's.
 */
public final class Term {
  record Shape(Kind kind, Type type, String name, BigInteger number, List<Term> arguments) {
    // Written out: the generated methods are slow to link and to run.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Shape that
          && kind == that.kind
          && type == that.type
          && name.equals(that.name)
          && number.equals(that.number)
          && arguments.equals(that.arguments);
    }

    @Override
    public int hashCode() {
      int hash = 31 * (name.hashCode() + number.hashCode()) + kind.name().hashCode();
      for (int i = 0; i < arguments.size(); i++) {
        hash = 92_821 * hash + arguments.get(i).id;
      }
      return hash;
    }
  }

  private final TermFactory terms;
  private final Shape shape;
  private final int id;

  /** A bit for each de Bruijn index that is bound outside this term. */
  private final BigInteger loose;

  private final boolean quantified;
  private final int height;

  /** The most unknown factors in a product, once all is multiplied out. */
  private final int degree;

  Term(TermFactory terms, Shape shape, int id) {
    this.terms = terms;
    this.shape = shape;
    this.id = id;
    BigInteger indices =
        shape.kind() == Kind.BOUND
            ? BigInteger.ONE.shiftLeft(shape.number().intValueExact())
            : BigInteger.ZERO;
    boolean quantifier = shape.kind() == Kind.FORALL;
    for (Term argument : shape.arguments()) {
      indices = argument.isClosed() ? indices : indices.or(argument.loose);
      quantifier |= argument.quantified;
    }
    loose = shape.kind().binds() ? indices.shiftRight(1) : indices;
    quantified = quantifier;
    int below = 0;
    int factors = shape.kind() == Kind.NUMERAL ? 0 : 1;
    for (Term argument : shape.arguments()) {
      below = Math.max(below, argument.height);
      factors = Math.max(factors, argument.degree);
    }
    height = below + 1;
    degree =
        switch (shape.kind()) {
          case MULTIPLY -> shape.arguments().get(0).degree + shape.arguments().get(1).degree;
          case APPLY -> 1;
          default -> factors;
        };
  }

  public TermFactory terms() {
    return terms;
  }

  public Kind kind() {
    return shape.kind();
  }

  public boolean is(Kind kind) {
    return shape.kind() == kind;
  }

  public boolean is(boolean truth) {
    return equals(terms.truth(truth));
  }

  public Type type() {
    return shape.type();
  }

  public String name() {
    return shape.name();
  }

  public BigInteger number() {
    return shape.number();
  }

  public List<Term> arguments() {
    return shape.arguments();
  }

  public Term argument(int index) {
    return shape.arguments().get(index);
  }

  /** Greater than the id of every term made before it, its parts among them. */
  public int id() {
    return id;
  }

  public boolean isClosed() {
    return loose.signum() == 0;
  }

  /** Whether it multiplies two unknowns, or divides by one. */
  public boolean isNonLinear() {
    return (is(Kind.MULTIPLY) && !argument(0).is(Kind.NUMERAL))
        || ((is(Kind.DIVIDE) || is(Kind.MOD)) && !argument(1).is(Kind.NUMERAL));
  }

  public boolean isConstant() {
    return is(Kind.APPLY) && arguments().isEmpty();
  }

  public int degree() {
    return degree;
  }

  int height() {
    return height;
  }

  public boolean hasQuantifier() {
    return quantified;
  }

  /** Whether it uses a variable that is bound outside the {@code depth} nearest binders. */
  boolean reachesBeyond(int depth) {
    return loose.bitLength() > depth;
  }

  /** Whether it uses the variable of one of the {@code depth} nearest binders. */
  boolean reachesWithin(int depth) {
    return !isClosed() && loose.getLowestSetBit() < depth;
  }

  /** This term and all terms in it, each once, parts before the whole. */
  public List<Term> subterms() {
    return terms.subtermsOf(this);
  }

  /** Adds the subterms that have not been seen, parts before the whole. */
  public void collect(Set<Term> seen, List<Term> found) {
    if (seen.add(this)) {
      for (Term argument : arguments()) {
        argument.collect(seen, found);
      }
      found.add(this);
    }
  }

  public Term plus(Term other) {
    return Linear.of(this).plus(BigInteger.ONE, other).term();
  }

  public Term plus(long number) {
    return plus(terms.number(number));
  }

  public Term minus(Term other) {
    return Linear.of(this).plus(BigInteger.ONE.negate(), other).term();
  }

  public Term negated() {
    return terms.number(0).minus(this);
  }

  public Term times(Term other) {
    return Arithmetic.multiply(this, other);
  }

  public Term atMost(Term other) {
    return Linear.difference(this, other)
        .map(difference -> terms.truth(difference.signum() <= 0))
        .orElseGet(() -> terms.make(Kind.AT_MOST, Type.BOOLEAN, List.of(this, other)));
  }

  public Term lessThan(Term other) {
    return other.atMost(this).not();
  }

  /** {@code first <= this <= last}. */
  public Term between(Term first, Term last) {
    return first.atMost(this).and(atMost(last));
  }

  public Term equalTo(Term other) {
    return terms.equal(this, other);
  }

  public Term not() {
    if (is(Kind.LITERAL)) {
      return terms.truth(is(false));
    }
    return is(Kind.NOT) ? argument(0) : terms.make(Kind.NOT, Type.BOOLEAN, List.of(this));
  }

  public Term and(Term other) {
    return terms.and(this, other);
  }

  public Term or(Term other) {
    return terms.or(List.of(this, other));
  }

  public Term implies(Term other) {
    return not().or(other);
  }

  /** {@code if this then first else second}. */
  public Term choose(Term first, Term second) {
    return terms.choose(this, first, second);
  }

  public Term select(Term index) {
    return terms.select(this, index);
  }

  public Term store(Term index, Term value) {
    return is(Kind.LAMBDA)
        ? terms.lambda(k -> k.equalTo(index).choose(value, select(k)))
        : terms.make(Kind.STORE, type(), List.of(this, index, value));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Term term && term.id == id && term.terms.equals(terms);
  }

  @Override
  public int hashCode() {
    return id;
  }
}
