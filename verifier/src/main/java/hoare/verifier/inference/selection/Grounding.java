package hoare.verifier.inference.selection;

import hoare.verifier.kernel.encoding.Lemmas;
import hoare.verifier.kernel.encoding.Theory;
import hoare.verifier.kernel.logic.Kind;
import hoare.verifier.kernel.logic.Quantifiers;
import hoare.verifier.kernel.logic.Rewriting;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.logic.TermFactory;
import hoare.verifier.kernel.logic.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Gives a formula without quantifiers or arrays that is satisfiable if the given one is. Arrays
 * become functions, and each ∀ gives way to its instances at the cells that the rest mentions:
 * E-matching, with the arithmetic of the indices solved.
 */
final class Grounding {
  /** How often the instances may bring in new indices, which they could do for ever. */
  private static final int GENERATIONS = 2;

  private static final int MAX_POINTS = 10;
  private static final int MAX_ARGUMENTS = 4;
  private static final int MAX_ROUNDS = 16;
  private static final int MAX_APPLICATIONS = 12;
  private static final String CELL = "cell#";

  private final Theory theory;
  private final TermFactory terms;
  private final Map<Term, Term> flat = new HashMap<>();
  private final Map<Term, List<Trigger>> triggers = new HashMap<>();
  private final Map<List<Term>, Term> instances = new HashMap<>();

  Grounding(Theory theory) {
    this.theory = theory;
    terms = theory.terms();
  }

  List<Trigger> triggers(Term forall) {
    return triggers.computeIfAbsent(forall, Trigger::of);
  }

  Term of(Term formula) {
    Term named = Quantifiers.nameWitnesses(withoutArrays(formula));
    Term ground = saturated(named);
    long applications = ground.subterms().stream().filter(Grounding::hasLaws).count();
    if (applications == 0) {
      return ground;
    }
    // Laws about pairs multiply, so of many applications only the goal's own get lemmas.
    Term lemmas =
        applications <= MAX_APPLICATIONS
            ? Lemmas.add(theory, ground, 2, false)
            : Lemmas.add(theory, named, 1, false);
    return saturated(Quantifiers.nameWitnesses(withoutArrays(lemmas)).and(named));
  }

  static boolean isCell(Trigger trigger) {
    return trigger.slot().function().startsWith(CELL);
  }

  private static boolean hasLaws(Term term) {
    return !Trigger.slots(term).isEmpty() && !term.name().startsWith(CELL);
  }

  /** An array stays only where it is passed whole, as to a sum. */
  Term withoutArrays(Term term) {
    Term result = flat.get(term);
    if (result == null) {
      if (term.is(Kind.SELECT) && term.type() == Type.INTEGER) {
        result = cell(term.argument(0), List.of(withoutArrays(term.argument(1))));
      } else if (term.is(Kind.EQUAL) && term.argument(0).type() == Type.ARRAY && term.isClosed()) {
        Term cells =
            terms.forall(k -> term.argument(0).select(k).equalTo(term.argument(1).select(k)));
        result = term.and(withoutArrays(cells));
      } else if (term.type().hasCells()) {
        result = term;
      } else {
        result = terms.rebuild(term, term.arguments().stream().map(this::withoutArrays).toList());
      }
      flat.put(term, result);
    }
    return result;
  }

  /** Of a matrix, at a row and a column. */
  private Term cell(Term array, List<Term> indices) {
    List<Term> key = Stream.concat(Stream.of(array), indices.stream()).toList();
    Term result = instances.get(key);
    if (result == null) {
      result = readOverWrite(array, indices);
      instances.put(key, result);
    }
    return result;
  }

  private Term readOverWrite(Term array, List<Term> indices) {
    List<Term> later = indices.subList(1, indices.size());
    return switch (array.kind()) {
      case STORE ->
          withoutArrays(array.argument(1))
              .equalTo(indices.get(0))
              .choose(
                  later.isEmpty()
                      ? withoutArrays(array.argument(2))
                      : cell(array.argument(2), later),
                  cell(array.argument(0), indices));
      case IF ->
          withoutArrays(array.argument(0))
              .choose(cell(array.argument(1), indices), cell(array.argument(2), indices));
      case SELECT ->
          cell(array.argument(0), List.of(withoutArrays(array.argument(1)), indices.get(0)));
      default ->
          array.isConstant()
              ? terms.apply(CELL + array.name(), Type.INTEGER, indices)
              : indices.stream().reduce(array, Term::select);
    };
  }

  private Term saturated(Term formula) {
    Map<Trigger.Slot, Set<Term>> known = new HashMap<>();
    Set<Term> indices = new HashSet<>();
    Term ground = formula;
    for (int round = 0; round < MAX_ROUNDS && formula.hasQuantifier(); round++) {
      if (!note(ground, known, indices, round <= GENERATIONS) && round > 0) {
        break;
      }
      ground = expanded(formula, known, new HashMap<>());
    }
    return ground;
  }

  /** Says whether a slot has got another term. */
  private static boolean note(
      Term formula, Map<Trigger.Slot, Set<Term>> known, Set<Term> indices, boolean anyIndex) {
    boolean grown = false;
    for (Term term : formula.subterms()) {
      for (Trigger.Slot slot : Trigger.slots(term)) {
        Term index = term.argument(slot.position());
        Set<Term> own = known.computeIfAbsent(slot, none -> new LinkedHashSet<>());
        if (index.isClosed()
            && own.size() < (slot.function().startsWith(CELL) ? MAX_POINTS : MAX_ARGUMENTS)
            && (anyIndex || indices.contains(index))) {
          indices.add(index);
          grown |= own.add(index);
        }
      }
    }
    return grown;
  }

  /** Once the witnesses are named, each quantifier that the connectives lead to is asserted. */
  private Term expanded(Term formula, Map<Trigger.Slot, Set<Term>> known, Map<Term, Term> done) {
    if (!formula.hasQuantifier() || formula.type() != Type.BOOLEAN || formula.is(Kind.APPLY)) {
      return formula;
    }
    Term result = done.get(formula);
    if (result == null) {
      List<Term> parts =
          formula.is(Kind.FORALL)
              ? points(formula, known).stream().map(point -> instance(formula, point)).toList()
              : formula.arguments();
      List<Term> ground = parts.stream().map(part -> expanded(part, known, done)).toList();
      result = formula.is(Kind.FORALL) ? terms.and(ground) : terms.rebuild(formula, ground);
      done.put(formula, result);
    }
    return result;
  }

  private Term instance(Term forall, Term point) {
    return instances.computeIfAbsent(
        List.of(forall, point),
        key -> Quantifiers.nameWitnesses(Rewriting.instantiate(forall, point)));
  }

  private List<Term> points(Term forall, Map<Trigger.Slot, Set<Term>> known) {
    Set<Term> points = new LinkedHashSet<>();
    for (Trigger trigger : triggers(forall)) {
      known
          .getOrDefault(trigger.slot(), Set.of())
          .forEach(index -> points.add(trigger.solve(index)));
    }
    List<Term> all = new ArrayList<>(points.stream().limit(MAX_POINTS).toList());
    if (all.isEmpty()
        || triggers(forall).stream()
            .allMatch(trigger -> trigger.slot().function().equals(Kind.MOD.name()))) {
      all.addAll(Trigger.ends(forall));
    }
    return all;
  }
}
