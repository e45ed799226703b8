package hoare.verifier.inference.selection;

import static java.util.Objects.requireNonNull;

import hoare.syntax.Annotations;
import hoare.syntax.Clauses;
import hoare.syntax.LoopId;
import hoare.syntax.Program;
import hoare.vcgen.Condition;
import hoare.verifier.inference.selection.ProofGoals.Fact;
import hoare.verifier.inference.selection.ProofGoals.Goal;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.proving.Prover;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Houdini, directed by the property (Neider, Saha, Garg and Madhusudan, SAS 2019). A conjecture is
 * checked only once a goal rests on it, and each goal is about one place in the program. So loops
 * in a row are taken one at a time, from the last to the first.
 */
public final class Sorcar {
  private final Conjectures conjectures;
  private final ProofGoals goals;
  private final SupportSearch search;
  private final Budget budget;
  private final Map<Goal, List<Fact>> supports = new HashMap<>();
  private final Set<Fact> refuted = new HashSet<>();

  /** For the {@code open} loops, so that the conditions that count are valid. */
  public Sorcar(
      Program program,
      List<LoopId> open,
      Conjectures conjectures,
      Predicate<Condition> counts,
      Prover prover,
      Budget budget) {
    this.conjectures = conjectures;
    this.budget = budget;
    Grounding grounding = new Grounding(prover.theory());
    goals = new ProofGoals(program, open, counts, prover, grounding);
    search = new SupportSearch(goals, grounding, prover, budget);
  }

  /** Invariants of which no conjunct can be left out. */
  public Optional<Annotations> select() {
    while (!budget.isSpent()) {
      List<Goal> relevant = relevant();
      Optional<Goal> open =
          relevant.stream().filter(goal -> !supports.containsKey(goal)).findFirst();
      if (open.isEmpty()) {
        return Optional.of(minimal());
      }
      Goal goal = open.get();
      Optional<List<Fact>> support =
          search.find(
              goal,
              List.of(
                  () -> usable(goal, facts(relevant)),
                  () -> offered(goal, false),
                  () -> offered(goal, true)));
      if (support.isPresent()) {
        supports.put(goal, support.get());
      } else if (goal.fact().isPresent()) {
        refuted.add(goal.fact().get());
        supports.values().removeIf(facts -> facts.contains(goal.fact().get()));
      } else {
        break;
      }
    }
    return Optional.empty();
  }

  private List<Fact> offered(Goal goal, boolean spare) {
    return goal.loops().stream()
        .flatMap(
            loop -> conjectures.at(loop, spare).stream().map(formula -> new Fact(loop, formula)))
        .filter(fact -> !refuted.contains(fact))
        .toList();
  }

  private static List<Fact> usable(Goal goal, List<Fact> facts) {
    return facts.stream().filter(fact -> goal.loops().contains(fact.loop())).toList();
  }

  /** The triple's goals, and depth first those of the facts on which they rest. */
  private List<Goal> relevant() {
    Set<Goal> reached = new LinkedHashSet<>();
    goals.required().forEach(goal -> reach(goal, reached));
    return List.copyOf(reached);
  }

  private void reach(Goal goal, Set<Goal> reached) {
    if (reached.add(goal)) {
      supports.getOrDefault(goal, List.of()).stream()
          .flatMap(fact -> goals.of(fact).stream())
          .forEach(next -> reach(next, reached));
    }
  }

  private static List<Fact> facts(List<Goal> some) {
    return some.stream().flatMap(goal -> goal.fact().stream()).distinct().toList();
  }

  /** A fact that was chosen early may follow from later ones. The longest go first. */
  private Annotations minimal() {
    Comparator<Fact> bySize = Comparator.comparingInt(fact -> fact.formula().size());
    facts(relevant()).stream().sorted(bySize.reversed()).forEachOrdered(this::doWithout);
    return Annotations.NONE.plus(
        facts(relevant()).stream()
            .sorted(bySize)
            .map(fact -> new Clauses(fact.loop(), List.of(fact.formula()), List.of()))
            .toList());
  }

  private void doWithout(Fact fact) {
    List<Goal> others =
        relevant().stream().filter(goal -> !goal.fact().equals(Optional.of(fact))).toList();
    Map<Goal, List<Fact>> instead = new HashMap<>();
    for (Goal goal : others) {
      if (requireNonNull(supports.get(goal)).contains(fact)) {
        Optional<List<Fact>> support =
            search.find(goal, List.of(() -> usable(goal, facts(others))));
        if (support.isEmpty()) {
          return;
        }
        instead.put(goal, support.get());
      }
    }
    supports.putAll(instead);
  }
}
