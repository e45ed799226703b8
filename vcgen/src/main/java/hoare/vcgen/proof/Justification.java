package hoare.vcgen.proof;

import hoare.parser.text.Diagnostic;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Operator;
import hoare.syntax.ProofLine;
import hoare.syntax.ProofRule;
import hoare.syntax.Substitution;
import hoare.syntax.Trees;
import hoare.vcgen.Formulas;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One numbered line, as a rule applied to its premises. Wherever the rule has the same assertion
 * twice, the one is also proved to imply the other, so that the comparison of forms is not trusted.
 */
final class Justification {
  private final Calculus calculus;
  private final ProofLine line;
  private final List<ProofLine> triples;
  private final List<ProofLine> formulas;
  private final List<Expr> start;
  private final boolean exact;
  private final Command command;
  private final boolean total;
  private final Instances instances;
  private final List<Goal> goals = new ArrayList<>();
  private final List<Diagnostic> flaws = new ArrayList<>();
  private final List<Hint> hints = new ArrayList<>();

  Justification(
      Calculus calculus,
      ProofLine line,
      List<ProofLine> premises,
      List<Expr> start,
      boolean exact) {
    this.calculus = calculus;
    this.line = line;
    this.start = start;
    this.exact = exact;
    triples = premises.stream().filter(premise -> !premise.isFormula()).toList();
    formulas = premises.stream().filter(ProofLine::isFormula).toList();
    command = line.claim().body();
    total = line.claim().total();
    instances = new Instances(calculus, total);
  }

  private static Expr pre(ProofLine line) {
    return line.claim().precondition().orElseThrow();
  }

  private static Expr post(ProofLine line) {
    return line.claim().postcondition().orElseThrow();
  }

  Step step() {
    ProofRule own = line.isFormula() ? ProofRule.LOGIC : Calculus.ruleFor(command);
    if (line.rule() == ProofRule.CONSEQUENCE && !line.isFormula()) {
      consequence();
    } else if (line.rule() != own
        && !(line.rule() == ProofRule.READ
            && own == ProofRule.ASSIGNMENT
            && Trees.assigned(command).contains(Expr.Variable.INPUT))) {
      misfit(
          "this line cites rule %s, but the rule for %s is %s"
              .formatted(
                  line.rule().label(),
                  line.isFormula() ? "a formula" : "its command",
                  own.label()));
    } else if (line.isFormula()) {
      formula();
    } else if (command instanceof Command.Sequence) {
      sequence();
    } else if (command instanceof Command.Loop loop) {
      premiseFor(loop.body(), triples)
          .filter(body -> hasPremises(1))
          .ifPresentOrElse(body -> loop(loop, body), () -> lacking("the loop's body"));
    } else if (!command.parts().isEmpty()) {
      branches();
    } else if (hasPremises(0)) {
      Path path = Path.from(pre(line)).then(command);
      goals.add(Goals.along(path, post(line), "this triple is false", calculus, total));
      requireForm(path, List.of(post(line)), instances.expected(path, post(line)));
    }
    return new Step(line.span(), line.rule(), goals, flaws.stream().findFirst(), hints);
  }

  private boolean hasPremises(int count) {
    if (triples.size() != count) {
      flaws.add(
          Diagnostic.error(
              "step.reference",
              line.span(),
              "rule %s takes %s, but this line cites %d"
                  .formatted(
                      line.rule().label(),
                      count == 0 ? "no premise" : count == 1 ? "one triple" : count + " triples",
                      triples.size())));
    }
    return triples.size() == count;
  }

  /**
   * The line does not have the rule's shape. Without a loop, the solver can still say if it is
   * true.
   */
  private void misfit(String message) {
    boolean decidable = Trees.loops(command).isEmpty();
    if (decidable) {
      goals.add(
          new Goal(
              calculus.triple(pre(line), command, post(line), total),
              "this line is false",
              pre(line).span(),
              () -> message));
    }
    flaws.add(Diagnostic.error(decidable ? "step.inexact" : "step.invalid", line.span(), message));
  }

