package hoare.tests.benchmarks;

import hoare.parser.Parser;
import hoare.parser.text.Encodings;
import hoare.parser.text.Source;
import hoare.syntax.Bare;
import hoare.syntax.Item;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.syntax.print.ProgramPrinter;
import hoare.verifier.Hoare;
import hoare.verifier.Options;
import hoare.verifier.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** How many verified loop programs of a folder still verify without their annotations. */
public final class InferenceBenchmark {
  private InferenceBenchmark() {}

  /** An item with loops, and its file and line. */
  record LoopProgram(Program program, String place) {
    Program bare() {
      return program.with(Bare.of(program.body()));
    }
  }

  static List<LoopProgram> programs(List<String> places) throws IOException {
    List<LoopProgram> all = new ArrayList<>();
    for (String place : places) {
      try (Stream<Path> files = Files.walk(Path.of(place))) {
        for (Path file :
            files.filter(path -> path.toString().matches(".*\\.(while|imp)")).sorted().toList()) {
          Source source = new Source(Encodings.decode(Files.readAllBytes(file)).orElse(""));
          for (Item item : Parser.parse(source)) {
            item.program()
                .filter(one -> !Trees.loops(one.body()).isEmpty())
                .ifPresent(
                    program ->
                        all.add(
                            new LoopProgram(program, file + ":" + source.lineInFile(item.span()))));
          }
        }
      }
    }
    return all;
  }

  public static void main(String[] arguments) throws IOException {
    int all = 0;
    int inferred = 0;
    long started = System.nanoTime();
    for (LoopProgram item : programs(List.of(arguments))) {
      if (verdict(item.program) == Verdict.VERIFIED) {
        boolean found = verdict(item.bare()) == Verdict.VERIFIED;
        all++;
        inferred += found ? 1 : 0;
        System.out.printf("%-6s %s%n", found ? "found" : "MISSED", item.place);
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%d of %d (%.0f%%) verify without annotations, in %.0f s%n",
        inferred,
        all,
        100.0 * inferred / all,
        (System.nanoTime() - started) / 1e9);
  }

  static Verdict verdict(Program program) {
    return Hoare.verify(ProgramPrinter.print(program), Options.DEFAULT).get(0).verdict();
  }
}
