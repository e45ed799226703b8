package hoare.verifier.grading;

import hoare.parser.Parser;
import hoare.parser.Preamble;
import hoare.parser.text.Diagnostic;
import hoare.parser.text.Markup;
import hoare.parser.text.Span;
import hoare.syntax.Item;
import hoare.verifier.Result;
import hoare.verifier.Score.Standing;
import hoare.verifier.Verdict;
import hoare.verifier.engine.Checking;
import hoare.verifier.engine.Configuration;
import hoare.verifier.engine.OpenText;
import hoare.verifier.report.Outcome;
import hoare.verifier.report.Remark;
import hoare.verifier.report.Reporter;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One file of a student, and what it has for each triple of the task. */
final class Submission {
  private final String name;
  private final String text;
  private final Configuration options;
  private final List<Exercise> exercises;
  private final Map<Reading, OpenText> readings = new HashMap<>();

  private record Reading(Preamble preamble, Parser.Purpose purpose) {}

  Submission(String name, String text, Configuration options, List<Exercise> exercises) {
    this.name = name;
    this.text = text;
    this.options = options;
    this.exercises = exercises;
  }

  private OpenText read(Exercise exercise, Parser.Purpose purpose) {
    return readings.computeIfAbsent(
        new Reading(exercise.preamble(), purpose),
        any ->
            OpenText.of(
                Parser.read(
                    text, options.markup(), options.conventions(), purpose, exercise.preamble()),
                options));
  }

  /** Whether it is a document of nothing but prose. */
  boolean hasNoProof() {
    return options.markup() != Markup.NONE
        && read(exercises.get(0), Parser.Purpose.PROVING).parsed().isWithoutItems();
  }

  Attempt attempt(Exercise exercise) {
    OpenText read = read(exercise, Parser.Purpose.PROVING);
    if (!read.options().conventions().equals(options.conventions())) {
      Diagnostic changed =
          Diagnostic.error(
              TaskChanges.ID,
              Span.NONE,
              "the `// hoare:` line of this file sets other conventions than the task has",
              "leave it out: the task's conventions hold for every submission");
      return Attempt.of(
          name,
          Standing.WRONG,
          false,
          read.reporter().result(Item.broken(changed), Outcome.of(Verdict.REJECTED, List.of())));
    }
    return answer(exercise, read)
        .or(() -> answer(exercise, read(exercise, Parser.Purpose.ONE_OUTLINE)))
        .orElseGet(() -> unanswered(exercise, read));
  }

  private List<Diagnostic> differences(Exercise exercise, Item item) {
    return TaskChanges.between(
        exercise.triple(), item.program().orElseThrow(), item.span(), options.range());
  }

  private boolean answers(Exercise exercise, Item item) {
    return item.program().isPresent() && differences(exercise, item).isEmpty();
  }

  /** Of several tries at one triple the last counts, unless it only restates the task. */
  private Optional<Attempt> answer(Exercise exercise, OpenText read) {
    return read.items().stream()
        .filter(item -> answers(exercise, item))
        .reduce(
            (earlier, later) ->
                exercise.isCopiedBy(later) && !exercise.isCopiedBy(earlier) ? earlier : later)
        .map(item -> checked(exercise, item, read));
  }

  private Attempt checked(Exercise exercise, Item item, OpenText read) {
    Outcome outcome = Checking.of(item, read.reporter(), read.optionsFor(item));
    if (!isIdle(exercise, item, read.reporter(), read.optionsFor(item), outcome)) {
      return weighed(exercise, item, outcome, read, true);
    }
    String message = "nothing was added to the task";
    Remark copy =
        read.reporter()
            .warning("task.copied", item.span(), message + ", so this earns no points")
            .withNote("write the assertions between the commands, and the invariant of each loop");
    Result result = read.reporter().result(item, outcome.plus(copy));
    // The student's proof may be in a comment, in pieces, or in what could not be read.
    return Optional.of(weighed(exercise, item, Outcome.of(Verdict.REJECTED, List.of()), read, true))
        .filter(other -> other.standing() == Standing.UNDECIDED)
        .map(Attempt::note)
        .or(() -> inPieces(exercise, read, 1))
        .map(note -> new Attempt(name, Standing.UNDECIDED, true, result, note))
        .or(() -> unreadable(read))
        .orElse(new Attempt(name, Standing.COPIED, true, result, message));
  }

