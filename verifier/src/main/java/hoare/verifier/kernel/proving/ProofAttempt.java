package hoare.verifier.kernel.proving;

import hoare.syntax.Program;
import hoare.vcgen.Condition;
import hoare.vcgen.ConditionList;
import hoare.verifier.kernel.encoding.Hypotheses;
import hoare.verifier.kernel.smt.Answer;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;

/** The conditions of one program, and what has been found out about each. */
public final class ProofAttempt {
  private final Program program;
  private final Prover prover;
  private final ConditionList conditions;
  private final List<Condition> essential;
  private final Hypotheses hypotheses;
  private final IdentityHashMap<Condition, Answer<Failure>> answers = new IdentityHashMap<>();
  private final IdentityHashMap<Condition, Integer> efforts = new IdentityHashMap<>();

  public ProofAttempt(Program program, Prover prover) {
    this(program, condition -> true, prover);
  }

  /** Only the conditions that count are essential. */
  public ProofAttempt(Program program, Predicate<Condition> counts, Prover prover) {
    this.program = program;
    this.prover = prover;
    conditions = ConditionList.of(program, prover.range());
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

  /** The answer so far, or a new try if that was undecided with less effort. */
  public Answer<Failure> decide(Condition condition, int effort, Deadline deadline) {
    if (!answer(condition).isDecided()
        && efforts.getOrDefault(condition, -1) < effort
        && !deadline.isOver()) {

      answers.put(condition, prover.solve(query(condition, effort, deadline), effort, deadline));
      efforts.put(condition, deadline.isOver() ? effort - 1 : effort);
    }
    return answer(condition);
  }

  /** A short try, whose failure may have large values. It is not remembered. */
  public Answer<Failure> probe(Condition condition, Deadline deadline) {
    return prover.probe(query(condition, 0, deadline), deadline);
  }

  private Query<Failure> query(Condition condition, int effort, Deadline deadline) {
    return new Query<>(
        hypotheses.failure(condition),
        () -> hypotheses.unknowns(condition.context()),
        values ->
            Failure.of(
                prover.world(program, deadline.within(Prover.slice(effort))), condition, values));
  }

  public Answer<Failure> answer(Condition condition) {
    return answers.getOrDefault(condition, Answer.undecided());
  }

  /** Tries the essential conditions until one is not proved, and says whether all were. */
  public boolean proveAll(Deadline deadline) {
    return essential().stream().allMatch(condition -> decide(condition, 0, deadline).impossible());
  }

  /** The same, with growing effort for as long as none is false. */
  public boolean proveAllPatiently(Deadline deadline) {
    for (int effort = 0; effort <= Prover.MAX_EFFORT && failures().isEmpty(); effort++) {
      decideAll(effort, deadline);
    }
    return proveAll(deadline);
  }

  public void decideAll(int effort, Deadline deadline) {
    essential().forEach(condition -> decide(condition, effort, deadline));
  }

  /** With growing effort, also after one is found false. */
  public void decideEach(Deadline deadline) {
    for (int effort = 0; effort <= Prover.MAX_EFFORT; effort++) {
      decideAll(effort, deadline);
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
  public boolean neverEnds(Deadline deadline) {
    return prover.rulesOutAtAGlance(hypotheses.of(conditions.atEnd()), deadline);
  }
}
