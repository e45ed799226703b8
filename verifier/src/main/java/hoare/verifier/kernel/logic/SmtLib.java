package hoare.verifier.kernel.logic;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes formulas as an SMT-LIB script. A term that is used twice is defined once. */
public final class SmtLib {
  /** A formula that is unsatisfiable if the condition that the comment names is valid. */
  public record Check(String comment, Term formula) {}

  private record Symbol(String name, Type type) {}

  private final StringBuilder script = new StringBuilder();
  private final Map<Symbol, String> symbols = new HashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<Term, String> defined = new HashMap<>();
  private final Map<Term, Integer> uses = new HashMap<>();
  private final Set<Term> written = new HashSet<>();

  private SmtLib() {}

  public static String script(List<Check> checks) {
    Lambdas lambdas = new Lambdas();
    List<Term> formulas =
        checks.stream().map(check -> lambdas.removeFrom(check.formula())).toList();
    SmtLib writer = new SmtLib();
    Set<Term> seen = new HashSet<>();
    List<Term> all = new ArrayList<>();
    formulas.forEach(formula -> formula.collect(seen, all));
    all.forEach(term -> term.arguments().forEach(part -> writer.uses.merge(part, 1, Integer::sum)));
    for (int i = 0; i < checks.size(); i++) {
      writer.check(checks.get(i).comment(), formulas.get(i));
    }
    return writer.script.toString();
  }

  private void check(String comment, Term formula) {
    script.append("\n; ").append(comment).append('\n');
    List<Term> unwritten = new ArrayList<>();
    formula.collect(written, unwritten);
    unwritten.forEach(this::introduce);
    script.append("(push 1)\n(assert ").append(text(formula, 0));
    script.append(")\n(check-sat)\n(pop 1)\n");
  }

  private void introduce(Term term) {
    if (term.is(Kind.APPLY) && !symbols.containsKey(new Symbol(term.name(), term.type()))) {
      String name = newName(term.name());
      symbols.put(new Symbol(term.name(), term.type()), name);
      String parameters =
          term.arguments().stream().map(part -> sort(part.type())).collect(Collectors.joining(" "));
      script.append("(declare-fun %s (%s) %s)\n".formatted(name, parameters, sort(term.type())));
    }
    if (term.isClosed() && !term.arguments().isEmpty() && uses.getOrDefault(term, 0) > 1) {
      String name = "t" + (defined.size() + 1);
      script.append("(define-fun %s () %s %s)\n".formatted(name, sort(term.type()), text(term, 0)));
      defined.put(term, name);
    }
  }

  /** ASCII, and with a prefix, since any plain word may be one that a solver reserves. */
  private String newName(String name) {
    String plain =
        Normalizer.normalize(name.replaceAll("(?<![₀-₉])(?=[₀-₉])", "_"), Normalizer.Form.NFKD);
    String candidate = "$" + plain.replaceAll("\\p{M}", "").replaceAll("[^A-Za-z0-9_]+", ".");
    String unique = candidate;
    for (int count = 2; !taken.add(unique); count++) {
      unique = candidate + "~" + count;
    }
    return unique;
  }

  private static String sort(Type type) {
    return switch (type) {
      case INTEGER -> "Int";
      case BOOLEAN -> "Bool";
      case ARRAY -> "(Array Int Int)";
      case MATRIX -> "(Array Int (Array Int Int))";
    };
  }

  private String text(Term term, int depth) {
    String name = defined.get(term);
    if (name != null) {
      return name;
    }
    String head = head(term, depth);
    int inner = term.kind().binds() ? depth + 1 : depth;
    return term.arguments().isEmpty()
        ? head
        : term.arguments().stream()
            .map(part -> text(part, inner))
            .collect(Collectors.joining(" ", "(" + head + " ", ")"));
  }

  private String head(Term term, int depth) {
    return switch (term.kind()) {
      case NUMERAL ->
          term.number().signum() < 0
              ? "(- " + term.number().negate() + ")"
              : term.number().toString();
      case LITERAL -> String.valueOf(term.is(true));
      case APPLY -> requireNonNull(symbols.get(new Symbol(term.name(), term.type())));
      case BOUND -> "k" + (depth - term.number().intValueExact());
      case FORALL -> "forall ((k" + (depth + 1) + " Int))";
      case ADD -> "+";
      case MULTIPLY -> "*";
      case DIVIDE -> "div";
      case EQUAL -> "=";
      case AT_MOST -> "<=";
      case IF -> "ite";
      case MOD, NOT, AND, OR, SELECT, STORE -> term.kind().name().toLowerCase(Locale.ROOT);
      case LAMBDA -> throw new IllegalArgumentException("lambdas have been removed");
    };
  }
}
