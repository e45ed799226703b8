package hoare.verifier;

import hoare.parser.text.DeepStack;
import hoare.verifier.grading.Grader;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** An exercise: triples that each submission must prove. Any thread may grade with it. */
public final class Task {
  private final Grader grader;

  /** Reads the task. Its own invariants and assertions, if it has any, bind nobody. */
  public Task(String text, Options options) {
    grader = DeepStack.run(() -> new Grader(text, options.held));
  }

  /** What is wrong with the task itself. Unless this is empty, nothing can be graded. */
  public List<Result> errors() {
    return grader.errors();
  }

  /** One result for the whole submission. It is accepted if it proves every triple of the task. */
  public Result grade(String submission) {
    return grade("", submission);
  }

  /** The same for the text of a file, which its name may show to be a document. */
  public Result grade(String fileName, String submission) {
    return Objects.requireNonNull(score(Map.of(fileName, submission)).files().get(fileName));
  }

  /** For the texts of one student's files, by their names. Each triple is earned once. */
  public Score score(Map<String, String> files) {
    return DeepStack.run(
        () -> grader.score(files, name -> Options.DEFAULT.forFile(name).held.markup()));
  }
}
