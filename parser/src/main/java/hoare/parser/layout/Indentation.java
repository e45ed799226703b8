package hoare.parser.layout;

import hoare.parser.phrases.Phrase;
import hoare.parser.text.Source;

/** How deep lines are indented, for one width of a tab. */
record Indentation(Source source, int tabWidth) {
  /** The depth of the line on which the phrase starts. */
  int of(Phrase phrase) {
    int depth = 0;
    for (char c : whiteSpace(phrase).toCharArray()) {
      if (!Source.hasNoWidth(c)) {
        depth += c == '\t' ? tabWidth - depth % tabWidth : c == '\u3000' ? 2 : 1;
      }
    }
    return depth;
  }

  String whiteSpace(Phrase phrase) {
    return source.indentation(line(phrase));
  }

  int line(Phrase phrase) {
    return source.line(phrase.span());
  }
}
