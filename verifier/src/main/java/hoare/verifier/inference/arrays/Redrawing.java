package hoare.verifier.inference.arrays;

import hoare.parser.tree.Sort;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Program;
import hoare.syntax.Rewriter;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Lets runs pass the assumptions inside loops, which random values would rarely do many times in a
 * row: while one is false, the chosen values and the input cells that it is about are drawn again.
 */
final class Redrawing extends Rewriter {
  private static final int TRIES = 12;

  private final Set<Expr.Variable> assigned;

  Redrawing(Program program) {
    assigned = program.assigned();
  }

  @Override
  public Command visit(Command.Sequence sequence) {
    List<Command> parts = new ArrayList<>();
    List<Expr> chosen = new ArrayList<>();
    List<Expr> assumed = new ArrayList<>();
    for (Command part : Trees.row(sequence)) {
      if (part instanceof Command.Assume assume) {
        assumed.add(assume.formula());
        continue;
      }
      if (!assumed.isEmpty()) {
        parts.add(meeting(Trees.and(assumed), chosen));
        assumed.clear();
      }
      if (part instanceof Command.Assign assign
          && assign.values().stream().allMatch(value -> value.is(Operator.ANY))) {
        chosen.addAll(assign.targets());
      } else {
        chosen.clear();
      }
      parts.add(part(part));
    }
    if (!assumed.isEmpty()) {
      parts.add(meeting(Trees.and(assumed), chosen));
    }
    return Command.sequence(parts, sequence.origin());
  }

  @Override
  public Command visit(Command.Assume assume) {
    return meeting(assume.formula(), List.of());
  }

  private Command meeting(Expr formula, List<Expr> chosen) {
    List<Expr> targets =
        formula
            .subterms()
            .filter(term -> chosen.contains(term) || isInputCell(term))
            .distinct()
            .toList();
    Command assumption = new Command.Assume(formula, Origin.NONE);
    if (targets.isEmpty()
        || formula
            .subterms()
            .anyMatch(part -> part instanceof Expr.Binding || part.is(Operator.OLD))) {
      return assumption;
    }
    Command draw =
        new Command.Assign(
            targets, Collections.nCopies(targets.size(), Expr.Apply.of(Operator.ANY)), Origin.NONE);
    Command result = assumption;
    for (int i = 0; i < TRIES; i++) {
      result =
          new Command.If(
              formula,
              Command.Skip.NOWHERE,
              Command.sequence(List.of(draw, result), Origin.NONE),
              Origin.NONE);
    }
    return result;
  }

  private boolean isInputCell(Expr term) {
    return term.is(Operator.INDEX)
        && term.operand(0) instanceof Expr.Variable array
        && array.sort() == Sort.ARRAY
        && !assigned.contains(array);
  }
}
