package hoare.cli.reports;

import hoare.verifier.Result;
import java.util.ArrayList;
import java.util.List;

/** Grades for a reader: a line for each submission. */
public final class GradeTable implements Report {
  private final Terminal terminal;
  private final List<Grade> grades = new ArrayList<>();
  private final Tally tally = new Tally();

  public GradeTable(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void add(String file, List<Result> results) {
    results.forEach(
        result -> grades.add(Grade.of(terminal.printable(file.replace('\n', ' ')), result)));
    results.forEach(tally::add);
  }

  @Override
  public void finish() {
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
