package hoare.vcgen.proof;

import hoare.syntax.Expr;
import hoare.syntax.NumberedProof;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a numbered proof as a graph, and gives the step of each line. */
public final class NumberedLines {
  private NumberedLines() {}

  public static List<Step> steps(Calculus calculus, NumberedProof proof, boolean exact) {
    Map<String, Derivation> earlier = new HashMap<>();
    List<Step> steps = new ArrayList<>();
    for (NumberedProof.Line line : proof.lines()) {
      Optional<String> wrong = wrongReference(line, earlier, proof);
      List<Derivation> premises =
          line.premises().stream()
              .distinct()
              .flatMap(number -> Stream.ofNullable(earlier.get(number)))
              .toList();
      Derivation node =
          new Derivation(
              line.number(),
              line.rule(),
              calculus.named(line.claim()).bare(),
              line.isFormula(),
              premises,
              line.span());
      // Only the last line is known to be about the start, where x is old(x).
      List<Expr> start =
          steps.size() == proof.lines().size() - 1 ? calculus.startFacts() : List.of();
      steps.add(
          wrong
              .map(message -> Step.flawed(line.span(), line.rule(), "step.reference", message, ""))
              .orElseGet(() -> new LineStep(calculus, node).step(start, exact)));
      earlier.putIfAbsent(line.number(), node);
    }
    return steps;
  }

  private static Optional<String> wrongReference(
      NumberedProof.Line line, Map<String, Derivation> earlier, NumberedProof proof) {
    if (earlier.containsKey(line.number())) {
      return Optional.of("an earlier line already has the number " + line.number());
    }
    for (String number : line.premises()) {
      Derivation premise = earlier.get(number);
      if (premise == null) {
        boolean exists = proof.lines().stream().anyMatch(other -> other.number().equals(number));
        return Optional.of(
            exists
                ? "a line may cite only earlier lines, and line " + number + " is not one"
                : "there is no line " + number);
      }
      if (line.claim().total() && !premise.isFormula() && !premise.conclusion().total()) {
        return Optional.of(
            "line " + number + " is a partial triple, from which no total one follows");
      }
    }
    return Optional.empty();
  }
}
