package hoare.parser.documents.pages;

import hoare.parser.text.Comments;
import hoare.parser.text.Limits;
import hoare.parser.text.Rejection;
import hoare.parser.text.Source;
import hoare.parser.text.SourceBuilder;
import hoare.parser.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads the derivation trees that are drawn with lines of dashes. */
public final class PlainTrees {
  private static final String DASHES = "-─—–―_=";

  private static final class Patterns {
    static final Pattern BAR = Pattern.compile("[" + DASHES + "]{4,}+");
    static final Pattern LINE =
        Pattern.compile("(?:[^{}⟨=<>(]|=>|:=|={4,}+|\\([^{}]*?\\)(?![^(]*\\)))*+");
  }

  /** A line of dashes, in columns. */
  private record Bar(int line, int first, int last, Span label) {}

  private final Source source;
  private final int lines;

  private PlainTrees(Source source) {
    this.source = source;
    lines = source.line(source.length());
  }

  /** The text with each tree as numbered lines. */
  public static Source flatten(Source source) {
    String text = source.chars();
    int run = 0;
    for (int i = 0; i < text.length() && run < 4; i++) {
      run = DASHES.indexOf(text.charAt(i)) < 0 ? 0 : run + 1;
    }
    return run < 4 ? source : new PlainTrees(source).flattened();
  }

  private Source flattened() {
    List<Span> comments = Comments.in(source, source.whole());
    SourceBuilder out = new SourceBuilder(source);
    Map<String, TreeNode> earlier = new HashMap<>();
    int done = 0;
    for (int line = 1; line < lines; line++) {
      int start = source.lineSpan(line).start();
      if (bars(line).isEmpty()
          || !hasTriple(line + 1)
          || comments.stream().anyMatch(comment -> comment.contains(start))) {
        continue;
      }
      int top = line;
      while (top > 1
          && source.lineSpan(top - 1).start() >= done
          && (isPremises(top - 1) || !bars(top - 1).isEmpty())) {
        top--;
      }
      int bottom = line + 1;
      while (bottom + 2 <= lines && !bars(bottom + 1).isEmpty() && hasTriple(bottom + 2)) {
        bottom += 2;
      }
      // Under a heading, dashes are no rule.
      if (top < line
          || bottom > line + 1
          || !Source.visible(source.text(bars(line).get(0).label)).isBlank()
          || line == 1
          || source.isBlank(line - 1)) {
        out.copy(done, source.lineSpan(top).start());
        trees(top, bottom).forEach(tree -> tree.continuing(earlier).write(out));
        done = source.lineSpan(bottom).end();
        out.insert(CodeMarks.at(source, done), new Span(done, done));
      }
      line = bottom;
    }
    return done == 0 ? source : out.copy(done, source.length()).build();
  }

  private String text(int line) {
    return source.chars(source.lineSpan(line));
  }

  /** A longer line is a paragraph, or a program. */
  private boolean isShort(int line) {
    return source.lineSpan(line).end() - source.lineSpan(line).start() <= Limits.TREE_ROW;
  }

  private boolean hasTriple(int line) {
    return judgements(line).stream().anyMatch(one -> TreeNode.isBracketed(source.chars(one)));
  }

  private boolean isPremises(int line) {
    return isShort(line)
        && !text(line).matches("\\s*(?://|#).*")
        && (hasTriple(line) || text(line).matches(".*[→⇒⟹=<>≤≥].*"))
        && !text(line).matches(".*(?:\\b\\p{L}{3,}+ ){4}.*");
  }

  private List<Span> judgements(int line) {
    return isShort(line) ? TreeNode.judgements(source, source.lineSpan(line)) : List.of();
  }

  private List<Bar> bars(int line) {
    String text = text(line);
    List<MatchResult> found = Patterns.BAR.matcher(text).results().toList();
    if (found.isEmpty()
        || text.matches("\\s*(?://|#|\\|).*")
        || !Patterns.LINE.matcher(text).matches()) {
      return List.of();
    }
    boolean labelsLeft = !Source.visible(text.substring(0, found.get(0).start())).isBlank();
    List<Bar> bars = new ArrayList<>();
    for (int i = 0; i < found.size(); i++) {
      MatchResult bar = found.get(i);
      int from = labelsLeft ? (i == 0 ? 0 : found.get(i - 1).end()) : bar.end();
      int to =
          labelsLeft
              ? bar.start()
              : i + 1 < found.size() ? found.get(i + 1).start() : text.length();
      int offset = source.lineSpan(line).start();
      bars.add(new Bar(line, bar.start(), bar.end(), new Span(offset + from, offset + to)));
    }
    return bars;
  }

  /** Negative if they lie apart. */
  private int overlap(Bar bar, Span judgement) {
    int first = source.column(judgement.start()) - 1;
    return Math.min(bar.last, first + judgement.end() - judgement.start())
        - Math.max(bar.first, first);
  }

  /** From the top down: each line of dashes takes the judgements above it, and gives one below. */
  private List<TreeNode> trees(int top, int bottom) {
    List<TreeNode> open = new ArrayList<>();
    for (int line = top; line <= bottom; line++) {
      List<Bar> bars = bars(line);
      if (bars.isEmpty()) {
        judgements(line).forEach(one -> open.add(TreeNode.leaf(source, one)));
        continue;
      }
      List<Span> below = new ArrayList<>(judgements(++line));
      // A branch that ends higher than its neighbour waits for a later line.
      boolean last = line >= bottom;
      List<TreeNode> above =
          open.stream()
              .filter(
                  one -> last || bars.stream().anyMatch(bar -> overlap(bar, one.conclusion()) > 0))
              .toList();
      open.removeAll(above);
      for (Bar bar : bars) {
        List<TreeNode> premises =
            above.stream()
                .filter(
                    one ->
                        bar.equals(
                            Collections.max(
                                bars,
                                Comparator.comparingInt(
                                    other -> overlap(other, one.conclusion())))))
                .toList();
        if (below.isEmpty()) {
          throw new Rejection(
              source.inFile(source.lineSpan(bar.line)),
              "a line of dashes has no conclusion under it",
              "put two spaces or more between judgements that stand side by side");
        }
        Span conclusion = Collections.max(below, Comparator.comparingInt(one -> overlap(bar, one)));
        below.remove(conclusion);
        open.add(TreeNode.labelled(source, conclusion, source, bar.label, premises));
      }
      below.forEach(one -> open.add(TreeNode.leaf(source, one)));
    }
    return open;
  }
}
