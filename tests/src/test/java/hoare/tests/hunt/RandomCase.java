package hoare.tests.hunt;

import hoare.parser.Parser;
import hoare.parser.text.DeepStack;
import hoare.parser.text.Source;
import hoare.semantics.Value;
import hoare.semantics.evaluation.Ending;
import hoare.semantics.evaluation.Tables;
import hoare.syntax.Conventions;
import hoare.syntax.Equivalence;
import hoare.syntax.IntRange;
import hoare.syntax.Item;
import hoare.syntax.Local;
import hoare.syntax.Program;
import hoare.tests.generators.Box;
import hoare.tests.generators.RandomLoop;
import hoare.tests.generators.RandomPrograms;
import hoare.tests.generators.RandomPrograms.Extra;
import hoare.tests.generators.SharpTriple;
import hoare.tests.generators.Slips;
import hoare.verifier.Hoare;
import hoare.verifier.Options;
import hoare.verifier.ProofStyle;
import hoare.verifier.Result;
import hoare.verifier.Review;
import hoare.verifier.Verdict;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Puts random questions to hoare, and compares each answer with making every run from the {@link
 * Box}. One seed gives a few questions.
 */
final class RandomCase {
  /**
   * One question and its verdict.
   *
   * @param isRight whether the runs allow that verdict
   */
  record Answer(String command, String text, Verdict verdict, boolean isRight) {}

  private static final List<String> PAIRS =
      List.of(
          "P; Q ~ Q; P",
          "P ~ P; Q",
          "P ~ (P) + (Q)",
          "if B then P fi ~ P",
          "P; P ~ P",
          "P; x := 0; y := 0 ~ x := 0; Q; y := 0; x := 0",
          "if B then P else Q fi ~ if ¬(B) then Q else P fi",
          "if B then P else P fi ~ P",
          "(B)?; P ~ P; (B)?",
          "P; x := x + 1 ~ P; x := 2 + x - 1",
          "P; Q ~ P; M",
          "Q ~ M");
  private static final int MUTANTS = 4;
  private static final int LONGEST_TO_PROVE = 1_500;

  private final Random random;
  private final Optional<IntRange> range;
  private final Set<Extra> extras = EnumSet.noneOf(Extra.class);
  private final double effort;
  private final Options options;
  private final String flags;
  private final List<Answer> answers = new ArrayList<>();

  private RandomCase(long seed, double effort) {
    random = new Random(new SplittableRandom(seed).nextLong());
    Optional<Integer> bits =
        Optional.of(3 + random.nextInt(3)).filter(any -> random.nextInt(7) == 0);
    range = bits.map(IntRange::new);
    this.effort = effort;
    for (Extra extra : Extra.values()) {
      int odds =
          switch (extra) {
            case NUMBERS_ONLY -> 2;
            case PROCEDURES, MATRIX -> 4;
            case SIZED_ARRAY, NATURALS, TRUNCATION -> 8;
            default -> 40;
          };
      if (random.nextInt(odds) == 0) {
        extras.add(extra);
      }
    }
    if (extras.contains(Extra.TRUNCATION)) {
      // A negative remainder as an index would leave the box.
      extras.add(Extra.NUMBERS_ONLY);
      extras.removeAll(List.of(Extra.MATRIX, Extra.SIZED_ARRAY));
    }
    boolean infers = random.nextInt(extras.contains(Extra.NO_ANNOTATIONS) ? 5 : 2) > 0;
    options =
        bits.map(Options.DEFAULT::withIntBits)
            .orElse(Options.DEFAULT)
            .withEffort(effort)
            .withInference(infers);
    flags = bits.map(size -> " --int-bits " + size).orElse("") + (infers ? "" : " --no-infer");
  }

  static List<Answer> answers(long seed, double effort) {
    return DeepStack.run(
        () -> {
          RandomCase one = new RandomCase(seed, effort);
          switch (one.random.nextInt(10)) {
            case 3 -> one.terminate();
            case 0 -> one.equiv();
            case 1 -> one.proveAndCheck();
            case 2 -> one.verify(SharpTriple.denyingAState(one.random));
            default -> one.verify(SharpTriple.from(one.random, one.extras, one.range));
          }
          return one.answers;
        });
  }

  /** {@code unknown} promises nothing. */
  private void record(String command, String text, Verdict verdict, boolean isRight) {
    answers.add(new Answer(command + flags, text, verdict, isRight || verdict == Verdict.UNKNOWN));
  }

  private Box box(Program program) {
    return new Box(program, range);
  }

  private boolean allows(SharpTriple triple, Verdict verdict) {
    return switch (verdict) {
      case VERIFIED -> !triple.broken() && holds(SharpTriple.parse(triple.text()));
      case REFUTED -> triple.broken();
      case UNPROVED -> triple.hasLoop() || triple.hasCall();
      default -> false;
    };
  }

  /** With the contracts that it rests on. */
  private boolean holds(Program claim) {
    return !box(claim).breaksProof()
        && claim.procedures().values().stream()
            .noneMatch(procedure -> box(procedure.tripleIn(claim)).breaksProof());
  }

