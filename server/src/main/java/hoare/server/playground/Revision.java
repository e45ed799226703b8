package hoare.server.playground;

import hoare.verifier.Assessment;
import hoare.verifier.Draft;
import hoare.verifier.Entry;
import hoare.verifier.Fix;
import hoare.verifier.Obligation;
import hoare.verifier.Options;
import hoare.verifier.Start;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One text of a page, and the answers about it. */
final class Revision {
  private final String text;
  private final Options options;
  private final Set<Integer> assessed = ConcurrentHashMap.newKeySet();
  private @Nullable Draft draft;

  Revision(String text, Options options) {
    this.text = text;
    this.options = options;
  }

  String text() {
    return text;
  }

  /** Read on first use, so that reading too is within the limits of {@link Workers}. */
  private synchronized Draft draft() {
    if (draft == null) {
      draft = new Draft(text, options);
    }
    return draft;
  }

  List<Entry> entries() {
    return draft().entries();
  }

  private Entry entry(int index) {
    List<Entry> entries = entries();
    if (index < 0 || index >= entries.size()) {
      throw Refusal.malformed("The text has no item with the index " + index + ".");
    }
    return entries.get(index);
  }

  AssessmentView assessment(int index) {
    Entry entry = entry(index);
    return AssessmentView.of(assess(entry), entry, draft());
  }

  private Assessment assess(Entry entry) {
    Assessment assessment = draft().assess(entry);
    if (!Thread.currentThread().isInterrupted()) {
      assessed.add(entry.index());
    }
    return assessment;
  }

  /** The conditions have the inferred invariants only after an assessment. */
  List<Obligation> conditions(int index) {
    Entry entry = entry(index);
    if (!assessed.contains(index)) {
      assess(entry);
    }
    return draft().conditions(entry);
  }

  ProofView proof(int index) {
    return ProofView.of(draft().proof(entry(index)), draft());
  }

  Optional<Fix> outline(int index) {
    return draft().outline(entry(index));
  }

  RunView run(int index, Start start) {
    return RunView.of(draft().run(entry(index), start), draft());
  }
}
