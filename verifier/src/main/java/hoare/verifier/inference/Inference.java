package hoare.verifier.inference;

import static java.util.Objects.requireNonNull;

import hoare.semantics.evaluation.Oracle;
import hoare.semantics.evaluation.World;
import hoare.syntax.Annotations;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.vcgen.Condition;
import hoare.verifier.kernel.proving.Deadline;
import hoare.verifier.kernel.proving.Failure;
import hoare.verifier.kernel.proving.Prover;
import hoare.verifier.kernel.smt.Answer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Tries the proposers, cheapest first, until the facts that they establish prove the triple. */
public final class Inference {
  private static final int MAX_MONOMIALS = 130;
  private static final int MAX_DEGREE = 6;
  private static final Duration SAMPLING = Duration.ofMillis(400);
  private static final Duration FIRST_HORN = Duration.ofMillis(400);

  private final CandidateTrials attempts;
  private final Sampling sampling;
  private final Map<Site, Specification> specifications = new HashMap<>();
  private final Deadline end;
  private boolean isFalse;
  private Optional<Failure> suspicion = Optional.empty();

  /**
   * {@code open} selects the loops whose invariants may be added to. Nothing goes on past {@code
   * end}.
   */
  public Inference(Program program, Predicate<Command.Loop> open, Prover prover, Deadline end) {
    this(program, open, condition -> true, prover, end);
  }

  /** Only the conditions that count need be proved. */
  public Inference(
      Program triple,
      Predicate<Command.Loop> open,
      Predicate<Condition> counts,
      Prover prover,
      Deadline end) {
    this.end = end;
    Program program = triple.lowered();
    attempts =
        new CandidateTrials(
            program,
            Trees.loops(program.body()).stream()
                .filter(open)
                .takeWhile(loop -> !end.isOver())
                .map(loop -> new Site(program, loop))
                .toList(),
            counts,
            prover);
    Deadline first = end.within(SAMPLING);
    AtomicBoolean filling = new AtomicBoolean(true);
    sampling =
        new Sampling(
            new World(
                program,
                prover.range(),
                Oracle.NONE,
                () -> (filling.get() ? first : end).isOver()));
    if (!attempts.sites().isEmpty()) {
      sampling.fill(attempts.sites());
    }
    filling.set(false);
  }

  private Specification specification(Site site) {
    return specifications.computeIfAbsent(site, Specification::new);
  }

  private static Proposer fitted(Site site, Proposer proposer) {
    site.samples().forEach(proposer::observe);
    return proposer;
  }

  /** Linear equations, bounds and remainders, and the spec as it stands. They do for most loops. */
  public Optional<Annotations> cheaply(Deadline deadline) {
    fixpoint(this::linear, deadline);
    return conclude(deadline);
  }

  private Proposer linear(Site site) {
    Proposer written =
        Proposer.of(
            specification(site).asWritten().stream().filter(Specification::isLinear).toList());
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

  /** The other proposers. */
  public Optional<Annotations> thoroughly(Deadline deadline) {
    Supplier<Boolean> generalised = () -> fixpoint(this::generalised, deadline.half());
    Supplier<Boolean> phases =
        () -> fixpoint(site -> fitted(site, new Phases(site)), deadline.half());
    List<Supplier<Boolean>> stages =
        Specification.isLinear(attempts.program())
            ? List.of(() -> horn(deadline.within(FIRST_HORN)), phases, generalised)
            : List.of(
                generalised,
                () -> fixpoint(this::quantified, deadline),
                () -> fixpoint(this::linear, deadline.half()),
                phases);
    for (Supplier<Boolean> stage :
        attempts.sites().isEmpty() ? List.<Supplier<Boolean>>of() : stages) {
      Optional<Annotations> found =
          !isFalse && !deadline.isOver() && stage.get() ? conclude(deadline) : Optional.empty();
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  public Optional<Annotations> byAllMeans(Deadline deadline) {
    return cheaply(deadline).or(() -> thoroughly(deadline));
  }

  /** The Horn solver again, with all that is established and all the time that is left. */
  public Optional<Annotations> atLength(Deadline deadline) {
    return !isFalse && !attempts.sites().isEmpty() && horn(deadline)
        ? conclude(end)
        : Optional.empty();
  }

  private boolean fixpoint(Function<Site, Proposer> proposing, Deadline deadline) {
    return new Weakening(attempts, sampling, proposing, deadline).establish();
  }

  private Proposer generalised(Site site) {
    List<Expr> candidates = new ArrayList<>(specification(site).asWritten());
    candidates.addAll(polynomial(site));
    candidates.addAll(specification(site).generalised());
    return Proposer.of(candidates);
  }

  private Proposer quantified(Site site) {
    List<Expr> candidates = new ArrayList<>(generalised(site).candidates());
    candidates.addAll(new Segments(site, specification(site)).candidates());
    return Proposer.of(candidates);
  }

  /**
   * Of the highest degree for which there are enough samples, over the quantities that are
   * independent.
   */
  private static List<Expr> polynomial(Site site) {
    PolynomialEquations linear = PolynomialEquations.linear(site, true);
    site.samples().forEach(linear::observe);
    List<Integer> independent = linear.independent();
    long limit =
        Math.min(
            MAX_MONOMIALS, site.samples().stream().map(Sample::numbers).distinct().count() * 4 / 5);
    int degree = 1;
    for (long monomials = independent.size() + 1L;
        degree < MAX_DEGREE
            && monomials * (independent.size() + degree + 1) / (degree + 1) <= limit;
        degree++) {
      monomials = monomials * (independent.size() + degree + 1) / (degree + 1);
    }
    return degree < 2
        ? List.of()
        : fitted(site, new PolynomialEquations(site, independent, degree, true)).candidates();
  }

  private boolean horn(Deadline deadline) {
    if (!attempts.prover().hasHornSolver()) {
      return false;
    }
    Answer<Map<Site, List<Expr>>> answer =
        HornClauses.solve(attempts, attempts.prover().range(), deadline);
    isFalse = answer.impossible();
    return answer
        .witness()
        .filter(found -> fixpoint(site -> Proposer.of(requireNonNull(found.get(site))), end))
        .isPresent();
  }

  private Optional<Annotations> conclude(Deadline deadline) {
    Answer<Failure> open =
        attempts.firstOpen(
            attempts.annotate(Site::established, site -> List.of(), List.of()),
            condition -> !condition.claim().isAboutVariant(),
            false,
            deadline);
    suspicion = open.witness();
    if (!open.impossible()) {
      return Optional.empty();
    }
    return Variants.find(attempts, deadline)
        .map(
            variants ->
                Annotations.NONE
                    .plus(variants)
                    .plus(Pruning.needed(attempts, variants, end.half())));
  }
}