  private void verify(SharpTriple triple) {
    List<Result> results = Hoare.verify(triple.text(), options);
    Verdict verdict = SharpTriple.last(results).verdict();
    record("verify", triple.text(), verdict, allows(triple, verdict));
    List<Item> items = Parser.parse(new Source(triple.text()));
    // The box does not hold every call, so the runs can only show a contract false.
    for (int i = 0; i < results.size() - 1; i++) {
      Verdict own = results.get(i).verdict();
      record(
          "verify",
          triple.text(),
          own,
          own == Verdict.VERIFIED
              ? holds(items.get(i).program().orElseThrow())
              : own != Verdict.ERROR);
    }
  }

  private void terminate() {
    RandomLoop loop = RandomLoop.from(random);
    Verdict verdict =
        Hoare.verify(loop.text(), Options.DEFAULT.withEffort(effort)).get(0).verdict();
    answers.add(
        new Answer(
            "verify", loop.text(), verdict, verdict == Verdict.UNKNOWN || loop.allows(verdict)));
  }

  private void proveAndCheck() {
    SharpTriple triple = SharpTriple.from(random, extras, range);
    if (triple.text().length() > LONGEST_TO_PROVE) {
      return;
    }
    ProofStyle style = random.nextInt(3) == 0 ? ProofStyle.LINES : ProofStyle.OUTLINE;
    List<Result> all = Hoare.prove(triple.text(), style, options);
    Result written = SharpTriple.last(all);
    boolean tooLarge =
        written.findings().stream().anyMatch(finding -> finding.id().equals("limit"));
    record(
        "prove", triple.text(), written.verdict(), tooLarge || allows(triple, written.verdict()));
    // A proof needs its procedures, and only those that are proved are written.
    if (all.stream().allMatch(result -> result.text().isPresent())) {
      String proof = style.document(all);
      Verdict verdict =
          SharpTriple.last(Hoare.check(proof, options.withExactSteps(true))).verdict();
      record("check --exact", proof, verdict, verdict == Verdict.ACCEPTED);
      int start = proof.indexOf(extras.contains(Extra.NATURALS) ? "0 ≤ x" : "-1 ≤ x");
      for (int i = 0; i < MUTANTS; i++) {
        check(proof.substring(0, start) + Slips.one(proof.substring(start), random));
      }
    }
  }

  /**
   * After a slip the box may not hold every start state, so the runs can only show a proof wrong.
   */
  private void check(String proof) {
    Item item = SharpTriple.last(Parser.parse(new Source(proof)));
    if (item.program().isEmpty()) {
      return;
    }
    Result result = SharpTriple.last(Hoare.check(proof, options));
    boolean isRight =
        result.verdict() == Verdict.ACCEPTED
            ? Stream.concat(
                    item.program().stream(), item.content().orElseThrow().programs().stream())
                .allMatch(this::holds)
            : !result.review().flatMap(Review::triple).equals(Optional.of(Verdict.VERIFIED))
                || !box(item.program().get()).breaksTriple();
    record("check", proof, result.verdict(), isRight);
  }

  private Set<List<Object>> relation(Program side) {
    return box(side).runs().stream()
        .filter(trial -> trial.run().ending() instanceof Ending.Finished)
        .map(
            trial ->
                List.<Object>of(normal(trial.start(), side), normal(trial.run().state(), side)))
        .collect(Collectors.toSet());
  }

  private static Map<String, Value> normal(Map<String, Value> state, Program side) {
    Map<String, Value> normal = new HashMap<>(state);
    normal.keySet().removeAll(Local.namesIn(side));
    normal.replaceAll((name, value) -> Tables.normalized(value));
    return normal;
  }

  private void equiv() {
    // Two calls with one contract need not do the same, so `equiv` refuses them.
    extras.remove(Extra.PROCEDURES);
    RandomPrograms programs = new RandomPrograms(random, extras);
    String second = programs.command(programs.below(2));
    Map<Character, String> parts =
        Map.of(
            'P',
            programs.command(programs.below(3)),
            'Q',
            second,
            'M',
            Slips.harmlessToLoops(second, random),
            'B',
            programs.condition(1, true));
    String pair =
        PAIRS
            .get(programs.below(PAIRS.size()))
            .chars()
            .mapToObj(c -> parts.getOrDefault((char) c, Character.toString(c)))
            .collect(Collectors.joining());
    String start =
        "assume "
            + Box.precondition(pair, extras.contains(Extra.SIZED_ARRAY))
            + "; i0 := 0; i1 := 0; ";
    String text =
        programs.underConventions(
            RandomPrograms.DEFINITIONS + start + pair.replace(" ~ ", "\n~\n" + start));
    Item item =
        Parser.parse(new Source(text), Conventions.PLAIN, Parser.Purpose.EQUIVALENCES).get(0);
    Equivalence sides =
        item.as(Equivalence.class)
            .orElseThrow(() -> new AssertionError(text + "\n" + item.diagnostics()));
    Verdict verdict = Hoare.equiv(text, options).get(0).verdict();
    record(
        "equiv",
        text,
        verdict,
        verdict
            == (relation(sides.left()).equals(relation(sides.right()))
                ? Verdict.EQUIVALENT
                : Verdict.DIFFERENT));
  }
}