  private void lacking(String part) {
    if (triples.isEmpty()) {
      flaws.add(
          Diagnostic.error(
              "step.reference",
              line.span(),
              "rule " + line.rule().label() + " needs a line about " + part + " as a premise"));
    } else {
      misfit("the lines cited are not about " + part);
    }
  }

  private void requireForm(Path path, List<Expr> forms, String expected) {
    if (forms.stream().noneMatch(form -> instances.fits(path, form))) {
      flaws.add(Goals.inexact(line.span(), line.rule(), expected));
      hints.addAll(Mistakes.along(path, forms.get(0), calculus, true));
    }
  }

  /** The path must give what {@code whose} has: the first of the forms, or any other. */
  private void link(Path path, List<Expr> forms, String whose) {
    Path crossing = path.crossing(line.rule());
    String expected =
        "rule %s gives %s where %s has %s"
            .formatted(
                line.rule().label(),
                Instances.quote(crossing.known()),
                whose,
                Instances.quote(forms.get(0)));
    goals.add(
        new Goal(
            crossing.triple(calculus, forms.get(0), total),
            "this line does not follow by rule " + line.rule().label(),
            path.above().span(),
            () -> expected));
    requireForm(crossing, forms, expected);
  }

  private void link(Path path, ProofLine next) {
    link(path, List.of(pre(next)), "the precondition of line " + next.number());
  }

  private void conclude(Path path) {
    link(path, List.of(post(line)), "the postcondition of this line");
  }

  private void formula() {
    Expr formula = post(line);
    goals.add(
        new Goal(
            calculus.triple(Expr.Literal.TRUE, command, formula, false),
            "this formula is not always true",
            formula.span(),
            () -> ""));
    if (formula.is(Operator.IMPLIES)) {
      hints.add(
          Mistakes.wrongDirection(formula.operands().get(0), formula.operands().get(1), calculus));
    }
  }

  private Optional<ProofLine> premiseFor(Command part, List<ProofLine> among) {
    return among.stream()
        .filter(premise -> Sameness.ofCommands(premise.claim().body(), part, calculus.range()))
        .findFirst();
  }

  private void consequence() {
    if (!hasPremises(1)) {
      return;
    }
    ProofLine premise = triples.get(0);
    if (premiseFor(command, triples).isEmpty()) {
      misfit("line " + premise.number() + " is about another command");
      return;
    }
    List<Expr> needed = new ArrayList<>();
    implication(
        Path.from(pre(line), start, Optional.empty()),
        pre(premise),
        "this precondition does not imply that of line " + premise.number(),
        needed);
    implication(
        Path.from(post(premise)),
        post(line),
        "the postcondition of line " + premise.number() + " does not imply this one",
        needed);
    for (ProofLine cited : exact ? formulas : List.<ProofLine>of()) {
      if (needed.stream().noneMatch(one -> Forms.same(one, post(cited)))) {
        flaws.add(
            Diagnostic.error(
                "step.inexact",
                line.span(),
                "line "
                    + cited.number()
                    + " is neither of the implications that rule A.8 needs here"));
      }
    }
  }

  private void implication(Path path, Expr conclusion, String failure, List<Expr> needed) {
    needed.add(Apply.of(Operator.IMPLIES, path.above(), conclusion));
    goals.add(Goals.along(path, conclusion, failure, calculus, false));
    if (!Forms.same(path.above(), conclusion)) {
      hints.add(Mistakes.wrongDirection(path.above(), conclusion, calculus));
    }
  }

  private void sequence() {
    Optional<List<ProofLine>> chain =
        Chains.covering(command.parts(), triples, pre(line), calculus.range());
    if (chain.isEmpty() || triples.isEmpty()) {
      lacking("the parts of this sequence");
      return;
    }
    Expr reached = pre(line);
    for (ProofLine part : chain.get()) {
      link(Path.from(reached), part);
      reached = post(part);
    }
    conclude(Path.from(reached));
  }

