package hoare.verifier.grading;

import hoare.parser.Preamble;
import hoare.syntax.Anatomy;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Item;
import hoare.syntax.ProcedureCall;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.vcgen.proof.Calculus;
import hoare.vcgen.proof.CallRule;
import hoare.vcgen.proof.Forms;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One triple of a task.
 *
 * @param title such as "triple 2"
 * @param preamble what a proof of it need not declare
 */
record Exercise(String title, Program triple, BigDecimal worth, Preamble preamble) {
  /** An assertion or a clause, after so many commands. */
  private record Annotation(int place, Set<Expr> conjuncts) {}

  /** Whether the item has no assertion, invariant or variant that the task does not have there. */
  boolean isCopiedBy(Item item) {
    return item.as(Program.class)
        .filter(answer -> annotations(triple).containsAll(annotations(answer)))
        .isPresent();
  }

  /** Whether the exact check takes any true form of one of its calls. */
  boolean hasOpenCall() {
    Calculus calculus = new Calculus(triple, Optional.empty());
    Program named = calculus.named(triple);
    return ProcedureCall.in(named.body()).stream()
        .anyMatch(call -> new CallRule(calculus, call, named.pre()).isOpen());
  }

  /** To write the precondition or the postcondition twice adds nothing. */
  private static Set<Annotation> annotations(Program program) {
    Set<Annotation> found = new HashSet<>();
    found.add(new Annotation(0, form(program.pre())));
    int place = 0;
    for (Command command : Trees.commands(program.body())) {
      if (!(command instanceof Command.Assertion || command instanceof Command.Sequence)) {
        place++;
      }
      for (Expr formula : Anatomy.of(command).annotations()) {
        found.add(
            new Annotation(command instanceof Command.Assertion ? place : -place, form(formula)));
      }
    }
    found.add(new Annotation(place, form(program.post())));
    return found;
  }

  private static Set<Expr> form(Expr formula) {
    return Trees.conjuncts(Forms.ofAssertion(formula)).stream()
        .filter(part -> !part.equals(Expr.Literal.TRUE))
        .collect(Collectors.toSet());
  }

  /** Whether it is a triple about only some of the task's commands. */
  boolean hasPiece(Item item) {
    List<Command> all = Trees.basics(triple.body());
    return item.program()
        .map(Program::body)
        .map(Trees::basics)
        .filter(some -> !some.isEmpty() && some.size() < all.size() && all.containsAll(some))
        .isPresent();
  }
}
