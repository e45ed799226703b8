package hoare.semantics.textbook;

import hoare.parser.text.Span;
import hoare.semantics.Transcript;
import hoare.semantics.evaluation.Ends;
import hoare.syntax.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Takes down a {@link Transcript} during a run. Only the lines that are kept are ever written. */
public final class Notes {
  private final Ends<Transcript.Line> lines;
  private final Shorthand names;
  private final int keep;
  private List<String> code = List.of();
  private boolean isTree;
  private long leftOut;

  public Notes(Program program, int linesAtEachEnd) {
    lines = new Ends<>(linesAtEachEnd);
    names = new Shorthand(program);
    keep = linesAtEachEnd;
  }

  public Shorthand names() {
    return names;
  }

  public boolean areWanted() {
    return keep > 0;
  }

  /** How many lines a tree may have. They are its first, since it cannot do without its middle. */
  public int room() {
    return 2 * keep;
  }

  public void add(int depth, Span span, String rule, Supplier<String> text) {
    add(() -> new Transcript.Line(depth, rule, text.get(), span));
  }

  public void add(Supplier<Transcript.Line> line) {
    lines.add(line);
  }

  public void listCode(List<String> listing) {
    code = listing;
  }

  /** The lines are a tree, of which so many more were not taken down. */
  public void closeTree(long omitted) {
    isTree = true;
    leftOut = omitted;
  }

  public Transcript transcript(String semantics) {
    List<Transcript.Line> first = new ArrayList<>(lines.first());
    List<Transcript.Line> last = lines.last();
    if (lines.omitted() == 0) {
      first.addAll(last);
    }
    return new Transcript(
        semantics,
        isTree,
        code,
        first,
        lines.omitted() + leftOut,
        lines.omitted() == 0 ? List.of() : last,
        names.meanings());
  }
}
