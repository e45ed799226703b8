package hoare.tests.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.verifier.Finding;
import hoare.verifier.Hoare;
import hoare.verifier.Options;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick round of {@link ReadingRound}, and the doubts that it asked for. */
class ReadingTest {
  @Test
  void noDocumentIsMisreadAndMostAreRead() {
    List<ReadingRound.Reading> readings =
        LongStream.range(0, 200).mapToObj(ReadingRound::of).toList();
    assertThat(readings).filteredOn(one -> one.outcome() == ReadingRound.Outcome.MISREAD).isEmpty();
    assertThat(readings)
        .filteredOn(one -> one.outcome() == ReadingRound.Outcome.SAME)
        .hasSizeGreaterThan(160);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "< x = 0 > skip; < x > x, y <- 0, 2 < 3 = 1 >",
        "{ i = 0 }\nwhile i < 0 do\n    begin\n     skip\n    end\n   i := i + 1\n{ i = 1 }",
        "< y = 0 > p := x < y < y <= 3 >",
        "{ x = 0 } skip { ∀k, x · 2 > 1 }",
        "{ true } x := 0; y := 3 { x ≤ sum(k = 1 .. 2, k) ^ \\sum_{k=1}^{2} k ≤ y }"
      })
  void aReadingThatMayNotBeMeantIsShown(String text) {
    assertThat(Hoare.verify(text, Options.DEFAULT).get(0).findings())
        .extracting(Finding::id)
        .contains("layout.ambiguous");
  }
}
