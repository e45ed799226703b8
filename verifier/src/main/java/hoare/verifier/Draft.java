package hoare.verifier;

import hoare.parser.text.DeepStack;
import hoare.verifier.editor.EditedText;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One version of a text in an editor, and what an editor asks about it. Any thread may ask. To stop
 * the work, interrupt that thread, and discard the answer.
 */
public final class Draft {
  private final EditedText document;

  public Draft(String text, Options options) {
    document = new EditedText(text, options.held);
  }

  public List<Entry> entries() {
    return DeepStack.run(document::entries);
  }

  public Range range(Place place) {
    return document.positions().range(place);
  }

  /** Where the line of this position ends. */
  public Position endOfLine(Position position) {
    return document.positions().endOfLine(position);
  }

  /** The line that a step names, counted from 1, without its indentation. */
  public Range line(int line) {
    return document.positions().line(line);
  }

  /**
   * As {@link Hoare#verify}, {@link Hoare#check} or {@link Hoare#equiv} would, whichever fits the
   * entry.
   */
  public Assessment assess(Entry entry) {
    return assess(entry, early -> {});
  }

  /**
   * If an annotation fails, {@code meanwhile} is told so at once, on another thread. The search for
   * the reason may yet refute the triple.
   */
  public Assessment assess(Entry entry, Consumer<Result> meanwhile) {
    return DeepStack.run(() -> document.assess(entry, meanwhile));
  }

  /** As {@link #assess}, but a triple too is judged as a written proof, by {@link Hoare#check}. */
  public Assessment check(Entry entry) {
    return DeepStack.run(() -> document.check(entry));
  }

  /**
   * The conditions on which the verdict of a triple rests. Once it is {@link #assess assessed},
   * they use the inferred invariants.
   */
  public List<Obligation> conditions(Entry entry) {
    return DeepStack.run(() -> document.conditions(entry.index()));
  }

  /**
   * The written proof as {@link Hoare#check} marks it, or else the one that {@link Hoare#prove}
   * writes.
   */
  public Proof proof(Entry entry) {
    return DeepStack.run(() -> document.proof(entry.index()));
  }

  /** Writes a verified triple out as its full outline. */
  public Optional<Fix> outline(Entry entry) {
    return entry.kind() != Entry.Kind.TRIPLE
        ? Optional.empty()
        : DeepStack.run(() -> document.outline(entry.index()));
  }

  /**
   * What must hold before the command at this position, for the next assertion or invariant to
   * hold. It asks no solver, and knows the inferred invariants once the entry is {@link #assess
   * assessed}.
   */
  public Optional<String> requiredBefore(Position position) {
    return DeepStack.run(() -> document.requiredBefore(position));
  }

  /**
   * The run of a result or a finding of this entry: its start, and then each step. Of a long run,
   * only the two ends.
   */
  public List<Frame> frames(Entry entry, Execution run) {
    return DeepStack.run(() -> document.frames(entry.index(), run));
  }

  /** As {@link Hoare#run} would. */
  public Result run(Entry entry, Start start) {
    return DeepStack.run(() -> document.run(entry.index(), start.held));
  }
}
