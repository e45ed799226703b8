package hoare.tests;

import static hoare.tests.SharpTriple.parse;
import static hoare.tests.SharpTriple.triple;
import static org.assertj.core.api.Assertions.assertThat;

import hoare.parser.print.ProgramPrinter;
import hoare.parser.tree.Program;
import hoare.verifier.Hoare;
import hoare.verifier.Options;
import hoare.verifier.Verdict;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/** Properties of random programs. The seeds are fixed, so a failure can be repeated. */
class RandomProgramsTest {
  @Property(tries = 500, seed = "1", shrinking = ShrinkingMode.OFF)
  void printingThenParsingGivesTheSameTree(@ForAll Random seeds) {
    RandomPrograms random = new RandomPrograms(seeds.nextLong());
    Program program =
        parse(triple(random.below(2) == 0, random.command(3), random.condition(3, false)));
    String printed = ProgramPrinter.print(program);
    assertThat(parse(printed)).as(printed).isEqualTo(program);
    String inAngles = printed.replace('{', '<').replace('}', '>');
    assertThat(parse(inAngles)).as(inAngles).isEqualTo(program);
  }

  @Property(tries = 300, seed = "2", shrinking = ShrinkingMode.OFF)
  void verifyAgreesWithRunningEveryStartState(@ForAll Random seeds) {
    SharpTriple sharp = SharpTriple.from(seeds);
    String text = sharp.text();
    Verdict verdict = Hoare.verify(text, Options.DEFAULT).get(0).verdict();
    Set<Verdict> right =
        sharp.broken()
            ? Set.of(Verdict.REFUTED)
            : sharp.hasLoop()
                ? Set.of(Verdict.VERIFIED, Verdict.UNPROVED)
                : Set.of(Verdict.VERIFIED);
    assertThat(verdict)
        .as(text)
        .isIn(Stream.concat(right.stream(), Stream.of(Verdict.UNKNOWN)).toList());
    Statistics.collect(verdict);
    Statistics.coverage(
        share -> {
          share.check(Verdict.VERIFIED).percentage(percent -> percent > 30);
          share.check(Verdict.REFUTED).percentage(percent -> percent > 30);
          share.check(Verdict.UNKNOWN).percentage(percent -> percent < 2);
        });
  }
}
