package hoare.verifier.kernel.logic;

import hoare.parser.text.Limits;
import hoare.semantics.evaluation.Meter;
import hoare.verifier.kernel.budget.Work;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;

/** Makes terms, each once, and simplifies what is decided by its form. For one thread. */
public final class TermFactory {
  /** The formulas of an item have outgrown the memory. */
  public static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private static final long MAX_TERMS = Limits.pieces();

  private final Meter meter;
  private final Map<Term.Shape, Term> made = new HashMap<>();
  private List<Term> lastListed = List.of();
  private final Term yes;
  private final Term no;

  public TermFactory(Meter meter) {
    this.meter = meter;
    yes = leaf(Kind.LITERAL, Type.BOOLEAN, BigInteger.ONE);
    no = leaf(Kind.LITERAL, Type.BOOLEAN, BigInteger.ZERO);
  }

  private Term intern(Term.Shape shape) {
    // All long work on formulas passes here, so this is where abandoned work ends.
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    meter.count(Work.TERM_MADE.steps());
    if (made.size() > MAX_TERMS) {
      throw new TooLarge();
    }
    Term term = made.get(shape);
    if (term == null) {
      term = new Term(this, shape, made.size());
      made.put(shape, term);
    }
    return term;
  }

  /** Most passes start with this, often on the same formula as the pass before. */
  List<Term> subtermsOf(Term root) {
    if (lastListed.isEmpty() || !lastListed.get(lastListed.size() - 1).equals(root)) {
      List<Term> all = new ArrayList<>();
      root.collect(new HashSet<>(), all);
      lastListed = Collections.unmodifiableList(all);
    }
    return lastListed;
  }

  private Term leaf(Kind kind, Type type, BigInteger number) {
    return intern(new Term.Shape(kind, type, "", number, List.of()));
  }

  Term make(Kind kind, Type type, List<Term> arguments) {
    return intern(new Term.Shape(kind, type, "", BigInteger.ZERO, List.copyOf(arguments)));
  }

  Term bound(int index) {
    return leaf(Kind.BOUND, Type.INTEGER, BigInteger.valueOf(index));
  }

  /** The same as {@link #and(Collection)}, without its tables. */
  Term and(Term first, Term second) {
    if (first.is(Kind.LITERAL) || second.is(Kind.LITERAL) || first.equals(second)) {
      return first.equals(yes) || second.equals(no) ? second : first;
    }
    return make(Kind.AND, Type.BOOLEAN, List.of(first, second));
  }

  public Term truth(boolean value) {
    return value ? yes : no;
  }

  public Term number(long value) {
    return number(BigInteger.valueOf(value));
  }

  public Term number(BigInteger value) {
    return leaf(Kind.NUMERAL, Type.INTEGER, value);
  }

  public Term apply(String name, Type type, List<Term> arguments) {
    return intern(new Term.Shape(Kind.APPLY, type, name, BigInteger.ZERO, List.copyOf(arguments)));
  }

  public Term constant(String name, Type type) {
    return apply(name, type, List.of());
  }

  /** A constant that no term mentions yet. No name of the user's holds a {@code #}. */
  public Term fresh(String hint, Type type) {
    return constant(hint + "#" + made.size(), type);
  }

  public Term and(Collection<Term> parts) {
    return connect(Kind.AND, true, parts);
  }

  public Term or(Collection<Term> parts) {
    return connect(Kind.OR, false, parts);
  }

  /** Nested connectives stay nested: conditions share the beginnings of their premises. */
  private Term connect(Kind kind, boolean neutral, Collection<Term> parts) {
    Set<Term> kept = new LinkedHashSet<>();
    for (Term part : parts) {
      if (!part.is(neutral)) {
        kept.add(part);
      }
    }
    if (kept.contains(truth(!neutral))) {
      return truth(!neutral);
    }
    return kept.size() > 1
        ? make(kind, Type.BOOLEAN, List.copyOf(kept))
        : kept.isEmpty() ? truth(neutral) : kept.iterator().next();
  }

