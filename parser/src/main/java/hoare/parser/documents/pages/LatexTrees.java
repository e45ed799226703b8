package hoare.parser.documents.pages;

import hoare.parser.text.Limits;
import hoare.parser.text.Rejection;
import hoare.parser.text.Source;
import hoare.parser.text.SourceBuilder;
import hoare.parser.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads the derivation trees of bussproofs, ebproof, mathpartir, {@code \\infer} and {@code
 * \\frac}.
 */
final class LatexTrees {
  /** Stands for a whole tree until all are known, since one may name another as its premise. */
  private static final char PLACE = '\uFDD1';

  private static final List<String> INFERENCES =
      List.of("Axiom", "UnaryInf", "BinaryInf", "TrinaryInf", "QuaternaryInf", "QuinaryInf");
  private static final List<String> SHORT_INFERENCES = List.of("AX", "UI", "BI", "TI");
  private static final Pattern NESTED = Pattern.compile("(?:infer|inferrule|[dtc]?frac)");
  private static final Pattern TRIPLE =
      Pattern.compile(
          "\\\\(?:\\{|lbrace|langle|llparenthesis|vdash)|:=|\\(\\||<[^<>]*+>[^<>]++<[^<>]*+>");
  private static final int REACH = 200;
  private static final String SPACE = "(?:[ ~]|\\\\[ ,;:!]|\\\\q?quad)*+";
  private static final String WORDS =
      "\\\\(?:text[a-z]*+|math[a-z]*+|tag\\*?)\\s*+\\{(?:[^{}]|\\{[^{}]*+\\})*+\\}";
  private static final String IN_BRACKETS =
      "\\((?:[^()=<>]|\\([^()]*+\\))*+\\)|\\[[^\\[\\]=<>]*+\\]";
  private static final Pattern LABEL =
      Pattern.compile(
          "(?:\\n(?!\\n))?"
              + SPACE
              + "\\$?"
              + SPACE
              + "(\\\\text\\{ ?(?:if|since) ?\\}[^$\\n}]*?(?=\\\\[\\]\\\\]|[$\\n}])|"
              + WORDS
              + "|"
              + IN_BRACKETS
              + "|[A-Z][a-z]{2,}+(?= *+(?:\\\\\\]|\\$)))");
  private static final Pattern LEFT_LABEL =
      Pattern.compile("(?:\\\\\\[|\\$|\\{)\\s*+(" + WORDS + "|" + IN_BRACKETS + ")" + SPACE + "$");
  private static final Pattern KEY =
      Pattern.compile("(?i)\\s*+(?:right|left|lab)(?: label)?\\s*+=");
  private static final Pattern COUNT =
      Pattern.compile("(?:\\[[^\\]{}\\\\]*+\\])?(?:\\d|\\{\\d\\})");
  private static final Pattern NAME = Pattern.compile("\\p{L}(?:_?\\{?\\d+\\}?)?'*");

  private final Source source;
  private final String text;
  private final Deque<TreeNode> stack = new ArrayDeque<>();
  private final List<TreeNode> roots = new ArrayList<>();
  private Span label = Span.NONE;

  LatexTrees(Source source, String text) {
    this.source = source;
    this.text = text;
  }

  private Source shown(Span part) {
    return new LatexPage(source, text, new SourceBuilder(source), new LatexTrees(source, text))
        .formula(part);
  }

  private TreeNode node(Span conclusion, Span named, List<TreeNode> premises) {
    Source shown = shown(conclusion);
    Matcher key = KEY.matcher(text).region(named.start(), named.end());
    Source margin = shown(new Span(key.lookingAt() ? key.end() : named.start(), named.end()));
    return TreeNode.labelled(shown, shown.whole(), margin, margin.whole(), premises);
  }

