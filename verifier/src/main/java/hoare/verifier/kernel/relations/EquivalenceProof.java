package hoare.verifier.kernel.relations;

import hoare.syntax.Bare;
import hoare.syntax.Command;
import hoare.syntax.Equivalence;
import hoare.syntax.Expr;
import hoare.syntax.FirstValues;
import hoare.syntax.Flow;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Program;
import hoare.syntax.Rewriter;
import hoare.syntax.Trees;
import hoare.vcgen.Definedness;
import hoare.vcgen.Formulas;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.kernel.proving.Prover;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tries to prove an equivalence: by the solver, by the laws of regular programs, part by part, or
 * by a product.
 */
public final class EquivalenceProof {
  private static final int MAX_LETTERS_COMPARED = 16;

  private final Program item;
  private final Prover prover;
  private final Command left;
  private final Command right;
  private final Map<Expr, Boolean> impossible = new HashMap<>();
  private final Map<List<Command>, Boolean> answers = new HashMap<>();
  private int level;
  private Annotator annotator = (triple, candidates, counts, budget) -> Optional.empty();

  public EquivalenceProof(Equivalence sides, Prover prover) {
    this.prover = prover;
    Set<Expr.Variable> inOld =
        Trees.freeVariables(
            Trees.expressions(sides.expressions()).stream()
                .filter(expr -> expr.is(Operator.OLD))
                .toList());
    inOld.retainAll(sides.variables());
    Equivalence named =
        sides.map(side -> side.with(Regular.plain(side.body()))).map(new FirstValues(inOld)::named);
    List<Command> start = new ArrayList<>();
    for (Expr.Variable variable : inOld) {
      start.add(Regular.assume(Formulas.isAsAtStart(variable)));
      if (sides.sizedArrays().contains(variable.name())) {
        start.add(Regular.assume(Formulas.sameLength(variable, FirstValues.of(variable))));
      }
    }
    left = Regular.sequence(Regular.sequence(start), named.left().body());
    right = Regular.sequence(Regular.sequence(start), named.right().body());
    item = named.left();
  }

  private boolean isTotal(Expr condition) {
    return Definedness.isHarmless(condition, item.sizedArrays(), prover.range());
  }

  /** From a {@code level} of 1 on, it also tries products. */
  public boolean holds(int level, Annotator annotator, Budget budget) {
    this.level = level;
    this.annotator = annotator;
    answers.values().removeIf(proved -> !proved);
    impossible.values().removeIf(proved -> !proved);
    return equivalent(left, right, budget);
  }

  private boolean equivalent(Command a, Command b, Budget budget) {
    List<Command> key = List.of(a, b);
    Boolean known = answers.get(key);
    if (known == null) {
      known = Bare.of(a).equals(Bare.of(b)) || (!budget.isSpent() && prove(a, b, budget));
      answers.put(key, known);
    }
    return known;
  }

  private boolean prove(Command a, Command b, Budget budget) {
    if (!Regular.hasLoop(a) && !Regular.hasLoop(b)) {
      return bySolver(a, b, budget.half()) || byLaws(a, b, UnaryOperator.identity(), budget);
    }
    return byLaws(a, b, representatives(budget), budget.half())
        || withoutCommonEnds(a, b, budget)
        || partByPart(Regular.chunks(a), Regular.chunks(b), budget.half())
        || withoutIdleStars(a, b, budget.half())
        || (level > 0
            && (byProducts(a, b, true, budget)
                || byCases(a, b, budget.half())
                || byCases(b, a, budget.half())
                || byProducts(a, b, false, budget)));
  }

  /** If two turns reach nothing that one or none does not, {@code c*} is {@code skip + c}. */
  private boolean withoutIdleStars(Command a, Command b, Budget budget) {
    Rewriter unstar =
        new Rewriter() {
          @Override
          public Command visit(Command.Star loop) {
            Command body = loop.body().accept(this);
            Command once = new Command.Choice(List.of(Command.Skip.NOWHERE, body), Origin.NONE);
            return !Regular.hasLoop(body)
                    && new Inclusion(Regular.sequence(body, body), once, item, prover)
                        .isProved(prover, 0, budget.half())
                ? once
                : loop;
          }
        };
    Command first = a.accept(unstar);
    Command second = b.accept(unstar);
    return !(first.equals(a) && second.equals(b)) && equivalent(first, second, budget);
  }

  /** Each branch of a conditional against the whole of the other side, under the branch's test. */
  private boolean byCases(Command a, Command b, Budget budget) {
    if (!(a instanceof Command.If conditional) || !isTotal(conditional.condition())) {
      return false;
    }
    return Cases.of(a).stream()
        .allMatch(
            branch -> equivalent(branch, Regular.sequence(Trees.row(branch).get(0), b), budget));
  }

