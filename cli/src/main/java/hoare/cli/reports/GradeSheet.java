package hoare.cli.reports;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;

/**
 * Grades as CSV. The steps have two columns, since a spreadsheet would take {@code 3/5} for a date.
 */
public final class GradeSheet extends WholeReport {
  private static final Pattern FORMULA =
      Pattern.compile("[\\s\\p{Z}]*[=+\\-@＝＋－＠].*|[\\t\\r\\n].*", Pattern.DOTALL);

  public GradeSheet(Terminal terminal) {
    super(terminal);
  }

  /**
   * A leading apostrophe keeps a cell text. Some locales start a new cell at a semicolon, even in
   * quotes.
   */
  private static String inert(String cell) {
    return Arrays.stream(cell.replaceAll("\\p{Cntrl}", " ").split(";", -1))
        .map(part -> FORMULA.matcher(part).matches() ? "'" + part : part)
        .collect(Collectors.joining(";"));
  }

  @Override
  public void finish() {
    // Without the byte-order mark, Excel does not read UTF-8.
    terminal.out().print('\uFEFF');
    row("submission", "verdict", "right steps", "all steps", "line", "first mistake");
    for (Grade grade : all().map(item -> Grade.of(item.file(), item.result())).toList()) {
      row(
          inert(grade.submission()),
          grade.verdict(),
          grade.rightSteps(),
          grade.allSteps(),
          grade.line(),
          inert(grade.message()));
    }
  }

  private void row(Object... cells) {
    terminal.out().print(CSVFormat.EXCEL.format(cells) + "\r\n");
  }
}
