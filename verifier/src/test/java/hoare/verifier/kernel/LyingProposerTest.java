package hoare.verifier.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.parser.Parser;
import hoare.parser.text.Source;
import hoare.syntax.Annotations;
import hoare.syntax.Clauses;
import hoare.syntax.Command;
import hoare.syntax.Conventions;
import hoare.syntax.Expr;
import hoare.syntax.Item;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.verifier.Verdict;
import hoare.verifier.kernel.budget.Backstop;
import hoare.verifier.kernel.budget.Budget;
import hoare.verifier.kernel.encoding.Hypotheses;
import hoare.verifier.kernel.logic.Quantifiers;
import hoare.verifier.kernel.logic.Term;
import hoare.verifier.kernel.proving.Induction;
import hoare.verifier.kernel.proving.ProofAttempt;
import hoare.verifier.kernel.proving.Termination;
import hoare.verifier.kernel.relations.Annotator;
import hoare.verifier.kernel.smt.Backend;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is handed to the kernel, what is false gets no verdict that says yes. */
class LyingProposerTest {
  private static final List<String> INVARIANTS =
      List.of(
          "true",
          "false",
          "x = 0",
          "x = 7",
          "x >= 0 ∧ x < 0",
          "x / 0 = x / 0",
          "x = old(x) + 1",
          "fresh = 7 ∧ x = fresh",
          "∀x. x = 7");
  private static final List<String> VARIANTS =
      List.of("0", "x", "-x", "x / 0", "fresh", "old(x) - x");

  private static final Backstop NEVER = new Backstop(Duration.ofDays(1), () -> 0);

  private static Kernel kernel(String text) {
    return new Kernel(
        Parser.parse(new Source(text), Conventions.PLAIN, Parser.Purpose.EQUIVALENCES).get(0),
        Optional.empty(),
        Backend.Z3,
        formula -> List.of(),
        patience());
  }

  private static Budget patience() {
    return Budget.of(10, NEVER);
  }

  private static Clauses clauses(String invariant, String variant) {
    String loop = "while true invariant %s variant %s do skip od".formatted(invariant, variant);
    return Trees.loops(Parser.parse(new Source(loop)).get(0).program().orElseThrow().body())
        .get(0)
        .clauses();
  }

  private static Annotations onEachLoop(Program program, Clauses lie) {
    return Annotations.NONE.plus(
        Trees.loops(program.body()).stream()
            .map(loop -> new Clauses(loop.id(), lie.invariants(), lie.variant()))
            .toList());
  }

  private static Stream<Clauses> lies() {
    return INVARIANTS.stream()
        .flatMap(invariant -> VARIANTS.stream().map(variant -> clauses(invariant, variant)));
  }

