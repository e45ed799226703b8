package hoare.parser.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A text to be read, with line ends and accents in one form. It is a file's own, or was made from
 * that by a {@link SourceBuilder}. Spans are about this text, and {@link #inFile} tells where to
 * report them. Lines and columns start at 1.
 */
public final class Source {
  public static final Pattern LINE_END = Pattern.compile("\r\r?\n|[\n\r\u2028\u2029]");

  private final int[] codePoints;
  private final int[] lineStarts;
  private @Nullable String chars;
  private final Map<String, Boolean> mentioned = new ConcurrentHashMap<>();

  /** Null if this is the file's own text. */
  private final @Nullable Provenance provenance;

  /**
   * Where each code point stands in the file.
   *
   * @param refusals about what could not be carried over, with spans in the new text
   */
  @SuppressWarnings(
      "ArrayRecordComponent") // It is never compared, and a file has many code points.
  record Provenance(Source file, int[] starts, int[] ends, List<Diagnostic> refusals) {}

  public Source(String text) {
    this(normalized(text).codePoints().toArray(), null);
  }

  Source(int[] all, @Nullable Provenance provenance) {
    this.provenance = provenance;
    codePoints = all;
    lineStarts =
        IntStream.rangeClosed(0, all.length).filter(i -> i == 0 || all[i - 1] == '\n').toArray();
  }

  private static String normalized(String text) {
    String body = text.startsWith("\uFEFF") ? text.substring(1) : text;
    return Normalizer.normalize(LINE_END.matcher(body).replaceAll("\n"), Normalizer.Form.NFC);
  }

  public Source file() {
    return provenance == null ? this : provenance.file;
  }

  public Span inFile(Span span) {
    if (provenance == null || span.equals(Span.NONE)) {
      return span;
    }
    int start = span.start() < length() ? provenance.starts[span.start()] : file().length();
    return new Span(
        start,
        span.end() > span.start() ? Math.max(start, provenance.ends[span.end() - 1]) : start);
  }

  /** The same change to the file, if the file has this very text. */
  public Optional<Edit> inFile(Edit edit) {
    Span span = edit.span();
    if (span.start() == span.end() && span.start() > 0 && !isSpace(codePoints[span.start() - 1])) {
      // An insertion belongs to what it touches.
      return inFile(new Edit(new Span(span.start() - 1, span.end()), ""))
          .map(before -> Edit.insertion(before.span().end(), edit.text()));
    }
    return Optional.of(new Edit(inFile(span), edit.text()))
        .filter(change -> file().text(change.span()).equals(text(span)));
  }

  /** Errors in the parts of the file that this text leaves out. */
  public List<Diagnostic> refusals() {
    return provenance == null ? List.of() : provenance.refusals;
  }

  /** Of two edits that overlap, the later one is left out. */
  public Source edited(List<Edit> edits) {
    SourceBuilder edited = new SourceBuilder(this);
    int done = 0;
    for (Edit edit :
        edits.stream().sorted(Comparator.comparingInt(one -> one.span().start())).toList()) {
      if (edit.span().start() >= done) {
        edited.copy(done, edit.span().start()).insert(edit.text(), edit.origin());
        done = edit.span().end();
      }
    }
    return edits.isEmpty() ? this : edited.copy(done, length()).build();
  }

  /** With one {@code char} for each code point, so that a pattern's indices are offsets. */
  public String chars() {
    if (chars == null) {
      chars = chars(whole());
    }
    return chars;
  }

  /** Whether the text has these words, which is worked out once for each. */
  public boolean mentions(String words) {
    return mentioned.computeIfAbsent(words, wanted -> chars().contains(wanted));
  }

  public Span whole() {
    return new Span(0, length());
  }

  public String chars(Span span) {
    char[] part = new char[span.end() - span.start()];
    for (int i = 0; i < part.length; i++) {
      int c = codePoints[span.start() + i];
      part[i] = Character.isBmpCodePoint(c) ? (char) c : Character.isLetter(c) ? 'x' : '\uFFFD';
    }
    return new String(part);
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

  /** The line of the file, for a message. */
  public int lineInFile(Span span) {
    return file().line(inFile(span).start());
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

  /** That of the line which has the offset. */
  public String indentationAt(int offset) {
    return indentation(line(offset));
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

  /** Without the characters that have no width. */
  public static String visible(String text) {
    return text.replaceAll("\\p{Cf}", "");
  }
}
