package hoare.tests.verdicts;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.tests.generators.RandomPrograms;
import hoare.tests.support.Invocation;
import hoare.verifier.Hoare;
import hoare.verifier.Options;
import hoare.verifier.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;

/** {@code equiv} proves the laws of regular programs, whatever programs they are about. */
class EquivalenceTest {
  @Tag("slow")
  @Property(tries = 25, seed = "8", shrinking = ShrinkingMode.OFF)
  void theLawsHoldOfAnyPrograms(@ForAll Random seeds) throws IOException {
    RandomPrograms random = new RandomPrograms(seeds.nextLong());
    String laws =
        Files.readString(Invocation.ROOT.resolve("specs/semantics/laws-of-regular-programs.while"));
    String text =
        RandomPrograms.DEFINITIONS
            + "let p = (%s)\nlet q = (%s)\nlet r = (%s)\n"
                .formatted(command(random, 2), command(random, 2), command(random, 1))
            + laws.substring(laws.indexOf("spec "), laws.lastIndexOf("spec "));
    assertThat(Hoare.equiv(text, Options.DEFAULT))
        .as(text)
        .hasSize(16)
        .allMatch(result -> result.verdict() == Verdict.EQUIVALENT);
  }

  @Test
  void aCopyOfAVariableIsNotTakenForALength() {
    String differ =
        """
        length := 0; while i < n do i++ od; assume len(other . (1)) <= 32768
        ~ length := 0; if i < n then i := n fi
        """;
    Options options = Options.DEFAULT.withIntBits(16).withEffort(0.2);
    assertThat(Hoare.equiv(differ, options).get(0).verdict())
        .isIn(Verdict.DIFFERENT, Verdict.UNKNOWN);
  }

  @Test
  void aLengthThatNothingMentionsExcludesNoRun() {
    String start = "assume a = c ∧ a.length = 1 ∧ c.length = 2; ";
    String same =
        start
            + "b := a; b[0] := 0; x := *; x := x + 1000; i := 50 ~ "
            + start
            + "b := c; b[0] := 0; x := *; i := 0; while i < 50 do i++ od";
    assertThat(Hoare.equiv(same, Options.DEFAULT.withEffort(0.4)).get(0).verdict())
        .isIn(Verdict.EQUIVALENT, Verdict.UNKNOWN);
  }

  /** The laws need the name p for a program. */
  private static String command(RandomPrograms random, int depth) {
    return random.command(depth).replaceAll("\\bp\\b", "flag");
  }
}
