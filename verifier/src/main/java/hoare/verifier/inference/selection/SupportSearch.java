package hoare.verifier.inference.selection;

import hoare.verifier.inference.selection.ProofGoals.Fact;
import hoare.verifier.inference.selection.ProofGoals.Goal;
import hoare.verifier.kernel.budget.Allowance;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.logic.Abstraction;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.logic.TermFactory;
import hoare.verifier.kernel.proving.Prover;
import hoare.verifier.kernel.proving.Query;
import hoare.verifier.kernel.smt.Answer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Finds a few facts from which a goal follows. The solver sees a fact only once it has ruled out a
 * model, so there may be thousands to choose from.
 */
final class SupportSearch {
  private static final int FIRST_BATCH = 3;
  private static final int MAX_FACTS = 90;
  private static final int SMALL_FACTOR = 4;
  private static final Allowance QUESTION = Allowance.GLANCE;

  private final ProofGoals goals;
  private final Grounding grounding;
  private final Prover prover;
  private final Budget whole;
  private final Map<Term, Answer<PartialModel>> answers = new HashMap<>();

  /** For the present goal, so that a hopeless one leaves something for other ways to the proof. */
  private Budget budget;

  SupportSearch(ProofGoals goals, Grounding grounding, Prover prover, Budget budget) {
    this.goals = goals;
    this.grounding = grounding;
    this.prover = prover;
    whole = budget;
    this.budget = budget;
  }

  /** Each list of facts is the best first, and is made only if the earlier ones do not help. */
  Optional<List<Fact>> find(Goal goal, List<Supplier<List<Fact>>> ranks) {
    budget = whole.within(Allowance.SEARCH);
    Set<Fact> chosen = new LinkedHashSet<>();
    goal.fact().filter(own -> goal.loops().contains(own.loop())).ifPresent(chosen::add);
    List<List<Fact>> inUse = new ArrayList<>();
    for (Supplier<List<Fact>> rank : ranks) {
      inUse.add(rank.get());
      Answer<PartialModel> answer = extend(goal, chosen, inUse);
      if (answer.impossible()) {
        List<Fact> ordered =
            inUse.stream().flatMap(List::stream).filter(chosen::contains).distinct().toList();
        Predicate<List<Fact>> suffice = some -> ask(goal, some).impossible();
        return Optional.of(
            suffice.test(List.of()) ? List.of() : explain(List.of(), ordered, suffice));
      }
      if (!answer.isDecided()) {

        break;
      }
    }
    return Optional.empty();
  }

  /** Chooses facts until there is no model, or one that satisfies them all. */
  private Answer<PartialModel> extend(Goal goal, Set<Fact> chosen, List<List<Fact>> ranks) {
    while (chosen.size() < MAX_FACTS && !budget.isSpent()) {
      Answer<PartialModel> answer = ask(goal, List.copyOf(chosen));
      List<Fact> broken =
          answer.witness().stream()
              .flatMap(
                  model ->
                      ranks.stream()
                          .flatMap(List::stream)
                          .filter(
                              fact ->
                                  !chosen.contains(fact)
                                      && !model.satisfies(goals.assumption(fact))))
              .limit(FIRST_BATCH + chosen.size() / 3)
              .toList();
      if (!chosen.addAll(broken)) {
        return answer;
      }
    }
    return Answer.undecided();
  }

  /** QuickXplain (Junker, AAAI 2004): a minimal part that suffices, from as early as may be. */
  private static List<Fact> explain(
      List<Fact> kept, List<Fact> open, Predicate<List<Fact>> suffice) {
    if (open.size() <= 1) {
      return open;
    }
    List<Fact> first = open.subList(0, open.size() / 2);
    List<Fact> second = open.subList(first.size(), open.size());
    List<Fact> late =
        suffice.test(joined(kept, first))
            ? List.of()
            : explain(joined(kept, first), second, suffice);
    return !late.isEmpty() && suffice.test(joined(kept, late))
        ? late
        : joined(explain(joined(kept, late), first, suffice), late);
  }

  private static List<Fact> joined(List<Fact> first, List<Fact> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private Term ground(Goal goal, List<Fact> facts) {
    TermFactory terms = goal.failure().terms();
    List<Term> assumed =
        facts.stream().map(goals::assumption).sorted(Comparator.comparingInt(Term::id)).toList();
    return grounding.of(goal.failure().and(terms.and(assumed)));
  }

  private Answer<PartialModel> ask(Goal goal, List<Fact> facts) {
    if (budget.isSpent()) {
      return Answer.undecided();
    }
    return answers.computeIfAbsent(ground(goal, facts), this::solve);
  }

  /** A model should be right about the products, so it is looked for among small factors. */
  private Answer<PartialModel> solve(Term formula) {
    Optional<Term> small = Abstraction.withSmallFactors(formula, -1, SMALL_FACTOR);
    Answer<PartialModel> opaque = model(Abstraction.linearised(formula), small.isEmpty());
    if (opaque.impossible() || small.isEmpty()) {
      return opaque;
    }
    Answer<PartialModel> exact = model(small.get(), true);

    if (!exact.impossible()) {
      return exact.isDecided() ? exact : opaque;
    }
    Query<Boolean> refusing = new Query<>(formula, Map::of, values -> Optional.empty());
    return prover.probe(refusing, QUESTION.times(0.5), false, budget).impossible()
        ? Answer.unsatisfiable()
        : opaque;
  }

  private Answer<PartialModel> model(Term formula, boolean exact) {
    return prover.model(
        formula,
        budget.within(QUESTION),
        model -> new PartialModel(formula, model, exact, grounding, budget));
  }
}
