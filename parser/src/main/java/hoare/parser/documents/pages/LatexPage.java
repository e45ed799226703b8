package hoare.parser.documents.pages;

import hoare.parser.text.Limits;
import hoare.parser.text.Rejection;
import hoare.parser.text.Source;
import hoare.parser.text.SourceBuilder;
import hoare.parser.text.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Writes LaTeX as the page shows it: with its lines, its indentation, and its mathematics marked.
 */
public final class LatexPage {
  private static final int BAR = 200;
  private static final Pattern CITING =
      Pattern.compile("\\\\text(?:rm|it)?\\{[^{}=<>]*[a-zA-Z][^{}=<>]*\\d[^{}=<>]*\\}");

  private final Source source;
  private final String text;
  private final SourceBuilder out;
  private final LatexTrees trees;
  private final Map<Integer, Boolean> visibleBraces = new HashMap<>();

  /** How many regions of mathematics are open. */
  private int maths;

  /** For each open list, its last number, or -1 if it has none. */
  private final Deque<Integer> counters = new ArrayDeque<>();

  private boolean numbersRows;
  private boolean keepsSpaces;
  private int closesFraction = -1;
  private int depth;
  private char last = '\n';

  /**
   * Whether the line has nothing yet, so that the source's own spaces would count as indentation.
   */
  private boolean fresh = true;

  /** Whether letters that follow would join a word that has another font. */
  private boolean wordEnds;

  LatexPage(Source source, String text, SourceBuilder out, LatexTrees trees) {
    this.source = source;
    this.text = text;
    this.out = out;
    this.trees = trees;
  }

  public static Source of(Source source) {
    String text = source.chars();
    int begin = text.indexOf("\\begin{document}");
    int end = text.indexOf("\\end{document}", Math.max(0, begin));
    LatexTrees trees = new LatexTrees(source, text);
    SourceBuilder out = new SourceBuilder(source);
    new LatexPage(source, text, out, trees)
        .write(new Span(Math.max(0, begin), end < 0 ? text.length() : end));
    return trees.writtenOut(out);
  }

  /** The part as mathematics, but without marks. */
  Source formula(Span part) {
    maths = 1;
    write(part);
    return out.build();
  }

  void inMaths(Span part) {
    enter(true, part);
    write(part);
    enter(false, part);
  }

  private void enter(boolean entering, Span place) {
    boolean before = maths > 0;
    maths = Math.max(0, maths + (entering ? 1 : -1));
    if (before != maths > 0) {
      out.insert(
          entering ? CodeMarks.CODE : CodeMarks.PROSE, new Span(place.start(), place.start()));
      wordEnds = false;
    }
  }

  private void emit(String shown, Span origin) {
    if (!shown.isEmpty()) {
      out.insert(shown, origin);
      last = shown.charAt(shown.length() - 1);
      fresh = last == '\n' || (fresh && shown.isBlank());
      wordEnds = false;
    }
  }

  private void copy(int start, int end) {
    if (wordEnds && Character.isLetterOrDigit(text.charAt(start)) && Character.isLetter(last)) {
      emit(" ", new Span(start, start));
    }
    out.copy(start, end);
    last = text.charAt(end - 1);
    fresh = false;
    wordEnds = false;
  }

  void write(Span part) {
    if (++depth > Limits.NESTING) {
      throw Rejection.limit(
          source.inFile(part), "groups are nested more than " + Limits.NESTING + " deep", "");
    }
    LatexCursor cursor = new LatexCursor(text, part);
    boolean dollars = false;
    while (!cursor.isDone()) {
      int start = cursor.at();
      char c = cursor.peek();
      if (c == '\\') {
        command(cursor.command(), start, cursor);
      } else if (c == '{') {
        group(cursor.argument());
      } else if (cursor.take("$$") || cursor.take("$")) {
        dollars = !dollars;
        enter(dollars, new Span(start, start));
      } else if (Character.isWhitespace(c) && keepsSpaces) {
        cursor.moveTo(start + 1);
        emit(String.valueOf(c), new Span(start, start + 1));
      } else if (Character.isWhitespace(c)) {
        cursor.skipSpace();
        long lines =
            cursor.text(new Span(start, cursor.at())).chars().filter(one -> one == '\n').count();

        emit(
            lines == 0 && isFactor(cursor.at())
                ? ""
                : lines == 0 && isBetweenLetters(start, cursor.at())
                    ? "·"
                    : lines > 1 && maths == 0
                        ? "\n\n"
                        : fresh || last == ' ' ? "" : lines > 0 && maths == 0 ? "\n" : " ",
            new Span(start, cursor.at()));
      } else {
        cursor.moveTo(start + 1);
        character(c, start, cursor);
      }
    }
    if (dollars) {
      enter(false, part);
    }
    depth--;
  }

