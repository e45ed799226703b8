package hoare.tests.verdicts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import hoare.semantics.Value;
import hoare.syntax.print.LatexDocument;
import hoare.tests.generators.Box;
import hoare.tests.generators.RandomPrograms;
import hoare.tests.support.Invocation;
import hoare.tests.support.Processes;
import hoare.verifier.Execution;
import hoare.verifier.Hoare;
import hoare.verifier.Options;
import hoare.verifier.Result;
import hoare.verifier.Semantics;
import hoare.verifier.Start;
import hoare.verifier.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The textbook semantics agree with the interpreter, and write traces that can be used. */
class SemanticsTest {
  private static final String BUSY =
      "function f(k) = k + 1\nread Größe; a[0] := f(Größe); output (1, 2); x_1, y := 2^3, -1; "
          + "while y < 3 ∧ ¬eof ∨ y < 2 do if y mod 2 = 0 then output y > a[0] fi; y++; assert ∀k. 0 <= k < 1 → a[k] > 0 od; y := 1 / 0";

  private static List<Object> ending(Result result) {
    Execution run = result.execution().orElseThrow();
    return List.of(result.verdict(), result.findings(), run.last(), run.choices(), run.steps());
  }

  private static Value randomInput(RandomPrograms random) {
    return new Value.Sequence(
        IntStream.range(0, random.below(6))
            .<Value>mapToObj(
                i ->
                    random.below(8) == 0
                        ? new Value.Truth(i % 2 == 0)
                        : Value.of(random.below(7) - 3))
            .toList());
  }

  @Property(tries = 400, seed = "6", shrinking = ShrinkingMode.OFF)
  void allAgreeWithTheInterpreter(@ForAll Random seeds) {
    RandomPrograms random = new RandomPrograms(seeds.nextLong());
    String jumps =
        random.below(4) == 0
            ? "j := 0; top: j++; if j = 2 then goto end fi; %s; if j < 3 then goto top fi; end: skip"
            : "%s";
    String text =
        RandomPrograms.DEFINITIONS
            + jumps.formatted(random.command(1 + random.below(2)))
            + (random.below(4) == 0 ? "; output read ∨ x < a.length" : "");
    Map<String, Value> values =
        new HashMap<>(
            Map.of(
                "x",
                Value.of(random.below(5) - 2),
                "input",
                randomInput(random),
                "a",
                new Value.Sequence(List.of(Value.of(1), Value.of(2)))));
    if (text.matches("(?s).*\\bm\\b.*")) {
      values.put("m", Box.matrix(0, 1, 2, -1));
    }
    if (random.below(8) > 0) {
      values.put(
          "y",
          random.below(6) == 0
              ? Value.of(Long.MAX_VALUE >> random.below(40))
              : Value.of(random.below(4)));
    }
    Start start =
        Start.EMPTY.withValues(values).withMaxSteps(random.below(8) == 0 ? random.below(9) : 1_000);
    Options options =
        random.below(6) == 0 && !String.valueOf(values.get("y")).matches("\\d\\d+")
            ? Options.DEFAULT.withIntBits(4)
            : Options.DEFAULT;
    Result plain = Hoare.run(text, start, options).get(0);
    Assume.that(plain.verdict() != Verdict.ERROR);
    int agreeing = 0;
    for (Semantics semantics : Semantics.values()) {
      Result result = Hoare.run(text, start.withSemantics(semantics).withTrace(20), options).get(0);
      if (result.verdict() == Verdict.ERROR) {
        assertThat(result.findings().get(0).id()).as(text).isEqualTo("unsupported");
      } else {
        assertThat(ending(result))
            .as("%s of %s from %s", semantics, text, values)
            .isEqualTo(ending(plain));
        agreeing++;
      }
    }
    Statistics.label("semantics that have rules")
        .collect(agreeing)
        .coverage(
            share -> share.check(Semantics.values().length).percentage(percent -> percent > 40));
    Statistics.label("verdict")
        .collect(plain.verdict())
        .coverage(
            share -> {
              share.check(Verdict.FINISHED).percentage(percent -> percent > 15);
              share.check(Verdict.FAULT).percentage(percent -> percent > 15);
            });
  }

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void makesALongRun(Semantics semantics) {
    // A turn takes some thirty reductions.
    int turns = semantics == Semantics.LAMBDA ? 50_000 : 1_000_000;
    Result result =
        Hoare.run(
                "i := 0; while i < " + turns + " do i++ od",
                Start.EMPTY.withSemantics(semantics),
                Options.DEFAULT)
            .get(0);
    assertThat(result.execution().orElseThrow().last()).containsEntry("i", Value.of(turns));
  }

