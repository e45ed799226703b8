package hoare.parser.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns a file's bytes into text, whichever of the usual encodings an editor chose. */
public final class Encodings {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private Encodings() {}

  /** The text, or nothing if the bytes are not text. */
  public static Optional<String> decode(byte[] bytes) {
    Optional<String> text =
        markedCharset(bytes)
            .map(charset -> strictly(bytes, charset))
            .orElseGet(() -> strictly(bytes, StandardCharsets.UTF_8).or(() -> legacy(bytes)));
    return text.filter(decoded -> decoded.indexOf(0) < 0);
  }

  /** The encoding that a byte-order mark names, or that the zero bytes of UTF-16 give away. */
  private static Optional<Charset> markedCharset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32BE"));
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) * 8 <= bytes.length) {
      return Optional.empty();
    }
    return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  /**
   * Windows-1252, unless the file is UTF-8 with a few stray bytes: read as Windows-1252, its
   * symbols would turn into names. The stray bytes then become U+FFFD, an error outside comments.
   */
  private static Optional<String> legacy(byte[] bytes) {
    String lenient = new String(bytes, StandardCharsets.UTF_8);
    boolean hasSymbols = lenient.chars().anyMatch(c -> c >= 0x2000 && c < 0x3000);
    return Optional.of(hasSymbols ? lenient : new String(bytes, WINDOWS_1252));
  }

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException malformed) {
      return Optional.empty();
    }
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> (bytes[i] & 0xFF) == mark[i]);
  }
}
