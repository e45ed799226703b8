package hoare.verifier.kernel.proving;

import hoare.syntax.Expr;
import hoare.syntax.Program;
import hoare.syntax.Substitution;
import hoare.vcgen.Condition;
import hoare.vcgen.ConditionList;
import hoare.verifier.kernel.budget.Allowance;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.encoding.Hypotheses;
import hoare.verifier.kernel.smt.Answer;
import hoare.verifier.kernel.smt.Model;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The conditions of one program, and what has been found out about each. */
public final class ProofAttempt {
  private static final int MAX_TOGETHER = 30;

  private final Program program;
  private final Prover prover;
  private final ConditionList conditions;
  private final List<Condition> essential;
  private final Hypotheses hypotheses;
  private final IdentityHashMap<Condition, Answer<Failure>> answers = new IdentityHashMap<>();
  private final IdentityHashMap<Condition, Integer> levels = new IdentityHashMap<>();

  private final Set<Condition> inducted = Collections.newSetFromMap(new IdentityHashMap<>());

  public ProofAttempt(Program program, Prover prover) {
    this(program, prover.conditions(program, true), condition -> true, prover);
  }

  /** Only the conditions that count are essential. */
  public ProofAttempt(Program program, Predicate<Condition> counts, Prover prover) {
    this(program, prover.conditions(program, false), counts, prover);
  }

  private ProofAttempt(
      Program program, ConditionList conditions, Predicate<Condition> counts, Prover prover) {
    this.program = program;
    this.prover = prover;
    this.conditions = conditions;
    hypotheses = new Hypotheses(prover.theory());
    essential =
        conditions.all().stream().filter(one -> one.isEssentialTo(program)).filter(counts).toList();
  }

  public Program program() {
    return program;
  }

  public List<Condition> all() {
    return conditions.all();
  }

  /** The conditions on which the verdict rests. */
  public List<Condition> essential() {
    return essential;
  }

  /** The answer so far, or a new try if that one ran out at a lower level. */
  public Answer<Failure> decide(Condition condition, int level, Budget budget) {
    if (!answer(condition).isDecided()
        && levels.getOrDefault(condition, -1) < level
        && !budget.isSpent()) {
      long shortages = budget.shortages();
      Answer<Failure> answer =
          prover.solve(query(condition, Prover.slice(level), budget), level, budget);
      answers.put(condition, answer);
      if (!answer.isDecided()) {
        levels.put(
            condition,
            budget.shortages() == shortages
                ? Prover.MAX_LEVEL
                : budget.isSpent() ? level - 1 : level);
      }
    }
    return answer(condition);
  }

  /**
   * A short try, whose failure may have large values. It is not remembered. Be {@code bold} only if
   * the condition is likely to hold: it is in looking for models of polynomials that Z3 stalls.
   */
  public Answer<Failure> probe(Condition condition, boolean bold, Budget budget) {
    return prover.probe(query(condition, Allowance.GLANCE, budget), Allowance.GLANCE, bold, budget);
  }

  /**
   * The same, for an invariant that has these parts. {@code doubted} gets those that the solver's
   * last model made false, even if that model was wrong.
   */
  public Answer<Failure> probe(
      Condition condition, List<Expr> parts, BitSet doubted, Budget budget) {
    Consumer<Model> glimpse =
        model -> {
          BitSet now = new BitSet();
          for (int i = 0; i < parts.size(); i++) {
            now.set(
                i,
                !model.truth(
                    hypotheses.term(Substitution.apply(parts.get(i), condition.point().names()))));
          }
          if (!now.isEmpty()) {
            doubted.clear();
            doubted.or(now);
          }
        };
    return prover.probe(
        query(condition, Allowance.GLANCE, budget),
        Allowance.GLANCE,
        Daring.CAREFUL,
        glimpse,
        budget);
  }

  /** The same, for one who has no use for a failure, and so spends little on confirming it. */
  public boolean isProvedByProbe(Condition condition, Daring daring, Budget budget) {
    return prover
        .probe(
            query(condition, Allowance.GLANCE.times(0.05), budget),
            Allowance.GLANCE,
            daring,
            model -> {},
            budget)
        .impossible();
  }

  private Query<Failure> query(Condition condition, Allowance confirming, Budget budget) {
    return new Query<>(
        hypotheses.failure(condition),
        () -> hypotheses.unknowns(condition.context()),
        values -> Failure.of(prover.world(program, budget.within(confirming)), condition, values));
  }

  public Answer<Failure> answer(Condition condition) {
    return answers.getOrDefault(condition, Answer.undecided());
  }

  /** Tries the essential conditions until one is not proved, and says whether all were. */
  public boolean proveAll(Budget budget) {
    return essential().stream().allMatch(condition -> decide(condition, 0, budget).impossible());
  }

  /** Tries induction on the undecided conditions, once for each, until one is not proved. */
  public void byInduction(Budget budget) {
    for (Condition condition : undecided()) {
      if (!inducted.add(condition)
          || !prover.rulesOutByInduction(
              Hypotheses.sliding(prover.theory()).failure(condition), budget)) {
        return;
      }
      answers.put(condition, Answer.unsatisfiable());
    }
  }

  /** Like {@link #proveAll}, with growing level for as long as none is false. */
  public boolean proveAllPatiently(Budget budget) {
    for (int level = 0; level <= Prover.MAX_LEVEL && failures().isEmpty(); level++) {
      decideAll(level, budget);
    }
    return proveAll(budget);
  }

  /** A hard condition gets more than its part only when the others have had theirs. */
  public void decideAll(int level, Budget budget) {
    budget.shareOut(undecided(), (condition, part) -> decide(condition, level, part));
    undecided().forEach(condition -> decide(condition, level, budget));
  }

  /** With growing level, also after one is found false. */
  public void decideEach(Budget budget) {
    for (int level = 0; level <= Prover.MAX_LEVEL; level++) {
      decideAll(level, budget);
    }
  }

  /** Whether every essential condition has been proved. */
  public boolean isProved() {
    return essential.stream().allMatch(condition -> answer(condition).impossible());
  }

  public List<Failure> failures() {
    return essential().stream().flatMap(condition -> answer(condition).witness().stream()).toList();
  }

  public List<Condition> undecided() {
    return essential().stream().filter(condition -> !answer(condition).isDecided()).toList();
  }

  /** Whether it is plain that no run ends normally. It relies on the conditions being valid. */
  public boolean neverEnds(Budget budget) {
    return prover.rulesOutAtAGlance(hypotheses.of(conditions.atEnd()), budget);
  }

  /**
   * Like {@link #proveAll}, in one short try from the facts nearest to each goal. It looks for no
   * failure.
   */
  public boolean proveNearby(Budget budget) {
    for (Condition condition : undecided()) {
      if (!prover.rulesOutNearby(hypotheses.failure(condition), budget)) {
        return false;
      }
      answers.put(condition, Answer.unsatisfiable());
    }
    return isProved();
  }

  /** Tries all conditions in one short question, which is quickest if they are plainly true. */
  public boolean proveTogether(Budget budget) {
    if (essential.size() <= MAX_TOGETHER
        && prover.rulesOutIfEasy(essential.stream().map(hypotheses::failure).toList(), budget)) {
      essential.forEach(condition -> answers.put(condition, Answer.unsatisfiable()));
    }
    return isProved();
  }
}
