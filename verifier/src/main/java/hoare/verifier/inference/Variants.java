package hoare.verifier.inference;

import static java.util.Objects.requireNonNull;

import hoare.syntax.Clauses;
import hoare.syntax.Command;
import hoare.syntax.Expr;
import hoare.syntax.LoopId;
import hoare.syntax.Operator;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.vcgen.suggest.Sum;
import hoare.vcgen.suggest.Tidy;
import hoare.verifier.inference.ranking.Monotonicity;
import hoare.verifier.inference.ranking.RankingFunctions;
import hoare.verifier.kernel.budget.Allowance;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.proving.Daring;
import hoare.verifier.kernel.proving.ProofAttempt;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds variants for the loops of a total triple that have none, the inner loops first. */
final class Variants {
  private final CandidateTrials attempts;
  private final Budget budget;
  private final Map<LoopId, List<Expr>> found = new LinkedHashMap<>();

  private Variants(CandidateTrials attempts, Budget budget) {
    this.attempts = attempts;
    this.budget = budget;
  }

  /** Given what is established; nothing if one is not found. */
  static Optional<List<Clauses>> find(CandidateTrials attempts, Budget budget) {
    Variants variants = new Variants(attempts, budget);
    List<Command.Loop> loops =
        new ArrayList<>(
            attempts.program().total() ? Trees.loops(attempts.program().body()) : List.of());
    Collections.reverse(loops);
    return loops.stream().allMatch(variants::ends)
        ? Optional.of(variants.clauses())
        : Optional.empty();
  }

  private List<Clauses> clauses() {
    return found.entrySet().stream()
        .map(one -> new Clauses(one.getKey(), List.of(), one.getValue()))
        .toList();
  }

  private Program annotated() {
    return attempts.annotate(Site::established, site -> List.of(), clauses()).program();
  }

  private boolean ends(Command.Loop loop) {
    if (!loop.variant().isEmpty()) {
      return isProved(loop);
    }
    Site site = new Site(attempts.program(), loop, budget);
    if (distances(site).anyMatch(distance -> adopt(loop, List.of(distance)))
        || adopt(loop, List.of())) {
      return true;
    }
    Program known = Monotonicity.ofLoopsIn(loop, annotated(), attempts.prover(), budget);
    Iterator<List<Expr>> candidates =
        new RankingFunctions(known, loop, site.quantities(), attempts.prover())
            .candidates(budget)
            .iterator();
    while (candidates.hasNext()) {
      List<Expr> candidate = candidates.next();
      // The verdict is as good as reached, so it is not left to what the search has spared.
      Variants rest = new Variants(attempts, budget.atLeast(Allowance.SEARCH));
      rest.found.putAll(found);
      if (rest.adoptPlainly(loop, candidate)) {
        found.putAll(rest.found);
        return true;
      }
    }
    return false;
  }

  /**
   * How far each part of the guard is from failing. Unlike Farkas' lemma, these need not be linear.
   */
  private static Stream<Expr> distances(Site site) {
    Stream<Expr> tested =
        site.loop().terms().stream()
            .flatMap(guard -> Tidy.of(guard).subterms())
            .filter(test -> test.comparesNumbers() && test.isPure())
            .flatMap(
                test -> {
                  Expr up = Tidy.of(test.operand(1).minus(test.operand(0)));
                  Expr down = Tidy.of(test.operand(0).minus(test.operand(1)));
                  int direction = ((Expr.Apply) test).operator().direction();
                  return direction == 0
                      ? Stream.of(down, up)
                      : Stream.of(direction > 0 ? up : down);
                });
    return tested.filter(site::changes).distinct();
  }

  private boolean isProved(Command.Loop loop) {
    ProofAttempt attempt = new ProofAttempt(annotated(), attempts.prover());
    return attempt.essential().stream()
        .filter(attempts.counts().and(condition -> condition.isAboutVariantOf(loop.id())))
        .allMatch(
            condition ->
                !budget.isSpent() && attempt.isProvedByProbe(condition, Daring.BOLD, budget));
  }

  /** Keeps the variant if it is proved. */
  private boolean adopt(Command.Loop loop, List<Expr> variant) {
    List<Expr> earlier = found.put(loop.id(), variant);
    if (isProved(loop)) {
      return true;
    }
    found.compute(loop.id(), (id, failed) -> earlier);
    return false;
  }

  /** Keeps it without the components and maxima that it can do without. */
  private boolean adoptPlainly(Command.Loop loop, List<Expr> variant) {
    Map<LoopId, List<Expr>> before = new LinkedHashMap<>(found);
    if (!adopt(loop, variant)) {
      carryInward(loop, variant);
      if (!adopt(loop, variant)) {
        return false;
      }
    }
    simplify(loop, loop, 0);
    for (Command.Loop inner : Trees.loops(loop)) {
      List<Expr> own = before.get(inner.id());
      if (own != null && !own.equals(found.get(inner.id()))) {
        simplify(inner, loop, own.size());
      }
    }
    return true;
  }

  /** An inner loop is known not to raise what its own variant starts with. */
  private void carryInward(Command.Loop outer, List<Expr> variant) {
    List<Command.Loop> loops = Trees.loops(outer);
    for (int i = loops.size() - 1; i > 0; i--) {
      Command.Loop inner = loops.get(i);
      List<Expr> own = found.getOrDefault(inner.id(), List.of());
      List<Expr> moving =
          variant.stream().filter(part -> part.mentionsAny(Trees.assigned(inner))).toList();
      int length = own.isEmpty() ? 0 : moving.size();
      while (length > 0
          && !adopt(
              inner,
              Stream.concat(moving.subList(0, length).stream(), own.stream())
                  .distinct()
                  .toList())) {
        length--;
      }
    }
  }

  /** Leaves the last so many components alone, and all loops in the outer one proved. */
  private void simplify(Command.Loop loop, Command.Loop outer, int kept) {
    for (int i = requireNonNull(found.get(loop.id())).size() - kept - 1; i >= 0; i--) {
      List<Expr> variant = requireNonNull(found.get(loop.id()));
      Expr part = variant.get(i);
      List<List<Expr>> others =
          new ArrayList<>(variant.size() > 1 ? List.of(List.of()) : List.of());
      if (part.is(Operator.MAX)) {
        others.add(List.of(Sum.of(part.operand(0)).withoutConstant().term()));
        others.add(List.of(part.operand(0)));
      }
      for (List<Expr> other : others) {
        found.put(
            loop.id(),
            Stream.of(variant.subList(0, i), other, variant.subList(i + 1, variant.size()))
                .flatMap(List::stream)
                .toList());
        if (isProved(loop)
            && (loop.equals(outer) || Trees.loops(outer).stream().allMatch(this::isProved))) {
          break;
        }
        found.put(loop.id(), variant);
      }
    }
  }
}
