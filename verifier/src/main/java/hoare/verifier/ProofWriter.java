package hoare.verifier;

import hoare.syntax.Expr;
import hoare.syntax.Item;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.syntax.print.ProgramPrinter;
import hoare.vcgen.proof.Calculus;
import hoare.vcgen.proof.Derivation;
import hoare.vcgen.proof.LinePrinter;
import hoare.vcgen.proof.ProofTree;
import hoare.vcgen.proof.TreePrinter;
import hoare.verifier.checking.ModelSolution;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Writes the proofs of a file's triples, so that together they make one file. */
final class ProofWriter {
  private final ProofStyle style;
  private final Set<String> names = new HashSet<>();
  private final Set<String> defined = new HashSet<>();

  ProofWriter(List<Item> items, ProofStyle style) {
    this.style = style;
    for (Program program : items.stream().flatMap(item -> item.program().stream()).toList()) {
      names.addAll(program.definitions().keySet());
      List<Expr> roots = new ArrayList<>(program.expressions());
      program.definitions().values().forEach(definition -> roots.addAll(definition.parameters()));
      program.definitions().values().forEach(definition -> roots.add(definition.body()));
      Trees.expressions(roots)
          .forEach(
              expr -> names.add(expr instanceof Expr.Variable variable ? variable.name() : ""));
    }
  }

  Outcome write(Item item, ItemSession inquiry) {
    return write(item, inquiry, proof -> {});
  }

  Outcome write(Item item, ItemSession inquiry, Consumer<Derivation> whenFound) {
    Verification verification = new Verification(inquiry);
    Outcome outcome = verification.outcome();
    if (outcome.verdict() != Verdict.VERIFIED) {
      return outcome;
    }
    Program program = verification.annotated();
    Calculus calculus = new Calculus(program, inquiry.options().range());
    Optional<Derivation> found =
        new ModelSolution(calculus, program, inquiry.prover(), inquiry.deadline()).find();
    found.ifPresent(whenFound);
    return found
        .map(proof -> outcome.withText(print(item, inquiry, calculus, proof)))
        .orElseGet(
            () ->
                Outcome.of(
                    Verdict.UNKNOWN,
                    inquiry
                        .findings()
                        .error(
                            "solver.unknown",
                            item.span(),
                            "the triple is verified, but no proof was found in which each step stands alone")
                        .withNote(
                            "write into each invariant all that is needed after its loop, or give a longer --timeout")));
  }

  private String print(Item item, ItemSession inquiry, Calculus calculus, Derivation proof) {
    Program program = inquiry.program();
    if (style == ProofStyle.LATEX) {
      return TreePrinter.print(
          item.name().orElse("The triple on line " + inquiry.findings().line(item.span())),
          tree(program, proof),
          program);
    }
    String definitions =
        program.definitions().values().stream()
            .filter(one -> defined.add(one.name()))
            .map(one -> ProgramPrinter.print(one) + "\n\n")
            .collect(Collectors.joining());
    return definitions
        + item.name().map(name -> "proof " + name + "\n").orElse("")
        + (style == ProofStyle.LINES
            ? LinePrinter.print(proof, program.total(), calculus, names)
            : outline(program, proof));
  }

  ProofTree tree(Program program, Derivation proof) {
    return ProofTree.of(proof, program.total(), names);
  }

  static String outline(Program program, Derivation proof) {
    return ProgramPrinter.withoutDefinitions(
        program.with(proof.outline()).between(Optional.of(proof.pre()), Optional.of(proof.post())));
  }
}
