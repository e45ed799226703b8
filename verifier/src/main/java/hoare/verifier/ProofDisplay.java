package hoare.verifier;

import static java.util.Objects.requireNonNull;

import hoare.parser.text.Source;
import hoare.syntax.Command;
import hoare.syntax.Item;
import hoare.syntax.ProofRule;
import hoare.syntax.Trees;
import hoare.vcgen.proof.Derivation;
import hoare.vcgen.proof.ProofTree;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;

/** One item's proof, in the forms that an editor shows. */
record ProofDisplay(List<Item> file, Item item, Reporter findings, Options options) {
  private record Solution(Outcome outcome, Optional<Derivation> derivation, ProofWriter writer) {}

  private Solution solve() {
    ProofWriter writer = new ProofWriter(file, ProofStyle.OUTLINE);
    AtomicReference<Optional<Derivation>> found = new AtomicReference<>(Optional.empty());
    Outcome outcome =
        ItemSession.ofTriple(
            item,
            findings,
            options,
            inquiry -> writer.write(item, inquiry, proof -> found.set(Optional.of(proof))));
    return new Solution(outcome, requireNonNull(found.get()), writer);
  }

  /** Without the item's name and its functions. */
  Optional<String> outline() {
    return solve()
        .derivation()
        .map(proof -> ProofWriter.outline(item.program().orElseThrow(), proof).stripTrailing());
  }

  Proof shown(EditorPositions positions) {
    Solution solution = solve();
    Optional<ProofTree> tree =
        solution
            .derivation()
            .map(proof -> solution.writer().tree(item.program().orElseThrow(), proof));
    Optional<Proof.Node> root = tree.map(whole -> node(whole.root()));
    Map<String, String> names = tree.map(ProofTree::meanings).orElse(Map.of());
    if (isWritten()) {
      Result checked = findings.result(item, Checking.of(item, findings, options));
      Source source = findings.source();
      return new Proof(
          true,
          IntStream.rangeClosed(source.line(item.span()), source.line(item.span().end()))
              .mapToObj(
                  line ->
                      new Proof.Line(
                          source.text(source.lineSpan(line)),
                          Optional.of(positions.range(source.lineSpan(line))),
                          steps(checked, line)))
              .toList(),
          root,
          names,
          checked.findings());
    }
    return solution
        .outcome()
        .text()
        .map(text -> new Proof(false, marked(text), root, names, List.of()))
        .orElseGet(
            () ->
                new Proof(
                    false,
                    List.of(),
                    root,
                    names,
                    findings.result(item, solution.outcome()).findings()));
  }

  private boolean isWritten() {
    return !item.lines().isEmpty()
        || item.program()
            .filter(
                program ->
                    Trees.commands(program.body()).stream()
                        .anyMatch(Command.Assertion.class::isInstance))
            .isPresent();
  }

  private List<Proof.Line> marked(String outline) {
    Result checked = Hoare.check(outline, options).get(0);
    List<String> lines = outline.lines().toList();
    return IntStream.rangeClosed(1, lines.size())
        .mapToObj(
            line -> new Proof.Line(lines.get(line - 1), Optional.empty(), steps(checked, line)))
        .toList();
  }

  private static List<Review.Step> steps(Result checked, int line) {
    return checked.review().stream()
        .flatMap(review -> review.steps().stream())
        .filter(step -> step.line() == line)
        .toList();
  }

  private static Proof.Node node(ProofTree.Node node) {
    return new Proof.Node(
        node.rule().map(ProofRule::label).orElse(""),
        node.conclusion(),
        node.premises().stream().map(ProofDisplay::node).toList());
  }
}
