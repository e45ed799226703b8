package hoare.tests;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.parser.Parser;
import hoare.parser.text.Source;
import hoare.parser.tree.Equivalence;
import hoare.parser.tree.Program;
import hoare.semantics.Ending;
import hoare.semantics.Oracle;
import hoare.semantics.World;
import hoare.verifier.Hoare;
import hoare.verifier.Options;
import hoare.verifier.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/** {@code equiv} agrees with making every run of both sides from a {@link Box} of start states. */
class EquivalenceTest {
  private static final String START = "assume " + Box.PRECONDITION + "; i0 := 0; i1 := 0; ";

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
          "P; x := x + 1 ~ P; x := 2 + x - 1");

  private static Set<List<Object>> relation(Program side) {
    return Box.runs(new World(side, Optional.empty(), Oracle.NONE, () -> false)).stream()
        .filter(trial -> trial.run().ending() instanceof Ending.Finished)
        .map(trial -> List.<Object>of(trial.start(), trial.run().state()))
        .collect(Collectors.toSet());
  }

  private static String filled(String form, Map<Character, String> parts) {
    return form.chars()
        .mapToObj(c -> parts.getOrDefault((char) c, Character.toString(c)))
        .collect(Collectors.joining());
  }

  @Property(tries = 80, seed = "7", shrinking = ShrinkingMode.OFF)
  void equivAgreesWithRunningBothSides(@ForAll Random seeds) {
    RandomPrograms random = new RandomPrograms(seeds.nextLong());
    Map<Character, String> parts =
        Map.of(
            'P',
            random.command(random.below(3)),
            'Q',
            random.command(random.below(2)),
            'B',
            random.condition(1, true));
    String text =
        RandomPrograms.DEFINITIONS
            + START
            + filled(PAIRS.get(random.below(PAIRS.size())), parts).replace(" ~ ", "\n~\n" + START);
    Equivalence sides =
        Parser.parseEquivalences(new Source(text)).get(0).equivalence().orElseThrow();
    Verdict right =
        relation(sides.left()).equals(relation(sides.right()))
            ? Verdict.EQUIVALENT
            : Verdict.DIFFERENT;
    Verdict verdict =
        Hoare.equiv(text, Options.DEFAULT.withTimeout(Duration.ofSeconds(3))).get(0).verdict();
    assertThat(verdict).as(text).isIn(right, Verdict.UNKNOWN);
    Statistics.collect(verdict);
    Statistics.coverage(
        share -> {
          share.check(Verdict.EQUIVALENT).percentage(percent -> percent > 20);
          share.check(Verdict.DIFFERENT).percentage(percent -> percent > 20);
        });
  }

  @Property(tries = 25, seed = "8", shrinking = ShrinkingMode.OFF)
  void theLawsHoldOfAnyPrograms(@ForAll Random seeds) throws IOException {
    RandomPrograms random = new RandomPrograms(seeds.nextLong());
    String laws =
        Files.readString(Invocation.ROOT.resolve("specs/semantics/laws-of-regular-programs.while"));
    String text =
        RandomPrograms.DEFINITIONS
            + "let p = (%s)\nlet q = (%s)\nlet r = (%s)\n"
                .formatted(random.command(2), random.command(2), random.command(1))
            + laws.substring(laws.indexOf("spec "), laws.lastIndexOf("spec "));
    assertThat(Hoare.equiv(text, Options.DEFAULT))
        .as(text)
        .hasSize(16)
        .allMatch(result -> result.verdict() == Verdict.EQUIVALENT);
  }
}