  Term equal(Term left, Term right) {
    if (left.equals(right)) {
      return yes;
    }
    if (left.type() == Type.BOOLEAN) {
      return choose(left, right, right.not());
    }
    if (left.is(Kind.LAMBDA) || right.is(Kind.LAMBDA)) {
      return forall(k -> left.select(k).equalTo(right.select(k)));
    }
    Optional<BigInteger> difference =
        left.type() == Type.INTEGER ? Linear.difference(left, right) : Optional.empty();
    return difference
        .map(number -> truth(number.signum() == 0))
        .orElseGet(() -> make(Kind.EQUAL, Type.BOOLEAN, List.of(left, right)));
  }

  Term choose(Term condition, Term first, Term second) {
    if (condition.is(Kind.LITERAL) || first.equals(second)) {
      return condition.is(true) ? first : second;
    }
    if (first.type() == Type.BOOLEAN) {
      // Without `if` and `↔` on formulas, each quantifier is plainly assumed or plainly claimed.
      return condition.implies(first).and(condition.or(second));
    }
    if (first.is(Kind.LAMBDA) || second.is(Kind.LAMBDA)) {
      return lambda(k -> choose(condition, first.select(k), second.select(k)));
    }
    return make(Kind.IF, first.type(), List.of(condition, first, second));
  }

  Term select(Term array, Term index) {
    if (array.is(Kind.LAMBDA)) {
      return Rewriting.instantiate(array, index);
    }
    Optional<BigInteger> distance =
        array.is(Kind.STORE) ? Linear.difference(array.argument(1), index) : Optional.empty();
    if (distance.isPresent()) {
      return distance.get().signum() == 0 ? array.argument(2) : select(array.argument(0), index);
    }
    return make(
        Kind.SELECT,
        array.type() == Type.MATRIX ? Type.ARRAY : Type.INTEGER,
        List.of(array, index));
  }

  public Term forall(UnaryOperator<Term> body) {
    return bind(Kind.FORALL, body);
  }

  public Term lambda(UnaryOperator<Term> cell) {
    return bind(Kind.LAMBDA, cell);
  }

  private Term bind(Kind kind, UnaryOperator<Term> body) {
    Term variable = fresh("k", Type.INTEGER);
    return binder(kind, Rewriting.abstractOver(variable, body.apply(variable)));
  }

  private Term binder(Kind kind, Term body) {
    if (kind == Kind.FORALL) {
      return body.isClosed() ? body : make(kind, Type.BOOLEAN, List.of(body));
    }
    boolean isPlainArray =
        body.is(Kind.SELECT) && body.argument(0).isClosed() && body.argument(1).equals(bound(0));
    return isPlainArray
        ? body.argument(0)
        : make(kind, body.type() == Type.ARRAY ? Type.MATRIX : Type.ARRAY, List.of(body));
  }

  /** The term with other arguments. */
  public Term rebuild(Term term, List<Term> with) {
    if (with.equals(term.arguments())) {
      return term;
    }
    Term first = with.get(0);
    return switch (term.kind()) {
      case NUMERAL, LITERAL, BOUND -> throw new IllegalArgumentException("a leaf has no arguments");
      case APPLY ->
          switch (term.name()) {
            case Arithmetic.POWER -> Arithmetic.power(first, with.get(1));
            case Arithmetic.FACTORIAL -> Arithmetic.factorial(first);
            case Arithmetic.GCD -> Arithmetic.gcd(first, with.get(1));
            default -> apply(term.name(), term.type(), with);
          };
      case ADD -> with.stream().reduce(number(0), Term::plus);
      case MULTIPLY -> first.times(with.get(1));
      case DIVIDE -> Arithmetic.divide(first, with.get(1));
      case MOD -> Arithmetic.mod(first, with.get(1));
      case EQUAL -> first.equalTo(with.get(1));
      case AT_MOST -> first.atMost(with.get(1));
      case NOT -> first.not();
      case AND -> and(with);
      case OR -> or(with);
      case IF -> first.choose(with.get(1), with.get(2));
      case SELECT -> first.select(with.get(1));
      case STORE -> first.store(with.get(1), with.get(2));
      case FORALL, LAMBDA -> binder(term.kind(), first);
    };
  }
}
