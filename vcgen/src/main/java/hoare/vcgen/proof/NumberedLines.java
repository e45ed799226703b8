package hoare.vcgen.proof;

import hoare.parser.text.Span;
import hoare.syntax.Anatomy;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.FirstValues;
import hoare.syntax.NumberedProof;
import hoare.syntax.Operator;
import hoare.syntax.ProcedureCall;
import hoare.syntax.Program;
import hoare.syntax.ProofRule;
import hoare.syntax.Trees;
import hoare.syntax.print.ExprPrinter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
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
      Derivation node = node(calculus, line, premises);
      // Only the last line is known to be about the start, where x is old(x).
      List<Expr> start =
          steps.size() == proof.lines().size() - 1 ? calculus.startFacts() : List.of();
      steps.add(
          wrong
              .map(message -> Step.flawed(line.span(), line.rule(), "step.reference", message, ""))
              .or(() -> openLeaf(line, node))
              .or(() -> new OtherRules(calculus, node).step())
              .orElseGet(
                  () ->
                      new LineStep(calculus, knowingTheStart(calculus, node, line, proof))
                          .step(start, exact))
              .plus(ownGoals(calculus, line, proof)));
      earlier.putIfAbsent(line.number(), node);
    }
    return steps;
  }

  private static Derivation node(
      Calculus calculus, NumberedProof.Line line, List<Derivation> premises) {
    Program claim = calculus.named(line.claim()).bare();
    String label =
        !line.inTree()
            ? "line " + line.number()
            : "the premise "
                + (line.isFormula()
                    ? ExprPrinter.quote(claim.post())
                    : "`{ %s } … { %s }`"
                        .formatted(
                            ExprPrinter.print(claim.pre()), ExprPrinter.print(claim.post())));
    Function<ProofRule, Derivation> by =
        rule ->
            new Derivation(
                line.inTree() ? Derivation.Form.TREE_STEP : Derivation.Form.LINE,
                label,
                rule,
                claim,
                line.isFormula(),
                premises,
                line.span());
    return by.apply(
        line.isFormula() && line.inTree()
            ? ProofRule.LOGIC
            : line.rule() == ProofRule.UNNAMED
                ? fitting(calculus, by.apply(claim.body().rule()))
                : line.rule());
  }

  /** The one rule that the premises of a step without a label can fit. */
  private static ProofRule fitting(Calculus calculus, Derivation node) {
    List<Derivation> triples = node.triples();
    if (node.isFormula()) {
      return ProofRule.LOGIC;
    }
    if (triples.isEmpty()) {
      return new OtherRules(calculus, node).isForward() ? ProofRule.FORWARD : node.rule();
    }
    if (!node.keepsItsCommand(calculus)) {
      return node.rule();
    }
    return triples.size() == 1
        ? ProofRule.CONSEQUENCE
        : node.pre().is(Operator.OR) ? ProofRule.DISJUNCTION : ProofRule.CONJUNCTION;
  }

  private static Optional<Step> openLeaf(NumberedProof.Line line, Derivation node) {
    return line.inTree()
            && node.triples().isEmpty()
            && !(node.command() instanceof Command.Basic || node.command() instanceof ProcedureCall)
        ? Optional.of(
            Step.flawed(
                line.span(),
                node.rule(),
                "step.reference",
                "nothing stands above this triple, but it is no axiom",
                "derive it by rule " + node.command().rule().label()))
        : Optional.empty();
  }

  /** A tree shows the implication of its last step, which alone may rely on {@code x = old(x)}. */
  private static Derivation knowingTheStart(
      Calculus calculus, Derivation node, NumberedProof.Line line, NumberedProof proof) {
    boolean atStart =
        line.inTree()
            && node.isFormula()
            && calculus.mentionsOld(node.post())
            && proof.lines().get(proof.lines().size() - 1).premises().contains(line.number());
    return !atStart
        ? node
        : new Derivation(
            node.form(),
            node.label(),
            node.rule(),
            node.conclusion()
                .between(node.pre(), Trees.and(calculus.startFacts()).implies(node.post())),
            true,
            node.premises(),
            node.span());
  }

  /** What a line claims besides its place in the proof. */
  private static List<Goal> ownGoals(
      Calculus calculus, NumberedProof.Line line, NumberedProof proof) {
    Program claim = line.claim();
    if (line.isFormula()) {
      // Logic knows nothing of a start, even for a variable that no line assigns.
      Expr formula = new FirstValues(claim.variables()).named(claim).post();
      return line.inTree() || claim.post().subterms().noneMatch(part -> part.is(Operator.OLD))
          ? List.of()
          : List.of(
              new Goal(
                  calculus.triple(Expr.Literal.TRUE, claim.body(), formula, false),
                  "this formula is not always true",
                  formula.span(),
                  () -> "in a proof, `old(x)` is a logical variable"));
    }
    Set<Span> written =
        claim.commands().stream()
            .flatMap(command -> Anatomy.of(command).annotations().stream())
            .flatMap(annotation -> Trees.conjuncts(annotation).stream())
            .map(Expr::span)
            .collect(Collectors.toSet());
    if (written.isEmpty()) {
      return List.of();
    }
    Program annotated = calculus.named(proof.withInvariants(claim));
    return List.of(
        new Goal(
            calculus.triple(annotated.pre(), annotated.body(), Expr.Literal.TRUE, claim.total()),
            condition -> written.contains(condition.span()),
            "an assertion, invariant or variant inside this "
                + (line.inTree() ? "step" : "line")
                + " need not hold",
            claim.pre().span(),
            () -> ""));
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
            premise.label() + " is a partial triple, from which no total one follows");
      }
    }
    return Optional.empty();
  }
}
