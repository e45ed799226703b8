package hoare.tests.hunt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hoare.tests.support.Invocation;
import hoare.tests.support.Processes;
import hoare.verifier.Draft;
import hoare.verifier.Obligation;
import hoare.verifier.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Another solver, given the exported conditions, never contradicts hoare. */
@Tag("slow")
class SecondOpinionTest {
  private static final Map<String, Integer> ANSWERS = new TreeMap<>();

  @AfterAll
  static void printAnswers() {
    System.out.println("hoare and cvc5: " + ANSWERS);
  }

  static List<Path> triples() throws IOException {
    return SameVerdictTest.triples();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("triples")
  void cvc5Agrees(Path spec, @TempDir Path folder) throws IOException, InterruptedException {
    assumeTrue(Invocation.isInstalled("cvc5"), "cvc5 is not on the PATH");
    Draft draft = new Draft(Files.readString(spec), Options.DEFAULT);
    List<Obligation> ours =
        draft.entries().stream().flatMap(entry -> draft.conditions(entry).stream()).toList();
    Files.writeString(
        folder.resolve("a.smt2"), Invocation.of("vc", "--format", "smt2", spec.toString()).out());
    List<String> theirs =
        Processes.run(folder, "cvc5", "--incremental", "--tlimit-per=500", "a.smt2")
            .output()
            .lines()
            .toList();

    assertThat(theirs).hasSameSizeAs(ours).isSubsetOf("unsat", "sat", "unknown");
    for (int i = 0; i < ours.size(); i++) {
      ANSWERS.merge(ours.get(i).mark() + " " + theirs.get(i), 1, Integer::sum);
      assertThat(ours.get(i).mark() + " " + theirs.get(i))
          .as("%s", ours.get(i))
          .isNotIn("RIGHT sat", "WRONG unsat");
    }
  }
}
