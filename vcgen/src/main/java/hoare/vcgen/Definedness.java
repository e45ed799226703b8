package hoare.vcgen;

import hoare.parser.tree.Sort;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Fault;
import hoare.syntax.IntRange;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * When a term has a value, and when it faults: a row for each operator. The conditions, {@code wp},
 * tidying, equivalence and the encoder all read it here. The interpreter has its own opinion.
 */
public record Definedness(Strategy strategy, Domain domain, Overflow overflow) {
  /** How a program evaluates the operands. */
  enum Strategy {
    /** All, from left to right. */
    STRICT,
    /** The first, and then those that it makes necessary. */
    LAZY,
    /** As an assertion would: only the result can fault. */
    MATHEMATICAL,
    READING,
    CHOOSING
  }

  /** For which values of its operands it has one. */
  enum Domain {
    ALL,
    LAST_NOT_ZERO,
    LAST_NOT_NEGATIVE,
    NOT_EMPTY,
    IN_BOUNDS
  }

  /** Whether its result can leave the range of {@code --int-bits}. */
  enum Overflow {
    POSSIBLE,
    /** Not if its operands are in range. The axiom of a written proof still says so. */
    IMPLIED,
    NEVER
  }

  /** Unless the formula holds, a program has this fault, and a term of an assertion no value. */
  public record Need(Fault fault, Expr formula) {}

  static Definedness of(Operator operator) {
    return switch (operator) {
      case NEGATE, ADD, SUBTRACT, MULTIPLY, ABS, GCD, TOTAL, LENGTH ->
          strict(Domain.ALL, Overflow.POSSIBLE);
      case MIN, MAX -> strict(Domain.ALL, Overflow.IMPLIED);
      case DIVIDE, QUOTIENT -> strict(Domain.LAST_NOT_ZERO, Overflow.POSSIBLE);
      case MOD, REMAINDER -> strict(Domain.LAST_NOT_ZERO, Overflow.IMPLIED);
      case POWER, FACTORIAL -> strict(Domain.LAST_NOT_NEGATIVE, Overflow.POSSIBLE);
      case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> strict(Domain.ALL, Overflow.NEVER);
      case NOT, IFF, IS_EMPTY, SEQUENCE, CONCAT, STORE, PERMUTATION ->
          strict(Domain.ALL, Overflow.NEVER);
      case HEAD -> strict(Domain.NOT_EMPTY, Overflow.IMPLIED);
      case TAIL -> strict(Domain.NOT_EMPTY, Overflow.NEVER);
      case INDEX -> strict(Domain.IN_BOUNDS, Overflow.NEVER);
      case AND, OR, IMPLIES, IF -> new Definedness(Strategy.LAZY, Domain.ALL, Overflow.NEVER);
      case OLD -> new Definedness(Strategy.MATHEMATICAL, Domain.ALL, Overflow.POSSIBLE);
      case READ, READ_TRUTH -> new Definedness(Strategy.READING, Domain.ALL, Overflow.IMPLIED);
      case ANY, ANY_TRUTH, ANY_LIKE ->
          new Definedness(Strategy.CHOOSING, Domain.ALL, Overflow.NEVER);
    };
  }

  private static Definedness strict(Domain domain, Overflow overflow) {
    return new Definedness(Strategy.STRICT, domain, overflow);
  }

  /**
   * What the operation needs of its operands, given these values for them. In an assertion no array
   * is {@code sized}.
   */
  public static Optional<Need> need(Apply operation, List<Expr> values, Set<String> sized) {
    int last = values.size() - 1;
    return switch (of(operation.operator()).domain) {
      case ALL -> Optional.empty();
      case LAST_NOT_ZERO ->
          need(Fault.DIVISION, Apply.of(Operator.UNEQUAL, values.get(last), Expr.Numeral.of(0)))
              .filter(divisor -> !isPlainlyMet(divisor.formula()));
      case LAST_NOT_NEGATIVE -> need(Fault.UNDEFINED, Formulas.notNegative(values.get(last)));
      case NOT_EMPTY ->
          need(
              operation.operand(0).equals(Expr.Variable.INPUT) ? Fault.INPUT : Fault.INDEX,
              Apply.of(Operator.IS_EMPTY, values.get(0)).not());
      case IN_BOUNDS ->
          !values.get(0).sort().hasCells()
                  || Trees.arrayOf(operation.operand(0)).filter(sized::contains).isPresent()
              ? need(Fault.INDEX, Formulas.inBounds(values.get(0), values.get(1)))
              : Optional.empty();
    };
  }

