package hoare.cli.grades;

import hoare.cli.downloads.PassedOver;
import hoare.cli.downloads.Student;
import hoare.parser.text.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The grades of a class.
 *
 * @param task the name of the task's file
 * @param strays the files that are no student's
 */
public record Gradebook(
    String task, List<Grade> grades, List<PassedOver> strays, Optional<String> solverWarning) {
  /** One student, who may share the grade with a team. */
  record Row(Student student, Grade grade) {}

  List<Row> rows() {
    return grades.stream()
        .flatMap(
            grade -> grade.handIn().students().stream().map(student -> new Row(student, grade)))
        .toList();
  }

  /** All files that were not graded. */
  List<PassedOver> passedOver() {
    return Stream.concat(
            grades.stream().flatMap(grade -> grade.passedOver().stream()), strays.stream())
        .toList();
  }

  /** As "6 students: 3 with all points, 2 with fewer, 1 to look at". */
  String summary() {
    List<Row> rows = rows();
    long open = rows.stream().filter(row -> row.grade().points().isEmpty()).count();
    long full = rows.stream().filter(row -> row.grade().hasAllPoints()).count();
    return "%s: %d with all points, %d with fewer, %d to look at"
        .formatted(Numbers.count(rows.size(), "student"), full, rows.size() - full - open, open);
  }

  /** Those that no row tells of by a folder's name. */
  public List<PassedOver> outsideFolders() {
    return Stream.concat(
            grades.stream()
                .filter(grade -> grade.results().isEmpty())
                .flatMap(grade -> grade.passedOver().stream()),
            strays.stream())
        .filter(file -> file.weight() != PassedOver.Weight.HIDDEN)
        .toList();
  }
}
