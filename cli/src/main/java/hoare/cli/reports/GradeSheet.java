package hoare.cli.reports;

import hoare.verifier.Result;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;

/**
 * Grades as CSV. The steps have two columns, since a spreadsheet would take {@code 3/5} for a date.
 */
public final class GradeSheet implements Report {
  private static final Pattern FORMULA =
      Pattern.compile("[\\s\\p{Z}]*[=+\\-@＝＋－＠].*|[\\t\\r\\n].*", Pattern.DOTALL);

  private final PrintWriter out;
  private final List<List<Object>> rows = new ArrayList<>();

  public GradeSheet(Terminal terminal) {
    out = terminal.out();
    rows.add(List.of("submission", "verdict", "right steps", "all steps", "line", "first mistake"));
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
  public void add(String file, List<Result> results) {
    for (Result result : results) {
      Grade grade = Grade.of(file, result);
      rows.add(
          List.of(
              inert(file),
              grade.verdict(),
              grade.rightSteps(),
              grade.allSteps(),
              grade.line(),
              inert(grade.message())));
    }
  }

  @Override
  public void finish() {
    // Without the byte-order mark, Excel does not read UTF-8.
    out.print('\uFEFF');
    rows.forEach(row -> out.print(CSVFormat.EXCEL.format(row.toArray()) + "\r\n"));
  }
}