  private static Optional<Need> need(Fault fault, Expr formula) {
    return Optional.of(new Need(fault, formula));
  }

  /**
   * Whether the form of a need shows that it holds, as in {@code 2 ≠ 0} and {@code x + 1 = x + 1}.
   */
  static boolean isPlainlyMet(Expr need) {
    if (!(need instanceof Apply test && test.operator().isComparison())) {
      return false;
    }
    if (test.operand(0) instanceof Expr.Numeral left
        && test.operand(1) instanceof Expr.Numeral right) {
      return test.operator().holds(left.value().compareTo(right.value()));
    }
    return test.equals(Formulas.defined(test.operand(0))) && isAlwaysDefined(test.operand(0));
  }

  /** Whether it has a value for all values of its operands. */
  public static boolean isTotal(Operator operator) {
    return of(operator).domain == Domain.ALL;
  }

  static boolean isLazy(Expr expr) {
    return expr instanceof Apply apply && of(apply.operator()).strategy == Strategy.LAZY;
  }

  /** When a lazy operation, whose first operand is {@code first}, evaluates a later one. */
  static Expr reaches(Expr operation, int operand, Expr first) {
    return operation.is(Operator.OR) || operand == 2 ? Apply.of(Operator.NOT, first) : first;
  }

  /** Whether, by its form alone, every term in a part of an assertion has a value. */
  public static boolean isAlwaysDefined(Expr expr) {
    return expr.subterms()
        .allMatch(
            part ->
                part instanceof Apply apply
                    ? needsNothing(apply, Set.of())
                    : part instanceof Expr.Binding over
                        ? over.binder() != Expr.Binder.MIN && over.binder() != Expr.Binder.MAX
                        : !(part instanceof Expr.Call) || part.sort() == Sort.TRUTH);
  }

  private static boolean needsNothing(Apply apply, Set<String> sized) {
    return need(apply, apply.operands(), sized)
        .map(need -> isPlainlyMet(need.formula()))
        .orElse(true);
  }

  /**
   * Whether, by its form alone, a program evaluates it without reading, choosing or faulting. It
   * then means what it would as an assertion.
   */
  public static boolean isHarmless(Expr term, Set<String> sized, Optional<IntRange> range) {
    Predicate<Apply> harmless =
        apply ->
            (isLazy(apply) || of(apply.operator()).strategy == Strategy.STRICT)
                && needsNothing(apply, sized);
    return range.isEmpty()
        && term.subterms()
            .allMatch(
                part ->
                    part instanceof Apply apply
                        ? harmless.test(apply)
                        : !(part instanceof Expr.Call || part instanceof Expr.Binding));
  }

  /** What must hold for a term of an assertion to have a value. A formula always has one. */
  public static List<Expr> conditions(Expr term) {
    if (term.sort() == Sort.TRUTH) {
      return List.of();
    }
    Set<Expr> all = new LinkedHashSet<>();
    for (int i = 0; i < term.operands().size() && !(term instanceof Expr.Binding); i++) {
      for (Expr inner : conditions(term.operand(i))) {
        all.add(isLazy(term) ? reaches(term, i, term.operand(0)).implies(inner) : inner);
      }
    }
    Optional<Expr> own =
        term instanceof Apply apply
            ? need(apply, apply.operands(), Set.of()).map(Need::formula)
            : Optional.of(Formulas.defined(term));
    own.filter(need -> !isPlainlyMet(need)).ifPresent(all::add);
    return List.copyOf(all);
  }
}
