package hoare.parser.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A file's text, with line ends and accents in one form. Lines and columns start at 1. */
public final class Source {
  public static final Pattern LINE_END = Pattern.compile("\r\r?\n|[\n\r\u2028\u2029]");

  private final int[] codePoints;
  private final int[] lineStarts;

  public Source(String text) {
    String body = text.startsWith("\uFEFF") ? text.substring(1) : text;
    String lines = LINE_END.matcher(body).replaceAll("\n");
    int[] all = Normalizer.normalize(lines, Normalizer.Form.NFC).codePoints().toArray();
    codePoints = all;
    lineStarts =
        IntStream.rangeClosed(0, all.length).filter(i -> i == 0 || all[i - 1] == '\n').toArray();
  }

  public int length() {
    return codePoints.length;
  }

  public int codePointAt(int offset) {
    return codePoints[offset];
  }

  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public int line(Span span) {
    return line(span.start());
  }

  public int column(int offset) {
    return offset - lineStarts[line(offset) - 1] + 1;
  }

  /** The line without its line end. */
  public Span lineSpan(int line) {
    int end = line < lineStarts.length ? lineStarts[line] - 1 : codePoints.length;
    return new Span(lineStarts[line - 1], end);
  }

  public String text(Span span) {
    return new String(codePoints, span.start(), span.end() - span.start());
  }

  /** The text in backquotes, on one line and cut short if long, for use in a message. */
  public String quote(Span span) {
    int end = Math.min(span.end(), span.start() + 100);
    String text = text(new Span(span.start(), end)).replaceAll("\\s+", " ");
    return "`" + text + (end < span.end() ? "…`" : "`");
  }

  /** The white space that opens a line, with any invisible characters among it. */
  public String indentation(int line) {
    Span span = lineSpan(line);
    int end = span.start();
    while (end < span.end() && isSpace(codePoints[end])) {
      end++;
    }
    return text(new Span(span.start(), end));
  }

  public boolean isBlank(int line) {
    Span span = lineSpan(line);
    return indentation(line).length() == span.end() - span.start();
  }

  private static boolean isSpace(int codePoint) {
    return Character.isWhitespace(codePoint)
        || Character.isSpaceChar(codePoint)
        || hasNoWidth(codePoint);
  }

  public static boolean hasNoWidth(int codePoint) {
    return Character.getType(codePoint) == Character.FORMAT && Character.isBmpCodePoint(codePoint);
  }
}