  /** In mathematics, {@code 2 n} is set as {@code 2n} is. */
  private boolean isFactor(int next) {
    return maths > 0
        && (Character.isDigit(last) || closesFraction == out.length())
        && text.substring(next, Math.min(text.length(), next + 5))
            .matches("(?s)[a-zA-Z](?![a-zA-Z]| ?:?=).*");
  }

  /** As in {@code z = x y}. A {@code v} may mean "or". */
  private boolean isBetweenLetters(int gap, int next) {
    return maths > 0
        && text.substring(Math.max(0, gap - 8), gap)
            .matches("(?s).*(?:[=<>+(-]|\\\\[lg]eq? |\\\\\\{) ?[a-uw-zA-Z]")
        && text.substring(next, Math.min(text.length(), next + 12))
            .matches("(?s)[a-uw-zA-Z](?![a-zA-Z]| ?(?::=|\\\\gets|\\\\leftarrow)).*")
        && !(text.startsWith("=", Math.max(0, gap - 3)) && text.startsWith(" =", next + 1));
  }

  private void character(char c, int start, LatexCursor cursor) {
    Span span = new Span(start, start + 1);
    if (c == '&' || c == '~' || c == '}') {
      emit(c == '&' ? "  " : c == '~' ? " " : "", span);
    } else if (c == '^'
        && (cursor.take("*") || cursor.take("\\prime") || cursor.take("{\\prime}"))) {
      emit(text.charAt(start + 1) == '*' ? "*" : "'", span);
    } else if ((c == '^' || c == '_') && (cursor.peek() == '{' || cursor.peek() == '\\')) {
      Span raised = cursor.argument();
      if (cursor.text(raised).startsWith("\\")
          && cursor.peek() == '{'
          && text.charAt(raised.start() - 1) != '{') {
        raised = cursor.argument();
      }
      wordEnds = false;
      emit(c + "{", span);
      write(raised);
      emit("}", new Span(raised.end(), cursor.at()));
    } else {
      copy(start, start + 1);
    }
  }

  private boolean hasVisibleBrace(int line) {
    return visibleBraces.computeIfAbsent(
        line,
        key -> {
          String chars = source.chars(source.lineSpan(key));
          return chars.contains("\\{") || chars.contains("\\lbrace");
        });
  }

  /** Braces print nothing, but who forgets their backslashes means an assertion. */
  private void group(Span inside) {

    boolean isArgument =
        inside.start() > 1
            && (text.charAt(inside.start() - 2) == '}'
                || LatexCursor.isLetter(text.charAt(inside.start() - 2)));
    boolean meant =
        !isArgument
            && !hasVisibleBrace(source.line(inside.start()))
            && text.substring(inside.start(), inside.end())
                .matches(
                    "(?s)\\s*+(?:true|false|[^\\\\:<{](?>[^:]*?(?:[=<>]|\\\\[lg]eq?|\\\\neq?))[^:]*+)");
    emit(meant ? "{" : "", new Span(inside.start() - 1, inside.start()));
    write(inside);
    emit(meant ? "}" : "", new Span(inside.end(), Math.min(inside.end() + 1, text.length())));
  }

  private void command(String name, int start, LatexCursor cursor) {
    Optional<Span> verbatim = cursor.verbatim(name);
    Span span = new Span(start, cursor.at());
    Optional<LatexCommands.Meaning> meaning = LatexCommands.of(name);
    if (verbatim.isPresent()) {
      enter(true, span);
      out.copy(verbatim.get());
      enter(false, span);
      fresh = false;
    } else if (LatexMacros.skipDefinition(name, source, cursor) || trees.take(name, cursor, out)) {
      wordEnds = true;
    } else if (meaning.isPresent()) {
      skipArguments(name, meaning.get().arguments(), cursor);
      emit(
          (last == ' ' || isFactor(cursor.at())) && !fresh && meaning.get().text().equals(" ")
              ? ""
              : meaning.get().text(),
          span);
    } else if (LatexCommands.FRAMES.containsKey(name)) {
      around(cursor, span, LatexCommands.FRAMES.get(name).split("#", -1));
    } else if (LatexCommands.TEXT.contains(name) && maths > 0) {
      prose(cursor.argument());
      emit(name.equals("intertext") ? "\n" : "", span);
    } else if (LatexCommands.isFont(name)) {
      wordEnds = true;
      Consumer<Span> inFont =
          List.of("texttt", "code", "ensuremath").contains(name) ? this::inMaths : this::write;
      inFont.accept(cursor.argument());
      wordEnds = true;
    } else {
      structure(name, span, cursor);
    }
  }

  private static void skipArguments(String name, int count, LatexCursor cursor) {
    if (name.equals("left") || name.equals("right")) {
      cursor.take(".");
    }
    for (int i = 0; i < count; i++) {
      cursor.take("*");
      cursor.option();
      cursor.argument();
    }
  }

