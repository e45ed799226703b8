package hoare.parser.documents.pages;

import hoare.parser.text.Edit;
import hoare.parser.text.Source;
import hoare.parser.text.SourceBuilder;
import hoare.parser.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes Markdown as the page shows it, with its code and its mathematics marked. */
public final class MarkdownPage {
  private static final String LINK = "(?<url>\\b[a-z]++://\\S++|#(?=\\d))";
  private static final Pattern DOUBLED = Pattern.compile("\\\\\\\\");
  private static final Pattern TABLE = Pattern.compile("(?m)^\\|.*+\\n\\|[-:| ]++(?:\\n\\|.*+)*+");
  private static final Pattern BORDER =
      Pattern.compile("(?m)^\\|[-:| ]++$|^\\| *+(\\d++) *+\\||\\\\\\||\\| ?");
  private static final Pattern URL = Pattern.compile(LINK);
  private static final Pattern MARK =
      Pattern.compile(
          String.join(
              "|",
              "(?m)^[ >]*+(?<fence>```++|~~~++)(?<info>[^`\\n]*+)\\n",
              "(?<ticks>`{1,20}+)(?<code>[^`]{1,2000}+)\\k<ticks>",
              "\\$\\$(?<display>[^$]++)\\$\\$",
              "(?<!\\\\)\\$(?<inline>[^$\\n]++(?:\\n[^$\\n]++){0,3}+)\\$",
              "\\\\(?<open>[(\\[])(?=[^\\n]*+\\n|[^\\n]*\\\\[)\\]])",
              "\\\\begin\\{(?<environment>[a-zA-Z*]++)\\}",
              "(?<comment><!--)",
              "(?<heading>^#{1,6} )",
              "(?<dropped>^ *+[-*+] (?=[`$])|^ *+>(?: *+>)*+ ?|</?(?:b|i|em|strong|code|pre|tt|p|u|span|div|font|mark)(?: [a-z]++=[^<>]*+)?>|\\\\(?=[*_{}<>|#\\[\\]])|\\\\$)",
              "(?<![\\w)*])(?!\\*=)(?<bold>\\*\\*?+|__?+)(?<boldText>[^\\s*_](?:(?:[^*\\n]| \\* ){0,400}?[^\\s*])??)\\k<bold>(?![\\w(])",
              "(?<line><br ?/?>)",
              "<(?<script>su[bp])>(?<scripted>[^<]*+)</su[bp]>",
              "&(?<entity>#?\\w++);",
              LINK));
  private static final Set<String> OTHER_LANGUAGES =
      Set.of(
          "console",
          "sh",
          "bash",
          "shell",
          "json",
          "yaml",
          "xml",
          "html",
          "css",
          "mermaid",
          "dot",
          "js",
          "javascript",
          "jsx",
          "ts",
          "typescript",
          "tsx",
          "sql",
          "toml",
          "ini",
          "diff");
  private static final Map<String, String> ENTITIES =
      Map.ofEntries(
          Map.entry("lt", "<"),
          Map.entry("gt", ">"),
          Map.entry("amp", "&"),
          Map.entry("le", "≤"),
          Map.entry("ge", "≥"),
          Map.entry("ne", "≠"),
          Map.entry("and", "∧"),
          Map.entry("or", "∨"),
          Map.entry("not", "¬"),
          Map.entry("rarr", "→"),
          Map.entry("rArr", "⇒"),
          Map.entry("nbsp", " "),
          Map.entry("emsp", "  "),
          Map.entry("forall", "∀"),
          Map.entry("exist", "∃"));

  private final Source source;
  private final String text;

  /** Without it, each comment that is never closed would search the rest of the text. */
  private final int lastCommentEnd;

  private final SourceBuilder out;
  private final LatexTrees trees;

  private MarkdownPage(Source source) {
    this.source = source;
    text = source.chars();
    lastCommentEnd = text.lastIndexOf("-->");
    out = new SourceBuilder(source);
    trees = new LatexTrees(source, text);
  }

  public static Source of(Source file) {
    String text = file.chars();
    // Some sites take one backslash off before they set the mathematics.
    boolean doubled = text.contains("\\\\{") && !text.replace("\\\\{", "").contains("\\{");
    Source single =
        doubled
            ? file.edited(
                DOUBLED
                    .matcher(text)
                    .results()
                    .map(pair -> new Edit(new Span(pair.start(), pair.end()), "\\"))
                    .toList())
            : file;
    single = withoutTables(single);
    MarkdownPage page =
        new MarkdownPage(
            text.contains("\\newcommand") || text.contains("\\def\\")
                ? LatexMacros.expand(single, false)
                : single);
    page.write(page.source.whole());
    return page.trees.writtenOut(page.out);
  }

