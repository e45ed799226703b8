package hoare.verifier;

import hoare.parser.text.Severity;
import hoare.parser.text.Span;
import hoare.semantics.Value;
import hoare.semantics.evaluation.World;
import hoare.syntax.Bare;
import hoare.syntax.Command;
import hoare.syntax.Item;
import hoare.syntax.Origin;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.vcgen.Claim;
import hoare.vcgen.Condition;
import hoare.vcgen.proof.Calculus;
import hoare.vcgen.proof.Goal;
import hoare.vcgen.proof.Lines;
import hoare.vcgen.proof.Outline;
import hoare.vcgen.proof.Step;
import hoare.verifier.checking.Judge;
import hoare.verifier.checking.Judgement;
import hoare.verifier.kernel.proving.Deadline;
import hoare.verifier.kernel.proving.Failure;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.search.Shrinker;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Checks one written proof, and puts into words what is wrong with it. */
final class Checking {
  private static final Duration FOR_TRUTH = Duration.ofSeconds(4);
  private static final Duration FOR_HINTS = Duration.ofSeconds(1);

  private final Item item;
  private final ItemSession inquiry;
  private final Reporter findings;

  private Checking(Item item, ItemSession inquiry) {
    this.item = item;
    this.inquiry = inquiry;
    findings = inquiry.findings();
  }

  static Outcome of(Item item, Reporter findings, Options options) {
    return ItemSession.ofTriple(
        item, findings, options, inquiry -> new Checking(item, inquiry).outcome());
  }

  /** Also says whether the triple itself is true. */
  static Outcome withTruth(Item item, Reporter findings, Options options) {
    Outcome checked =
        ItemSession.ofTriple(
            item,
            findings,
            options,
            inquiry -> new Checking(item, inquiry).outcome().plus(emptyProof(inquiry)));
    if (checked.review().isEmpty()) {
      return checked;
    }
    List<Review.Step> steps = checked.review().get().steps();
    if (checked.verdict() != Verdict.REJECTED) {
      return checked.withReview(
          new Review(
              steps,
              Optional.of(
                  checked.verdict() == Verdict.ACCEPTED ? Verdict.VERIFIED : Verdict.UNKNOWN)));
    }
    Options brief =
        options.timeout().compareTo(FOR_TRUTH) < 0 ? options : options.withTimeout(FOR_TRUTH);
    Outcome truth = ItemSession.ofTriple(item, findings, brief, Checking::truth);
    Outcome reviewed =
        checked.withReview(
            new Review(
                steps,
                Optional.of(
                    truth.verdict() == Verdict.VERIFIED || truth.verdict() == Verdict.REFUTED
                        ? truth.verdict()
                        : Verdict.UNKNOWN)));
    return truth.verdict() == Verdict.REFUTED
        ? reviewed
            .withExecution(truth.execution())
            .plus(
                List.of(
                    truth.findings().get(0).asNote("triple.false", "the triple itself is false: ")))
        : reviewed;
  }

  private static List<Finding> emptyProof(ItemSession inquiry) {
    ProofAttempt start =
        new ProofAttempt(inquiry.program().with(new Command.Skip(Origin.NONE)), inquiry.prover());
    return new Warnings(start, inquiry.prover(), inquiry.findings(), inquiry.deadline())
        .emptyProof().stream().toList();
  }

  private List<Finding> ignoredVariants() {
    return Trees.loops(inquiry.program().body()).stream()
        .filter(loop -> !inquiry.program().total() && !loop.variant().isEmpty())
        .map(
            loop ->
                findings
                    .make(
                        "variant.ignored",
                        Severity.WARNING,
                        loop.variant().get(0).span(),
                        "this variant is not checked, since the triple is partial")
                    .withNote("write `[Q] c [R]` to claim that the program ends"))
        .toList();
  }

  private List<Finding> ignoredInLines() {
    return item.lines().stream()
        .flatMap(line -> Trees.commands(line.claim().body()).stream())
        .filter(command -> command instanceof Command.Assertion || command instanceof Command.Loop)
        .flatMap(command -> command.assertions().stream())
        .limit(1)
        .map(
            annotation ->
                findings.make(
                    "annotation.ignored",
                    Severity.NOTE,
                    annotation.span(),
                    "assertions, invariants and variants inside a numbered line are no part of the proof, and are not checked"))
        .toList();
  }

