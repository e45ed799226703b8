package hoare.verifier.equivalence;

import static java.util.Objects.requireNonNull;

import hoare.parser.text.Span;
import hoare.parser.tree.Sort;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.IntRange;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Program;
import hoare.syntax.Rewriter;
import hoare.syntax.Substitution;
import hoare.syntax.Trees;
import hoare.vcgen.Claim;
import hoare.vcgen.Condition;
import hoare.verifier.inference.Houdini;
import hoare.verifier.kernel.proving.Deadline;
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
import java.util.function.Function;
import java.util.function.Predicate;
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
  private final Map<Span, List<Expr>> candidates = new HashMap<>();
  private final Set<Span> mustEnd = new HashSet<>();
  private final Set<Expr> mayFault = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Program program;
  private boolean pairsLoops;

  Product(
      Command leader, Command follower, boolean lockstep, Program item, Optional<IntRange> range) {
    this.lockstep = lockstep;
    Set<String> sized = new HashSet<>(item.sizedArrays());
    Map<String, Expr> renaming = new HashMap<>();
    for (Expr.Variable variable : Trees.assigned(Regular.sequence(List.of(leader, follower)))) {
      Expr.Variable copy =
          new Expr.Variable("other " + variable.name(), variable.sort(), Origin.NONE);
      copies.put(variable, copy);
      if (!STREAMS.contains(variable)) {
        renaming.put(variable.name(), copy);
      }
      if (sized.contains(variable.name())) {
        sized.add(copy.name());
      }
    }
    Program frame =
        new Program(
            Optional.empty(),
            Regular.SKIP,
            Optional.of(Trees.join(Operator.AND, equalities())),
            true,
            item.definitions(),
            sized);
    isTotal = condition -> Regular.isTotal(condition, frame, range);
    Command renamed =
        follower.accept(Rewriter.ofExpressions(expr -> Substitution.keepingOld(expr, renaming)));
    mayFault.addAll(Trees.expressions(frame.with(leader).expressions()));
    Trees.expressions(frame.with(renamed).expressions()).forEach(mayFault::remove);
    program = frame.with(Regular.sequence(List.of(copying(sized), together(leader, renamed))));
  }

  boolean pairsLoops() {
    return pairsLoops;
  }

  boolean isProved(Prover prover, boolean infer, Deadline deadline) {
    Function<Command.Loop, List<Expr>> kept =
        Houdini.survivors(
            program, loop -> candidates.getOrDefault(loop.span(), List.of()), prover, deadline);
    return SideConditions.hold(
        Houdini.annotate(program, kept), this::counts, prover, infer, deadline);
  }

  private boolean counts(Condition condition) {
    Claim claim = condition.claim();
    if (claim == Claim.Spec.NO_VARIANT
        || claim == Claim.Spec.VARIANT_BOUNDED
        || claim == Claim.Spec.VARIANT_DECREASES) {
      return mustEnd.contains(condition.point().enclosing().orElseThrow().loop().span());
    }
    return !(claim instanceof Claim.Safety && mayFault.contains(condition.subject()));
  }

  private List<Expr> equalities() {
    return copies.entrySet().stream()
        .<Expr>map(pair -> Expr.Apply.of(Operator.EQUAL, pair.getKey(), pair.getValue()))
        .toList();
  }

  /** An array's length belongs to its name, so that of a copy is assumed instead of assigned. */
  private Command copying(Set<String> sized) {
    List<Command> commands = new ArrayList<>();
    copies.forEach(
        (variable, copy) -> {
          if (sized.contains(variable.name())) {
            commands.add(Regular.assumeSameLength(copy, variable));
          }
          commands.add(new Command.Assign(List.of(copy), List.of(variable), Origin.NONE));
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
    if (leader.getClass() != follower.getClass() || leader instanceof Command.Choice) {
      return inTurn(leader, follower);
    }
    Command body = together(leader.parts().get(0), follower.parts().get(0));
    if (leader instanceof Command.If conditional) {
      Command otherwise = together(conditional.otherwise(), follower.parts().get(1));
      return new Command.If(
          conditional.condition(),
          agreeing(follower, true, body),
          agreeing(follower, false, otherwise),
          Origin.NONE);
    }
    pairsLoops = true;
    List<Expr> guesses = new ArrayList<>(equalities());
    Stream.of(leader, follower).forEach(loop -> guesses.addAll(((Command.Loop) loop).invariants()));
    if (leader instanceof Command.While loop) {
      return Regular.sequence(
          List.of(
              new Command.While(
                  loop.condition(),
                  List.of(),
                  List.of(),
                  agreeing(follower, true, body),
                  place(guesses)),
              agreeing(follower, false, Regular.SKIP)));
    }
    return new Command.Star(List.of(), List.of(), body, place(guesses));
  }

  /** The follower's condition must have this value, and then comes the rest. */
  private Command agreeing(Command follower, boolean value, Command rest) {
    Expr condition = follower.terms().get(0);
    // The follower may choose as it likes, so it chooses as the leader did.
    return condition.is(Operator.ANY_TRUTH)
        ? rest
        : Regular.sequence(
            List.of(following(Regular.test(value ? condition : Regular.not(condition))), rest));
  }

  /** Loops are told apart by their spans, so each gets one of its own. */
  private Origin place(List<Expr> guesses) {
    Span span = new Span(candidates.size() + 1, candidates.size() + 1);
    candidates.put(
        span, guesses.stream().flatMap(guess -> Trees.conjuncts(guess).stream()).toList());
    return new Origin(span);
  }

  private Command inTurn(Command leader, Command follower) {
    return Regular.sequence(List.of(leader.accept(new Leading()), following(follower)));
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
            ? Regular.SKIP
            : new Command.Assign(
                Stream.concat(own.stream(), others.stream()).toList(),
                Stream.concat(others.stream(), own.stream()).toList(),
                Origin.NONE);
    return Regular.sequence(List.of(swap, follower.accept(new Following()), swap));
  }

  private final class Leading extends Rewriter {
    @Override
    public Command visit(Command.While loop) {
      return new Command.While(
          loop.condition(),
          List.of(),
          List.of(),
          loop.body().accept(this),
          place(loop.invariants()));
    }

    @Override
    public Command visit(Command.Star loop) {
      return new Command.Star(
          List.of(), List.of(), loop.body().accept(this), place(loop.invariants()));
    }
  }

  /** Turns what could block the follower into a claim, and makes some of its choices for it. */
  private final class Following extends Rewriter {
    @Override
    public Command visit(Command.While loop) {
      Origin origin = place(loop.invariants());
      mustEnd.add(origin.span());
      return new Command.While(
          loop.condition(), List.of(), loop.variant(), loop.body().accept(this), origin);
    }

    @Override
    public Command visit(Command.Star loop) {
      return Regular.SKIP;
    }

    @Override
    public Command visit(Command.Choice choice) {
      List<Command> branches = choice.parts();
      Command rest = branches.get(branches.size() - 1).accept(this);
      for (int i = branches.size() - 2; i >= 0; i--) {
        Command branch = branches.get(i);
        Expr guard =
            Trees.row(branch).get(0) instanceof Command.Test test && isTotal.test(test.condition())
                ? test.condition()
                : Expr.Apply.of(Operator.ANY_TRUTH);
        rest = new Command.If(guard, branch.accept(this), rest, Origin.NONE);
      }
      return rest;
    }

    @Override
    public Command visit(Command.Assume assume) {
      return new Command.Assert(assume.formula(), Origin.NONE);
    }

    @Override
    public Command visit(Command.Test test) {
      if (isTotal.test(test.condition())) {
        return new Command.Assert(test.condition(), Origin.NONE);
      }
      Expr passed = new Expr.Variable("test passed", Sort.TRUTH, Origin.NONE);
      return Regular.sequence(
          List.of(
              new Command.Assign(List.of(passed), List.of(test.condition()), Origin.NONE),
              new Command.Assert(passed, Origin.NONE)));
    }
  }
}
