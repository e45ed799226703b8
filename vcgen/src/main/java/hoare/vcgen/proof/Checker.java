package hoare.vcgen.proof;

import hoare.parser.text.Rejection;
import hoare.parser.text.Span;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Flow;
import hoare.syntax.LoopId;
import hoare.syntax.Operator;
import hoare.syntax.ProcedureCall;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Holds a node of a proof to the schema of its rule. It follows the ways through the node's command
 * from one assertion to the next, and each assertion makes a {@link Link}. Those around a part are
 * its premise's, if it has one, and otherwise stand in the command itself. A way knows only the
 * assertion that it starts from, and a loop keeps only its invariant.
 */
final class Checker implements Flow<List<Path>, List<Path>> {
  private static final int MAX_PATHS = 256;

  /** Makes the steps that a reader sees. Each notation cuts and words them in its own way. */
  interface StepWriter {
    /** Whether a fork that has no assertion inside is taken apart all the same. */
    boolean isExact();

    /** Whether the invariant opens the body, although an assertion stands before the loop too. */
    boolean prefersOpening(LoopId loop);

    void add(Link link);

    void add(Step step);
  }

  private final Calculus calculus;
  private final Derivation node;
  private final IdentityHashMap<Command, Derivation> premises;
  private final StepWriter steps;
  private final TotalLoops totalLoops;

  /** One that shows a loop to end is held to that in any brackets. */
  private final boolean isOutline;

  private final Set<Command> added = Collections.newSetFromMap(new IdentityHashMap<>());
  private Optional<Turn> enclosing = Optional.empty();

  /** {@code premises} are those of the parts of the node's command. */
  Checker(
      Calculus calculus,
      Derivation node,
      IdentityHashMap<Command, Derivation> premises,
      StepWriter steps) {
    this.calculus = calculus;
    this.node = node;
    this.premises = premises;
    this.steps = steps;
    isOutline =
        node.form() == Derivation.Form.WHOLE
            && Trees.commands(node.command()).stream()
                .anyMatch(Command.Assertion.class::isInstance);
    totalLoops = new TotalLoops(calculus, node.span());
  }

  /** From the precondition and what is also known at the start, to the postcondition. */
  void check(Command command, List<Expr> start) {
    List<Path> end = command.flow(this, List.of(Path.from(node.pre()).knowing(start)));
    reach(Link.Role.CONCLUSION, end, List.of(node.post()), node.post().span(), node.span());
  }

  /** With no paths, nothing can be checked: an invariant is missing above. */
  private void reach(Link.Role role, List<Path> paths, List<Expr> forms, Span place, Span orElse) {
    if (!paths.isEmpty()) {
      steps.add(new Link(role, paths, forms, place.equals(Span.NONE) ? orElse : place, enclosing));
    }
  }

  private List<Path> through(Command part, List<Path> before) {
    if (before.size() > MAX_PATHS) {
      throw Rejection.limit(
          part.span(),
          "more than " + MAX_PATHS + " ways lead here from the assertions above",
          "write an assertion after each conditional");
    }
    Derivation premise = premises.get(part);
    if (premise == null) {
      return part.flow(this, before);
    }
    reach(Link.Role.PREMISE, before, List.of(premise.pre()), premise.span(), Span.NONE);
    return List.of(Path.from(premise.post()));
  }

  /** A part that nobody wrote needs no assertions of its own. */
  private List<Path> throughWritten(Command part, Command whole, List<Path> before) {
    return part.isLeftOutOf(whole) && !premises.containsKey(part)
        ? map(before, Path::freed)
        : through(part, before);
  }

  private static List<Path> map(List<Path> paths, UnaryOperator<Path> change) {
    return paths.stream().map(change).toList();
  }

