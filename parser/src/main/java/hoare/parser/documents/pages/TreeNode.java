package hoare.parser.documents.pages;

import hoare.parser.text.Limits;
import hoare.parser.text.Rejection;
import hoare.parser.text.Source;
import hoare.parser.text.SourceBuilder;
import hoare.parser.text.Span;
import hoare.parser.tokens.proofs.CitedRule;
import hoare.syntax.ProofRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A step of a derivation tree, as it is written.
 *
 * @param label empty if there is none
 */
record TreeNode(Source text, Span conclusion, String label, List<TreeNode> premises) {
  private static final Pattern GAP =
      Pattern.compile("\\s[\\s,]*+|,[\\s,]*+|(?<=[}⟩]|\\|\\))(?=[{⟨⊢]|\\(\\|)");
  private static final Pattern SIDE_CONDITION =
      Pattern.compile(
          "(?s)((?:[\\s\\p{Cf}]*+\\p{L}{2,}+[\\s\\p{Cf},:]++\\(?|[\\s\\p{Cf}]*+))(.*?[=<>≤≥].*(?:[⇒→]|[-=]>|\\\\(?:Rightarrow|to|implies)\\b).*)");
  private static final String OPERATOR =
      "(?:[→⇒⟹∧∨=<>≤≥≠+*]|->|\\\\(?:[Rr]ightarrow|to|implies|land|lor|wedge|vee|[lg]eq?|neq?)\\b)";
  private static final Pattern GOES_ON = Pattern.compile("(?s)(?!<.*>.*<.*>)" + OPERATOR + ".*");
  private static final Pattern UNFINISHED = Pattern.compile("(?s).*(?:⊢|\\|[-=]|" + OPERATOR + ")");
  private static final Pattern BRACKETED =
      Pattern.compile(
          "(?s)[\\s⊢⊨\\p{Cf}]*+(?:\\|[-=])?(?:_?\\{?(?:par|tot)\\}?)?\\s*+([{\\[⟨<]|\\(\\|).*");

  static TreeNode leaf(Source text, Span span) {
    return new TreeNode(text, span, "", List.of());
  }

  /** A side condition in the label becomes a premise. */
  static TreeNode labelled(
      Source text, Span conclusion, Source margin, Span label, List<TreeNode> premises) {
    String written = charsOfRow(margin, label);
    Matcher side = SIDE_CONDITION.matcher(written);
    if (!side.matches()) {
      return new TreeNode(text, conclusion, written.strip(), premises);
    }
    int end = side.group(1).contains("(") ? written.lastIndexOf(')') : side.end(2);
    Span formula =
        new Span(label.start() + side.start(2), label.start() + Math.max(side.start(2), end));
    return new TreeNode(
        text,
        conclusion,
        side.group(1).replaceFirst("\\b(if|since|as|where)\\W*$", ""),
        Stream.concat(premises.stream(), Stream.of(leaf(margin, formula))).toList());
  }

  private static String charsOfRow(Source text, Span row) {
    if (row.end() - row.start() > Limits.TREE_ROW) {
      throw Rejection.limit(
          text.inFile(new Span(row.start(), row.start() + 1)),
          "this row of a proof tree has more than " + Limits.TREE_ROW + " characters",
          "name its assertions, or draw the tree in pieces");
    }
    return text.chars(row);
  }

  static boolean isBracketed(String judgement) {
    return BRACKETED.matcher(judgement).matches();
  }

  /** The triples and formulas that stand side by side. A wide gap may also lie inside one. */
  static List<Span> judgements(Source text, Span row) {
    String chars = charsOfRow(text, row);
    List<Span> found = new ArrayList<>();
    Matcher gap = GAP.matcher(chars);
    int start = 0;
    for (boolean more = true; more; ) {
      more = gap.find();
      int end = more ? gap.start() : chars.length();
      String piece = chars.substring(start, Math.max(start, end));
      boolean empty = piece.replaceAll("[\\s,\\p{Cf}]", "").isEmpty();
      String rest = more ? chars.substring(gap.end()) : "";
      boolean apart =
          more
              && (gap.end() - end > 1
                  || chars.startsWith("\n", end)
                  || rest.matches("(?s)(?:[{⟨⊢]|\\|-).*"));
      boolean whole =
          isBracketed(piece)
              ? isWholeTriple(piece, apart)
              : apart
                  && piece.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum() == 0
                  && !UNFINISHED.matcher(piece).matches()
                  && !GOES_ON.matcher(rest).matches();
      if (!empty && (whole || !more)) {
        found.add(
            new Span(
                row.start() + start + piece.length() - piece.stripLeading().length(),
                row.start() + start + piece.replaceFirst("[\\s,.]+$", "").length()));
      }
      start = more && (empty || whole) ? gap.end() : start;
    }
    return found;
  }

