package hoare.vcgen.proof;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Rejection;
import hoare.parser.text.Span;
import hoare.syntax.Annotating;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Program;
import hoare.syntax.ProofRule;
import hoare.syntax.Trees;
import hoare.vcgen.Claim;
import hoare.vcgen.suggest.Tidy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The steps of a proof outline. A step ends at an assertion, and starts at the assertion above it
 * on each way there. It knows nothing else, and a loop keeps only its invariant.
 */
public final class Outline {
  private static final int MAX_PATHS = 256;

  private final Calculus calculus;
  private final Program program;
  private final boolean exact;
  private final Predicate<Command.Loop> fromOpening;
  private final Instances instances;
  private final List<Step> steps = new ArrayList<>();
  private final IdentityHashMap<Command.Loop, Expr> invariants = new IdentityHashMap<>();
  private final List<Command.Loop> undecided = new ArrayList<>();
  private final Set<Expr> takenFromOpening = Collections.newSetFromMap(new IdentityHashMap<>());
  private List<Hint> bodyHints = List.of();

  /**
   * Goes through the outline.
   *
   * @param program as {@link Calculus#named} gives it
   * @param end where to report on a postcondition that is not written
   * @param fromOpening the loops whose invariant opens the body, although an assertion precedes
   *     them
   */
  public Outline(
      Calculus calculus,
      Program program,
      Span end,
      boolean exact,
      Predicate<Command.Loop> fromOpening) {
    this.calculus = calculus;
    this.program = program;
    this.exact = exact;
    this.fromOpening = fromOpening;
    instances = new Instances(calculus, program.total());
    Path start =
        Path.from(
            program.precondition().orElse(Expr.Literal.TRUE),
            calculus.startFacts(),
            Optional.empty());
    Expr post = program.postcondition().orElse(Expr.Literal.TRUE);
    reach(
        walk(program.body(), List.of(start)),
        List.of(post),
        post.span().equals(Span.NONE) ? end : post.span(),
        "");
  }

  public List<Step> steps() {
    return steps;
  }

  /** The loops without a clause that have an assertion both before them and opening their body. */
  public List<Command.Loop> loopsWithTwoReadings() {
    return undecided;
  }

  /** With no paths, nothing can be checked: an invariant is missing above. */
  private List<Path> walk(Command command, List<Path> before) {
    if (before.size() > MAX_PATHS) {
      throw new Rejection(
          Diagnostic.error(
                  "limit",
                  command.span(),
                  "more than " + MAX_PATHS + " ways lead here from the assertions above")
              .withHelp("write an assertion after each conditional"));
    }
    if (command instanceof Command.Assertion assertion) {
      reach(before, assertion.assertions(), assertion.formula().span(), "");
      return List.of(
          Path.from(assertion.formula(), List.of(), dropped(before, assertion.formula())));
    }
    if (command instanceof Command.Loop loop) {
      return loop(loop, before);
    }
    if (command instanceof Command.Sequence) {
      List<Path> paths = before;
      for (Command part : command.parts()) {
        paths = walk(part, paths);
      }
      return paths;
    }
    boolean hasSteps =
        Trees.commands(command).stream()
            .anyMatch(part -> part instanceof Command.Assertion || part instanceof Command.Loop);
    boolean split =
        hasSteps || (exact && before.stream().allMatch(path -> path.commands().isEmpty()));
    return split && !command.parts().isEmpty()
        ? branches(command, before)
        : map(before, path -> path.then(command));
  }

  private static List<Path> map(List<Path> paths, UnaryOperator<Path> change) {
    return paths.stream().map(change).toList();
  }

  private static Optional<Expr> dropped(List<Path> before, Expr assertion) {
    return before.stream()
        .filter(path -> before.size() == 1 && path.commands().isEmpty())
        .flatMap(path -> path.guard().or(path::dropped).stream())
        .filter(guard -> !Forms.includes(assertion, guard))
        .findFirst();
  }

  private List<Path> branches(Command command, List<Path> before) {
    List<Path> after = new ArrayList<>();
    if (command instanceof Command.If conditional) {
      after.addAll(
          walk(
              conditional.then(),
              map(before, path -> path.passing(conditional.condition(), true, ProofRule.IF))));
      List<Path> otherwise =
          map(before, path -> path.passing(conditional.condition(), false, ProofRule.IF));
      boolean elseLeftOut = conditional.otherwise().span().equals(conditional.span());
      after.addAll(
          elseLeftOut ? map(otherwise, Path::freed) : walk(conditional.otherwise(), otherwise));
    } else {
      command.parts().forEach(branch -> after.addAll(walk(branch, before)));
    }
    return map(after, path -> path.crossing(Calculus.ruleFor(command)));
  }

