package hoare.parser.documents;

import hoare.parser.documents.pages.LatexMacros;
import hoare.parser.documents.pages.LatexPage;
import hoare.parser.documents.pages.MarkdownPage;
import hoare.parser.documents.pages.PlainTrees;
import hoare.parser.documents.survey.BracedPrograms;
import hoare.parser.text.Diagnostic;
import hoare.parser.text.Markup;
import hoare.parser.text.Source;
import hoare.parser.text.Span;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Runs the passes from a document to a text of nothing but items. */
public final class DocumentReader {
  public static final Diagnostic NO_ITEM =
      Diagnostic.syntax(
          Span.NONE,
          "no triple or proof was found in this document",
          "a triple looks like `{ x > 0 } x := x + 1 { x > 1 }`; schemas such as `{P} c {Q}` are passed over");

  private static final Pattern LATEX =
      Pattern.compile(
          "\\\\begin\\{[a-zA-Z*]+\\}|\\\\(?:documentclass|newcommand|infer|AxiomC|d?frac)");
  private static final Pattern FENCE = Pattern.compile("(?m)^ {0,3}```");

  private DocumentReader() {}

  /** That of the file's name, or else what the text plainly shows. */
  public static Markup markup(Source file, Markup named) {
    if (named == Markup.LATEX || named == Markup.MARKDOWN) {
      return named;
    }
    String text = file.chars();
    if (LATEX.matcher(text).find() && !FENCE.matcher(text).find()) {
      return Markup.LATEX;
    }
    return FENCE.matcher(text).find() || text.contains(named == Markup.PROSE ? "\\{" : "$\\{")
        ? Markup.MARKDOWN
        : named;
  }

  /** Nothing if there are none. The document need not define the {@code given} names. */
  public static Optional<Source> items(Source file, Markup markup, Set<String> given) {
    Source plain =
        switch (markup) {
          case LATEX -> LatexPage.of(LatexMacros.expand(file, true));
          case MARKDOWN -> MarkdownPage.of(file);
          case PROSE, NONE -> MarkdownPage.ofProse(file);
        };
    return ItemFinder.items(PlainTrees.flatten(BracedPrograms.turned(plain)), given);
  }

  /** Then it is a spec file under another name, and its own errors say more. */
  public static boolean hasNoProse(Source file) {
    return !Pattern.compile("(?m)^[^/#\n]*?(?:\\b\\p{L}{2,}+ ){4}").matcher(file.chars()).find();
  }
}
