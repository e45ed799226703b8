package hoare.verifier.kernel;

import static java.util.Objects.requireNonNull;

import hoare.syntax.Annotations;
import hoare.syntax.Bare;
import hoare.syntax.Command;
import hoare.syntax.Content;
import hoare.syntax.Definition;
import hoare.syntax.Equivalence;
import hoare.syntax.Expr;
import hoare.syntax.IntRange;
import hoare.syntax.Item;
import hoare.syntax.LoopId;
import hoare.syntax.NumberedProof;
import hoare.syntax.Program;
import hoare.vcgen.RecurrenceRule;
import hoare.vcgen.RecursionRule;
import hoare.vcgen.proof.Calculus;
import hoare.vcgen.proof.NumberedLines;
import hoare.vcgen.proof.OutlineSteps;
import hoare.verifier.Verdict;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.proving.Induction;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.kernel.proving.Prover;
import hoare.verifier.kernel.proving.Termination;
import hoare.verifier.kernel.relations.Annotator;
import hoare.verifier.kernel.relations.EquivalenceProof;
import hoare.verifier.kernel.smt.Backend;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The only maker of the verdicts {@code verified}, {@code accepted} and {@code equivalent}. It
 * holds one item as the user wrote it. Others hand in annotations, which cannot change what is
 * proved. For one thread.
 */
public final class Kernel implements AutoCloseable {
  /** How much of the user's own proof an attempt keeps. The triple is the same. */
  public enum Written {
    ALL,
    CLAUSES,
    NOTHING
  }

  /** A triple that is true if the procedures that it calls keep their contracts. */
  public static final class Theorem {
    private final Program claim;

    private Theorem(Program claim) {
      this.claim = claim;
    }
  }

  /** From the head of the loop, a run in a state of the set can go on for ever. */
  public static final class RecurrentSet {
    private final Command.Loop loop;
    private final Expr formula;

    private RecurrentSet(Command.Loop loop, Expr formula) {
      this.loop = loop;
      this.formula = formula;
    }

    public Command.Loop loop() {
      return loop;
    }

    public Expr formula() {
      return formula;
    }
  }

  /** What is offered for the premises of the {@link RecursionRule}. */
  public record Bodies(Map<String, List<Expr>> variants, List<Theorem> theorems) {}

  /** The conditions of the item's triple, for some annotations. */
  public final class TripleProof {
    private final ProofAttempt attempt;

    private TripleProof(ProofAttempt attempt) {
      this.attempt = attempt;
    }

    /** The caller decides how hard the solver tries. */
    public ProofAttempt attempt() {
      return attempt;
    }

    /** Present once every condition is proved. */
    public Optional<Theorem> theorem() {
      return attempt.isProved() ? Optional.of(new Theorem(triple(Written.ALL))) : Optional.empty();
    }

    /** Present if the contracts that it rests on are proved too. */
    public Optional<Verdict> verdict() {
      return attempt.isProved() && contractsHold()
          ? Optional.of(Verdict.VERIFIED)
          : Optional.empty();
    }
  }

  /**
   * The steps of the item's written proof.
   *
   * @param triple present if they show the triple true
   */
  public record CheckedProof(
      Verdict verdict, Optional<Verdict> triple, List<Judgement> steps, Calculus calculus) {}

  private final Item item;
  private final Prover prover;
  private @Nullable EquivalenceProof equivalence;
  private Supplier<Bodies> bodies = () -> new Bodies(Map.of(), List.of());

  public Kernel(
      Item item,
      Optional<IntRange> range,
      Backend backend,
      Induction.Guesses inductions,
      Budget budget) {
    this.item = item;
    prover = new Prover(item.content().orElseThrow(), range, backend, inductions, budget);
  }

  public static boolean isYes(Verdict verdict) {
    return verdict == Verdict.VERIFIED
        || verdict == Verdict.ACCEPTED
        || verdict == Verdict.EQUIVALENT;
  }

  /** For the proposers' own questions. */
  public Prover prover() {
    return prover;
  }

  /** The item's triple. */
  public Program triple(Written kept) {
    Program triple = item.program().orElseThrow();
    return switch (kept) {
      case ALL -> triple;
      case CLAUSES -> triple.with(Bare.withClauses(triple.body()));
      case NOTHING -> triple.bare();
    };
  }

  /** They are asked for only when all else is proved. */
  public void restOn(Supplier<Bodies> proofs) {
    bodies = proofs;
  }

  private boolean contractsHold() {
    RecursionRule rule = RecursionRule.of(triple(Written.ALL), item.content().orElseThrow());
    if (rule.triple().procedures().isEmpty()) {
      return true;
    }
    Bodies offered = bodies.get();
    List<Program> proved = offered.theorems().stream().map(theorem -> theorem.claim).toList();
    return rule.called().stream()
        .allMatch(procedure -> proved.contains(rule.premise(procedure, offered.variants())));
  }

