package hoare.parser.phrases;

import hoare.parser.text.Limits;
import hoare.parser.text.Rejection;
import hoare.syntax.Expr;
import hoare.syntax.Origin;

/** Copies an abbreviation's formula to the place where it is used, so that findings point there. */
final class Relocation {
  private final Origin use;
  private int size;

  Relocation(Origin use) {
    this.use = use;
  }

  Expr of(Expr expr) {
    if (size++ > Limits.PHRASE_TOKENS) {
      throw Rejection.limit(
          use.span(),
          "written out, this abbreviation has more than " + Limits.PHRASE_TOKENS + " symbols",
          "");
    }
    return expr.with(expr.operands().stream().map(this::of).toList(), use);
  }
}
