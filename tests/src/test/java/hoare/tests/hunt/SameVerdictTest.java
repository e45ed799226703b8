package hoare.tests.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import hoare.parser.Parser;
import hoare.parser.text.Source;
import hoare.syntax.Expr;
import hoare.syntax.Local;
import hoare.syntax.Program;
import hoare.syntax.print.ProgramPrinter;
import hoare.tests.generators.SharpTriple;
import hoare.tests.support.Expectations;
import hoare.tests.support.Invocation;
import hoare.tests.support.Samples;
import hoare.verifier.Hoare;
import hoare.verifier.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A verdict depends on what a spec means, and on nothing else. */
@Tag("slow")
class SameVerdictTest {
  /** The printer's spelling of each sign, and then the others. */
  private static final List<List<String>> SPELLINGS =
      Stream.of(
              "∧ && /\\ and \\land",
              "∨ || \\/ or \\lor",
              "→ ⇒ -> ==>",
              "↔ <-> <==>",
              "≤ <= \\leq ⩽",
              "≥ >= \\geq",
              "≠ != <>",
              ":= ::= ←",
              "mod % MOD",
              "* × ·",
              "- −",
              "while WHILE",
              "invariant inv",
              "variant decreases")
          .map(row -> List.of(row.split(" ", -1)))
          .toList();

  /** Names that a solver reserves, or that hoare makes up itself. */
  private static final List<String> NAMES =
      List.of(
          "select",
          "x₁",
          "z",
          "store",
          "choice",
          "choice₁",
          "größe",
          "distinct",
          "k",
          "branch₁",
          "合計",
          "v",
          "s0I",
          "xor",
          "t1",
          "z'",
          "power",
          "α",
          "k₁",
          "ite");

  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\d_'₀-₉]*");

  static List<Path> triples() throws IOException {
    List<Path> triples = new ArrayList<>();
    for (Path spec : Samples.specs()) {
      if (!Files.readString(spec).contains("// args:")) {
        triples.add(spec);
      }
    }
    return triples;
  }

  private static String respelled(String text, Random random) {
    return Pattern.compile("\\S+")
        .matcher(text)
        .replaceAll(
            word ->
                Matcher.quoteReplacement(
                    SPELLINGS.stream()
                        .filter(row -> row.get(0).equals(word.group()))
                        .findFirst()
                        .map(row -> row.get(random.nextInt(row.size())))
                        .orElse(word.group())));
  }

  private static String renamed(Program program, Random random) {
    // An item is printed by itself, after the procedures that it calls.
    String text =
        program.procedures().values().stream()
                .map(procedure -> ProgramPrinter.print(procedure) + "\n")
                .collect(Collectors.joining())
            + ProgramPrinter.print(program);
    List<String> free = new ArrayList<>(NAMES);
    free.removeAll(WORD.matcher(text).results().map(MatchResult::group).toList());
    Collections.shuffle(free, random);
    Map<String, String> names = new HashMap<>();
    program.variables().stream()
        .filter(variable -> !List.of(Expr.Variable.INPUT, Expr.Variable.OUTPUT).contains(variable))
        .filter(
            variable ->
                !Local.namesIn(program).contains(variable.name()) || program.procedures().isEmpty())
        .forEach(variable -> names.put(variable.name(), free.remove(0)));
    return WORD.matcher(text).replaceAll(word -> names.getOrDefault(word.group(), word.group()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("triples")
  void inOtherSpellingsAndUnderOtherNames(Path spec) throws IOException {
    String text = Files.readString(spec);
    Random random = new Random(text.hashCode());
    List<String> changed =
        Parser.parse(new Source(text)).stream()
            .map(item -> respelled(renamed(item.program().orElseThrow(), random), random))
            .toList();
    assertThat(changed)
        .map(item -> SharpTriple.last(Hoare.verify(item, Options.DEFAULT)).verdict().toString())
        .as("%s", changed)
        .containsExactlyElementsOf(Expectations.verdicts(text));
  }

  @Test
  void aloneOrAmongFiveHundredFilesAtAnyJobs(@TempDir Path folder) throws IOException {
    List<String> alone = new ArrayList<>();
    for (int i = 0; i < 500; i++) {
      // The same names have other sorts and meanings from file to file.
      String text =
          switch (i % 50) {
            case 0 -> "{ ∀k. x[k] > %d } y := x[y] { y > 250 }";
            case 1 ->
                "function f(k) = if k <= 0 then %d else f(k - 1)\n{ true } x := f(2) { x > 250 }";
            case 2 -> "function f(k) = 500 - k\n{ true } x := f(%d) { x > 250 }";
            case 3 -> "{ x = %d } while x > 300 do x := x - 1 od { x > 250 }";
            default -> "{ x >= %d } if y > x then x := y fi { x > 20 }";
          };
      alone.addAll(
          Invocation.of(
                  "verify",
                  "--format",
                  "json",
                  Files.writeString(folder.resolve("%03d.while".formatted(i)), text.formatted(i))
                      .toString())
              .results()
              .stream()
              .map(JsonNode::toString)
              .toList());
    }
    assertThat(String.join("", alone))
        .contains("\"verified\"", "\"refuted\"")
        .doesNotContain("\"unknown\"", "\"error\":");
    for (String jobs : List.of("1", "8")) {
      assertThat(
              Invocation.of("verify", "--jobs", jobs, "--format", "json", folder.toString())
                  .results())
          .map(JsonNode::toString)
          .isEqualTo(alone);
    }
  }
}