  /** A.6 and the rule for choice. A branch that is only {@code skip} needs no premise. */
  private void branches() {
    Set<ProofLine> unused = Collections.newSetFromMap(new IdentityHashMap<>());
    unused.addAll(triples);
    for (int i = 0; i < command.parts().size(); i++) {
      Command branch = command.parts().get(i);
      Path entry =
          command instanceof Command.If conditional
              ? Path.from(pre(line)).passing(conditional.condition(), i == 0, ProofRule.IF)
              : Path.from(pre(line));
      // Two branches may be the same command, each with its own line.
      List<ProofLine> fitting =
          Stream.concat(triples.stream().filter(unused::contains), triples.stream())
              .filter(one -> instances.fits(entry.crossing(line.rule()), pre(one)))
              .toList();
      Optional<ProofLine> premise =
          premiseFor(branch, fitting).or(() -> premiseFor(branch, triples));
      if (premise.isPresent()) {
        unused.remove(premise.get());
        link(entry, premise.get());
        conclude(Path.from(post(premise.get())));
      } else if (branch instanceof Command.Skip && branch.span().equals(command.span())) {
        conclude(entry.freed());
      } else {
        lacking("each branch");
        return;
      }
    }
    hasPremises(triples.size() - unused.size());
  }

  private void loop(Command.Loop loop, ProofLine body) {
    Expr invariant = pre(line);
    Snapshot snapshot =
        total
            ? Snapshot.in(
                calculus, loop, List.of(invariant), Optional.of(pre(body)), Optional.of(post(body)))
            : Snapshot.NONE;
    Function<Boolean, Path> head =
        again -> {
          Path path =
              Path.from(invariant, again ? snapshot.equations() : List.of(), Optional.empty());
          return loop instanceof Command.While guarded
              ? path.passing(guarded.condition(), again, ProofRule.WHILE)
              : path;
        };
    link(head.apply(true), body);
    link(
        Path.from(post(body)),
        snapshot.isEmpty() ? List.of(invariant) : snapshot.endings(invariant),
        "the end of a turn");
    conclude(head.apply(false));
    if (!Forms.includes(post(body), invariant)) {
      hints.add(
          Hint.of(
              "the body does not restore the invariant: line "
                  + body.number()
                  + " must end in "
                  + Instances.quote(invariant)));
    }
    if (total && snapshot.isEmpty()) {
      flaws.add(
          0,
          Diagnostic.error(
                  "step.missing",
                  line.span(),
                  "for a total triple, the line about the body must show that a variant gets smaller")
              .withHelp("prove `[Q ∧ b ∧ t = z] c [Q ∧ t < z]` for the body, with a new name `z`"));
    } else if (total) {
      snapshot
          .definedness()
          .ifPresent(
              defined -> goals.add(Goals.variantIsDefined(loop, invariant, defined, calculus)));
      // The bound is either in the premise, or follows from the invariant and the guard.
      List<Expr> endings = snapshot.endings(invariant);
      Path end = Path.from(post(body)).crossing(line.rule());
      boolean inPremise =
          snapshot.terms().size() > 1
              || (!Forms.same(post(body), endings.get(0))
                  && endings.stream().anyMatch(ending -> instances.fits(end, ending)));
      Path path = inPremise ? Path.from(post(body)) : head.apply(true);
      if (snapshot.terms().size() > 1) {
        path =
            Path.from(post(body), List.of(beforeTheTurn(loop, head.apply(true))), Optional.empty());
      }
      Expr bound =
          inPremise ? snapshot.lowered(true) : Formulas.notNegative(snapshot.names().get(0));
      goals.add(
          new Goal(
              path.triple(calculus, bound, false),
              "the variant may be negative before a turn",
              path.above().span(),
              () -> ""));
    }
  }

  /**
   * What held at the loop's head, with new names for what a turn changes. Which component must be
   * bounded shows only after the turn, and the guard may be what bounds it.
   */
  private Expr beforeTheTurn(Command.Loop loop, Path head) {
    Expr known = Apply.of(Operator.AND, head.known(), Trees.join(Operator.AND, head.extra()));
    Map<String, Expr.Variable> earlier = new HashMap<>();
    for (Expr.Variable changed : Trees.assigned(loop)) {
      earlier.put(changed.name(), calculus.fresh(changed.name(), changed.sort(), earlier.values()));
    }
    return Substitution.apply(known, earlier, Map.of());
  }
}