  /** A.1 to A.4, and A.8 at an assertion. */
  @Override
  public List<Path> basic(Command.Basic command, List<Path> before) {
    if (!(command instanceof Command.Assertion assertion)) {
      return map(
          before,
          path -> added.contains(command) ? path.thenAdded(command, added) : path.then(command));
    }
    Expr formula = assertion.formula();
    reach(Link.Role.ASSERTION, before, List.of(formula), formula.span(), Span.NONE);
    Optional<Expr> dropped =
        before.stream()
            .filter(path -> before.size() == 1 && path.commands().isEmpty())
            .flatMap(path -> path.guard().or(path::dropped).stream())
            .filter(guard -> !Forms.includes(formula, guard))
            .findFirst();
    return List.of(Path.from(formula, dropped));
  }

  /** A.5. */
  @Override
  public List<Path> row(List<Command> parts, List<Path> before) {
    List<Path> paths = before;
    for (Command part : parts) {
      paths = through(part, paths);
    }
    return paths;
  }

  /** A.6, and the rule for choice. */
  @Override
  public List<Path> fork(Command command, List<Branch> branches, List<Path> before) {
    boolean hasSteps =
        Trees.commands(command).stream()
            .anyMatch(part -> part instanceof Command.Assertion || part.rule().isForLoops());
    if (!hasSteps
        && !(steps.isExact() && before.stream().allMatch(path -> path.commands().isEmpty()))) {
      return map(before, path -> path.then(command));
    }
    List<Path> after = new ArrayList<>();
    for (Branch branch : branches) {
      after.addAll(
          throughWritten(
              branch.body(),
              command,
              map(before, path -> path.passing(branch.guard(), command.rule()))));
    }
    return map(after, path -> path.crossing(command.rule()));
  }

  /** A.7, and the rules of the other loops. */
  @Override
  public List<Path> loop(Command.Loop loop, List<Path> before) {
    Optional<Expr> invariant = enter(loop, before);
    if (invariant.isEmpty()) {
      steps.add(
          Step.flawed(
              loop.span(),
              loop.rule(),
              "step.missing",
              "this loop has no invariant",
              "write it as the assertion just before the loop, or as `invariant I` before the body"));
      loop.parts().forEach(part -> through(part, List.of()));
      return List.of();
    }
    Turn turn = new Turn(loop, invariant.get(), snapshot(loop, List.of(invariant.get())));
    Optional<Turn> outer = enclosing;
    enclosing = Optional.of(turn);
    List<Path> atTest =
        loop.beforeTest()
            .map(first -> through(first, List.of(turn.head())))
            .orElse(List.of(turn.head()));
    List<Path> again = map(atTest, path -> path.passing(loop.test(true), loop.rule()));
    List<Path> end =
        loop.beforeTest().isEmpty()
            ? through(loop.body(), again)
            : throughWritten(loop.body(), loop, again);
    restore(turn, end);
    enclosing = outer;
    List<Path> last =
        loop.beforeTest().isEmpty()
            ? List.of(Path.from(turn.invariant()))
            : totalLoops.forgetting(turn, atTest);
    return map(last, path -> path.passing(loop.test(false), loop.rule()));
  }

  /** The rule of a derived command says nothing of the form of what its lowering adds. */
  @Override
  public List<Path> derived(Command.Derived command, List<Path> before) {
    if (command instanceof ProcedureCall) {
      return map(before, path -> path.then(command));
    }
    Command lowered = command.lowered();
    Trees.commands(lowered).stream().filter(Command.Basic.class::isInstance).forEach(added::add);
    command.blocks().forEach(block -> Trees.commands(block).forEach(added::remove));
    return command.blocks().contains(lowered)
        ? through(lowered, before)
        : lowered.flow(this, before);
  }