  public TripleProof verify(Written kept, Annotations proposed) {
    return new TripleProof(new ProofAttempt(proposed.addTo(triple(kept)), prover));
  }

  /**
   * The same, in pieces: each of the {@code cuts} holds after so many commands of the outermost
   * row.
   */
  public TripleProof verify(Written kept, Annotations proposed, Map<Integer, Expr> cuts) {
    return new TripleProof(
        new ProofAttempt(Cuts.addTo(proposed.addTo(triple(kept)), cuts), prover));
  }

  /** Present if the {@link RecurrenceRule} proves it, with these invariants for the inner loops. */
  public Optional<RecurrentSet> recurrent(
      LoopId loop, Expr set, Map<Integer, Expr> strategy, Annotations inner, Budget budget) {
    return RecurrenceRule.of(triple(Written.ALL), loop)
        .filter(
            rule ->
                new ProofAttempt(
                        inner.addTo(rule.premise(set, strategy)),
                        condition -> !condition.claim().isAboutVariant(),
                        prover)
                    .proveAll(budget))
        .map(rule -> new RecurrentSet(rule.loop(), set));
  }

  public CheckedProof check(boolean exact, Budget budget) {
    Program triple = triple(Written.ALL);
    Calculus calculus = new Calculus(triple, item.content().orElseThrow(), prover.range());
    Judge judge = new Judge(prover, budget);
    List<Judgement> steps =
        item.as(NumberedProof.class)
            .map(lines -> judge.all(NumberedLines.steps(calculus, lines, exact)))
            .orElseGet(
                () ->
                    judge.outline(
                        fromOpening ->
                            new OutlineSteps(
                                calculus,
                                calculus.named(triple),
                                item.span(),
                                exact,
                                fromOpening)));
    if (steps.stream().allMatch(Judgement::isRight) && contractsHold()) {
      return new CheckedProof(Verdict.ACCEPTED, Optional.of(Verdict.VERIFIED), steps, calculus);
    }
    Verdict verdict =
        steps.stream().anyMatch(Judgement::isWrong) ? Verdict.REJECTED : Verdict.UNKNOWN;
    return new CheckedProof(verdict, Optional.empty(), steps, calculus);
  }

  /**
   * Present if the item's two sides are proved equivalent. What one call proves, the next knows.
   */
  public Optional<Verdict> compare(int level, Annotator annotator, Budget budget) {
    if (!item.content().orElseThrow().procedures().isEmpty()) {
      // Two calls with one contract need not do the same.
      return Optional.empty();
    }
    if (equivalence == null) {
      equivalence = new EquivalenceProof(item.as(Equivalence.class).orElseThrow(), prover);
    }
    return equivalence.holds(level, annotator, budget)
        ? Optional.of(Verdict.EQUIVALENT)
        : Optional.empty();
  }

  /**
   * Lets the solver use the item's recursive functions, up to the first that is not proved to end.
   */
  public Optional<Termination.Doubt> admitFunctions(Termination.Guesses measures, Budget budget) {
    return Termination.admitFunctions(
        item.content().orElseThrow().definitions(), measures, prover, budget);
  }

  /**
   * The item with one function restricted to a domain, if outside that it is proved never to end.
   */
  public Optional<Item> restricting(String name, Expr domain, Budget budget) {
    Content content = item.content().orElseThrow();
    Definition function = requireNonNull(content.definitions().get(name));
    Map<String, Definition> all = new LinkedHashMap<>(content.definitions());
    all.put(name, function.restrictedTo(domain));
    return function.restriction().isEmpty()
            && Termination.neverEndsOutside(function, domain, prover, budget)
        ? Optional.of(item.saying(content.map(program -> program.withDefinitions(all))))
        : Optional.empty();
  }

  /**
   * Lets the solver use the lemma, if it is about this item's functions. They must have been
   * admitted.
   */
  public void use(Theorem lemma) {
    Content content = item.content().orElseThrow();
    if (lemma.claim.body() instanceof Command.Skip
        && lemma.claim.pre().equals(Expr.Literal.TRUE)
        && content.definitions().entrySet().containsAll(lemma.claim.definitions().entrySet())
        && (content.programs().get(0).naturals() || !lemma.claim.naturals())) {
      prover.theory().assume(lemma.claim.post(), lemma.claim.naturals());
    }
  }

  /** The same for a formula that is first to be proved. */
  public void useIfProved(Expr formula, Budget budget) {
    Program claim =
        Program.of(Command.Skip.NOWHERE)
            .withDefinitions(item.content().orElseThrow().definitions())
            .between(Expr.Literal.TRUE, formula);
    ProofAttempt attempt = new ProofAttempt(claim, prover);
    attempt.byInduction(budget);
    if (attempt.isProved()) {
      use(new Theorem(claim));
    }
  }

  @Override
  public void close() {
    prover.close();
  }
}
