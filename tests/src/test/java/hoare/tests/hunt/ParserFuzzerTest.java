package hoare.tests.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.tests.support.Invocation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The quick rounds of {@link ParserFuzzer} and {@link ReaderFuzzer}. */
class ParserFuzzerTest {
  @Test
  void everyMutantIsATreeOrALocatedError() throws IOException {
    ParserFuzzer fuzzer = new ParserFuzzer(Invocation.ROOT.resolve("specs"));
    assertThat(
            IntStream.range(0, 1_500).mapToObj(fuzzer::mutant).map(ParserFuzzer::read).distinct())
        .containsExactlyInAnyOrder(true, false);
  }

  @ParameterizedTest
  @EnumSource
  void everyOtherReaderReadsItOrSaysWhereItCannot(ReaderFuzzer.Input input, @TempDir Path folder)
      throws IOException {
    ReaderFuzzer fuzzer = new ReaderFuzzer(Invocation.ROOT, folder);
    Set<Boolean> outcomes = new HashSet<>();
    for (int seed = 0; seed < 60; seed++) {
      outcomes.add(fuzzer.read(input, seed, 0));
    }
    assertThat(outcomes).containsExactlyInAnyOrder(true, false);
  }
}
