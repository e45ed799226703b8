package hoare.tests.project;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static hoare.tests.project.ArchitectureTest.PRODUCT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import hoare.tests.support.Invocation;
import hoare.verifier.Result;
import hoare.verifier.Verdict;
import hoare.verifier.kernel.Kernel;
import hoare.verifier.kernel.encoding.Theory;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only the kernel says yes, and {@code docs/trust.md} lists all that it rests on. */
class KernelTest {
  /** A package, which of its classes, and about how many lines those have. */
  private static final Pattern ROW =
      Pattern.compile("(?m)^\\| `(hoare[.a-z]*)` \\| ([^|]*) \\| ([\\d,]+) \\|");

  /** The two that speak for the λ calculus never see a program. */
  @ParameterizedTest
  @ValueSource(strings = {"VERIFIED", "ACCEPTED", "EQUIVALENT"})
  void nothingElseInTheVerifierNamesAVerdictThatSaysYes(String verdict) {
    noClasses()
        .that()
        .resideInAPackage("hoare.verifier..")
        .and()
        .haveNameNotMatching(".*\\.(Verdict|Kernel|ChainReview|TermComparison)(\\$.*)?")
        .should()
        .getField(Verdict.class, verdict)
        .orShould()
        .callMethod(Verdict.class, "values")
        .orShould()
        .callMethod(Verdict.class, "valueOf", String.class)
        .check(PRODUCT);
  }

  /** {@code Expected} copies a result, to add a finding. */
  @Test
  void theCommandLineAndTheServersMakeNoResult() {
    assertThat(
            PRODUCT.get(Result.class).getConstructorCallsToSelf().stream()
                .map(call -> call.getOriginOwner().getSimpleName()))
        .containsOnly("Result", "Reporter", "Grader", "Expected");
  }

  /** The equations of a function that does not end would prove anything. */
  @Test
  void onlyAProofOfTerminationAddsLaws() {
    assertThat(PRODUCT.get(Theory.class).getMethodCallsToSelf())
        .filteredOn(call -> call.getName().equals("define"))
        .extracting(call -> call.getOriginOwner().getSimpleName())
        .containsOnly("Termination");
  }

  @Test
  void theKernelDependsOnNoProposer() {
    assertThat(trusted())
        .contains("hoare.vcgen.Rules")
        .noneMatch(
            name ->
                name.matches(
                    "hoare\\.vcgen\\.suggest\\..*|hoare\\.verifier\\.(?!kernel\\.|smt\\.|Verdict$).*"));
  }

  @Test
  void theManualListsWhatTheKernelDependsOn() throws IOException {
    Set<String> listed = new TreeSet<>();
    for (MatchResult row :
        ROW.matcher(Files.readString(Invocation.ROOT.resolve("docs/trust.md")))
            .results()
            .toList()) {
      long lines = 0;
      for (String name : classesOf(row)) {
        listed.add(name);
        lines += Files.readAllLines(ArchitectureTest.source(name)).size();
      }
      assertThat(lines)
          .as("lines of %s", row.group(1))
          .isCloseTo(Long.parseLong(row.group(3).replace(",", "")), withinPercentage(10));
    }
    assertThat(listed)
        .containsExactlyElementsOf(
            trusted().stream().filter(name -> !name.startsWith("hoare.parser.")).toList());
  }

  /** The row names those that it has, or after "All but" those that it has not. */
  private static List<String> classesOf(MatchResult row) {
    return PRODUCT.stream()
        .filter(type -> type.isTopLevelClass() && type.getPackageName().equals(row.group(1)))
        .filter(type -> !type.getSimpleName().equals("package-info"))
        .filter(
            type ->
                row.group(2).startsWith("All")
                    != row.group(2).contains("`" + type.getSimpleName() + "`"))
        .map(JavaClass::getName)
        .toList();
  }

  /** The top-level classes that the kernel reaches, directly or not. */
  private static Set<String> trusted() {
    Map<String, List<JavaClass>> byFile =
        PRODUCT.stream().collect(Collectors.groupingBy(KernelTest::topLevel));
    Set<String> reached = new TreeSet<>(Set.of(Kernel.class.getName()));
    for (Deque<String> open = new ArrayDeque<>(reached); !open.isEmpty(); ) {
      byFile.get(open.pop()).stream()
          .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
          .map(Dependency::getTargetClass)
          .map(KernelTest::topLevel)
          .filter(byFile::containsKey)
          .filter(reached::add)
          .forEach(open::add);
    }
    return reached;
  }

  private static String topLevel(JavaClass type) {
    return type.getBaseComponentType().getName().replaceFirst("\\$.*", "");
  }
}