  private static Optional<Expr> assertionAt(Command body, boolean start) {
    List<Command> parts = Trees.row(body);
    return parts.get(start ? 0 : parts.size() - 1) instanceof Command.Assertion assertion
        ? Optional.of(assertion.formula())
        : Optional.empty();
  }

  private Snapshot snapshot(Command.Loop loop, List<Expr> known) {
    List<Expr> outside =
        Stream.of(program.precondition().stream(), program.postcondition().stream(), known.stream())
            .flatMap(all -> all)
            .toList();
    return program.total()
        ? Snapshot.in(
            calculus,
            loop,
            outside,
            assertionAt(loop.body(), true),
            assertionAt(loop.body(), false))
        : Snapshot.NONE;
  }

  private static boolean isWritten(Expr assertion) {
    return !(assertion instanceof Expr.Literal && assertion.span().equals(Span.NONE));
  }

  /** The invariant, after the step that establishes it. */
  private Optional<Expr> enter(Command.Loop loop, List<Path> before) {
    if (!loop.invariants().isEmpty()) {
      Expr written = Trees.join(Operator.AND, loop.invariants());
      reach(
          before,
          List.of(written),
          written.span(),
          "the invariant need not hold when the loop is reached");
      return Optional.of(written);
    }
    Optional<Expr> opening = assertionAt(loop.body(), true);
    if (before.size() == 1
        && before.get(0).isConsequence()
        && isWritten(before.get(0).above())
        && !fromOpening.test(loop)) {
      opening.ifPresent(present -> undecided.add(loop));
      return Optional.of(before.get(0).above());
    }
    return opening.map(
        formula -> {
          List<Expr> added = new ArrayList<>(takenEachTurn(loop, formula, before).equations());
          added.addAll(loop.terms());
          Expr rest = Forms.withoutEitherWay(formula, added);
          reach(
              map(before, path -> path.crossing(Calculus.ruleFor(loop))),
              List.of(rest),
              formula.span(),
              "the invariant need not hold when the loop is reached");
          takenFromOpening.add(rest);
          return rest;
        });
  }

  /**
   * The equations {@code t = z} that open the body and are no part of its invariant. One whose
   * {@code z} is known before the loop is a fact to be kept, unless the body ends in {@code t < z}.
   */
  private Snapshot takenEachTurn(Command.Loop loop, Expr opening, List<Path> before) {
    Set<Expr> known = new HashSet<>();
    before.forEach(
        path -> known.addAll(path.triple(calculus, Expr.Literal.TRUE, false).variables()));
    for (Expr last : assertionAt(loop.body(), false).map(Trees::conjuncts).orElse(List.of())) {
      if (last.is(Operator.LESS)) {
        Expr term = last.operands().get(0);
        Expr name = last.operands().get(1);
        if (Forms.includes(opening, Expr.Apply.of(Operator.EQUAL, term, name))
            || Forms.includes(opening, Expr.Apply.of(Operator.EQUAL, name, term))) {
          known.remove(name);
        }
      }
    }
    return snapshot(loop, List.copyOf(known));
  }

  private List<Path> loop(Command.Loop loop, List<Path> before) {
    ProofRule rule = Calculus.ruleFor(loop);
    Optional<Expr> found = enter(loop, before);
    if (found.isEmpty()) {
      steps.add(
          Step.flawed(
              loop.span(),
              rule,
              "step.missing",
              "this loop has no invariant",
              "write it as the assertion just before the loop, or as `invariant I` before the body"));
      walk(loop.body(), List.of());
      return List.of();
    }
    Expr invariant = found.get();
    invariants.put(loop, invariant);
    Snapshot snapshot = snapshot(loop, List.of(invariant));
    List<Hint> outer = bodyHints;
    bodyHints = Mistakes.inBody(loop, invariant, snapshot, calculus);
    List<Path> turn =
        walk(
            loop.body(),
            List.of(
                passing(loop, Path.from(invariant, snapshot.equations(), Optional.empty()), true)));
    if (!turn.stream().allMatch(path -> path.isConsequence() && path.above().equals(invariant))) {
      List<Expr> forms = new ArrayList<>(List.of(invariant));
      forms.addAll(snapshot.isEmpty() ? List.of() : snapshot.endings(invariant));
      Span place = assertionAt(loop.body(), false).orElse(invariant).span();
      reach(
          map(turn, path -> path.crossing(rule)),
          forms,
          place.equals(Span.NONE) ? loop.span() : place,
          "the body does not restore the invariant");
    }
    bodyHints = outer;
    if (program.total()) {
      termination(loop, invariant, snapshot);
    }
    return List.of(passing(loop, Path.from(invariant), false));
  }

