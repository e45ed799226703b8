package hoare.verifier.kernel.encoding;

import hoare.syntax.Expr;
import hoare.syntax.Trees;
import hoare.verifier.kernel.logic.Kind;
import hoare.verifier.kernel.logic.Term;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Reads the {@link LawTable} of a function when it first occurs. */
final class BuiltInLaws {
  private static final Map<LawTable.Entry, List<Expr>> PARSED = new ConcurrentHashMap<>();

  private final Theory theory;
  private final Map<String, List<Law>> encoded = new HashMap<>();

  BuiltInLaws(Theory theory) {
    this.theory = theory;
  }

  Stream<Law> about(Collection<Term> subjects) {
    return subjects.stream()
        .map(term -> term.is(Kind.MOD) ? "mod" : term.name())
        .distinct()
        .flatMap(name -> encoded.computeIfAbsent(name, this::encode).stream());
  }

  private List<Law> encode(String function) {
    return LawTable.TABLE.getOrDefault(function, List.of()).stream().map(this::encode).toList();
  }

  private Law encode(LawTable.Entry entry) {
    List<Expr> parts = PARSED.computeIfAbsent(entry, LawTable.Entry::parse);
    Map<String, Symbolic> placeholders = new HashMap<>();
    for (Expr.Variable variable : Trees.freeVariables(parts)) {
      placeholders.put(variable.name(), Law.placeholder(theory.terms(), variable.sort()));
    }
    List<Term> terms = parts.stream().map(new Encoder(theory, placeholders)::term).toList();
    return new Law(entry.rank(), terms.subList(0, terms.size() - 1), terms.get(terms.size() - 1));
  }
}
