package hoare.verifier.inference.selection;

import static java.util.Objects.requireNonNull;

import hoare.parser.tree.Sort;
import hoare.syntax.Annotations;
import hoare.syntax.Expr;
import hoare.syntax.LoopId;
import hoare.syntax.Program;
import hoare.syntax.Substitution;
import hoare.vcgen.Condition;
import hoare.verifier.kernel.encoding.Hypotheses;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.proving.Prover;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The conditions of a program whose invariants are still to be selected, as formulas. */
final class ProofGoals {
  /** A conjecture at the head of a loop. */
  record Fact(LoopId loop, Expr formula) {}

  /**
   * Something to prove.
   *
   * @param failure satisfied where it is false, if no fact is assumed
   * @param loops those whose facts may be assumed, the nearest first
   * @param fact the one that it establishes or preserves; none if the triple asks for it
   */
  record Goal(Term failure, List<LoopId> loops, Optional<Fact> fact) {}

  private final Hypotheses hypotheses;
  private final Grounding grounding;

  /** Each loop's invariant is a truth value, which holds on the ways that pass its head. */
  private final Map<LoopId, Expr> markers = new LinkedHashMap<>();

  /** The condition on entry, and that after a turn. */
  private final Map<LoopId, List<Condition>> places = new HashMap<>();

  private final List<Goal> required = new ArrayList<>();
  private final Map<Fact, List<Goal>> obligations = new HashMap<>();
  private final Map<Fact, Term> assumptions = new HashMap<>();

  ProofGoals(
      Program program,
      List<LoopId> open,
      Predicate<Condition> counts,
      Prover prover,
      Grounding grounding) {
    this.grounding = grounding;
    hypotheses = new Hypotheses(prover.theory());
    open.forEach(loop -> markers.put(loop, Expr.Variable.of("head " + markers.size(), Sort.TRUTH)));
    Program marked =
        Annotations.invariants(program, loop -> Stream.ofNullable(markers.get(loop.id())).toList())
            .addTo(program);
    for (Condition condition : prover.conditions(marked, true).all()) {
      if (markers.containsValue(condition.subject())) {
        places.computeIfAbsent(condition.loop().id(), none -> new ArrayList<>()).add(condition);
      } else if (condition.isEssentialTo(program) && counts.test(condition)) {
        required.add(goal(hypotheses.failure(condition), Optional.empty()));
      }
    }
  }

  private Goal goal(Term failure, Optional<Fact> fact) {
    Set<Term> parts = new HashSet<>(failure.subterms());
    List<LoopId> passed = new ArrayList<>(markers.keySet());
    passed.removeIf(loop -> failure.is(false) || !parts.contains(marker(loop)));
    Collections.reverse(passed);
    return new Goal(failure, passed, fact);
  }

  private Term marker(LoopId loop) {
    return hypotheses.term(requireNonNull(markers.get(loop)));
  }

  /** What the triple asks for. */
  List<Goal> required() {
    return required;
  }

  /** That the fact holds on entry, and after each turn. */
  List<Goal> of(Fact fact) {
    return obligations.computeIfAbsent(
        fact,
        key ->
            requireNonNull(places.get(fact.loop())).stream()
                .map(
                    place ->
                        hypotheses
                            .of(place.context())
                            .and(encoded(fact, place.point().names()).not()))
                .map(failure -> goal(failure, Optional.of(fact)))
                .toList());
  }

  /** For a goal that has the fact's loop. */
  Term assumption(Fact fact) {
    return assumptions.computeIfAbsent(
        fact,
        key -> {
          Condition turn = requireNonNull(places.get(fact.loop())).get(1);
          Term atHead = encoded(fact, turn.point().enclosing().orElseThrow().names());
          return marker(fact.loop()).implies(grounding.withoutArrays(atHead));
        });
  }

  private Term encoded(Fact fact, Map<String, Expr.Variable> names) {
    return hypotheses.term(Substitution.apply(fact.formula(), names));
  }
}