  /** Whether it is a copy of the task that does not pass the exact check. */
  private static boolean isIdle(
      Exercise exercise, Item item, Reporter reporter, Configuration options, Outcome checked) {
    return exercise.isCopiedBy(item)
        && !(checked.isProved()
            && !exercise.hasOpenCall()
            && (options.exact()
                || Checking.of(
                        item,
                        reporter,
                        options.proving(options.inference(), true, options.backend()))
                    .isProved()));
  }

  /** The note for a file with at least so many triples about parts of the program. */
  private Optional<String> inPieces(Exercise exercise, OpenText read, int least) {
    List<Item> pieces =
        read.items().stream()
            .filter(
                item ->
                    exercise.hasPiece(item)
                        && exercises.stream().noneMatch(other -> answers(other, item)))
            .toList();
    return pieces.size() < least
        ? Optional.empty()
        : Optional.of(
            "line "
                + read.reporter().line(pieces.get(0).span())
                + ": this is a triple about a part of the program, which no rule joins to the others");
  }

  /** A second reading counts only if it is a try at the task, under the task's conventions. */
  private Outcome otherReading(
      Exercise exercise, Item item, Reporter reporter, Configuration held) {
    if (!answers(exercise, item) || !held.conventions().equals(options.conventions())) {
      return Outcome.UNREADABLE;
    }
    Outcome outcome = Checking.of(item, reporter, held);
    return isIdle(exercise, item, reporter, held, outcome) ? Outcome.UNREADABLE : outcome;
  }

  private Attempt weighed(
      Exercise exercise, Item item, Outcome outcome, OpenText read, boolean onTheTask) {
    Item weighed =
        read.weighed(
            item,
            outcome,
            (other, reporter, held) -> otherReading(exercise, other, reporter, held));
    Result result = read.reporter().result(weighed, outcome);
    Optional<Diagnostic> doubt =
        weighed.diagnostics().stream()
            .filter(found -> !item.diagnostics().contains(found))
            .findFirst();
    if (doubt.isPresent()) {
      return new Attempt(
          name,
          Standing.UNDECIDED,
          onTheTask,
          result,
          Attempt.inOneLine(read.reporter().of(doubt.get()).finding()));
    }
    return Attempt.of(
        name,
        outcome.isProved()
            ? Standing.EARNED
            : outcome.verdict() == Verdict.REJECTED ? Standing.WRONG : Standing.UNDECIDED,
        onTheTask,
        result);
  }

  private Optional<Attempt> unreadable(OpenText read) {
    return read.items().stream()
        .filter(item -> item.program().isEmpty())
        .findFirst()
        .map(
            broken ->
                Attempt.of(
                    name,
                    Standing.UNDECIDED,
                    false,
                    read.reporter().result(broken, Outcome.UNREADABLE)));
  }

  private Attempt unanswered(Exercise exercise, OpenText read) {
    return unreadable(read)
        .orElseGet(
            () -> {
              Attempt nearest = nearest(exercise, read);
              return inPieces(exercise, read, 2)
                  .map(note -> new Attempt(name, Standing.UNDECIDED, false, nearest.result(), note))
                  .orElse(nearest);
            });
  }

  private Attempt nearest(Exercise exercise, OpenText read) {
    List<Item> items = read.items();
    Item nearest =
        Collections.min(items, Comparator.comparingInt(item -> differences(exercise, item).size()));
    boolean forAnother =
        exercises.stream()
            .anyMatch(
                other ->
                    answers(other, nearest)
                        || differences(other, nearest).size()
                            < differences(exercise, nearest).size());
    List<Diagnostic> reasons =
        forAnother
            ? List.of(
                Diagnostic.error(
                    TaskChanges.ID,
                    Span.NONE,
                    "there is no proof of triple "
                        + (exercises.indexOf(exercise) + 1)
                        + " of the task"))
            : differences(exercise, nearest);
    String split =
        items.size() > exercises.size()
            ? "this file is read as "
                + items.size()
                + " triples: a blank line between two assertions starts a new one"
            : "";
    Outcome outcome =
        Outcome.of(
            Verdict.REJECTED,
            reasons.stream().map(reason -> read.reporter().of(reason).withNote(split)).toList());
    return forAnother
        ? new Attempt(
            name, Standing.MISSING, false, read.reporter().result(nearest, outcome), "no proof")
        : weighed(exercise, nearest, outcome, read, false);
  }
}
