package hoare.tests.benchmarks;

import static java.util.stream.Collectors.joining;

import hoare.tests.editors.EditorClient;
import hoare.tests.support.Processes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;

/** Types into a real {@code hoare lsp} process, and reads its resident memory, on Linux. */
public final class EditorBenchmark {
  private static final int EDITS = 2_000;
  private static final int ROUND = 250;
  private static final double DEBOUNCE_MILLIS = 150;

  private EditorBenchmark() {}

  /** Every text is new, and they take turns to be right, false, too weak and unreadable. */
  private static String text(int edit) {
    return """
        { x >= %d ∧ y > 0 }
        q := 0; r := x;
        while r %s y invariant x = q * y + r %s do r := r - y; q := q + 1 od
        { x = q * y + r ∧ 0 <= r < y %s}
        """
        .formatted(
            edit,
            edit % 4 == 1 ? ">" : ">=",
            edit % 4 == 2 ? "" : "∧ r >= 0",
            edit % 4 == 3 ? "∧ " : "");
  }

  /** The argument is the launcher. */
  public static void main(String[] arguments) throws Exception {
    Process server =
        new ProcessBuilder(arguments[0], "lsp")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    EditorClient editor =
        EditorClient.connect(
            server.getInputStream(), server.getOutputStream(), new ClientCapabilities());
    List<String> codes =
        List.of("verified", "postcondition.violated", "postcondition.unproved", "syntax");
    System.out.println(
        "Milliseconds from the debounce to the verdict: median, and 95th percentile");
    System.out.printf(
        "%5s %12s %12s %12s %12s %8s %8s%n",
        "edits", "verified", "refuted", "unproved", "error", "MB", "threads");
    for (int edit = 0; edit < EDITS; ) {
      List<List<Double>> times =
          Stream.<List<Double>>generate(ArrayList::new).limit(codes.size()).toList();
      for (int end = edit + ROUND; edit < end; edit++) {
        long typed = System.nanoTime();
        String code = editor.marks(text(edit)).get(0).getCode().getLeft();
        times.get(edit % 4).add((System.nanoTime() - typed) / 1e6 - DEBOUNCE_MILLIS);
        if (!code.equals(codes.get(edit % 4))) {
          throw new AssertionError(code + " for\n" + text(edit));
        }
      }
      System.out.printf(
          "%5d %s %8d %8d%n",
          edit,
          times.stream().map(EditorBenchmark::summary).collect(joining(" ")),
          Processes.status(server.toHandle(), "VmRSS") / 1024,
          Processes.status(server.toHandle(), "Threads"));
    }
    editor.leave();
    System.exit(server.waitFor());
  }

  private static String summary(List<Double> times) {
    List<Double> sorted = times.stream().sorted().toList();
    return "%7.0f %4.0f"
        .formatted(sorted.get(sorted.size() / 2), sorted.get(sorted.size() * 95 / 100));
  }
}
