package hoare.vcgen.proof;

import static java.util.Objects.requireNonNull;

import hoare.syntax.Bare;
import hoare.syntax.Expr;
import hoare.syntax.Program;
import hoare.syntax.ProofLine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The steps of a numbered proof. Each line is held to the rule that it cites, given its premises.
 */
public final class Lines {
  private Lines() {}

  public static List<Step> steps(Calculus calculus, List<ProofLine> written, boolean exact) {
    Map<String, ProofLine> earlier = new HashMap<>();
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      Program claim = calculus.named(written.get(i).claim());
      ProofLine line = written.get(i).with(claim.with(Bare.withClauses(claim.body())));
      Optional<String> wrong = wrongReference(line, earlier, written);
      // Only the last line is known to be about the start, where x is old(x).
      List<Expr> start = i == written.size() - 1 ? calculus.startFacts() : List.of();
      steps.add(
          wrong.isPresent()
              ? Step.flawed(line.span(), line.rule(), "step.reference", wrong.get(), "")
              : new Justification(
                      calculus,
                      line,
                      line.premises().stream()
                          .distinct()
                          .map(number -> requireNonNull(earlier.get(number)))
                          .toList(),
                      start,
                      exact)
                  .step());
      earlier.putIfAbsent(line.number(), line);
    }
    return steps;
  }

  private static Optional<String> wrongReference(
      ProofLine line, Map<String, ProofLine> earlier, List<ProofLine> all) {
    if (earlier.containsKey(line.number())) {
      return Optional.of("an earlier line already has the number " + line.number());
    }
    for (String number : line.premises()) {
      ProofLine premise = earlier.get(number);
      if (premise == null) {
        boolean exists = all.stream().anyMatch(other -> other.number().equals(number));
        return Optional.of(
            exists
                ? "a line may cite only earlier lines, and line " + number + " is not one"
                : "there is no line " + number);
      }
      if (line.claim().total() && !premise.isFormula() && !premise.claim().total()) {
        return Optional.of(
            "line " + number + " is a partial triple, from which no total one follows");
      }
    }
    return Optional.empty();
  }
}