  /** The cells of a row stand side by side. A bar inside one has a backslash. */
  private static Source withoutTables(Source file) {
    List<Edit> edits = new ArrayList<>();
    String text = file.chars();
    for (MatchResult table : TABLE.matcher(text).results().toList()) {
      BORDER
          .matcher(text)
          .region(table.start(), table.end())
          .results()
          .forEach(
              border ->
                  edits.add(
                      new Edit(
                          new Span(border.start(), border.end()),
                          border.group().startsWith("\\")
                              ? "|"
                              : border.group(1) != null
                                  ? border.group(1) + ". "
                                  : file.column(border.start()) == 1 ? "" : " ")));
    }
    return file.edited(edits);
  }

  /** Without what the lexer would take for the start of a comment. */
  public static Source ofProse(Source file) {
    return file.edited(
        URL.matcher(file.chars())
            .results()
            .map(
                url ->
                    new Edit(new Span(url.start(), url.end()), " ".repeat(url.end() - url.start())))
            .toList());
  }

  private void write(Span part) {
    Matcher mark = MARK.matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
    int done = part.start();
    while (done < part.end() && mark.region(done, part.end()).find()) {
      out.copy(done, mark.start());
      done = take(mark, new Span(mark.start(), mark.end()));
    }
    out.copy(done, part.end());
  }

  private static Span span(Matcher mark, String group) {
    return new Span(mark.start(group), mark.end(group));
  }

  private void code(Span span) {
    out.insert(CodeMarks.CODE, new Span(span.start(), span.start()))
        .copy(span)
        .insert(CodeMarks.PROSE, new Span(span.end(), span.end()));
  }

  private void maths(Span span) {
    new LatexPage(source, text, out, trees).inMaths(span);
    trees.finish(out);
  }

  /** Gives the offset at which to go on. */
  private int take(Matcher mark, Span whole) {
    if (mark.group("fence") != null) {
      Matcher closer = Pattern.compile("(?m)^[ >]*+" + mark.group("fence") + "|\\z").matcher(text);
      Span inside =
          new Span(whole.end(), closer.find(whole.end()) ? closer.start() : text.length());
      String language = mark.group("info").strip().toLowerCase(Locale.ROOT);
      out.insert("\n", whole);
      // Mathematics that has no line ends of LaTeX's own is laid out as it is typed.
      if (language.matches("latex|tex|math")
          && Pattern.compile("\\\\(?:\\\\|begin|infer|\\w?frac)")
              .matcher(source.chars(inside))
              .find()) {
        maths(inside);
      } else if (!OTHER_LANGUAGES.contains(language)) {
        code(inside);
      }
      return closer.end();
    }
    if (mark.group("environment") != null) {
      String closer = "\\end{" + mark.group("environment") + "}";
      int end = text.indexOf(closer, whole.end());
      Span all = new Span(whole.start(), end < 0 ? whole.end() : end + closer.length());
      new LatexPage(source, text, out, trees).write(all);
      return all.end();
    }
    if (mark.group("comment") != null) {
      if (whole.end() <= lastCommentEnd) {
        return text.indexOf("-->", whole.end()) + 3;
      }
      out.copy(whole);
      return whole.end();
    }
    if (mark.group("open") != null) {
      int end = text.indexOf(mark.group("open").equals("(") ? "\\)" : "\\]", whole.end());
      if (end >= 0) {
        maths(new Span(whole.end(), end));
      }
      return end < 0 ? whole.end() : end + 2;
    }
    if (mark.group("code") != null) {
      code(span(mark, "code"));
    } else if (mark.group("display") != null || mark.group("inline") != null) {
      maths(span(mark, mark.group("display") != null ? "display" : "inline"));
    } else if (mark.group("bold") != null) {
      write(span(mark, "boldText"));
    } else if (mark.group("script") != null) {
      out.insert(mark.group("script").equals("sub") ? "_{" : "^{", whole)
          .copy(span(mark, "scripted"))
          .insert("}", whole);
    } else if (mark.group("entity") != null) {
      out.insert(ENTITIES.getOrDefault(mark.group("entity"), mark.group()), whole);
    } else if (mark.group("dropped") == null) {
      out.insert(
          mark.group("heading") != null
              ? SourceBuilder.BREAK
              : mark.group("line") != null ? "\n" : " ",
          whole);
    }
    return whole.end();
  }
}