  private int size() {
    return 1 + premises.stream().mapToInt(TreeNode::size).sum();
  }

  /**
   * A large tree is drawn in pieces: a leaf that an earlier tree concludes stands for that tree.
   */
  TreeNode continuing(Map<String, TreeNode> earlier) {
    TreeNode whole = grafted(earlier);
    if (!premises.isEmpty() && whole.size() < Limits.NESTING) {
      earlier.put(written().replaceAll("\\s", ""), whole);
    }
    return whole;
  }

  private TreeNode grafted(Map<String, TreeNode> earlier) {
    return new TreeNode(
        text,
        conclusion,
        label,
        premises.stream()
            .map(
                one ->
                    one.premises.isEmpty()
                        ? earlier.getOrDefault(one.written().replaceAll("\\s", ""), one)
                        : one.grafted(earlier))
            .toList());
  }

  /** Whether it has two assertions, with all their brackets closed. An angle may also compare. */
  private static boolean isWholeTriple(String piece, boolean apart) {
    char opener = BRACKETED.matcher(piece).results().findFirst().orElseThrow().group(1).charAt(0);
    if (opener == '<') {
      return apart && piece.matches("(?s).*>.*\\S.*<.*>");
    }
    String brackets = opener == '(' ? "()" : opener == '{' ? "{}" : opener == '[' ? "[]" : "⟨⟩";
    int depth = 0;
    int assertions = 0;
    for (int i = 0; i < piece.length(); i++) {
      assertions +=
          depth == 0
                  && piece.startsWith(opener == '(' ? "(|" : String.valueOf(opener), i)
                  && !isAttached(piece, i)
                  && !piece.substring(i).matches("(?s)\\{[^}]*(?::=|;).*")
              ? 1
              : 0;
      depth +=
          piece.charAt(i) == brackets.charAt(0)
              ? 1
              : piece.charAt(i) == brackets.charAt(1) ? -1 : 0;
    }
    return depth == 0 && assertions > 1 && Source.visible(piece).endsWith(brackets.substring(1));
  }

  /** The brackets of a subscript, an index or a font touch what stands before them. */
  private static boolean isAttached(String piece, int i) {
    return i > 0
        && (piece.charAt(i) == '['
            ? !Character.isWhitespace(piece.charAt(i - 1))
            : piece.substring(Math.max(0, i - 8), i).matches("(?s).*(?:[_^]|\\\\[a-z]++)"));
  }

  String written() {
    return Source.visible(text.text(conclusion)).strip();
  }

  /** As a numbered proof by itself. */
  void write(SourceBuilder out) {
    out.insert(text, SourceBuilder.BREAK + CodeMarks.CODE, start());
    write(out, new AtomicInteger());
    out.insert(text, CodeMarks.PROSE + SourceBuilder.BREAK, end());
  }

  private Span start() {
    int start = conclusion.start();
    while (start + 1 < conclusion.end()
        && (Character.isWhitespace(text.codePointAt(start))
            || Source.hasNoWidth(text.codePointAt(start)))) {
      start++;
    }
    return new Span(start, Math.min(start + 1, conclusion.end()));
  }

  private Span end() {
    return new Span(Math.max(conclusion.start(), conclusion.end() - 1), conclusion.end());
  }

  private String write(SourceBuilder out, AtomicInteger lines) {
    List<String> cited = new ArrayList<>();
    premises.forEach(premise -> cited.add(premise.write(out, lines)));
    String number = String.valueOf(lines.incrementAndGet());
    out.insert(text, number + ". ", start());
    for (int offset = start().start() + (written().matches("(?s)\\|[-=] .*") ? 2 : 0);
        offset < conclusion.end();
        offset++) {
      int c = text.codePointAt(offset);
      if (!Source.hasNoWidth(c)) {
        out.insert(text, c == '\n' ? " " : Character.toString(c), new Span(offset, offset + 1));
      }
    }
    // A label that names no rule of ours leaves the choice open.
    ProofRule rule =
        CitedRule.of(label.replaceAll("\\p{Cf}|[{}]", " ").replaceFirst("^\\W*;\\W*$", "sequence"))
            .map(CitedRule::rule)
            .orElse(ProofRule.UNNAMED);
    out.insert(
        text,
        " by %s %s %s\n".formatted(rule.words().get(0), CitedRule.ABOVE, String.join(", ", cited)),
        end());
    return number;
  }
}
