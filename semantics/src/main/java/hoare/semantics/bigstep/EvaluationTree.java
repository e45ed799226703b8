package hoare.semantics.bigstep;

import hoare.parser.text.Span;
import hoare.semantics.Transcript;
import hoare.semantics.textbook.Expression;
import hoare.semantics.textbook.Notes;
import hoare.semantics.textbook.Primitives;
import hoare.semantics.textbook.Shorthand;
import hoare.semantics.textbook.Statement;
import hoare.semantics.textbook.Store;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * The judgements of a derivation as it grows, each before its premises, for as long as there is
 * room.
 */
final class EvaluationTree {
  /** It stays open if the run ends before it is concluded. */
  final class Judgement {
    private Supplier<String> rule = () -> "?";
    private Supplier<String> result = () -> "?";

    void by(String name) {
      rule = () -> name;
    }

    void conclude(Expression term, Primitives.Valued value) {
      rule = () -> RuleNames.of(term, value.value());
      boolean reads = hasRoom() && Trees.reads(List.of(term.source()));
      result =
          () ->
              reads
                  ? "⟨" + Shorthand.of(value.value()) + ", " + names.named(value.state()) + "⟩"
                  : Shorthand.of(value.value());
    }
  }

  /**
   * A judgement, its last premise, the last premise of that, and so on: they share a final state.
   */
  final class Spine {
    private final List<Judgement> open = new ArrayList<>();

    Judgement open(Statement command, Store state, int depth) {
      Judgement judgement = new Judgement();
      if (keep(judgement, () -> names.of(command), command.source().span(), state, depth)) {
        open.add(judgement);
      }
      return judgement;
    }

    void conclude(Store last) {
      open.forEach(judgement -> judgement.result = () -> names.named(last));
    }
  }

  private final Notes notes;
  private final Shorthand names;

  /** In the order of the run, which is the order in which they get their names. */
  private final List<Store> states = new ArrayList<>();

  private long size;

  EvaluationTree(Notes notes) {
    this.notes = notes;
    names = notes.names();
  }

  boolean hasRoom() {
    return size < notes.room();
  }

  Spine spine() {
    return new Spine();
  }

  Judgement open(Expression term, Store state, int depth) {
    Judgement judgement = new Judgement();
    keep(judgement, () -> Shorthand.of(term), term.source().span(), state, depth);
    return judgement;
  }

  private boolean keep(
      Judgement judgement, Supplier<String> subject, Span span, Store state, int depth) {
    boolean kept = hasRoom();
    size++;
    if (kept) {
      states.add(state);
      notes.add(
          () ->
              new Transcript.Line(
                  depth,
                  judgement.rule.get(),
                  "⟨" + subject.get() + ", " + names.named(state) + "⟩ → " + judgement.result.get(),
                  span));
    }
    return kept;
  }

  void close() {
    states.forEach(names::named);
    notes.closeTree(size - states.size());
  }
}
