package hoare.tests.benchmarks;

import hoare.syntax.Program;
import hoare.syntax.print.ProgramPrinter;
import hoare.tests.generators.Rewording;
import hoare.verifier.Verdict;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** How often a program that is decided without annotations is no longer so when it is reworded. */
public final class BrittlenessBenchmark {
  private int tried;
  private int flipped;
  private int wrong;

  private BrittlenessBenchmark() {}

  /** The arguments are a stride, so that only each n-th program is taken, and files or folders. */
  public static void main(String[] arguments) throws IOException {
    BrittlenessBenchmark counts = new BrittlenessBenchmark();
    List<InferenceBenchmark.LoopProgram> all =
        InferenceBenchmark.programs(List.of(arguments).subList(1, arguments.length));
    int stride = Integer.parseInt(arguments[0]);
    IntStream.range(0, all.size())
        .filter(i -> i % stride == 0)
        .forEach(i -> counts.vary(all.get(i)));
    System.out.printf(
        Locale.ROOT,
        "%d of %d rewordings (%.1f%%) are no longer decided; %d contradict the original%n",
        counts.flipped,
        counts.tried,
        100.0 * counts.flipped / counts.tried,
        counts.wrong);
    System.exit(counts.wrong == 0 ? 0 : 1);
  }

  private void vary(InferenceBenchmark.LoopProgram item) {
    Program program = item.bare();
    Verdict original = InferenceBenchmark.verdict(program);
    for (Rewording rewording : isDecided(original) ? Rewording.values() : new Rewording[0]) {
      Program reworded = rewording.of(program);
      String text = ProgramPrinter.print(reworded);
      if (!text.equals(ProgramPrinter.print(program))) {
        Verdict verdict = InferenceBenchmark.verdict(reworded);
        tried++;
        if (!isDecided(verdict) || (verdict != original && rewording != Rewording.CONSTANTS)) {
          flipped += isDecided(verdict) ? 0 : 1;
          wrong += isDecided(verdict) ? 1 : 0;
          System.out.printf(
              "// %s, %s: %s, now %s%n%s%n", item.place(), rewording, original, verdict, text);
        }
      }
    }
  }

  private static boolean isDecided(Verdict verdict) {
    return verdict == Verdict.VERIFIED || verdict == Verdict.REFUTED;
  }
}
