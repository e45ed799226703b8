package hoare.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The quick round of {@link ParserFuzzer}. */
class ParserFuzzerTest {
  @Test
  void everyMutantIsATreeOrALocatedError() throws IOException {
    ParserFuzzer fuzzer = new ParserFuzzer(Invocation.ROOT.resolve("specs"));
    assertThat(
            IntStream.range(0, 3_000).mapToObj(fuzzer::mutant).map(ParserFuzzer::read).distinct())
        .containsExactlyInAnyOrder(true, false);
  }
}
