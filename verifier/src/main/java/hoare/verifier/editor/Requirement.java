package hoare.verifier.editor;

import hoare.parser.text.Rejection;
import hoare.syntax.Bare;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Origin;
import hoare.syntax.Program;
import hoare.syntax.ProofRule;
import hoare.syntax.Trees;
import hoare.vcgen.proof.Backward;
import hoare.vcgen.proof.Calculus;
import hoare.vcgen.suggest.Tidy;
import hoare.verifier.engine.Configuration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What must hold before a command in the middle of a program. */
public final class Requirement {
  private final Program program;
  private final boolean isVerified;
  private final Calculus calculus;
  private final Calculus.Faults faults;
  private final Backward backward;

  /** In a program that {@code isVerified}, a loop without an invariant needs none. */
  Requirement(Program annotated, boolean isVerified, Configuration options) {
    calculus = new Calculus(annotated, options.range());
    program = calculus.named(annotated).lowered();
    this.isVerified = isVerified;
    faults = annotated.total() ? Calculus.Faults.EXCLUDED : Calculus.Faults.IGNORED;
    backward = new Backward(calculus, faults, Tidy::of);
  }

  /**
   * Nothing if no command is there, an invariant is missing, or the formula is too large to write.
   */
  Optional<Expr> before(int offset) {
    try {
      return Trees.commands(program.body()).stream()
          .filter(
              command ->
                  command.rule() != ProofRule.SEQUENCE
                      && command.rule() != ProofRule.CONSEQUENCE
                      && command.span().contains(offset))
          .min(Comparator.comparingInt(command -> command.span().end() - command.span().start()))
          .flatMap(target -> before(target, program.body(), Optional.of(program.post())));
    } catch (Rejection tooLarge) {
      return Optional.empty();
    }
  }

  @SuppressWarnings("ReferenceEquality") // The same command may be written twice.
  private Optional<Expr> before(Command target, Command around, Optional<Expr> post) {
    if (around == target) {
      return across(target, post);
    }
    List<Command> parts = around.parts();
    int at =
        IntStream.range(0, parts.size())
            .filter(i -> Trees.commands(parts.get(i)).stream().anyMatch(inner -> inner == target))
            .findFirst()
            .orElseThrow();
    return before(
        target,
        parts.get(at),
        around instanceof Command.Sequence
            ? upToAnAssertion(parts.subList(at + 1, parts.size()), post)
            : around instanceof Command.Loop loop ? after(at, loop, post) : post);
  }

  /** What must hold after a part of the loop. */
  private Optional<Expr> after(int part, Command.Loop loop, Optional<Expr> post) {
    Optional<Expr> head = across(loop, post);
    if (part == loop.parts().size() - 1) {
      return head;
    }
    return across(loop.body(), head)
        .map(again -> calculus.atTest(loop, again, post.orElseThrow(), faults))
        .map(Tidy::of);
  }

  private Optional<Expr> upToAnAssertion(List<Command> rest, Optional<Expr> post) {
    List<Command> plain =
        rest.stream().takeWhile(command -> !(command instanceof Command.Assertion)).toList();
    return across(
        Command.sequence(plain, Origin.NONE),
        plain.size() < rest.size()
            ? Optional.of(rest.get(plain.size()).assertions().get(0))
            : post);
  }

  private Optional<Expr> across(Command command, Optional<Expr> post) {
    return post.filter(
            known ->
                isVerified
                    || Trees.loops(command).stream().noneMatch(loop -> loop.invariants().isEmpty()))
        .map(known -> Bare.withClauses(command).flow(backward, known));
  }
}
