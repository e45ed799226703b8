package hoare.vcgen.proof;

import hoare.parser.text.Span;
import hoare.syntax.Clauses;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.LoopId;
import hoare.syntax.Program;
import hoare.syntax.Rewriter;
import hoare.syntax.Substitution;
import hoare.syntax.Trees;
import hoare.syntax.print.ExprPrinter;
import hoare.vcgen.Claim;
import hoare.vcgen.Definedness;
import hoare.vcgen.Formulas;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** What a proof of a total triple must show for each loop besides its invariant: that it ends. */
final class TotalLoops {
  private static final String NEGATIVE = "the variant may be negative before a turn";

  private final Calculus calculus;
  private final Span line;
  private final Map<LoopId, Expr> invariants = new HashMap<>();
  private final Map<LoopId, Map<String, Expr.Variable>> forgotten = new HashMap<>();
  private final List<Expr.Variable> names = new ArrayList<>();

  /** {@code line} is where to report on a loop whose body is a premise. */
  TotalLoops(Calculus calculus, Span line) {
    this.calculus = calculus;
    this.line = line;
  }

  /**
   * The ways out of the middle of a turn. Outside the loop, the names of its snapshot may stand for
   * other values, so here they get new ones.
   */
  List<Path> forgetting(Turn turn, List<Path> paths) {
    Map<String, Expr.Variable> renaming = new HashMap<>();
    Set<Expr.Variable> own = Trees.freeVariables(turn.snapshot().names());
    names.addAll(own);
    for (Expr.Variable name : own) {
      names.add(calculus.fresh(name.name(), name.sort(), names));
      renaming.put(name.name(), names.get(names.size() - 1));
    }
    forgotten.put(turn.loop().id(), renaming);
    return paths.stream().map(path -> path.renamed(renaming)).toList();
  }

  /** The variant is checked over the whole body, with the body's assertions taken as proved. */
  Step byBody(Turn turn) {
    Command.Loop loop = turn.loop();
    invariants.put(loop.id(), turn.invariant());
    List<Expr> variant = loop.variant().isEmpty() ? turn.snapshot().terms() : loop.variant();
    if (variant.isEmpty()) {
      return Step.flawed(
          loop.span(),
          loop.rule(),
          "step.missing",
          "this loop has no variant, which a total triple needs",
          "write `variant t` before the body");
    }
    Command proved =
        Rewriter.lowered(loop.with(loop.clauses().withVariant(variant))).accept(new AsProved());
    Program whole = calculus.triple(turn.invariant(), proved, Expr.Literal.TRUE, true);
    BiFunction<Claim, String, Goal> goal =
        (claim, failure) ->
            new Goal(
                whole,
                condition ->
                    condition.claim().equals(claim) && condition.isAboutVariantOf(loop.id()),
                failure,
                loop.span(),
                () ->
                    "every turn must lower `"
                        + ExprPrinter.list(variant)
                        + "`, from a value that is not negative");
    String undefined =
        variant.stream().allMatch(Definedness::isAlwaysDefined) ? "" : ", or has no value";
    return step(
        turn,
        variant.stream().map(Expr::span).reduce(Span::to).orElseThrow(),
        List.of(
            goal.apply(
                Claim.Spec.VARIANT_DECREASES,
                "the variant grows or stays the same in some turn" + undefined),
            goal.apply(Claim.Spec.VARIANT_BOUNDED, NEGATIVE)));
  }

  /** Gives each loop the invariant that the proof has for it. */
  private final class AsProved extends Rewriter {
    @Override
    protected Clauses clauses(Clauses own) {
      return own.withInvariants(Stream.ofNullable(invariants.get(own.loop())).toList());
    }

    @Override
    public Command visit(Command.While loop) {
      Map<String, Expr.Variable> renaming = forgotten.getOrDefault(loop.id(), Map.of());
      Rewriter forgetting =
          new Rewriter(term -> term, formula -> Substitution.apply(formula, renaming));
      return renaming.isEmpty() ? super.visit(loop) : super.visit(loop).accept(forgetting);
    }
  }

  /** The end of the turn shows that the variant is smaller. That leaves its bound. */
  Step byPremise(Turn turn, List<Path> end) {
    Snapshot snapshot = turn.snapshot();
    if (snapshot.isEmpty()) {
      return Step.flawed(
          line,
          turn.loop().rule(),
          "step.missing",
          "for a total triple, the line about the body must show that a variant gets smaller",
          "prove `[%s ∧ t = z] c [Q ∧ t < z]` for the body, with a new name `z`"
              .formatted(turn.loop().beforeTest().isEmpty() ? "Q ∧ b" : "Q"));
    }
    List<Expr> endings = snapshot.endings(turn.invariant());
    List<Goal> goals = new ArrayList<>();
    for (Path path : end) {
      if (snapshot.terms().size() > 1 || turn.loop().beforeTest().isPresent()) {
        goals.add(bound(path.knowing(List.of(beforeTheTurn(turn))), snapshot.lowered(true)));
      } else if (endings.stream().skip(1).anyMatch(ending -> Forms.same(path.above(), ending))) {
        goals.add(bound(path, snapshot.lowered(true)));
      } else {
        goals.add(bound(turn.start(), Formulas.notNegative(snapshot.names().get(0))));
      }
    }
    return step(turn, line, goals);
  }

  private Goal bound(Path path, Expr bound) {
    return new Goal(path.triple(calculus, bound, false), NEGATIVE, path.above().span(), () -> "");
  }

  /**
   * What held at the loop's head, with new names for what a turn changes. Which component must be
   * bounded shows only after the turn, and the guard may be what bounds it.
   */
  private Expr beforeTheTurn(Turn turn) {
    Expr known = turn.start().known().and(Trees.and(turn.start().extra()));
    Map<String, Expr.Variable> earlier = new HashMap<>();
    for (Expr.Variable changed : Trees.assigned(turn.loop())) {
      earlier.put(changed.name(), calculus.fresh(changed.name(), changed.sort(), earlier.values()));
    }
    return Substitution.apply(known, earlier);
  }

  /** If a term of the snapshot had no value, {@code t = z} would be false and prove anything. */
  private Step step(Turn turn, Span place, List<Goal> others) {
    Command.Loop loop = turn.loop();
    List<Expr> doubtful =
        turn.snapshot().terms().stream()
            .filter(term -> !Definedness.isAlwaysDefined(term))
            .map(Formulas::defined)
            .toList();
    List<Goal> goals = new ArrayList<>(others);
    if (!doubtful.isEmpty()) {
      Optional<Command.Test> guard =
          loop.guardAtHead().filter(Expr::isPure).flatMap(test -> loop.test(true));
      Path path = Path.from(turn.invariant()).passing(guard, loop.rule());
      goals.add(
          0,
          new Goal(
              path.triple(calculus, Trees.and(doubtful), false),
              "the variant may have no value before a turn",
              loop.span(),
              () -> ""));
    }
    return new Step(place, loop.rule(), goals, Optional.empty(), Step.Clues.NONE);
  }
}
