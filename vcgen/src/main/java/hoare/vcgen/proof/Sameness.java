package hoare.vcgen.proof;

import hoare.syntax.Bare;
import hoare.syntax.Command;
import hoare.syntax.Definition;
import hoare.syntax.Expr;
import hoare.syntax.IntRange;
import hoare.syntax.Origin;
import hoare.syntax.Rewriter;
import hoare.syntax.Substitution;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Says whether two texts are the same program or function, whatever their spelling and their
 * proofs.
 */
public final class Sameness {
  private Sameness() {}

  public static boolean ofCommands(Command first, Command second, Optional<IntRange> range) {
    return plain(first, range).equals(plain(second, range));
  }

  /** Without the proof, and with {@code read x} written as {@code x := read}. */
  private static Command plain(Command command, Optional<IntRange> range) {
    return Bare.of(command)
        .accept(
            new Rewriter() {
              @Override
              public Command visit(Command.Read read) {
                return visit(read.asAssignment());
              }

              @Override
              protected Expr term(Expr term) {
                return Forms.spelling(term, range);
              }

              @Override
              protected Expr formula(Expr formula) {
                return Forms.spelling(formula, range);
              }
            });
  }

  public static boolean ofDefinitions(Definition first, Definition second) {
    return first.parameters().size() == second.parameters().size()
        && withoutNames(first).equals(withoutNames(second));
  }

  private static Expr withoutNames(Definition definition) {
    Map<String, Expr> numbered = new HashMap<>();
    definition
        .parameters()
        .forEach(
            parameter ->
                numbered.put(
                    parameter.name(),
                    new Expr.Variable("%" + numbered.size(), parameter.sort(), Origin.NONE)));
    return Forms.ofAssertion(Substitution.apply(definition.body(), numbered, Map.of()));
  }
}
