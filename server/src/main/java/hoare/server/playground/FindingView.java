package hoare.server.playground;

import hoare.parser.text.Severity;
import hoare.verifier.Draft;
import hoare.verifier.Finding;
import hoare.verifier.Range;
import java.util.List;
import java.util.Optional;

/** A {@link Finding}, placed as the editor counts. */
record FindingView(
    String id,
    Severity severity,
    Range range,
    String message,
    String label,
    List<String> notes,
    Optional<Finding.State> state) {

  static FindingView of(Finding finding, Draft draft) {
    return new FindingView(
        finding.id(),
        finding.severity(),
        draft.range(finding.place()),
        finding.message(),
        finding.label(),
        finding.notes(),
        finding.state());
  }

  static List<FindingView> of(List<Finding> findings, Draft draft) {
    return findings.stream().map(finding -> of(finding, draft)).toList();
  }

  /** A note that names an option of {@code hoare run} is no help on the page. */
  FindingView withoutOptions() {
    List<String> plain = notes.stream().filter(note -> !note.matches("(?s).*[ `]--\\w.*")).toList();
    return new FindingView(id, severity, range, message, label, plain, state);
  }
}
