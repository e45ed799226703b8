package hoare.verifier.inference;

import hoare.syntax.Annotations;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Operator;
import hoare.vcgen.suggest.Sum;
import hoare.vcgen.suggest.Tidy;
import java.util.stream.Stream;

/**
 * Rewords what was found among the integers, so that it can be pasted where {@code -} stops at 0.
 */
public final class NaturalClauses {
  private NaturalClauses() {}

  /** The plainer first. A variant that reaches -1 falls in its last turn only if it is raised. */
  public static Stream<Annotations> wordings(Annotations found) {
    return Stream.of(0, 1).map(raise -> reworded(found, raise));
  }

  private static Annotations reworded(Annotations found, int raise) {
    return Annotations.NONE.plus(
        found.all().stream()
            .map(
                own ->
                    own.withInvariants(own.invariants().stream().map(Tidy::balanced).toList())
                        .withVariant(
                            own.variant().stream().map(part -> stopped(part, raise)).toList()))
            .toList());
  }

  private static Expr stopped(Expr term, int raise) {
    if (!Tidy.subtracts(term)) {
      return term;
    }
    Sum raised = Sum.of(term.plus(Expr.Numeral.of(raise)));
    return Apply.of(Operator.MAX, raised.added().minus(raised.subtracted()), Expr.Numeral.of(0));
  }
}
