package hoare.verifier.lambda;

import static hoare.lambda.terms.LambdaPrinter.brief;

import hoare.lambda.questions.Convertibility;
import hoare.lambda.reading.LambdaItem;
import hoare.lambda.terms.LambdaPrinter;
import hoare.lambda.terms.LambdaTerm;
import hoare.verifier.Difference;
import hoare.verifier.Execution;
import hoare.verifier.Reason;
import hoare.verifier.Side;
import hoare.verifier.Verdict;
import hoare.verifier.report.Outcome;
import hoare.verifier.report.Remark;
import hoare.verifier.report.Reporter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gives one {@code s ~ t} its verdict. */
record TermComparison(Reporter reporter, LambdaItem item) {
  private static final int ROOM = 200;

  Outcome outcome(boolean naturals, long work) {
    Convertibility.Answer answer = Convertibility.of(item, naturals, work);
    if (answer instanceof Convertibility.Distinguished difference) {
      return different(difference);
    }
    return answer instanceof Convertibility.Open open
        ? unknown(open)
        : Outcome.of(Verdict.EQUIVALENT, List.of());
  }

  private Outcome different(Convertibility.Distinguished found) {
    Map<String, LambdaTerm> given = new LinkedHashMap<>(found.free());
    for (int i = 0; i < found.arguments().size(); i++) {
      given.put("argument " + (i + 1), found.arguments().get(i));
    }
    List<String> where =
        found.free().entrySet().stream()
            .map(entry -> "`" + entry.getKey() + " = " + brief(entry.getValue()) + "`")
            .toList();
    List<String> arguments =
        found.arguments().stream().map(argument -> "`" + brief(argument) + "`").toList();
    String circumstances =
        (where.isEmpty() ? "" : "with " + Reporter.enumerate(where) + ", ")
            + (arguments.isEmpty() ? "" : "applied to " + Reporter.enumerate(arguments) + ", ");
    Remark finding =
        reporter
            .error("equivalence.violated", item.span(), "the sides give different data")
            .withNote(
                circumstances
                    + "the left side gives `%s`, and the right side `%s`"
                        .formatted(data(found.left()), data(found.right())));
    Execution run =
        new Execution(
            TermReduction.state(given),
            Set.of(),
            List.of(),
            TermReduction.state(Map.of("value", found.left())),
            0,
            List.of(),
            0,
            List.of(),
            Optional.empty(),
            Optional.of(
                new Difference(
                    Side.LEFT,
                    behaviour(circumstances, found.left()),
                    behaviour(circumstances, found.right()))));
    return Outcome.of(Verdict.DIFFERENT, finding).withExecution(Optional.of(run));
  }

  private static String data(LambdaTerm term) {
    return LambdaPrinter.writtenOut(term, ROOM);
  }

  private static Difference.Behaviour behaviour(String circumstances, LambdaTerm result) {
    return new Difference.Behaviour(
        "finished",
        circumstances + "it gives `" + data(result) + "`",
        List.of(TermReduction.state(Map.of("value", result))));
  }

  private Outcome unknown(Convertibility.Open open) {
    boolean bothEnd = open.left().isPresent() && open.right().isPresent();
    Remark finding =
        reporter
            .error(
                "reduction.unknown",
                item.span(),
                (bothEnd ? "the sides have no common reduct" : "no common reduct was found")
                    + ", but no arguments that were tried tell them apart")
            .withNote(normalForm("left", open.left()))
            .withNote(normalForm("right", open.right()))
            .withNote(
                bothEnd
                    ? "they may still be the same function: the rules know no laws of arithmetic"
                    : "more --effort may find one, but an equation that needs induction has none");
    return Outcome.unknown(bothEnd ? Reason.INCOMPLETE : Reason.EFFORT, List.of(finding));
  }

  private static String normalForm(String side, Optional<LambdaTerm> term) {
    return term.map(form -> "the " + side + " side has the normal form `" + data(form) + "`")
        .orElse("the " + side + " side reached no normal form");
  }
}