  /** Of the wrong proof only the invariants are used, and if they fail, not even those. */
  private static Outcome truth(ItemSession inquiry) {
    Program annotated = inquiry.obligations().program();
    Program withClauses = annotated.with(Bare.withClauses(annotated.body()));
    boolean usable =
        !inquiry.options().inference()
            || new ProofAttempt(withClauses, inquiry.prover()).proveAll(inquiry.deadline().half());
    return new Verification(
            inquiry.about(usable ? withClauses : annotated.with(Bare.of(annotated.body()))))
        .verdict();
  }

  private Outcome outcome() {
    Calculus calculus =
        new Calculus(inquiry.program(), ItemSession.whole(item), inquiry.options().range());
    Judge judge = new Judge(inquiry.prover(), inquiry.deadline());
    boolean exact = inquiry.options().exact();
    Program program = calculus.named(inquiry.program());
    List<Judgement> steps =
        item.lines().isEmpty()
            ? judge.outline(
                fromOpening -> new Outline(calculus, program, item.span(), exact, fromOpening))
            : judge.all(Lines.steps(calculus, item.lines(), exact));
    Verdict verdict =
        steps.stream().anyMatch(Judgement::isWrong)
            ? Verdict.REJECTED
            : steps.stream().allMatch(Judgement::isRight) ? Verdict.ACCEPTED : Verdict.UNKNOWN;
    Deadline explaining = Deadline.after(FOR_HINTS);
    return Outcome.of(
            verdict,
            steps.stream()
                .filter(step -> !step.isRight())
                .map(step -> explain(step, explaining))
                .toList())
        .plus(ignoredVariants())
        .plus(ignoredInLines())
        .withReview(new Review(steps.stream().map(this::row).toList(), Optional.empty()));
  }

  private Review.Step row(Judgement judgement) {
    Span span = judgement.step().span();
    Review.Mark mark =
        judgement.isRight()
            ? Review.Mark.RIGHT
            : judgement.isWrong() ? Review.Mark.WRONG : Review.Mark.UNKNOWN;
    return new Review.Step(
        findings.line(span),
        judgement.step().rule().label(),
        mark,
        findings.source().text(span).replaceAll("\\s+", " "));
  }

  private Finding explain(Judgement judgement, Deadline deadline) {
    Step step = judgement.step();
    if (!judgement.isWrong()) {
      return findings
          .error(
              "solver.unknown",
              step.span(),
              "the solver could not decide this step in "
                  + Reporter.seconds(inquiry.options().timeout()))
          .withRule(step.rule())
          .withNote("smaller steps may help, or a longer --timeout");
    }
    Finding finding =
        judgement
            .disproof()
            .map(disproof -> invalid(step, disproof, deadline))
            .orElseGet(() -> findings.of(step.flaw().orElseThrow()));
    for (String mistake : new Judge(inquiry.prover(), deadline).mistakes(step)) {
      finding = finding.withNote(mistake);
    }
    return finding.withRule(step.rule());
  }

  private Finding invalid(Step step, Judgement.Disproof disproof, Deadline deadline) {
    Goal goal = disproof.goal();
    Failure failure =
        Shrinker.simplest(disproof.failure(), inquiry.prover(), goal.triple(), deadline);
    Condition condition = failure.condition();
    String message = goal.failure();
    if (condition.claim() instanceof Claim.Safety || condition.claim() == Claim.Spec.ASSERT) {
      message =
          "the assertion above does not ensure that "
              + condition.claim().description()
              + " at "
              + findings.quote(condition.span());
    }
    World world = inquiry.prover().world(goal.triple(), Deadline.after(FOR_HINTS));
    String label = FalseConditions.label(failure, world);
    boolean changed =
        !Trees.assigned(goal.triple().body()).isEmpty()
            && condition.claim() == Claim.Spec.POSTCONDITION;
    String where =
        goal.above().equals(Span.NONE)
            ? "before the step"
            : "at line " + findings.line(goal.above());
    Map<String, Value> state = FalseConditions.variables(failure, goal.triple());
    return findings
        .error("step.invalid", step.span(), message)
        .withLabel(changed ? label.replaceFirst("^false with", "false afterwards, with") : label)
        .withState(new Finding.State(where, state))
        .withNote(goal.expected().get());
  }
}
