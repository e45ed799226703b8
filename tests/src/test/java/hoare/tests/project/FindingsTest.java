package hoare.tests.project;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.cli.reports.FindingHelp;
import hoare.syntax.Fault;
import hoare.tests.support.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** {@code docs/findings.md} has the ids of the code. {@link Expectations} checks those it meets. */
class FindingsTest {
  private static final Pattern WORD = Pattern.compile("\"([a-z]+(\\.[a-z]+)?)\"");

  private static String family(String id) {
    return id.substring(0, id.indexOf('.') + 1);
  }

  @Test
  void thePageHasEachIdOfItsFamiliesAndNoOther() throws IOException {
    Set<String> words = new HashSet<>(Stream.of(Fault.values()).map(Fault::id).toList());
    for (var type : ArchitectureTest.PRODUCT) {
      if (type.isTopLevelClass() && !type.getPackageName().endsWith(".grammar")) {
        WORD.matcher(Files.readString(ArchitectureTest.source(type.getName())))
            .results()
            .forEach(word -> words.add(word.group(1)));
      }
    }
    assertThat(FindingHelp.all().keySet()).isSubsetOf(words);
    Set<String> families =
        FindingHelp.all().keySet().stream().map(FindingsTest::family).collect(Collectors.toSet());
    assertThat(words)
        .filteredOn(word -> word.contains(".") && families.contains(family(word)))
        .isSubsetOf(FindingHelp.all().keySet());
  }

  @Test
  void everyRowOfThePageIsRead() throws IOException {
    assertThat(Files.readAllLines(Invocation.ROOT.resolve("docs/findings.md")))
        .filteredOn(line -> line.startsWith("| `"))
        .hasSameSizeAs(FindingHelp.all().keySet());
  }
}
