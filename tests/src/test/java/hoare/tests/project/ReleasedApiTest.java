package hoare.tests.project;

import static hoare.tests.project.ArchitectureTest.PRODUCT;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The Java API is that of {@code released-api.txt}. To add to it, add the lines that this test
 * finds missing there. No line may be changed or removed.
 */
class ReleasedApiTest {
  private static final Pattern API =
      Pattern.compile(
          "hoare\\.(verifier\\.\\w+|verifier\\.smt\\.SolverUnavailable|semantics\\.(Value|Transcript)|parser\\.(text\\.(Severity|Span)|tree\\.Sort))(\\$\\w+)*");

  @Test
  void allThatIsReleasedIsPublicAndNothingElse() throws IOException {
    assertThat(
            PRODUCT.stream()
                .filter(type -> API.matcher(type.getName()).matches())
                .map(JavaClass::reflect)
                .flatMap(ReleasedApiTest::signatures))
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(Path.of("src/test/resources/released-api.txt")));
  }

  private static Stream<String> signatures(Class<?> type) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return Stream.empty();
    }
    return Stream.of(
            Stream.of(
                type.toGenericString()
                    + " extends "
                    + type.getGenericSuperclass()
                    + " "
                    + Arrays.toString(type.getGenericInterfaces())),
            Stream.of(type.getConstructors()).map(Constructor::toGenericString),
            Stream.of(type.getDeclaredMethods()).map(Method::toGenericString),
            Stream.of(type.getDeclaredFields()).map(Field::toGenericString))
        .flatMap(members -> members)
        .filter(signature -> signature.startsWith("public "))
        .map(signature -> signature.replaceAll("\\bjava(\\.[a-z]+)+\\.|^public ", ""));
  }
}
