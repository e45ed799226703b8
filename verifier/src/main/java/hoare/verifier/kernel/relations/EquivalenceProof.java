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
import hoare.verifier.kernel.proving.Deadline;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.kernel.proving.Prover;
import java.util.ArrayList;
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
  private int effort;
  private Annotator annotator = (triple, candidates, counts, deadline) -> Optional.empty();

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

  /** From an {@code effort} of 1 on, it also tries products. */
  public boolean holds(int effort, Annotator annotator, Deadline deadline) {
    this.effort = effort;
    this.annotator = annotator;
    answers.values().removeIf(proved -> !proved);
    return equivalent(left, right, deadline);
  }

  private boolean equivalent(Command a, Command b, Deadline deadline) {
    List<Command> key = List.of(a, b);
    Boolean known = answers.get(key);
    if (known == null) {
      known = Bare.of(a).equals(Bare.of(b)) || (!deadline.isOver() && prove(a, b, deadline));
      answers.put(key, known);
    }
    return known;
  }

  private boolean prove(Command a, Command b, Deadline deadline) {
    if (!Regular.hasLoop(a) && !Regular.hasLoop(b)) {
      return bySolver(a, b, deadline.half()) || byLaws(a, b, UnaryOperator.identity(), deadline);
    }
    return byLaws(a, b, representatives(deadline), deadline.half())
        || withoutCommonEnds(a, b, deadline)
        || partByPart(Regular.chunks(a), Regular.chunks(b), deadline.half())
        || withoutIdleStars(a, b, deadline.half())
        || (effort > 0
            && (byProducts(a, b, true, deadline)
                || byCases(a, b, deadline.half())
                || byCases(b, a, deadline.half())
                || byProducts(a, b, false, deadline)));
  }

  /** If two turns reach nothing that one or none does not, {@code c*} is {@code skip + c}. */
  private boolean withoutIdleStars(Command a, Command b, Deadline deadline) {
    Rewriter unstar =
        new Rewriter() {
          @Override
          public Command visit(Command.Star loop) {
            Command body = loop.body().accept(this);
            Command once = new Command.Choice(List.of(Command.Skip.NOWHERE, body), Origin.NONE);
            return !Regular.hasLoop(body)
                    && new Inclusion(Regular.sequence(body, body), once, item, prover)
                        .isProved(prover, 0, deadline.half())
                ? once
                : loop;
          }
        };
    Command first = a.accept(unstar);
    Command second = b.accept(unstar);
    return !(first.equals(a) && second.equals(b)) && equivalent(first, second, deadline);
  }

  /** Each branch of a conditional against the whole of the other side, under the branch's test. */
  private boolean byCases(Command a, Command b, Deadline deadline) {
    if (!(a instanceof Command.If conditional) || !isTotal(conditional.condition())) {
      return false;
    }
    return Cases.of(a).stream()
        .allMatch(
            branch -> equivalent(branch, Regular.sequence(Trees.row(branch).get(0), b), deadline));
  }

  private boolean bySolver(Command a, Command b, Deadline deadline) {
    return new Inclusion(a, b, item, prover).isProved(prover, effort, deadline)
        && new Inclusion(b, a, item, prover).isProved(prover, effort, deadline);
  }

  private boolean byLaws(Command a, Command b, UnaryOperator<Command> letters, Deadline deadline) {

    return GuardedStrings.areSame(
        new Automaton(a, this::isTotal, letters),
        new Automaton(b, this::isTotal, letters),
        formula -> isImpossible(formula, deadline),
        deadline);
  }

  private boolean isImpossible(Expr formula, Deadline deadline) {
    return impossible.computeIfAbsent(
        formula,
        key -> new ProofAttempt(item.with(Regular.assume(formula)), prover).neverEnds(deadline));
  }

  /** For each action, the first one met that is equivalent to it. */
  private UnaryOperator<Command> representatives(Deadline deadline) {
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
                              && equivalent(other, action, deadline))
                  .findFirst();
      if (same.isEmpty()) {
        met.add(action);
      }
      return same.orElse(action);
    };
  }

  private boolean withoutCommonEnds(Command a, Command b, Deadline deadline) {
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
            deadline.within(deadline.remaining().dividedBy(3)));
  }

  /** Equivalence is a congruence. A body is compared only in the states that pass its guard. */
  private boolean partByPart(List<Command> first, List<Command> second, Deadline deadline) {
    if (first.size() != second.size()) {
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
            .allMatch(i -> equivalent(these.get(i), those.get(i), deadline));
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

  private boolean byProducts(Command a, Command b, boolean lockstep, Deadline deadline) {
    Product forth = new Product(a, b, lockstep, item, prover.range());
    if (lockstep && !forth.pairsLoops()) {
      return false;
    }
    Deadline end = lockstep ? deadline.half() : deadline;
    return forth.isProved(prover, annotator, end)
        && new Product(b, a, lockstep, item, prover.range()).isProved(prover, annotator, end);
  }
}
