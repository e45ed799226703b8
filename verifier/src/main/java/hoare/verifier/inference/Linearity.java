package hoare.verifier.inference;

import hoare.parser.tree.Sort;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Program;
import hoare.syntax.Trees;

/** Tells what the solver's linear arithmetic decides. */
final class Linearity {
  private Linearity() {}

  static boolean isLinear(Expr formula) {
    return formula
        .subterms()
        .allMatch(
            part ->
                !(part instanceof Expr.Call || part instanceof Expr.Binding)
                    && !(part instanceof Apply apply
                        && switch (apply.operator()) {
                          case MULTIPLY ->
                              apply.operands().stream().noneMatch(Expr.Numeral.class::isInstance);
                          case DIVIDE, MOD -> !(apply.operand(1) instanceof Expr.Numeral);
                          case EQUAL, UNEQUAL -> apply.operand(0).sort() == Sort.SEQUENCE;
                          case POWER,
                              FACTORIAL,
                              GCD,
                              TOTAL,
                              INDEX,
                              HEAD,
                              READ,
                              READ_TRUTH,
                              ANY,
                              ANY_TRUTH ->
                              true;
                          default -> false;
                        }));
  }

  static boolean isLinear(Program program) {
    return Trees.expressions(program.expressions()).stream()
        .allMatch(expr -> !expr.isPure() || isLinear(expr));
  }
}