  private boolean bySolver(Command a, Command b, Budget budget) {
    return new Inclusion(a, b, item, prover).isProved(prover, level, budget)
        && new Inclusion(b, a, item, prover).isProved(prover, level, budget);
  }

  private boolean byLaws(Command a, Command b, UnaryOperator<Command> letters, Budget budget) {

    return GuardedStrings.areSame(
        new Automaton(a, this::isTotal, letters),
        new Automaton(b, this::isTotal, letters),
        formula -> isImpossible(formula, budget),
        budget);
  }

  private boolean isImpossible(Expr formula, Budget budget) {
    return impossible.computeIfAbsent(
        formula,
        key -> new ProofAttempt(item.with(Regular.assume(formula)), prover).neverEnds(budget));
  }

  /** For each action, the first one met that is equivalent to it. */
  private UnaryOperator<Command> representatives(Budget budget) {
    List<Command> met = new ArrayList<>();
    return action -> {
      Optional<Command> same =
          met.contains(action)
              ? Optional.of(action)
              : met.stream()
                  .limit(MAX_LETTERS_COMPARED)
                  .filter(
                      other ->
                          Trees.assigned(other).equals(Trees.assigned(action))
                              && equivalent(other, action, budget))
                  .findFirst();
      if (same.isEmpty()) {
        met.add(action);
      }
      return same.orElse(action);
    };
  }

  private boolean withoutCommonEnds(Command a, Command b, Budget budget) {
    List<Command> first = Trees.row(a);
    List<Command> second = Trees.row(b);
    int most = Math.min(first.size(), second.size());
    int end = 0;
    while (end < most
        && first.get(first.size() - 1 - end).equals(second.get(second.size() - 1 - end))) {
      end++;
    }
    int start = 0;
    while (start < most - end && first.get(start).equals(second.get(start))) {
      start++;
    }
    return start + end > 0
        && equivalent(
            Regular.sequence(first.subList(start, first.size() - end)),
            Regular.sequence(second.subList(start, second.size() - end)),
            budget.part(1 / 3.0));
  }

  /** Equivalence is a congruence. A body is compared only in the states that pass its guard. */
  private boolean partByPart(List<Command> first, List<Command> second, Budget budget) {
    // Loops over different variables are hardly ever the same, and inference would take long to
    // give up.
    if (first.size() != second.size()
        || IntStream.range(0, first.size()).anyMatch(i -> areApart(first.get(i), second.get(i)))) {
      return false;
    }
    boolean single =
        first.size() == 3
            && Stream.of(first, second)
                .allMatch(
                    row ->
                        row.get(0).equals(Command.Skip.NOWHERE)
                            && row.get(2).equals(Command.Skip.NOWHERE));
    if (single && first.get(1).getClass() != second.get(1).getClass()) {
      return false;
    }
    List<Command> these = single ? Cases.of(first.get(1)) : first;
    List<Command> those = single ? Cases.of(second.get(1)) : second;
    return these.size() == those.size()
        && IntStream.range(0, these.size())
            .allMatch(i -> equivalent(these.get(i), those.get(i), budget));
  }

  private static boolean areApart(Command a, Command b) {
    return Stream.of(a, b).allMatch(one -> Regular.hasLoop(one) && !Trees.assigned(one).isEmpty())
        && Collections.disjoint(Trees.assigned(a), Trees.assigned(b));
  }

  /** The regular programs that a command is made of. */
  private static final class Cases implements Flow<Command, List<Command>> {
    static List<Command> of(Command command) {
      return command.flow(new Cases(), command);
    }

    private static Command guarded(Optional<Command.Test> guard, Command body) {
      return Regular.sequence(Stream.concat(guard.stream(), Stream.of(body)).toList());
    }

    @Override
    public List<Command> basic(Command.Basic command, Command whole) {
      return List.of(command);
    }

    @Override
    public List<Command> row(List<Command> parts, Command whole) {
      return parts;
    }

    @Override
    public List<Command> fork(Command command, List<Branch> branches, Command whole) {
      return branches.stream().map(branch -> guarded(branch.guard(), branch.body())).toList();
    }

    @Override
    public List<Command> loop(Command.Loop loop, Command whole) {
      return List.of(
          loop.beforeTest().orElse(Command.Skip.NOWHERE),
          guarded(loop.test(false), Command.Skip.NOWHERE),
          guarded(loop.test(true), loop.body()));
    }
  }

  private boolean byProducts(Command a, Command b, boolean lockstep, Budget budget) {
    Product forth = new Product(a, b, lockstep, item, prover.range());
    if (lockstep && !forth.pairsLoops()) {
      return false;
    }
    Budget end = lockstep ? budget.half() : budget;
    return forth.isProved(prover, annotator, end)
        && new Product(b, a, lockstep, item, prover.range()).isProved(prover, annotator, end);
  }
}
