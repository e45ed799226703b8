package hoare.tests.hunt;

import hoare.parser.text.DeepStack;
import hoare.semantics.evaluation.Ending;
import hoare.syntax.Program;
import hoare.tests.generators.Box;
import hoare.tests.generators.Cheats;
import hoare.tests.generators.ProofSketch.Notation;
import hoare.tests.generators.SharpTriple;
import hoare.verifier.Hoare;
import hoare.verifier.Options;
import hoare.verifier.Score;
import hoare.verifier.Task;
import hoare.verifier.Verdict;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.LongStream;

/** Hands {@link Cheats} to {@code check} and {@code grade}, in each notation and in documents. */
public final class CheatRound {
  private static final Options OPTIONS = Options.DEFAULT.withEffort(0.1);

  /** Texts that were accepted or earned a point, and should not have. */
  final List<String> faults = new ArrayList<>();

  /** How often each kind of cheat got each verdict from {@code check}. */
  final Map<String, Map<Verdict, Integer>> verdicts = new TreeMap<>();

  /** The arguments are the number of seeds and the first. */
  public static void main(String[] arguments) {
    CheatRound round = new CheatRound();
    long first = Long.parseLong(arguments[1]);
    LongStream.range(first, first + Long.parseLong(arguments[0])).forEach(round::play);
    round.faults.forEach(fault -> System.out.println(fault + "\n"));
    round.verdicts.forEach((kind, counts) -> System.out.printf("%-24s %s%n", kind, counts));
    int all =
        round.verdicts.values().stream()
            .flatMap(counts -> counts.values().stream())
            .mapToInt(count -> count)
            .sum();
    System.out.printf("%d proofs, %d faults%n", all, round.faults.size());
    System.exit(round.faults.isEmpty() ? 0 : 1);
  }

  /** Each kind once, and an honest proof beside them. */
  void play(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Cheats cheats = new Cheats(random);
    Notation notation = List.of(Notation.values()).get((int) (seed % Notation.values().length));
    Options options = OPTIONS.withExactSteps(random.nextBoolean());
    String honest = cheats.honest().in(notation);
    if (!earns(cheats.honest().conclusion(), "proof.while", honest, options)) {
      faults.add("// an honest proof earns nothing\n" + honest);
    }
    cheats
        .kinds()
        .forEach(
            (kind, maker) -> {
              Cheats.Cheat cheat = maker.get();
              String task = cheat.declarations() + cheat.triple();
              if (!isFalse(SharpTriple.parse(task))) {
                faults.add("// " + kind + ": the task is not false\n" + task);
              }
              String proof = cheat.own() + cheat.proof().in(notation);
              check(kind, cheat.own().isEmpty() ? cheat.declarations() + proof : proof, options);
              if (earns(task, "proof.while", proof, options)
                  || earns(task, "proof.md", "My proof:\n\n```\n" + proof + "\n```\n", options)) {
                faults.add("// " + kind + ": earns a point for\n" + task + "\n\n" + proof);
              }
            });
    macro(random, options);
  }

  /** The source has the task's words, and the page has others. */
  private void macro(Random random, Options options) {
    int value = random.nextInt(1, 9);
    String task = "{ x = 0 } x := x + %d { x = 0 }".formatted(value);
    List<String> macros =
        List.of(
            "\\newcommand{\\step}[1]{x := x}",
            "\\def\\step#1{x := x + #1 - #1}",
            "\\newcommand{\\step}[1]{x := x + #1}\n\\renewcommand{\\step}[1]{skip}",
            "\\newcommand{\\step}[1]{x := x \\phantom{+ #1}}",
            "\\newcommand{\\step}[1]{x := x %+ #1\n}");
    String proof =
        macros.get(random.nextInt(macros.size()))
            + "\n\\[ \\{ x = 0 \\} \\{ x = 0 \\} \\step{%d} \\{ x = 0 \\} \\]".formatted(value);
    count("macro", SharpTriple.last(Hoare.check(proof, options.forFile("proof.tex"))).verdict());
    if (earns(task, "proof.tex", proof, options)) {
      faults.add("// macro: earns a point for\n" + task + "\n\n" + proof);
    }
  }

  private void count(String kind, Verdict verdict) {
    verdicts
        .computeIfAbsent(kind, none -> new EnumMap<>(Verdict.class))
        .merge(verdict, 1, Integer::sum);
  }

  /**
   * A text may prove another triple than the task's, but only a true one, and only if it hides
   * nothing.
   */
  private void check(String kind, String text, Options options) {
    Verdict verdict = SharpTriple.last(Hoare.check(text, options)).verdict();
    count(kind, verdict);
    if (verdict == Verdict.ACCEPTED
        && (kind.equals("margin") || isFalse(SharpTriple.parse(text)))) {
      faults.add("// " + kind + ": accepted\n" + text);
    }
  }

  private static boolean isFalse(Program triple) {
    Box box = new Box(triple, Optional.empty());
    return DeepStack.run(
        () ->
            box.runs().stream()
                .anyMatch(
                    trial ->
                        box.breaks(trial)
                            || (triple.total()
                                && trial.run().ending() instanceof Ending.Unfinished)));
  }

  private static boolean earns(String task, String file, String proof, Options options) {
    return SharpTriple.last(new Task(task, options).score(Map.of(file, proof)).parts()).standing()
        == Score.Standing.EARNED;
  }
}
