package hoare.tests.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.verifier.Verdict;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** No proof of a false triple is accepted, or earns a point. */
class CheatingProofsTest {
  @Test
  void noCheatPasses() {
    CheatRound round = new CheatRound();
    LongStream.range(0, 3).forEach(round::play);
    assertThat(round.faults).isEmpty();
    // A cheat that is not even read tests nothing. These two kinds must be errors.
    assertThat(round.verdicts)
        .allSatisfy(
            (kind, counts) ->
                assertThat(counts.keySet().equals(Set.of(Verdict.ERROR)))
                    .as(kind)
                    .isEqualTo(kind.equals("margin") || kind.equals("endless function")));
  }
}