  /** The name of a rule that stands before the command, or else what follows the tree. */
  private Optional<Span> labelBeside(int command, LatexCursor cursor) {
    Matcher after =
        LABEL.matcher(text).region(cursor.at(), Math.min(text.length(), cursor.at() + REACH));
    if (after.lookingAt()) {
      // A label outside the mathematics stays, as prose.
      cursor.moveTo(after.group().contains("$") ? cursor.at() : after.end());
      return Optional.of(
          new Span(
              after.start(1) + (after.group(1).startsWith("\\tag") ? "\\tag".length() : 0),
              after.end()));
    }
    Matcher before = LEFT_LABEL.matcher(text).region(Math.max(0, command - REACH), command);
    return before.find() ? Optional.of(new Span(before.start(1), before.end(1))) : Optional.empty();
  }

  /** Whether the command belongs to a tree. If so, it is taken with its arguments. */
  boolean take(String name, LatexCursor cursor, SourceBuilder out) {
    String stem = name.endsWith("C") ? name.substring(0, name.length() - 1) : "";
    int count = Math.max(INFERENCES.indexOf(stem), SHORT_INFERENCES.indexOf(stem));
    if (count >= 0 || name.equalsIgnoreCase("hypo")) {
      infer(Math.max(0, count), cursor.argument());
    } else if (INFERENCES.contains(name) && cursor.take("$")) {
      // The form that is centred at `\fCenter`.
      Span sequent = new Span(cursor.at(), cursor.find("$"));
      cursor.moveTo(sequent.end() + 1);
      infer(INFERENCES.indexOf(name), sequent);
    } else if (name.matches("(?:Right|Left)Label|[RL]L")) {
      label = cursor.argument();
    } else if (name.matches("(?:no|single|double|dashed|solid)Line")) {
      return true;
    } else if (name.equals("DisplayProof") || name.equals("DP")) {
      finish(out);
    } else if (name.equalsIgnoreCase("infer")
        && COUNT.matcher(text).region(cursor.at(), cursor.end()).lookingAt()) {
      Optional<Span> settings = cursor.option();
      int premises = Integer.parseInt(cursor.text(cursor.argument()));
      cursor.skipSpace();
      label = cursor.option().or(() -> settings).orElse(Span.NONE);
      infer(premises, cursor.argument());
    } else {
      Optional<TreeNode> tree = nested(name, cursor, 0);
      tree.ifPresent(root -> place(root, out));
      return tree.isPresent();
    }
    return true;
  }

