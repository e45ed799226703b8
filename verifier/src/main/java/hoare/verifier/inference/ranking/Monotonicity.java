package hoare.verifier.inference.ranking;

import hoare.parser.tree.Sort;
import hoare.syntax.Annotations;
import hoare.syntax.Clauses;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.LoopId;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Program;
import hoare.syntax.Rewriter;
import hoare.syntax.Trees;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.proving.Prover;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds the terms that an inner loop never raises, which the variant of the outer one may need. */
public final class Monotonicity {
  private static final int MAX_IN_PAIRS = 4;

  private Monotonicity() {}

  /** The program with copies of such terms, and invariants about them, at each loop in this one. */
  public static Program ofLoopsIn(
      Command.Loop outer, Program program, Prover prover, Budget budget) {
    List<Command.Loop> loops = Trees.loops(outer);
    Program known = program;
    for (int i = loops.size() - 1; i > 0; i--) {
      known =
          remembering(
              known, loops.get(i).id(), neverRaised(known, loops.get(i), prover, budget), i);
    }
    return known;
  }

  private static List<Expr> neverRaised(
      Program program, Command.Loop loop, Prover prover, Budget budget) {
    List<Expr> moving =
        Trees.assigned(loop).stream()
            .filter(
                variable -> variable.sort() == Sort.NUMBER || variable.equals(Expr.Variable.INPUT))
            .map(variable -> variable.sort() == Sort.NUMBER ? variable : variable.length())
            .toList();
    List<Expr> terms = new ArrayList<>(moving);
    for (int i = 0; i < Math.min(moving.size(), MAX_IN_PAIRS); i++) {
      for (Expr other : moving.subList(0, i)) {
        terms.addAll(List.of(moving.get(i).plus(other), moving.get(i).minus(other)));
      }
    }
    List.copyOf(terms).forEach(term -> terms.add(Expr.Apply.of(Operator.NEGATE, term)));
    TurnRelation turn = new TurnRelation(program, loop.id(), prover);
    Term formula = turn.formula().and(TurnRelation.bounds(List.of(turn.formula())));
    return terms.stream()
        .filter(
            term ->
                prover
                    .model(
                        formula.and(turn.before(term).lessThan(turn.after(term))),
                        budget,
                        model -> true)
                    .impossible())
        .toList();
  }

  private static Program remembering(Program program, LoopId loop, List<Expr> terms, int number) {
    List<Command> copies = new ArrayList<>();
    List<Expr> facts = new ArrayList<>();
    for (Expr term : terms) {
      Expr copy = Expr.Variable.of("term " + copies.size() + " at loop " + number, Sort.NUMBER);
      copies.add(Command.Assign.of(copy, term));
      facts.add(term.atMost(copy));
    }
    Program annotated =
        Annotations.NONE.plus(List.of(new Clauses(loop, facts, List.of()))).addTo(program);
    return annotated.with(
        new Rewriter() {
          @Override
          public Command part(Command part) {
            Command inner = super.part(part);
            return part instanceof Command.Loop own && own.id().equals(loop)
                ? Command.sequence(
                    Stream.concat(copies.stream(), Stream.of(inner)).toList(), Origin.NONE)
                : inner;
          }
        }.part(annotated.body()));
  }
}
