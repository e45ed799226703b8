package hoare.vcgen.proof;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Span;
import hoare.syntax.Expr;
import hoare.syntax.LoopId;
import hoare.syntax.Operator;
import hoare.syntax.Program;
import hoare.syntax.ProofRule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The steps of a proof outline. A step ends at an assertion, and has every way that leads there.
 */
public final class OutlineSteps implements Checker.StepWriter {
  private final boolean exact;
  private final Set<LoopId> fromOpening;
  private final Instances instances;
  private final List<Step> steps = new ArrayList<>();
  private final List<LoopId> withTwoReadings = new ArrayList<>();
  private final Set<Expr> takenFromOpening = Collections.newSetFromMap(new IdentityHashMap<>());

  /**
   * Goes through the outline.
   *
   * @param outline as {@link Calculus#named} gives it
   * @param end where to report on a postcondition that is not written
   * @param fromOpening the loops whose invariant opens the body, although an assertion precedes
   *     them
   */
  public OutlineSteps(
      Calculus calculus, Program outline, Span end, boolean exact, Set<LoopId> fromOpening) {
    this.exact = exact;
    this.fromOpening = fromOpening;
    instances = new Instances(calculus, outline.total());
    new Checker(calculus, Derivation.of(outline, List.of(), end), new IdentityHashMap<>(), this)
        .check(outline.body(), calculus.startFacts());
  }

  public List<Step> steps() {
    return steps;
  }

  /** The loops without a clause that have an assertion both before them and opening their body. */
  public List<LoopId> loopsWithTwoReadings() {
    return withTwoReadings;
  }

  @Override
  public boolean isExact() {
    return exact;
  }

  @Override
  public boolean prefersOpening(LoopId loop) {
    withTwoReadings.add(loop);
    return fromOpening.contains(loop);
  }

  @Override
  public void add(Step step) {
    steps.add(step);
  }

  @Override
  public void add(Link link) {
    List<Path> paths = link.paths();
    String failure =
        switch (link.role()) {
          case ASSERTION, PREMISE, CONCLUSION -> "";
          case ENTRY, OPENING -> "the invariant need not hold when the loop is reached";
          case END_OF_TURN -> "the body does not restore the invariant";
        };
    if (link.role() == Link.Role.OPENING) {
      takenFromOpening.add(link.below());
    }
    steps.add(
        new Step(
            link.place(),
            paths.size() == 1 ? paths.get(0).rule() : paths.get(0).via().orElse(ProofRule.SEQUENCE),
            paths.stream()
                .map(
                    path ->
                        instances.goal(
                            path, link.below(), failure.isEmpty() ? usualFailure(path) : failure))
                .toList(),
            paths.stream()
                .filter(path -> exact)
                .flatMap(path -> flaw(path, link).stream())
                .findFirst(),
            failure.isEmpty() ? clues(link) : Step.Clues.NONE));
  }

  private static String usualFailure(Path path) {
    if (!path.commands().isEmpty()) {
      return "this need not hold after the "
          + (path.commands().size() == 1 ? "command" : "commands")
          + " above it";
    }
    boolean afterLoop =
        path.via().equals(Optional.of(ProofRule.WHILE))
            && path.guards().stream().anyMatch(guard -> guard.condition().is(Operator.NOT));
    return afterLoop
        ? "this does not follow from the invariant and the guard, which are all that a loop keeps"
        : "this does not follow from the assertion above it";
  }

  private Step.Clues clues(Link link) {
    List<String> remarks =
        link.paths().stream().anyMatch(path -> takenFromOpening.contains(path.above()))
            ? List.of(
                "the invariant is taken from the body's first assertion, less the guard; to choose another, write it just before the loop")
            : List.of();
    return new Step.Clues(List.of(link), exact && link.paths().size() == 1, remarks, link.turn());
  }

  private Optional<Diagnostic> flaw(Path path, Link link) {
    if (path.commands().size() > 1) {
      return Optional.of(
          Diagnostic.error(
              "step.missing",
              link.place(),
              "an assertion is missing between the commands above this one",
              "with --exact, each command has its own assertions"));
    }
    return instances.flaw(
        path,
        link.forms(),
        link.place(),
        path.rule(),
        () -> instances.expected(path, link.below()));
  }
}