  private void prose(Span part) {
    if (text.substring(part.start(), part.end()).chars().noneMatch(Character::isLetter)) {
      write(part);
      return;
    }
    int outer = maths;
    maths = 0;
    out.insert(CodeMarks.PROSE, new Span(part.start(), part.start()));
    write(part);
    out.insert(CodeMarks.CODE, new Span(part.end(), part.end()));
    maths = outer;
  }

  private void structure(String name, Span span, LatexCursor cursor) {
    switch (name) {
      case "(", ")" -> enter(name.equals("("), span);
      case "[", "]" -> display(name.equals("["), span);
      case "\\" -> {
        cursor.take("*");
        if (text.substring(cursor.at(), Math.min(text.length(), cursor.at() + 12))
            .matches("(?s)\\[-?[\\d.]+ ?[a-z]{2}\\].*")) {
          cursor.option();
        }
        emit(fresh ? "" : "\n", span);
        numbersRows = numbersRows && maths > 0;
        if (numbersRows) {
          number(span);
        }
      }
      case "begin", "end" -> environment(name.equals("begin"), span, cursor);
      case "vdash", "models", "vDash" ->
          emit(
              cursor.take("_") && cursor.text(cursor.argument()).matches("(?i).*tot.*|t")
                  ? "⊢tot "
                  : "",
              span);
      case "item" -> {
        emit("\n\n", span);
        cursor.option().ifPresentOrElse(this::write, () -> number(span));
      }
      case "hline", "over" ->
          emit(maths == 0 ? "" : (fresh ? "" : "\n") + "-".repeat(BAR) + "\n", span);
      case "mid", "vert" -> {
        // As in `(\mid P \mid)`.
        int after = cursor.at();
        cursor.skipSpace();
        cursor.moveTo(cursor.peek() == ')' ? cursor.at() : after);
        emit("|", span);
      }
      case "iffalse" -> cursor.moveTo(cursor.find("\\fi") + "\\fi".length());
      case "underbrace", "overbrace" -> {
        write(cursor.argument());
        skipArguments(name, cursor.take("_") || cursor.take("^") ? 1 : 0, cursor);
      }
      case "frac", "dfrac", "tfrac" -> {
        around(cursor, span, "((", ") ⧸ (", "))");
        closesFraction = out.length();
      }

      // A style file that is not at hand most often defines these.
      case "hoare", "Hoare", "hoaretriple", "HoareTriple", "hoareTriple", "triple", "htriple" -> {
        enter(true, span);
        around(cursor, span, "{ ", " } ", " { ", " }");
        enter(false, new Span(cursor.at(), cursor.at()));
      }
      case "setcounter" -> {
        boolean ofList = cursor.text(cursor.argument()).startsWith("enum");
        String value = cursor.text(cursor.argument());
        if (ofList && value.matches("\\d{1,4}") && counters.poll() != null) {
          counters.push(Integer.parseInt(value));
        }
      }
      case "onslide", "only", "uncover", "visible", "alert", "pause" -> {
        if (cursor.take("<")) {
          cursor.moveTo(cursor.find(">") + 1);
        }
      }
      default -> {
        copy(span.start(), span.end());
        wordEnds = true;
      }
    }
  }

  /** The texts, with an argument between each two. */
  private void around(LatexCursor cursor, Span command, String... texts) {
    for (int i = 0; i < texts.length; i++) {
      emit(texts[i], i == 0 ? command : new Span(cursor.at() - 1, cursor.at()));
      if (i + 1 < texts.length) {
        write(cursor.argument());
      }
    }
  }

  /** The next number of a list, or of the rows that cite each other. */
  private void number(Span place) {
    if (!counters.isEmpty() && counters.getFirst() >= 0) {
      counters.push(counters.pop() + 1);
      emit(counters.getFirst() + ". ", new Span(place.end(), place.end()));
    }
  }

  private void display(boolean begins, Span span) {
    emit(fresh ? "" : "\n", span);
    enter(begins, span);
  }

  private void environment(boolean begins, Span span, LatexCursor cursor) {
    String name = cursor.text(cursor.argument()).replace("*", "");
    keepsSpaces = begins && name.equals("alltt");
    if (begins) {
      cursor.option();
      skipArguments(name, LatexCommands.WITH_COLUMNS.contains(name) ? 1 : 0, cursor);
    } else {
      trees.finish(out);
    }
    if (LatexCommands.MATHS.contains(name)) {
      emit(begins && maths == 0 ? "\n\n" : "", span);
      display(begins, span);
    } else {
      emit(fresh ? "" : "\n", span);
    }
    if (name.matches("enumerate|itemize|description|align")) {
      numbersRows =
          begins
              && name.equals("align")
              && CITING.matcher(text).region(cursor.at(), cursor.find("\\end{align")).find();
      if (begins) {
        counters.push(name.equals("enumerate") || numbersRows ? 0 : -1);
      } else {
        counters.poll();
      }
      if (numbersRows) {
        number(span);
      }
    }
  }
}
