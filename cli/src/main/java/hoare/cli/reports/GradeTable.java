package hoare.cli.reports;

import java.util.List;

/** Grades for a reader: a line for each submission. */
public final class GradeTable extends WholeReport {
  private final Tally tally = new Tally();

  public GradeTable(Terminal terminal) {
    super(terminal);
  }

  @Override
  public void finish() {
    List<Grade> grades =
        all()
            .map(
                item -> Grade.of(terminal.printable(item.file().replace('\n', ' ')), item.result()))
            .toList();
    all().forEach(item -> tally.add(item.result()));
    int width = grades.stream().mapToInt(grade -> grade.submission().length()).max().orElse(1);
    for (Grade grade : grades) {
      String steps = grade.allSteps() == 0 ? "" : grade.rightSteps() + "/" + grade.allSteps();
      String mistake =
          (grade.line().isEmpty() ? "" : "line " + grade.line() + ": ") + grade.message();
      String verdict =
          Colour.of(grade.verdict()).paint(terminal, "%-8s".formatted(grade.verdict()));
      terminal
          .out()
          .println(
              ("%-" + width + "s  %s %7s  %s")
                  .formatted(grade.submission(), verdict, steps, terminal.printable(mistake))
                  .stripTrailing());
    }
    terminal.out().println("\n" + tally.summary(terminal));
  }
}
