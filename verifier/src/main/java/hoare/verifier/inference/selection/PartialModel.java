package hoare.verifier.inference.selection;

import static java.util.Objects.requireNonNull;

import hoare.semantics.evaluation.Cost;
import hoare.semantics.evaluation.Meter;
import hoare.verifier.kernel.logic.Kind;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.logic.Type;
import hoare.verifier.kernel.smt.Model;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/**
 * The values that a model gives to the constants and applications of one ground formula. All else
 * is unknown, so other formulas are evaluated in Kleene's three-valued logic.
 */
final class PartialModel {
  private static final Optional<BigInteger> TRUE = Optional.of(BigInteger.ONE);
  private static final Optional<BigInteger> FALSE = Optional.of(BigInteger.ZERO);

  private final Grounding grounding;
  private final Meter meter;
  private final boolean exact;

  /** By the function's name and the values of its arguments. */
  private final Map<List<Object>, BigInteger> applications = new HashMap<>();

  private final Map<Trigger.Slot, Set<BigInteger>> slots = new HashMap<>();
  private final Map<Term, Optional<BigInteger>> closed = new HashMap<>();

  /** Unless it is {@code exact}, the solver was not told what products mean. */
  PartialModel(Term formula, Model model, boolean exact, Grounding grounding, Meter meter) {
    this.exact = exact;
    this.grounding = grounding;
    this.meter = meter;
    for (Term term : formula.subterms()) {
      if (term.is(Kind.APPLY) && term.isClosed() && !term.type().hasCells()) {
        BigInteger value =
            term.type() == Type.INTEGER
                ? model.number(term)
                : truth(model.truth(term)).orElseThrow();
        key(term, List.of()).ifPresent(key -> applications.put(key, value));
        for (Trigger.Slot slot : Trigger.slots(term)) {
          value(term.argument(slot.position()), List.of())
              .ifPresent(slots.computeIfAbsent(slot, none -> new TreeSet<>())::add);
        }
      }
    }
  }

  /** Whether it is known to hold, where each ∀ is tried at the cells that the model has. */
  boolean satisfies(Term formula) {
    return value(formula, List.of()).equals(TRUE);
  }

  private static Optional<BigInteger> truth(boolean holds) {
    return holds ? TRUE : FALSE;
  }

  private Optional<List<Object>> key(Term application, List<BigInteger> bound) {
    List<Object> key = new ArrayList<>(List.of(application.name()));
    for (Term argument : application.arguments()) {
      Optional<?> value =
          argument.type().hasCells() ? Optional.of(argument) : value(argument, bound);
      if (value.isEmpty()) {
        return Optional.empty();
      }
      key.add(value.get());
    }
    return Optional.of(key);
  }

  /** {@code bound} has the values of the bound variables, the innermost first. */
  private Optional<BigInteger> value(Term term, List<BigInteger> bound) {
    if (!term.isClosed()) {
      return computed(term, bound);
    }
    if (!closed.containsKey(term)) {
      closed.put(term, computed(term, bound));
    }
    return requireNonNull(closed.get(term));
  }

  private Optional<BigInteger> computed(Term term, List<BigInteger> bound) {
    meter.count(Cost.OPERATION / 2);
    Stream<Optional<BigInteger>> parts = term.arguments().stream().map(part -> value(part, bound));
    return switch (term.kind()) {
      case NUMERAL, LITERAL -> Optional.of(term.number());
      case BOUND -> Optional.of(bound.get(term.number().intValueExact()));
      case APPLY -> key(term, bound).map(applications::get);
      case ADD -> folded(term, bound, BigInteger::add);
      case MULTIPLY -> folded(term, bound, BigInteger::multiply);
      case DIVIDE -> folded(term, bound, (a, b) -> a.subtract(a.mod(b.abs())).divide(b));
      case MOD -> folded(term, bound, (a, b) -> a.mod(b.abs()));
      case EQUAL -> folded(term, bound, (a, b) -> truth(a.equals(b)).orElseThrow());
      case AT_MOST -> folded(term, bound, (a, b) -> truth(a.compareTo(b) <= 0).orElseThrow());
      case NOT -> value(term.argument(0), bound).map(BigInteger.ONE::subtract);
      case AND -> connected(parts, FALSE);
      case OR -> connected(parts, TRUE);
      case IF ->
          value(term.argument(0), bound)
              .flatMap(test -> value(term.argument(2 - test.intValue()), bound));
      case FORALL -> everywhere(term, bound);
      case SELECT, STORE, LAMBDA -> Optional.empty();
    };
  }

  private Optional<BigInteger> folded(
      Term term, List<BigInteger> bound, BinaryOperator<BigInteger> operation) {
    boolean meaningless =
        (term.isNonLinear() && !exact)
            || term.argument(0).type().hasCells()
            || ((term.is(Kind.DIVIDE) || term.is(Kind.MOD))
                && value(term.argument(1), bound).equals(Optional.of(BigInteger.ZERO)));
    Optional<BigInteger> result = meaningless ? Optional.empty() : value(term.argument(0), bound);
    for (Term next : term.arguments().subList(1, term.arguments().size())) {
      result =
          result.flatMap(left -> value(next, bound).map(right -> operation.apply(left, right)));
    }
    return result;
  }

  private static Optional<BigInteger> connected(
      Stream<Optional<BigInteger>> parts, Optional<BigInteger> decisive) {
    Optional<BigInteger> result = decisive.map(BigInteger.ONE::subtract);
    for (Iterator<Optional<BigInteger>> rest = parts.iterator(); rest.hasNext(); ) {
      Optional<BigInteger> part = rest.next();
      if (part.equals(decisive)) {
        return decisive;
      }
      result = part.isEmpty() ? part : result;
    }
    return result;
  }

  private Optional<BigInteger> everywhere(Term forall, List<BigInteger> bound) {
    List<Trigger> triggers = grounding.triggers(forall);
    Set<BigInteger> points = new TreeSet<>();
    for (Trigger trigger : triggers) {
      Set<BigInteger> indices = slots.getOrDefault(trigger.slot(), Set.of());
      Optional<BigInteger> offset = value(trigger.offset(), List.of());
      if (offset.isEmpty() && !indices.isEmpty()) {
        return offset;
      }
      indices.forEach(
          index -> points.add(index.subtract(offset.orElseThrow()).divide(trigger.factor())));
    }
    return triggers.stream().noneMatch(Grounding::isCell) && points.isEmpty()
        ? Optional.empty()
        : connected(
            points.stream()
                .map(
                    k ->
                        value(
                            forall.argument(0),
                            Stream.concat(Stream.of(k), bound.stream()).toList())),
            FALSE);
  }
}
