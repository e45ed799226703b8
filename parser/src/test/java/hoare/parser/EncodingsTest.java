package hoare.parser;

import static org.assertj.core.api.Assertions.assertThat;

import hoare.parser.text.Encodings;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as editors save them. */
class EncodingsTest {
  private static final String TEXT =
      "{ größe >= 0 }\nwhile ¬(größe = 0) do\n  größe := größe - 1\ny := 2 × 3\n{ y = 6 }\n";

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "windows-1252,false"
  })
  void everyEncodingAndLineEndGivesTheSameTree(String charset, boolean mark) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      byte[] bytes =
          ((mark ? "\uFEFF" : "") + TEXT.replace("\n", lineEnd)).getBytes(Charset.forName(charset));
      assertThat(Parsing.program(Encodings.decode(bytes).orElseThrow()))
          .isEqualTo(Parsing.program(TEXT));
    }
  }

  @Test
  void aBinaryFileIsNoText() {
    assertThat(Encodings.decode(new byte[] {0x7F, 'E', 'L', 'F', 2, 1, 1, 0, 0, 0, 0, 0}))
        .isEmpty();
  }
}
