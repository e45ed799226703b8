package hoare.vcgen.proof;

import hoare.syntax.Bare;
import hoare.syntax.Command;
import hoare.syntax.Definition;
import hoare.syntax.Expr;
import hoare.syntax.IntRange;
import hoare.syntax.Rewriter;
import hoare.syntax.Substitution;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Says whether two texts are the same program or function, whatever their spelling and their
 * proofs.
 */
public final class Sameness {
  private Sameness() {}

  public static boolean ofCommands(Command first, Command second, Optional<IntRange> range) {
    return plain(first, range).equals(plain(second, range));
  }

  /** Lowered, without the proof, and with {@code read x} written as {@code x := read}. */
  private static Command plain(Command command, Optional<IntRange> range) {
    UnaryOperator<Expr> spelling = expr -> Forms.spelling(expr, range);
    return Rewriter.lowered(Bare.of(command))
        .accept(
            new Rewriter(spelling, spelling) {
              @Override
              public Command visit(Command.Read read) {
                return visit(read.asAssignment());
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
                    parameter.name(), Expr.Variable.of("%" + numbered.size(), parameter.sort())));
    return Forms.ofAssertion(Substitution.apply(definition.body(), numbered));
  }
}
