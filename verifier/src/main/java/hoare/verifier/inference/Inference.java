package hoare.verifier.inference;

import static java.util.Objects.requireNonNull;

import hoare.syntax.Annotations;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.vcgen.Condition;
import hoare.verifier.kernel.budget.Allowance;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.proving.Failure;
import hoare.verifier.kernel.proving.Prover;
import hoare.verifier.kernel.smt.Answer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Tries the proposers, cheapest first, until the facts that they establish prove the triple. */
public final class Inference {

  private final CandidateTrials attempts;
  private final Sampling sampling;
  private final Map<Site, Specification> specifications = new HashMap<>();
  private final Budget end;
  private final boolean hasCells;
  private boolean isFalse;
  private Optional<Failure> suspicion = Optional.empty();

  /**
   * {@code open} selects the loops whose invariants may be added to. Nothing goes on past {@code
   * end}.
   */
  public Inference(Program program, Predicate<Command.Loop> open, Prover prover, Budget end) {
    this(program, open, condition -> true, prover, end);
  }

  /** Only the conditions that count need be proved. */
  public Inference(
      Program triple,
      Predicate<Command.Loop> open,
      Predicate<Condition> counts,
      Prover prover,
      Budget end) {
    this.end = end;
    Program program = triple.lowered();
    hasCells = ArrayInference.hasCells(program);
    attempts =
        new CandidateTrials(
            program,
            Trees.loops(program.body()).stream()
                .filter(open)
                .takeWhile(loop -> !end.isSpent())
                .map(loop -> new Site(program, loop, end))
                .toList(),
            counts,
            prover);
    sampling = new Sampling(program, prover.range());
    if (!attempts.sites().isEmpty()) {
      sampling.fill(attempts.sites(), end.within(Allowance.SEARCH));
    }
  }

  private Specification specification(Site site) {
    return specifications.computeIfAbsent(site, Specification::new);
  }

  private static Proposer fitted(Site site, Proposer proposer) {
    site.samples().forEach(proposer::observe);
    return proposer;
  }

  /** Linear equations, bounds and remainders, and the spec as it stands. They do for most loops. */
  public Optional<Annotations> cheaply(Budget budget) {
    // They rarely do for arrays, and Houdini's cost grows with the square of the number of loops.
    Budget part = hasCells ? budget.within(Allowance.TRY) : budget;
    fixpoint(this::linear, part);
    return conclude(part);
  }

  private Proposer linear(Site site) {
    Proposer written =
        Proposer.of(specification(site).asWritten().stream().filter(Linearity::isLinear).toList());
    return fitted(
        site,
        Proposer.all(
            List.of(
                PolynomialEquations.linear(site, true),
                written,
                new NumericBounds(NumericBounds.Forms.of(site, true)))));
  }

  /**
   * A way to break the spec that the established facts allow. Its start may well be that of a real
   * run.
   */
  public List<Failure> suspicions() {
    return suspicion.stream().toList();
  }

  /** The other proposers. Those for arrays come first if there are any. */
  public Optional<Annotations> thoroughly(Budget budget) {
    return (hasCells ? quantified(budget.part(0.75)) : Optional.<Annotations>empty())
        .or(() -> inStages(budget))
        .or(() -> hasCells ? Optional.empty() : quantified(budget));
  }

  private Optional<Annotations> quantified(Budget budget) {
    return isFalse
            || budget.isSpent()
            || attempts.sites().isEmpty()
            || !ArrayInference.suits(attempts.program())
        ? Optional.empty()
        : new ArrayInference(attempts, budget).find(() -> fixpoint(this::linear, budget.half()));
  }

  private Optional<Annotations> inStages(Budget budget) {
    Supplier<Boolean> equations = () -> widened(budget) && fixpoint(this::equations, budget.half());
    Supplier<Boolean> generalised = () -> fixpoint(this::generalised, budget.half());
    Supplier<Boolean> phases =
        () -> fixpoint(site -> fitted(site, new Phases(site)), budget.half());
    Supplier<Boolean> parity =
        () -> fixpoint(site -> fitted(site, Phases.byParity(site)), budget.half());
    List<Supplier<Boolean>> stages =
        Linearity.isLinear(attempts.program())
            ? List.of(
                () -> horn(budget.within(Allowance.SEARCH)), parity, phases, equations, generalised)
            : List.of(
                equations,
                generalised,
                () -> fixpoint(this::linear, budget.half()),
                parity,
                phases);

    for (Supplier<Boolean> stage :
        attempts.sites().isEmpty() ? List.<Supplier<Boolean>>of() : stages) {
      Optional<Annotations> found =
          !isFalse && !budget.isSpent() && stage.get() ? conclude(budget) : Optional.empty();
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  public Optional<Annotations> byAllMeans(Budget budget) {
    return cheaply(budget).or(() -> thoroughly(budget));
  }

  /** The Horn solver again, with all that is established and all the budget that is left. */
  public Optional<Annotations> atLength(Budget budget) {
    return !isFalse && !attempts.sites().isEmpty() && horn(budget)
        ? conclude(end)
        : Optional.empty();
  }

  private boolean fixpoint(Function<Site, Proposer> proposing, Budget budget) {
    return new Weakening(attempts, sampling, proposing, budget).establish();
  }

  private boolean widened(Budget budget) {
    if (attempts.program().variables().stream().noneMatch(variable -> variable.sort().hasCells())) {
      sampling.widen(attempts.sites(), attempts.prover(), budget.within(Allowance.SEARCH));
      specifications.clear();
    }
    return true;
  }

  /** With the linear facts again, since these may need each other. */
  private Proposer equations(Site site) {
    List<Expr> candidates = new ArrayList<>(specification(site).asWritten());
    candidates.addAll(PolynomialEquations.nonLinear(site));
    candidates.addAll(specification(site).equations());
    candidates.addAll(new Powers(site).candidates());
    candidates.addAll(
        fitted(site, new NumericBounds(NumericBounds.Forms.nonLinear(site)).rounded())
            .candidates());
    return Proposer.all(
        List.of(
            Proposer.of(candidates),
            fitted(site, PolynomialEquations.linear(site, true)),
            fitted(site, new NumericBounds(NumericBounds.Forms.of(site, true)).rounded())));
  }

  private Proposer generalised(Site site) {
    return Proposer.all(List.of(equations(site), Proposer.of(specification(site).generalised())));
  }

  private boolean horn(Budget budget) {
    if (!attempts.prover().hasHornSolver()) {
      return false;
    }
    Answer<Map<Site, List<Expr>>> answer =
        HornClauses.solve(attempts, attempts.prover().range(), budget);
    isFalse = answer.impossible();
    return answer
        .witness()
        .filter(found -> fixpoint(site -> Proposer.of(requireNonNull(found.get(site))), end))
        .isPresent();
  }

  private Optional<Annotations> conclude(Budget budget) {
    Answer<Failure> open =
        attempts.firstOpen(
            attempts.annotate(Site::established, site -> List.of(), List.of()),
            condition -> !condition.claim().isAboutVariant(),
            budget);
    suspicion = open.witness();
    if (!open.impossible()) {
      return Optional.empty();
    }
    return Variants.find(attempts, budget)
        .map(
            variants ->
                Annotations.NONE
                    .plus(variants)
                    .plus(Pruning.needed(attempts, variants, end.half())));
  }
}
