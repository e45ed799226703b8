package hoare.verifier.inference;

import static java.util.Objects.requireNonNull;

import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.FirstValues;
import hoare.syntax.Origin;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.vcgen.Claim;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.kernel.proving.Prover;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Proposes facts for the joins of a long row of conditionals: those conjuncts of the specification
 * that hold there. The solver is slow to find them by itself, and with them each condition is about
 * a few commands.
 */
public final class JoinFacts {
  private static final int LONG_ROW = 40;
  private static final int JOINS_PER_STRETCH = 4;

  private final Program named;
  private final Prover prover;
  private final Budget budget;

  /** Each conjunct with variables for its first values, and as it is written. */
  private final Map<Expr, Expr> candidates = new LinkedHashMap<>();

  private final Map<Expr, Set<Expr.Variable>> variables = new HashMap<>();

  private JoinFacts(Program program, Prover prover, Budget budget) {
    this.prover = prover;
    this.budget = budget;
    FirstValues first = new FirstValues(program.variables());
    named = first.named(program);
    for (Expr written : Trees.conjuncts(program.pre().and(program.post()))) {
      candidates.put(
          first.named(program.with(Command.Skip.NOWHERE).between(written, written)).pre(), written);
    }
    candidates.keySet().forEach(one -> variables.put(one, Trees.freeVariables(first.atStart(one))));
  }

  public static boolean suit(Program program) {
    return Trees.row(program.body()).stream().filter(JoinFacts::isJoin).count() >= LONG_ROW;
  }

  private static boolean isJoin(Command command) {
    return command.parts().size() > 1;
  }

  /** The facts, by the number of commands of the row before them. */
  public static Map<Integer, Expr> of(Program program, Prover prover, Budget budget) {
    JoinFacts facts = new JoinFacts(program, prover, budget);
    Program start = program.with(Command.Skip.NOWHERE);
    return facts.from(
        facts.candidates.keySet().stream()
            .filter(one -> facts.holds(start.between(program.pre(), facts.written(one))))
            .toList());
  }

  private Expr written(Expr candidate) {
    return requireNonNull(candidates.get(candidate));
  }

  private Map<Integer, Expr> from(List<Expr> atStart) {
    Map<Integer, Expr> facts = new HashMap<>();
    List<Command> row = Trees.row(named.body());
    List<Expr> held = atStart;
    int start = 0;
    int joins = 0;
    for (int end = 1; end < row.size() && !budget.isSpent(); end++) {
      if (isJoin(row.get(end - 1)) && ++joins % JOINS_PER_STRETCH == 0) {
        held = after(held, Command.sequence(row.subList(start, end), Origin.NONE));
        facts.put(end, Trees.asOne(held.stream().map(this::written).toList()));
        start = end;
      }
    }
    return facts;
  }

  /** A conjunct that did not hold before is tried where all its variables occur. */
  private List<Expr> after(List<Expr> before, Command stretch) {
    Program program = named.with(stretch).withTotal(false);
    Predicate<Expr> follows = fact -> holds(program.between(Trees.and(before), fact));
    List<Expr> held =
        new ArrayList<>(
            follows.test(Trees.asOne(before)) ? before : before.stream().filter(follows).toList());
    Set<Expr.Variable> occurring = Trees.variables(stretch);
    candidates.keySet().stream()
        .filter(
            one ->
                occurring.containsAll(requireNonNull(variables.get(one))) && !before.contains(one))
        .filter(follows)
        .forEach(held::add);
    return held;
  }

  private boolean holds(Program triple) {
    return new ProofAttempt(
            triple, condition -> condition.claim() == Claim.Spec.POSTCONDITION, prover)
        .proveNearby(budget);
  }
}
