package hoare.verifier.engine;

import hoare.syntax.Bare;
import hoare.syntax.Conventions;
import hoare.syntax.Expr;
import hoare.syntax.Item;
import hoare.syntax.Program;
import hoare.syntax.Trees;
import hoare.syntax.print.ProgramPrinter;
import hoare.vcgen.proof.Calculus;
import hoare.vcgen.proof.Derivation;
import hoare.vcgen.proof.LinePrinter;
import hoare.vcgen.proof.OutlinePrinter;
import hoare.vcgen.proof.TreePrinter;
import hoare.verifier.ProofStyle;
import hoare.verifier.Verdict;
import hoare.verifier.kernel.Kernel;
import hoare.verifier.report.Outcome;
import hoare.verifier.report.Remark;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes the proofs of a file's triples, so that together they make one file. */
public final class ProofWriter {
  private final ProofStyle style;
  private final Set<String> names = new HashSet<>();
  private final Set<String> defined = new HashSet<>();

  public ProofWriter(List<Item> items, ProofStyle style) {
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

  /** The outcome, and the proof if that has its text. */
  public record Solution(Outcome outcome, Optional<Derivation> proof) {
    public static Solution none(Outcome outcome) {
      return new Solution(outcome, Optional.empty());
    }
  }

  public Solution write(ItemSession session) {
    Solution found = solve(session);
    return new Solution(session.explained(found.outcome()), found.proof());
  }

  private Solution solve(ItemSession session) {
    // A model solution has no use for the snapshots of a written proof that the loop ends.
    boolean afresh = TerminationOutlines.takesSnapshot(session.item());
    Verification verification =
        afresh ? Verification.byClauses(session) : new Verification(session);
    Outcome outcome = verification.outcome();
    if (!outcome.isProved()) {
      return Solution.none(outcome);
    }
    Program program =
        verification
            .annotations()
            .addTo(session.kernel().triple(afresh ? Kernel.Written.CLAUSES : Kernel.Written.ALL));
    Calculus calculus = new Calculus(program, session.options().range());
    // A total triple that calls a procedure needs the variants of its loops.
    boolean keepsVariants =
        session.item().procedure().isPresent()
            && style != ProofStyle.LATEX
            && Warnings.hasVariants(program);
    Optional<Derivation> found =
        (keepsVariants
                ? new ModelSolution(
                        calculus, program, true, session.prover(), session.budget().half())
                    .find()
                : Optional.<Derivation>empty())
            .or(
                () ->
                    new ModelSolution(calculus, program, false, session.prover(), session.budget())
                        .find());
    if (found.isPresent()) {
      return new Solution(outcome.withText(print(session, calculus, program, found.get())), found);
    }
    Remark none =
        session
            .reporter()
            .error(
                "solver.unknown",
                session.item().span(),
                "the triple is verified, but no proof was found in which each step stands alone");
    return Solution.none(
        Outcome.of(
            Verdict.UNKNOWN,
            none.withNote("write into each invariant all that is needed after its loop")));
  }

  private String print(
      ItemSession session, Calculus calculus, Program annotated, Derivation proof) {
    Item item = session.item();
    if (style == ProofStyle.LATEX) {
      return conventions(session, "%")
          + tree(proof)
              .latex(
                  item.name().orElse("The triple on line " + session.reporter().line(item.span())),
                  item.procedure().map(own -> own.with(Bare.withClauses(annotated.body()))));
    }
    String definitions =
        proof.conclusion().definitions().values().stream()
            .filter(one -> defined.add(one.name()))
            .map(one -> ProgramPrinter.print(one) + "\n\n")
            .collect(Collectors.joining());
    if (item.isLemma()) {
      return conventions(session, "//") + definitions + ProgramPrinter.lemma(item);
    }
    if (item.procedure().isPresent()) {
      Program outline = OutlinePrinter.outline(proof);
      return conventions(session, "//")
          + definitions
          + ProgramPrinter.print(item.procedure().get().with(outline.body()));
    }
    return conventions(session, "//")
        + definitions
        + item.name().map(name -> "proof " + name + "\n").orElse("")
        + (style == ProofStyle.LINES
            ? LinePrinter.print(proof, calculus, names)
            : OutlinePrinter.print(proof));
  }

  /**
   * The proof may hold of these numbers alone, so its text names them, once. A range that only the
   * caller gave stays with the caller.
   */
  private String conventions(ItemSession session, String comment) {
    Conventions conventions = session.options().conventions().withTruncating(false);
    boolean named =
        conventions.naturals()
            || (conventions.range().isPresent()
                && session.reporter().source().file().mentions("hoare:"));
    return named && defined.add("")
        ? comment + " hoare: " + String.join(" ", conventions.options()) + "\n"
        : "";
  }

  public TreePrinter tree(Derivation proof) {
    return new TreePrinter(proof, names);
  }
}