  private static Path passing(Command.Loop loop, Path head, boolean again) {
    return loop instanceof Command.While guarded
        ? head.passing(guarded.condition(), again, ProofRule.WHILE)
        : head;
  }

  /** The variant is checked over the whole body, with the body's assertions taken as proved. */
  private void termination(Command.Loop loop, Expr invariant, Snapshot snapshot) {
    ProofRule rule = Calculus.ruleFor(loop);
    List<Expr> variant = loop.variant().isEmpty() ? snapshot.terms() : loop.variant();
    if (variant.isEmpty()) {
      steps.add(
          Step.flawed(
              loop.span(),
              rule,
              "step.missing",
              "this loop has no variant, which a total triple needs",
              "write `variant t` before the body"));
      return;
    }
    Span place = variant.stream().map(Expr::span).reduce(Span::to).orElseThrow();
    List<Goal> goals = new ArrayList<>();
    snapshot
        .definedness()
        .ifPresent(
            defined -> goals.add(Goals.variantIsDefined(loop, invariant, defined, calculus)));
    Command body =
        Annotating.loops(
            loop.body(),
            inner -> Stream.ofNullable(invariants.get(inner)).toList(),
            Command.Loop::variant);
    Program whole =
        calculus.triple(
            invariant, loop.with(List.of(invariant), variant, body), Expr.Literal.TRUE, true);
    goals.add(
        Goals.variant(
            whole,
            Claim.Spec.VARIANT_DECREASES,
            "the variant grows or stays the same in some turn"
                + (variant.stream().allMatch(Tidy::isAlwaysDefined) ? "" : ", or has no value")));
    goals.add(
        Goals.variant(
            whole, Claim.Spec.VARIANT_BOUNDED, "the variant may be negative before a turn"));
    steps.add(new Step(place, rule, goals, Optional.empty(), List.of()));
  }

  /**
   * Adds the step that ends here.
   *
   * @param forms first what must hold, then other forms in which the proof may say so
   * @param failure what it means if it is false, or empty for the usual words
   */
  private void reach(List<Path> paths, List<Expr> forms, Span place, String failure) {
    if (paths.isEmpty()) {
      return;
    }
    Expr below = forms.get(0);
    List<Goal> goals =
        paths.stream()
            .map(path -> Goals.along(path, below, failure, calculus, program.total()))
            .toList();
    Optional<Diagnostic> flaw =
        paths.stream()
            .filter(path -> exact)
            .flatMap(path -> flaw(path, forms, place).stream())
            .findFirst();
    List<Hint> hints = new ArrayList<>();
    for (Path path : failure.isEmpty() ? paths : List.<Path>of()) {
      hints.addAll(Mistakes.along(path, below, calculus, exact && paths.size() == 1));
      if (takenFromOpening.contains(path.above())) {
        hints.add(
            Hint.of(
                "the invariant is taken from the body's first assertion, less the guard; to choose another, write it just before the loop"));
      }
    }
    hints.addAll(failure.isEmpty() ? bodyHints : List.of());
    steps.add(
        new Step(
            place,
            paths.size() == 1 ? paths.get(0).rule() : paths.get(0).via().orElse(ProofRule.SEQUENCE),
            goals,
            flaw,
            hints));
  }

  private Optional<Diagnostic> flaw(Path path, List<Expr> forms, Span place) {
    if (path.commands().size() > 1
        || path.commands().stream().anyMatch(command -> !command.parts().isEmpty())) {
      return Optional.of(
          Diagnostic.error(
                  "step.missing",
                  place,
                  "an assertion is missing between the commands above this one")
              .withHelp("with --exact, each command has its own assertions"));
    }
    return forms.stream().anyMatch(form -> instances.fits(path, form))
        ? Optional.empty()
        : Optional.of(Goals.inexact(place, path.rule(), instances.expected(path, forms.get(0))));
  }
}
