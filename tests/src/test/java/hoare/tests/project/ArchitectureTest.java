package hoare.tests.project;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import hoare.tests.support.Invocation;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dependencies point one way. */
class ArchitectureTest {
  static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importPackages(
              "hoare.syntax",
              "hoare.parser",
              "hoare.lambda",
              "hoare.semantics",
              "hoare.vcgen",
              "hoare.verifier",
              "hoare.server",
              "hoare.cli");

  /** The interpreter and the calculus must not share code: each is the test of the other. */
  @Test
  void modulesUseOnlyThoseBelowThem() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("parser")
        .definedBy("hoare.syntax..", "hoare.parser..")
        .layer("lambda")
        .definedBy("hoare.lambda..")
        .layer("semantics")
        .definedBy("hoare.semantics..")
        .layer("vcgen")
        .definedBy("hoare.vcgen..")
        .layer("verifier")
        .definedBy("hoare.verifier..")
        .layer("server")
        .definedBy("hoare.server..")
        .layer("cli")
        .definedBy("hoare.cli..")
        .whereLayer("parser")
        .mayNotAccessAnyLayer()
        .whereLayer("lambda")
        .mayOnlyAccessLayers("parser")
        .whereLayer("lambda")
        .mayOnlyBeAccessedByLayers("semantics", "verifier")
        .whereLayer("semantics")
        .mayOnlyAccessLayers("parser", "lambda")
        .whereLayer("vcgen")
        .mayOnlyBeAccessedByLayers("verifier")
        .whereLayer("vcgen")
        .mayOnlyAccessLayers("parser")
        .whereLayer("server")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(PRODUCT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hoare.verifier.(*)..", "hoare.parser.(**)"})
  void thePackagesHaveNoCycle(String packages) {
    slices().matching(packages).should().beFreeOfCycles().check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({
    "org.sosy_lab.., hoare.verifier.kernel.smt",
    "com.microsoft.z3.., hoare.verifier.kernel.smt",
    "org.antlr.., hoare.parser.. hoare.lambda.grammar hoare.lambda.reading",
    "org.objectweb.asm.., hoare.semantics.interpreter",
    "picocli.., hoare.cli..",
    "org.eclipse.lsp4j.., hoare.server.lsp",
    "org.eclipse.jetty.., hoare.server.playground"
  })
  void aLibraryIsKnownInOnePlace(String library, String place) {
    noClasses()
        .that()
        .resideOutsideOfPackages(place.split(" ", -1))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }

  /**
   * Small-step semantics alone builds on another: it takes the values of terms from their
   * denotations.
   */
  @Test
  void noSemanticsIsAnotherInDisguise() {
    slices()
        .matching("hoare.semantics.(*)")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(
            resideInAPackage("..smallstep"), simpleName("TermDenotation").or(simpleName("Tested")))
        .ignoreDependency(alwaysTrue(), resideInAnyPackage("..evaluation", "..textbook"))
        .check(PRODUCT);
    noClasses()
        .that()
        .resideInAPackage("hoare.semantics.*")
        .and()
        .resideOutsideOfPackage("..interpreter")
        .should()
        .dependOnClassesThat()
        .haveSimpleName("Interpreter")
        .check(PRODUCT);
  }

  @Test
  void theLambdaCalculusStandsApart() {
    slices().matching("hoare.lambda.(*)").should().beFreeOfCycles().check(PRODUCT);
    noClasses()
        .that()
        .resideInAnyPackage("hoare.lambda..", "hoare.verifier.lambda")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("hoare.syntax", "hoare.vcgen..", "hoare.verifier.kernel..")
        .check(PRODUCT);
  }

  @Test
  void theServersUseOnlyTheApi() {
    noClasses()
        .that()
        .resideInAPackage("hoare.server..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("hoare.verifier.*..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheBackstopReadsTheClock() {
    assertThat(
            PRODUCT.stream()
                .filter(type -> !type.getPackageName().matches("hoare\\.(cli|server).*"))
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(
                    access ->
                        access
                            .getTarget()
                            .getFullName()
                            .matches(
                                ".*(System\\.(nanoTime|currentTimeMillis)|java\\.time\\.\\w+\\.now|Backstop\\.(elapsed|isOverdue))\\(.*"))
                .map(access -> access.getOriginOwner().getSimpleName()))
        .containsOnly("Backstop", "ItemThread", "PureJava");
  }

  @Test
  void theCalculusDoesNoInputOrOutput() {
    noClasses()
        .that()
        .resideInAPackage("hoare.vcgen..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.io..", "java.nio..")
        .check(PRODUCT);
  }

  @Test
  void othersSeeOnlyTheParserAndItsText() {
    noClasses()
        .that()
        .resideOutsideOfPackage("hoare.parser..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "..parser.documents..",
            "..parser.naming",
            "..parser.tokens..",
            "..parser.scopes",
            "..parser.phrases",
            "..parser.layout",
            "..parser.sorts",
            "..parser.grammar")
        .check(PRODUCT);
  }

  /** {@code InterpreterTest} compares what is behind this seam with the plain interpreter. */
  @ParameterizedTest
  @CsvSource({"LoopCompiler, HotLoop", "HotLoop, Interpreter|LoopCompiler"})
  void compiledLoopsStayBehindTheirSeam(String hidden, String users) {
    classes()
        .that()
        .haveSimpleName(hidden)
        .should()
        .onlyHaveDependentClassesThat()
        .haveNameMatching(".*\\.(%s|%s)(\\$.*)?".formatted(hidden, users))
        .check(PRODUCT);
  }

  @Test
  void noTwoClassesShareANameOrDifferByAPlural() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(type -> type.getSimpleName().replaceFirst("ies$", "y").replaceFirst("s$", ""))
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void eachPackageStatesItsJob() {
    assertThat(PRODUCT.stream().map(JavaClass::getPackageName).distinct())
        .filteredOn(name -> !name.endsWith(".grammar"))
        .allSatisfy(name -> assertThat(source(name + ".package-info")).content().startsWith("/**"));
  }

  static Path source(String className) {
    String module = className.split("\\.", -1)[1].replace("syntax", "parser");
    return Invocation.ROOT.resolve(
        module + "/src/main/java/" + className.replace('.', '/') + ".java");
  }
}
