package hoare.verifier.kernel.relations;

import static java.util.Objects.requireNonNull;

import hoare.parser.tree.Sort;
import hoare.syntax.Anatomy;
import hoare.syntax.Annotations;
import hoare.syntax.Clauses;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.IntRange;
import hoare.syntax.LoopId;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Program;
import hoare.syntax.Rewriter;
import hoare.syntax.Substitution;
import hoare.syntax.Trees;
import hoare.vcgen.Claim;
import hoare.vcgen.Condition;
import hoare.vcgen.Definedness;
import hoare.vcgen.Formulas;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.kernel.proving.Prover;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One program that runs a leader and a follower, the follower on copies of the variables (Barthe,
 * Crespo and Kunz, FM 2011). If it is proved, then whenever the leader ends normally, so does the
 * follower, and in the same state. So only the follower's faults, tests and endless loops count.
 */
final class Product {
  private static final List<Expr.Variable> STREAMS =
      List.of(Expr.Variable.INPUT, Expr.Variable.OUTPUT);

  private final boolean lockstep;
  private final Predicate<Expr> isTotal;
  private final Map<Expr.Variable, Expr.Variable> copies = new LinkedHashMap<>();
  private final List<Clauses> candidates = new ArrayList<>();
  private final Set<LoopId> mustEnd = new HashSet<>();
  private final Set<Expr> mayFault = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Program program;
  private boolean pairsLoops;

  Product(
      Command leader, Command follower, boolean lockstep, Program item, Optional<IntRange> range) {
    this.lockstep = lockstep;
    Set<String> sized = new HashSet<>(item.sizedArrays());
    Map<String, Expr> renaming = new HashMap<>();
    for (Expr.Variable variable : Trees.assigned(Regular.sequence(leader, follower))) {
      Expr.Variable copy = Expr.Variable.of("other " + variable.name(), variable.sort());
      copies.put(variable, copy);
      if (!STREAMS.contains(variable)) {
        renaming.put(variable.name(), copy);
      }
      if (sized.contains(variable.name())) {
        sized.add(copy.name());
      }
    }
    Program frame =
        item.between(Optional.empty(), Optional.of(Trees.and(equalities())))
            .withTotal(true)
            .withSized(sized);
    isTotal = condition -> Definedness.isHarmless(condition, sized, range);
    UnaryOperator<Expr> onCopies = expr -> Substitution.keepingOld(expr, renaming);
    Command renamed = follower.accept(new Rewriter(onCopies, onCopies));
    mayFault.addAll(Trees.expressions(frame.with(leader).expressions()));
    Trees.expressions(frame.with(renamed).expressions()).forEach(mayFault::remove);
    program = frame.with(Regular.sequence(copying(sized), together(leader, renamed)));
  }

  boolean pairsLoops() {
    return pairsLoops;
  }

  boolean isProved(Prover prover, Annotator annotator, Budget budget) {
    return annotator
        .propose(program, Annotations.NONE.plus(candidates), this::counts, budget)
        .filter(
            proposed ->
                new ProofAttempt(proposed.addTo(program), this::counts, prover).proveAll(budget))
        .isPresent();
  }

  private boolean counts(Condition condition) {
    return condition.claim().isAboutVariant()
        ? mustEnd.contains(condition.loop().id())
        : !(condition.claim() instanceof Claim.Safety && mayFault.contains(condition.subject()));
  }

  private List<Expr> equalities() {
    return copies.entrySet().stream()
        .<Expr>map(pair -> pair.getKey().equalTo(pair.getValue()))
        .toList();
  }

  /** An array's length belongs to its name, so that of a copy is assumed instead of assigned. */
  private Command copying(Set<String> sized) {
    List<Command> commands = new ArrayList<>();
    copies.forEach(
        (variable, copy) -> {
          if (sized.contains(variable.name())) {
            commands.add(Regular.assume(Formulas.sameLength(copy, variable)));
          }
          commands.add(Command.Assign.of(copy, variable));
        });
    return Regular.sequence(commands);
  }

  private Command together(Command leader, Command follower) {
    List<Command> first = Regular.chunks(leader);
    List<Command> second = Regular.chunks(follower);
    if (!lockstep || first.size() != second.size() || first.size() == 1) {
      return inTurn(leader, follower);
    }
    return Regular.sequence(
        IntStream.range(0, first.size())
            .mapToObj(
                i ->
                    i % 2 == 0
                        ? inTurn(first.get(i), second.get(i))
                        : paired(first.get(i), second.get(i)))
            .toList());
  }

