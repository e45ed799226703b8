package hoare.tests.hunt;

import static hoare.tests.generators.SharpTriple.parse;
import static hoare.tests.generators.SharpTriple.triple;
import static org.assertj.core.api.Assertions.assertThat;

import hoare.syntax.Program;
import hoare.syntax.print.ProgramPrinter;
import hoare.tests.generators.RandomPrograms;
import hoare.verifier.Verdict;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Properties of random programs. The seeds are fixed, so a failure can be repeated. */
class RandomProgramsTest {
  @Property(tries = 500, seed = "1", shrinking = ShrinkingMode.OFF)
  void printingThenParsingGivesTheSameTree(@ForAll Random seeds) {
    RandomPrograms random = new RandomPrograms(seeds.nextLong());
    Program program =
        parse(triple(random.below(2) == 0, random.command(3), random.condition(3, false)));
    String printed = ProgramPrinter.print(program);
    assertThat(parse(printed)).as(printed).isEqualTo(program);
    String inAngles = printed.replaceAll("\\{ (.*) }", "< $1 >");
    assertThat(parse(inAngles)).as(inAngles).isEqualTo(program);
  }

  @Tag("slow")
  @Test
  void everyCommandAgreesWithRunningEveryStartState() {
    List<RandomCase.Answer> answers =
        LongStream.range(0, 400)
            .parallel()
            .mapToObj(seed -> RandomCase.answers(seed, 0.2))
            .flatMap(List::stream)
            .toList();
    assertThat(answers).filteredOn(answer -> !answer.isRight()).isEmpty();
    Map<Verdict, Long> counts =
        answers.stream()
            .collect(Collectors.groupingBy(RandomCase.Answer::verdict, Collectors.counting()));
    assertThat(
            List.of(
                Verdict.VERIFIED,
                Verdict.REFUTED,
                Verdict.ACCEPTED,
                Verdict.REJECTED,
                Verdict.EQUIVALENT,
                Verdict.DIFFERENT))
        .allSatisfy(verdict -> assertThat(counts.get(verdict)).isGreaterThan(10));
    assertThat(counts.getOrDefault(Verdict.UNKNOWN, 0L)).isLessThan(answers.size() / 10);
  }
}