  @ParameterizedTest
  @EnumSource
  void anEndlessRunIsUnfinishedAndItsTraceFitsATerminal(Semantics semantics) {
    Invocation call =
        Invocation.withInput(
            "longName := 1; other := 2^200; while true do longName := longName + other * other; output other od",
            "run",
            "--semantics",
            semantics.toString(),
            "--trace",
            "--max-steps",
            "5000",
            "-");
    assertThat(call.status()).isEqualTo(3);
    assertThat(call.out()).contains("more lines", "raise --max-steps");
    assertThat(call.out().lines().takeWhile(line -> line.startsWith(" ") || line.isEmpty()))
        .hasSizeGreaterThan(500)
        .allMatch(line -> line.length() <= 80);
  }

  @Test
  void everyTraceCompilesAsLatex(@TempDir Path folder) throws IOException, InterruptedException {
    assumeTrue(Invocation.isInstalled("pdflatex"), "pdflatex is not installed");
    List<String> sections = new ArrayList<>();
    for (Semantics semantics : Semantics.values()) {
      String latex =
          Invocation.withInput(
                  BUSY,
                  "run",
                  "--semantics",
                  semantics.toString(),
                  "--format",
                  "latex",
                  "--input=1,true",
                  "-")
              .out();
      assertThat(latex).contains("\\section*{" + semantics + "}");
      sections.add(latex.substring(latex.indexOf("\\section*"), latex.indexOf("\\end{document}")));
    }
    Files.writeString(folder.resolve("traces.tex"), LatexDocument.of(sections));
    Processes.Ended latex =
        Processes.run(
            folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "traces.tex");
    assertThat(latex.status()).as(latex.output()).isZero();
  }

  @Test
  void graphvizDrawsTheBranches(@TempDir Path folder) throws IOException, InterruptedException {
    String graph =
        Invocation.withInput(
                "x' := 0; ((x' := 1 - x') + (x' := 1 / x'))*", "run", "--format", "dot", "-")
            .out();
    assertThat(graph).contains("STAR-AGAIN", "CHOICE2", "\\nfault", "peripheries=2");
    assumeTrue(Invocation.isInstalled("dot"), "Graphviz is not installed");
    Files.writeString(folder.resolve("system.dot"), graph);
    assertThat(Processes.run(folder, "dot", "-Tsvg", "system.dot").output())
        .contains("<svg")
        .doesNotContain("Warning");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      value = {
        "x := 0; (x := (x + 2) mod 6)* § finished § 3",
        "x := 0; (x := x + 1)*; (x < 2)? § unfinished § 2",
        "(x := 1) + (while true do skip od) § finished § 1",
        "(x := 1) + (x := 1 / 0) § fault § 1",
        "(fail) + (fail) § blocked § 0",
        "x := *; assume x > 0 § unfinished § 2",
        "x := 1; goto l; l: skip § finished § 1"
      })
  void listsEveryFinalState(String program, String verdict, int count) {
    JsonNode result =
        Invocation.withInput(program, "run", "--all", "--max-steps", "500", "--format", "json", "-")
            .results()
            .get(0);
    assertThat(result.get("verdict").asText()).isEqualTo(verdict);
    assertThat(result.path("finals")).hasSize(count);
  }
}