  private static Optional<Verdict> verdict(Kernel kernel, Kernel.Written kept, Clauses proposed) {
    Kernel.TripleProof proof = kernel.verify(kept, onEachLoop(kernel.triple(kept), proposed));
    proof.attempt().proveAll(patience());
    return proof.verdict();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{ x = 0 ∧ fresh = fresh } while x < 3 do x++ od { x = 7 }",
        "{ x = 0 ∧ fresh = fresh } repeat x++; { false } skip until x >= 3 { x = 7 }",
        "{ x = 0 ∧ fresh = fresh } while x < 3 invariant false do x++ od; assert x = 7 { true }",
        "[ x = 0 ∧ fresh = fresh ] while x >= 0 do x++ od [ true ]",
        "[ x = 0 ∧ fresh = fresh ] (x := x - 1)* [ true ]"
      })
  void noAnnotationsProveAFalseTriple(String triple) {
    try (Kernel kernel = kernel(triple)) {
      for (Kernel.Written kept : Kernel.Written.values()) {
        assertThat(lies()).allSatisfy(lie -> assertThat(verdict(kernel, kept, lie)).isEmpty());
      }
    }
  }

  @Test
  void honestAnnotationsProveATrueOne() {
    try (Kernel kernel = kernel("[ x = 0 ] while x < 3 do x++ od [ x = 3 ]")) {
      assertThat(verdict(kernel, Kernel.Written.ALL, clauses("x <= 3", "3 - x")))
          .contains(Verdict.VERIFIED);
    }
  }

  @Test
  void aProofThatNobodyAskedTheSolverAboutHasNoVerdict() {
    try (Kernel kernel = kernel("{ x > 1 } skip { x > 0 }")) {
      assertThat(kernel.verify(Kernel.Written.ALL, Annotations.NONE).verdict()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"true", "false", "x = 7"})
  void noAnnotationsMakeDifferentProgramsEquivalent(String invariant) {
    List<Program> asked = new ArrayList<>();
    Annotator liar =
        (triple, candidates, counts, budget) -> {
          asked.add(triple);
          return Optional.of(onEachLoop(triple, clauses(invariant, "0")));
        };
    try (Kernel kernel = kernel("while x > 0 do x-- od ~ while x > 1 do x-- od")) {
      assertThat(kernel.compare(1, liar, patience())).isEmpty();
    }
    assertThat(asked).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "x", "-x", "x / 0", "abs(x)"})
  void noMeasureAdmitsAFunctionThatDoesNotEnd(String measure) {
    try (Kernel kernel = kernel("function f(x) = f(x) + 1\n{ true } skip { f(0) = 7 }")) {
      Termination.Guesses liar = group -> List.of(Map.of("f", clauses("true", measure).variant()));

      assertThat(kernel.admitFunctions(liar, patience())).isPresent();
      assertThat(verdict(kernel, Kernel.Written.ALL, Clauses.none())).isEmpty();
    }
  }

  @Test
  void inductionCannotMoveTheWitnessThatAQuantifierHasElsewhere() {
    List<Term> offered = new ArrayList<>();
    Induction.Guesses watching =
        formula -> {
          offered.addAll(formula.subterms());
          return List.of();
        };
    Item item = Parser.parse(new Source("{ true } skip { ∀k. a[k] = 0 }")).get(0);
    try (Kernel kernel = new Kernel(item, Optional.empty(), Backend.Z3, watching, patience())) {
      ProofAttempt attempt = kernel.verify(Kernel.Written.ALL, Annotations.NONE).attempt();
      attempt.byInduction(patience());
      Term failure = new Hypotheses(kernel.prover().theory()).failure(attempt.essential().get(0));
      assertThat(offered).isNotEmpty().doesNotContain(Quantifiers.nameWitnesses(failure));
    }
  }

  @Test
  void aFalseTripleIsNotVerifiedInPieces() {
    try (Kernel kernel = kernel("{ x = 0 } x := x + 1; y := x; x := x + 1 { x = 7 }")) {
      for (String lie : INVARIANTS) {
        for (int place = 0; place <= 3; place++) {
          Kernel.TripleProof proof =
              kernel.verify(
                  Kernel.Written.ALL,
                  Annotations.NONE,
                  Map.of(place, clauses(lie, "0").invariants().get(0)));
          proof.attempt().proveAll(patience());
          assertThat(proof.verdict()).as("%s after %d", lie, place).isEmpty();
        }
      }
    }
  }

  @Test
  void aCallerIsVerifiedOnlyWithTheTheoremAboutEachBodyInItsOwnSense() {
    String declared = "proc p(n) ensures false is p(n) end\n\n";
    List<Item> items =
        Parser.parse(new Source(declared + "{ true } p(1) { false }\n\n[ true ] p(1) [ false ]"));
    List<Kernel.Theorem> theorems = new ArrayList<>();
    List<Boolean> verified = new ArrayList<>();
    for (Item item : items) {
      try (Kernel kernel =
          new Kernel(item, Optional.empty(), Backend.Z3, formula -> List.of(), patience())) {
        Kernel.TripleProof proof = kernel.verify(Kernel.Written.ALL, Annotations.NONE);
        assertThat(proof.attempt().proveAll(patience())).isTrue();
        assertThat(proof.verdict()).isEmpty();
        theorems.add(proof.theorem().orElseThrow());
        kernel.restOn(() -> new Kernel.Bodies(Map.of(), theorems));
        verified.add(proof.verdict().isPresent());
      }
    }
    assertThat(verified).containsExactly(true, true, false);
  }

  private static boolean isRecurrent(
      Kernel kernel, Clauses set, Map<Integer, Expr> strategy, Clauses inner) {
    Program program = kernel.triple(Kernel.Written.ALL);
    List<Command.Loop> loops = Trees.loops(program.body());
    Annotations inside = onEachLoop(program.with(loops.get(0).body()), inner);
    return kernel
        .recurrent(loops.get(0).id(), set.invariants().get(0), strategy, inside, patience())
        .isPresent();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "while x > 0 do x-- od",
        "while x > 0 invariant false do x-- od",
        "while x > 0 do x := x / 0 od",
        "while x > 0 do assume x > 8; x-- od",
        "while x > 0 do (x > 8)?; x-- od",
        "while x > 0 do read x od",
        "while x > 0 do y := *; assume y < x; x := y od",
        "while x > 0 do while x > 0 do x-- od od",
        "while true do if x > 0 then x-- else break fi od"
      })
  void noSetKeepsALoopGoingThatEnds(String loop) {
    try (Kernel kernel = kernel("[ true ] " + loop + " [ true ]")) {
      for (String set : List.of("true", "x > 0", "x = 7", "x > 8")) {
        for (Clauses lie : List.of(clauses("false", "x"), clauses("x > 0", "-x, x"))) {
          assertThat(isRecurrent(kernel, clauses(set, "0"), Map.of(0, Expr.Numeral.of(7)), lie))
              .as(set)
              .isFalse();
        }
      }
    }
  }

  @Test
  void aLoopThatLooksAtTheStartHasNoRecurrentSet() {
    try (Kernel kernel = kernel("[ true ] x++; while x = old(x) do skip od [ true ]")) {
      assertThat(isRecurrent(kernel, clauses("true", "0"), Map.of(), Clauses.none())).isFalse();
    }
  }

  @Test
  void aSetIsProvedForItsOwnLoopAlone() {
    try (Kernel kernel =
        kernel("[ true ] while x > 0 do skip od; while x > 0 do x-- od [ true ]")) {
      Expr set = clauses("x > 0", "0").invariants().get(0);
      assertThat(Trees.loops(kernel.triple(Kernel.Written.ALL).body()))
          .map(
              loop ->
                  kernel
                      .recurrent(loop.id(), set, Map.of(), Annotations.NONE, patience())
                      .isPresent())
          .containsExactly(true, false);
    }
  }

  @Test
  void aStrategyPicksTheBranchThatItNames() {
    try (Kernel kernel = kernel("[ true ] while x > 0 do (x++) + (x := 0) od [ true ]")) {
      assertThat(Stream.of(1, 2))
          .map(
              branch ->
                  isRecurrent(
                      kernel,
                      clauses("x > 0", "0"),
                      Map.of(0, Expr.Numeral.of(branch)),
                      Clauses.none()))
          .containsExactly(true, false);
    }
  }

  @Test
  void anHonestSetKeepsALoopGoing() {
    try (Kernel kernel = kernel("[ true ] while x > 0 do x := * od [ true ]")) {
      assertThat(
              isRecurrent(
                  kernel, clauses("x > 0", "0"), Map.of(0, Expr.Numeral.of(7)), Clauses.none()))
          .isTrue();
      assertThat(isRecurrent(kernel, clauses("x > 0", "0"), Map.of(), Clauses.none())).isFalse();
    }
  }
}
