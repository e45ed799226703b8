package hoare.verifier.kernel.relations;

import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Trees;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.budget.Work;
import hoare.verifier.kernel.relations.Automaton.Proposition;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Decides whether two automata make the same actions under the same tests, whatever the actions do.
 * That is equality in Kleene algebra with tests (Kozen, TOPLAS 1997), so it covers every law of
 * regular programs, and any unfolding of a loop.
 */
final class GuardedStrings {
  private record Pair(Set<Integer> left, Set<Integer> right) {}

  /** What some states can do before the next action, as far as the known propositions say. */
  private record Moves(
      boolean ends, Map<Command, Set<Integer>> actions, Optional<Proposition> needed) {}

  private final Automaton left;
  private final Automaton right;
  private final Predicate<Expr> isImpossible;
  private final Budget budget;
  private final Set<Pair> seen = new HashSet<>();
  private final Deque<Pair> waiting = new ArrayDeque<>();

  private GuardedStrings(
      Automaton left, Automaton right, Predicate<Expr> isImpossible, Budget budget) {
    this.left = left;
    this.right = right;
    this.isImpossible = isImpossible;
    this.budget = budget;
  }

  static boolean areSame(
      Automaton left, Automaton right, Predicate<Expr> isImpossible, Budget budget) {
    GuardedStrings strings = new GuardedStrings(left, right, isImpossible, budget);
    strings.waiting.add(new Pair(Set.of(Automaton.START), Set.of(Automaton.START)));
    while (!strings.waiting.isEmpty()) {
      if (!strings.agree(strings.waiting.remove(), new LinkedHashMap<>())) {
        return false;
      }
    }
    return true;
  }

  /** Whether both can end in the same states, among those of which this is known. */
  private boolean agree(Pair pair, Map<Proposition, Boolean> known) {
    budget.count(Work.CANDIDATE, 1);
    if (budget.isSpent()) {
      return false;
    }
    Moves first = moves(left, pair.left(), known);
    Moves second = moves(right, pair.right(), known);
    Optional<Proposition> needed = first.needed().or(second::needed);
    if (needed.isPresent()) {
      return Stream.of(true, false)
          .allMatch(
              value -> {
                Map<Proposition, Boolean> more = new LinkedHashMap<>(known);
                more.put(needed.get(), value);
                return isImpossible.test(formula(more)) || agree(pair, more);
              });
    }
    Stream.concat(first.actions().keySet().stream(), second.actions().keySet().stream())
        .map(
            letter ->
                new Pair(
                    first.actions().getOrDefault(letter, Set.of()),
                    second.actions().getOrDefault(letter, Set.of())))
        .filter(seen::add)
        .forEach(waiting::add);
    return first.ends() == second.ends();
  }

  private static Expr formula(Map<Proposition, Boolean> known) {
    return Trees.and(
        known.entrySet().stream()
            .filter(entry -> entry.getKey().exact())
            .map(
                entry ->
                    entry.getValue() ? entry.getKey().formula() : entry.getKey().formula().not())
            .toList());
  }

  private static Moves moves(
      Automaton automaton, Set<Integer> states, Map<Proposition, Boolean> known) {
    Map<Command, Set<Integer>> actions = new LinkedHashMap<>();
    Set<Integer> reached = new HashSet<>(states);
    for (Deque<Integer> open = new ArrayDeque<>(states); !open.isEmpty(); ) {
      for (Automaton.Edge edge : automaton.from(open.remove())) {
        if (edge instanceof Automaton.Action action) {
          actions.computeIfAbsent(action.letter(), letter -> new HashSet<>()).add(edge.to());
        } else if (edge instanceof Automaton.Guarded guarded
            && !known.containsKey(guarded.proposition())) {
          return new Moves(false, Map.of(), Optional.of(guarded.proposition()));
        } else if (isOpen(edge, known) && reached.add(edge.to())) {
          open.add(edge.to());
        }
      }
    }
    return new Moves(reached.contains(Automaton.END), actions, Optional.empty());
  }

  private static boolean isOpen(Automaton.Edge edge, Map<Proposition, Boolean> known) {
    return !(edge instanceof Automaton.Guarded guarded)
        || Objects.equals(known.get(guarded.proposition()), guarded.value());
  }
}
