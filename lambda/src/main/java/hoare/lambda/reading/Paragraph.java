package hoare.lambda.reading;

import static hoare.lambda.grammar.MetalanguageParser.ARROW;
import static hoare.lambda.grammar.MetalanguageParser.COLON;
import static hoare.lambda.grammar.MetalanguageParser.COMMA;
import static hoare.lambda.grammar.MetalanguageParser.DEFINES;
import static hoare.lambda.grammar.MetalanguageParser.EQUAL;
import static hoare.lambda.grammar.MetalanguageParser.GREATER;
import static hoare.lambda.grammar.MetalanguageParser.LESS;
import static hoare.lambda.grammar.MetalanguageParser.NAME;
import static hoare.lambda.grammar.MetalanguageParser.RULE;
import static hoare.lambda.grammar.MetalanguageParser.STAR;
import static hoare.lambda.grammar.MetalanguageParser.STEP;
import static hoare.lambda.grammar.MetalanguageParser.TILDE;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The tokens of one definition, signature or item.
 *
 * @param block how many blank lines, or runs of them, come before it
 * @param title what a line {@code spec NAME} above it says
 */
record Paragraph(
    Form form, TokenRow row, int block, Optional<String> title, List<Diagnostic> warnings) {
  /** Told by how it begins. */
  enum Form {
    DEFINITION,
    SIGNATURE,
    OTHER
  }

  private static final Set<String> VALUES = Set.of("true", "false", "Fehler", "error");

  /** Of a definition or a signature. */
  String name() {
    return row.text(0);
  }

  static List<Paragraph> all(Source source, TokenRow file) {
    List<Paragraph> all = new ArrayList<>();
    int block = 0;
    for (int start = 0, i = 1; start < file.size(); i++) {
      if (i == file.size() || (followsBlankLine(source, file, i) && !goesOn(file, i))) {
        split(source, file.part(start, i), block++, all);
        start = i;
      }
    }
    return all;
  }

  private static boolean followsBlankLine(Source source, TokenRow row, int index) {
    return IntStream.range(row.line(index - 1) + 1, row.line(index)).anyMatch(source::isBlank);
  }

  /** No item can begin with these. */
  private static boolean goesOn(TokenRow row, int index) {
    return row.type(index) == ARROW || row.type(index) == STEP || row.type(index) == TILDE;
  }

  private static void split(Source source, TokenRow block, int number, List<Paragraph> all) {
    Optional<String> title = Optional.empty();
    for (int start = 0; start < block.size(); ) {
      TokenRow rest = block.part(start, block.size());
      int length = titleLength(rest);
      if (length > 0) {
        title = Optional.of(source.text(rest.part(1, length).span()));
      } else {
        List<Diagnostic> warnings = new ArrayList<>();
        Form form = form(rest);
        length = length(rest, form, warnings);
        all.add(new Paragraph(form, rest.part(0, length), number, title, warnings));
        title = form == Form.OTHER ? Optional.empty() : title;
      }
      start += length;
    }
  }

  /** Of a line {@code spec NAME} with something below it, and else 0. */
  private static int titleLength(TokenRow row) {
    int length = 1;
    while (row.text(0).equals("spec")
        && length < row.size()
        && !row.opensLine(length)
        && (length == 1 || row.touchesNext(length - 1))) {
      length++;
    }
    return length > 1 && length < row.size() && row.opensLine(length) ? length : 0;
  }

  private static int length(TokenRow row, Form form, List<Diagnostic> warnings) {
    int depth = 0;
    for (int i = 1; i < row.size(); i++) {
      depth += row.nesting(i - 1);
      boolean isComplete =
          row.endsOperand(i - 1)
              || row.type(i - 1) == GREATER
              || (form == Form.SIGNATURE && (row.type(i - 1) == STAR || row.type(i - 1) == RULE));
      if (!row.opensLine(i) || !row.startsOperand(i)) {
        continue;
      }
      boolean isIndented = row.column(i) > row.column(0);
      TokenRow rest = row.part(i, row.size());
      boolean opensItem = form(rest) != Form.OTHER || titleLength(rest) > 0;
      if (opensItem && isComplete && (depth == 0 || !isIndented)) {
        return i;
      }
      if (isComplete && depth == 0 && !isIndented) {
        if (form != Form.OTHER) {
          return i;
        }
        if (warnings.isEmpty()) {
          warnings.add(
              Diagnostic.ambiguous(
                  row.span(i),
                  "this line is read as going on from the one above",
                  "put a blank line between two terms, or indent a line that goes on"));
        }
      }
    }
    return row.size();
  }

  /** A definition has a name, parameters and perhaps a type, and then {@code =}. */
  private static Form form(TokenRow row) {
    if (row.type(0) != NAME) {
      return Form.OTHER;
    }
    int depth = 0;
    for (int i = 1; ; i++) {
      int type = row.type(i);
      if (type == COLON) {
        int end = row.endOfType(i + 1);
        if (i == 1 && row.type(end) != EQUAL && row.type(end) != DEFINES) {
          return end == row.size() || (row.opensLine(end) && !goesOn(row, end))
              ? Form.SIGNATURE
              : Form.OTHER;
        }
        i = end - 1;
      } else if (type == EQUAL || type == DEFINES) {
        return depth == 0 ? Form.DEFINITION : Form.OTHER;
      } else {
        int nesting = type == LESS ? 1 : type == GREATER ? -1 : row.nesting(i);
        boolean isApplied = depth > 0 && (type == NAME || nesting > 0) && row.endsOperand(i - 1);
        boolean fits =
            type == NAME ? !VALUES.contains(row.text(i)) : type == COMMA ? depth > 0 : nesting != 0;
        if (!fits || isApplied || depth + nesting < 0 || (depth == 0 && row.opensLine(i))) {
          return Form.OTHER;
        }
        depth += nesting;
      }
    }
  }
}