  private Command paired(Command leader, Command follower) {
    if (leader instanceof Command.If first && follower instanceof Command.If second) {
      return new Command.If(
          first.condition(),
          agreeing(second, true, together(first.then(), second.then())),
          agreeing(second, false, together(first.otherwise(), second.otherwise())),
          Origin.NONE);
    }
    return leader instanceof Command.Loop first
            && follower instanceof Command.Loop second
            && first.rule() == second.rule()
            && first.parts().size() == second.parts().size()
        ? inStep(first, second)
        : inTurn(leader, follower);
  }

  /** One loop that makes a turn of each. */
  private Command inStep(Command.Loop leader, Command.Loop follower) {
    pairsLoops = true;
    List<Command> parts = new ArrayList<>();
    leader
        .beforeTest()
        .ifPresent(first -> parts.add(together(first, follower.beforeTest().orElseThrow())));
    parts.add(agreeing(follower, true, together(leader.body(), follower.body())));
    Clauses clauses =
        newLoop(
            Stream.of(equalities(), leader.invariants(), follower.invariants())
                .flatMap(List::stream)
                .toList());
    return Regular.sequence(
        leader.with(clauses, part -> parts.remove(0)),
        agreeing(follower, false, Command.Skip.NOWHERE));
  }

  /** The follower's condition must have this value, and then comes the rest. */
  private Command agreeing(Command follower, boolean value, Command rest) {
    // The follower may choose as it likes, so it chooses as the leader did.
    return follower.terms().stream().allMatch(condition -> condition.is(Operator.ANY_TRUTH))
        ? rest
        : Regular.sequence(following(Command.Test.of(follower.terms().get(0), value)), rest);
  }

  /** For a loop of the product, with candidates for its invariant. */
  private Clauses newLoop(List<Expr> guesses) {
    Clauses none = Clauses.none();
    candidates.add(
        none.withInvariants(
            guesses.stream().flatMap(guess -> Trees.conjuncts(guess).stream()).toList()));
    return none;
  }

  private Command inTurn(Command leader, Command follower) {
    return Regular.sequence(
        Rewriter.ofClauses(leader, own -> newLoop(own.invariants())), following(follower));
  }

  /** {@code read} and {@code output} know one stream each, so the follower's are swapped in. */
  private Command following(Command follower) {
    List<Expr> own =
        STREAMS.stream()
            .filter(Trees.variables(follower)::contains)
            .filter(copies::containsKey)
            .<Expr>map(stream -> stream)
            .toList();
    List<Expr> others =
        own.stream()
            .<Expr>map(stream -> requireNonNull(copies.get((Expr.Variable) stream)))
            .toList();
    Command swap =
        own.isEmpty()
            ? Command.Skip.NOWHERE
            : new Command.Assign(
                Stream.concat(own.stream(), others.stream()).toList(),
                Stream.concat(others.stream(), own.stream()).toList(),
                Origin.NONE);
    return Regular.sequence(swap, new Following().part(follower), swap);
  }

  /** Turns what could block the follower into a claim, and makes some of its choices for it. */
  private final class Following extends Rewriter {
    @Override
    protected Clauses clauses(Clauses own) {
      Clauses clauses = newLoop(own.invariants()).withVariant(own.variant());
      mustEnd.add(clauses.loop());
      return clauses;
    }

    @Override
    public Command visit(Command.Star loop) {
      return Command.Skip.NOWHERE;
    }

    @Override
    public Command visit(Command.Choice choice) {
      List<Command> branches = choice.parts();
      Command rest = part(branches.get(branches.size() - 1));
      for (int i = branches.size() - 2; i >= 0; i--) {
        Command branch = branches.get(i);
        Expr guard =
            Trees.row(branch).get(0) instanceof Command.Test test && isTotal.test(test.condition())
                ? test.condition()
                : Expr.Apply.of(Operator.ANY_TRUTH);
        rest = new Command.If(guard, part(branch), rest, Origin.NONE);
      }
      return rest;
    }

    @Override
    protected Command part(Command part) {
      Optional<Expr> guard = Anatomy.of(part).guard();
      if (guard.isEmpty()) {
        return part.accept(this);
      }
      if (part.terms().isEmpty() || isTotal.test(guard.get())) {
        return new Command.Assert(guard.get(), Origin.NONE);
      }
      Expr passed = Expr.Variable.of("test passed", Sort.TRUTH);
      return Regular.sequence(
          Command.Assign.of(passed, guard.get()), new Command.Assert(passed, Origin.NONE));
    }
  }
}
