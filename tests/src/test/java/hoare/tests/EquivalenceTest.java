package hoare.tests;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.verifier.Hoare;
import hoare.verifier.Options;
import hoare.verifier.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** {@code equiv} proves the laws of regular programs, whatever programs they are about. */
class EquivalenceTest {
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

  /** The laws need the name p for a program. */
  private static String command(RandomPrograms random, int depth) {
    return random.command(depth).replaceAll("\\bp\\b", "flag");
  }
}