  /** A premise must itself show that the variant gets smaller, since its inside is out of sight. */
  private void restore(Turn turn, List<Path> end) {
    Command.Loop loop = turn.loop();
    boolean cited = !premises.isEmpty();
    List<Expr> forms =
        new ArrayList<>(
            turn.snapshot().isEmpty() ? List.of() : turn.snapshot().endings(turn.invariant()));
    if (!cited || forms.isEmpty()) {
      forms.add(0, turn.invariant());
    }
    if (cited
        || !end.stream()
            .allMatch(path -> path.isConsequence() && path.above().equals(turn.invariant()))) {
      Span place = edge(loop, false).orElse(turn.invariant()).span();
      reach(
          Link.Role.END_OF_TURN,
          map(end, path -> path.crossing(loop.rule())),
          forms,
          place,
          loop.span());
    }
    if (node.conclusion().total()
        || !turn.snapshot().isEmpty()
        || (isOutline && loop.clauses().hasWrittenVariant())) {
      steps.add(cited ? totalLoops.byPremise(turn, end) : totalLoops.byBody(turn));
    }
  }

  /** The assertion that opens a turn, or else the last one that is written in it. */
  private Optional<Expr> edge(Command.Loop loop, boolean start) {
    Command part = start || loop.body().isLeftOutOf(loop) ? loop.parts().get(0) : loop.body();
    return Optional.ofNullable(
            premises.get(start && !premises.containsKey(part) ? Trees.row(part).get(0) : part))
        .map(premise -> start ? premise.pre() : premise.post())
        .or(() -> Trees.assertionAt(part, start));
  }

  private Snapshot snapshot(Command.Loop loop, Collection<? extends Expr> known) {
    List<Expr> outside = Stream.concat(Stream.of(node.pre(), node.post()), known.stream()).toList();
    if (node.conclusion().total()) {
      return Snapshot.in(calculus, loop, outside, edge(loop, true), edge(loop, false));
    }
    return isOutline
        ? Snapshot.shownBy(calculus, loop, outside, edge(loop, true), edge(loop, false))
        : Snapshot.NONE;
  }

  /** The invariant, after the link that establishes it. */
  private Optional<Expr> enter(Command.Loop loop, List<Path> before) {
    if (!loop.invariants().isEmpty()) {
      Expr written = loop.clauses().invariant();
      reach(Link.Role.ENTRY, before, List.of(written), written.span(), Span.NONE);
      return Optional.of(written);
    }
    Optional<Expr> opening = edge(loop, true);
    if (before.size() == 1
        && before.get(0).isConsequence()
        && isWritten(before.get(0).above())
        && !(opening.isPresent() && steps.prefersOpening(loop.id()))) {
      return Optional.of(before.get(0).above());
    }
    return opening.map(
        formula -> {
          List<Expr> added = new ArrayList<>(takenEachTurn(loop, formula, before).equations());
          loop.guardAtHead().ifPresent(added::add);
          Expr rest = Forms.withoutEitherWay(formula, added);
          reach(
              Link.Role.OPENING,
              map(before, path -> path.crossing(loop.rule())),
              List.of(rest),
              formula.span(),
              Span.NONE);
          return rest;
        });
  }

  private static boolean isWritten(Expr assertion) {
    return !(assertion instanceof Expr.Literal && assertion.span().equals(Span.NONE));
  }

  /**
   * The equations {@code t = z} that open the body and are no part of its invariant. One whose
   * {@code z} is known before the loop is a fact to be kept, unless the body ends in {@code t < z}.
   */
  private Snapshot takenEachTurn(Command.Loop loop, Expr opening, List<Path> before) {
    Set<Expr> known = new HashSet<>();
    before.forEach(
        path -> known.addAll(path.triple(calculus, Expr.Literal.TRUE, false).variables()));
    for (Expr last : edge(loop, false).map(Trees::conjuncts).orElse(List.of())) {
      if (last.is(Operator.LESS)) {
        Expr term = last.operand(0);
        Expr name = last.operand(1);
        if (Forms.includes(opening, term.equalTo(name))
            || Forms.includes(opening, name.equalTo(term))) {
          known.remove(name);
        }
      }
    }
    return snapshot(loop, known);
  }
}