  private void infer(int count, Span conclusion) {
    if (stack.size() < count) {
      throw new Rejection(
          source.inFile(conclusion),
          "this step needs " + count + " premises, but " + stack.size() + " stand before it",
          "");
    }
    List<TreeNode> premises = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      premises.addAll(0, sideBySide(stack.pop()));
    }
    stack.push(node(conclusion, label, premises));
    label = Span.NONE;
  }

  /** A leaf may be empty, or hold several premises. */
  private static List<TreeNode> sideBySide(TreeNode node) {
    return !node.premises().isEmpty() || !node.label().isEmpty()
        ? List.of(node)
        : TreeNode.judgements(node.text(), node.conclusion()).stream()
            .map(span -> TreeNode.leaf(node.text(), span))
            .toList();
  }

  void finish(SourceBuilder out) {
    while (!stack.isEmpty()) {
      place(stack.removeLast(), out);
    }
  }

  private void place(TreeNode root, SourceBuilder out) {
    roots.add(root);
    out.insert(root.text(), String.valueOf(PLACE), root.conclusion());
  }

  /** A tree whose premises stand in an argument. */
  private Optional<TreeNode> nested(String name, LatexCursor cursor, int depth) {
    if (!NESTED.matcher(name).matches()) {
      return Optional.empty();
    }
    int start = cursor.at();
    cursor.take("*");
    cursor.skipSpace();
    Optional<Span> option = cursor.option();
    Span first = cursor.argument();
    Span second = cursor.argument();
    if (depth > Limits.NESTING) {
      throw Rejection.limit(
          source.inFile(first), "this tree is more than " + Limits.NESTING + " steps high", "");
    }
    // mathpartir's `\infer` has the premises first, and proof.sty's has them last.
    boolean conclusionFirst =
        name.equals("infer")
            && !cursor.text(first).isBlank()
            && !cursor.text(first).contains("\\infer")
            && (!text.contains("mathpartir") || cursor.text(second).contains("\\infer"));
    Span conclusion = conclusionFirst ? first : second;
    if (name.endsWith("frac") && !TRIPLE.matcher(cursor.text(conclusion)).find()) {
      cursor.moveTo(start);
      return Optional.empty();
    }
    boolean labelled = option.isPresent() || name.equals("infer");
    Span named =
        (labelled ? option : labelBeside(start - name.length() - 1, cursor)).orElse(Span.NONE);
    return Optional.of(node(conclusion, named, premises(conclusionFirst ? second : first, depth)));
  }

  private List<TreeNode> premises(Span part, int depth) {
    List<TreeNode> premises = new ArrayList<>();
    LatexCursor cursor = new LatexCursor(text, part);
    int done = part.start();
    for (cursor.moveTo(cursor.find("\\")); !cursor.isDone(); cursor.moveTo(cursor.find("\\"))) {
      int start = cursor.at();
      String name = cursor.command();
      Optional<TreeNode> tree = nested(name, cursor, depth + 1);
      if (tree.isPresent() || name.equals("and")) {
        premises.addAll(sideBySide(node(new Span(done, start), Span.NONE, List.of())));
        tree.ifPresent(premises::add);
        done = cursor.at();
      }
    }
    premises.addAll(sideBySide(node(new Span(done, part.end()), Span.NONE, List.of())));
    return premises;
  }

  /** The page, with each tree as numbered lines. */
  Source writtenOut(SourceBuilder page) {
    finish(page);
    Source shown = page.build();
    String chars = shown.chars();
    List<Integer> places =
        IntStream.range(0, chars.length()).filter(i -> chars.charAt(i) == PLACE).boxed().toList();
    if (places.size() != roots.size() || roots.isEmpty()) {
      return shown;
    }
    List<String> names =
        places.stream()
            .map(place -> nameBefore(chars.substring(Math.max(0, place - 40), place)))
            .toList();
    Set<Integer> used = new HashSet<>();
    List<TreeNode> whole = new ArrayList<>();
    for (int i = 0; i < roots.size(); i++) {
      whole.add(used.contains(i) ? roots.get(i) : grafted(roots.get(i), i, names, used));
    }
    SourceBuilder out = new SourceBuilder(shown);
    Map<String, TreeNode> earlier = new HashMap<>();
    int done = 0;
    for (int i = 0; i < places.size(); i++) {
      // The name of a piece goes with it, so that a `where` after it follows the whole tree.
      int kept =
          used.contains(i)
              ? Math.max(done, chars.lastIndexOf(names.get(i).charAt(0), places.get(i)))
              : places.get(i);
      out.copy(done, kept);
      IntStream.range(kept, places.get(i))
          .filter(mark -> Source.hasNoWidth(chars.charAt(mark)))
          .forEach(mark -> out.copy(mark, mark + 1));
      done = places.get(i) + 1;
      if (!used.contains(i)) {
        whole.get(i).continuing(earlier).write(out);
      }
    }
    return out.copy(done, shown.length()).build();
  }

  private static String nameBefore(String before) {
    Matcher name =
        Pattern.compile("(?<![\\p{L}\\\\])(" + NAME + ")\\s*(?::?=|:|\\\\equiv)\\s*$")
            .matcher(Source.visible(before));
    return name.find() ? name.group(1).replaceAll("[_{}]", "") : "";
  }

  /** With the tree of that name for each leaf that is only a name. Each is taken once. */
  private TreeNode grafted(TreeNode node, int root, List<String> names, Set<Integer> used) {
    if (node.premises().isEmpty() && NAME.matcher(node.written()).matches()) {
      String name = node.written().replaceAll("[_{}]", "");
      return IntStream.concat(
              IntStream.range(root + 1, names.size()),
              IntStream.range(0, root).map(i -> root - 1 - i))
          .filter(i -> names.get(i).equals(name) && !used.contains(i))
          .boxed()
          .findFirst()
          .filter(used::add)
          .map(i -> grafted(roots.get(i), i, names, used))
          .orElse(node);
    }
    return new TreeNode(
        node.text(),
        node.conclusion(),
        node.label(),
        node.premises().stream().map(premise -> grafted(premise, root, names, used)).toList());
  }
}
