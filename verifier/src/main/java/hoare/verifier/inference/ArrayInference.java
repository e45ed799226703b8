package hoare.verifier.inference;

import static java.util.Objects.requireNonNull;

import hoare.syntax.Annotations;
import hoare.syntax.Expr;
import hoare.syntax.LoopId;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.vcgen.Condition;
import hoare.verifier.inference.arrays.ArrayRuns;
import hoare.verifier.inference.arrays.Miniature;
import hoare.verifier.inference.arrays.SharedRanges;
import hoare.verifier.inference.selection.Conjectures;
import hoare.verifier.inference.selection.Sorcar;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.proving.ProofAttempt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Selects invariants from the conjectures about arrays, and from what is already established. */
final class ArrayInference {
  private final CandidateTrials attempts;
  private final Budget budget;
  private final Miniature miniature;
  private final ArrayRuns runs;
  private final Map<LoopId, Site> sites = new LinkedHashMap<>();
  private final Map<LoopId, ArrayOffer> offers = new HashMap<>();

  ArrayInference(CandidateTrials attempts, Budget budget) {
    this.attempts = attempts;
    this.budget = budget;
    miniature = new Miniature(attempts.program());
    runs = new ArrayRuns(miniature, attempts.prover().range(), budget);
    attempts.sites().forEach(site -> sites.put(site.loop().id(), site));
  }

  static boolean hasCells(Program program) {
    return Trees.expressions(program.expressions()).stream()
        .anyMatch(expr -> expr.sort().hasCells());
  }

  /** Stretches also serve quantifiers over sequences, or over the divisors of a number. */
  static boolean suits(Program program) {
    List<Expr> roots = new ArrayList<>(program.expressions());
    program.definitions().values().forEach(definition -> roots.add(definition.body()));
    return hasCells(program)
        || Trees.expressions(roots).stream()
            .anyMatch(
                expr -> expr instanceof Expr.Binding binding && binding.binder().isQuantifier());
  }

  /**
   * With variants if the triple is total. The kernel's own prover has accepted them. {@code
   * establishMore} is called if the variants need more facts, and says whether it found any.
   */
  Optional<Annotations> find(BooleanSupplier establishMore) {
    return select(
            attempts.program(), this::offered, condition -> !condition.claim().isAboutVariant())
        .flatMap(
            found ->
                attempts.program().total()
                    ? withVariants(found, establishMore)
                    : Optional.of(found))
        .map(ArrayInference::condensed)
        .filter(this::isAccepted);
  }

  private List<Expr> established(LoopId loop) {
    return requireNonNull(sites.get(loop)).established();
  }

  private List<Expr> offered(LoopId loop, boolean spare) {
    if (!runs.reach(loop)) {
      // Perhaps no run can.
      return spare
          ? List.of()
          : Stream.concat(established(loop).stream(), Stream.of(Expr.Literal.FALSE)).toList();
    }
    return offers
        .computeIfAbsent(
            loop, key -> new ArrayOffer(requireNonNull(sites.get(loop)), miniature, runs, budget))
        .formulas(spare);
  }

  private Optional<Annotations> select(
      Program program, Conjectures conjectures, Predicate<Condition> wanted) {
    return new Sorcar(
            program,
            List.copyOf(sites.keySet()),
            conjectures,
            attempts.counts().and(wanted),
            attempts.prover(),
            budget)
        .select();
  }

  /** The variants may rest on all that is established, of which few facts are then kept. */
  private Optional<Annotations> withVariants(
      Annotations invariants, BooleanSupplier establishMore) {
    sites.keySet().forEach(loop -> established(loop).addAll(invariants.of(loop).invariants()));
    Conjectures known =
        (loop, spare) -> spare ? established(loop) : invariants.of(loop).invariants();
    return Variants.find(attempts, budget.half())
        .or(() -> establishMore.getAsBoolean() ? Variants.find(attempts, budget) : Optional.empty())
        .map(Annotations.NONE::plus)
        .flatMap(
            variants ->
                select(variants.addTo(attempts.program()), known, condition -> true)
                    .map(needed -> variants.plus(needed.all())));
  }

  private static Annotations condensed(Annotations found) {
    return Annotations.NONE.plus(
        found.all().stream()
            .map(own -> own.withInvariants(SharedRanges.joined(own.invariants())))
            .toList());
  }

  private boolean isAccepted(Annotations found) {
    ProofAttempt attempt = new ProofAttempt(found.addTo(attempts.program()), attempts.prover());
    return attempt.essential().stream()
        .filter(attempts.counts())
        .allMatch(condition -> attempt.decide(condition, 0, budget).impossible());
  }
}
