package hoare.parser.text;

import java.util.List;
import java.util.regex.Pattern;

/** What the lexer passes over. */
public final class Comments {
  private static final String COMMENT = "(?://|#|(?<=\n[ \t]{0,40})--[ {])[^\n]*+|/\\*.*?\\*/";

  private Comments() {}

  /** The language has no strings, so these marks open a comment wherever they stand. */
  public static List<Span> in(Source source, Span part) {
    String text = source.chars(part);
    if (text.indexOf('/') < 0 && text.indexOf('#') < 0 && !text.contains("--")) {
      return List.of();
    }
    // Each opener that is never closed would be followed to the end.
    int closed = text.lastIndexOf("*/") + 1;
    return Pattern.compile(COMMENT, Pattern.DOTALL)
        .matcher(text.substring(0, closed) + text.substring(closed).replace("/*", "/ "))
        .results()
        .map(found -> new Span(part.start() + found.start(), part.start() + found.end()))
        .toList();
  }
}
