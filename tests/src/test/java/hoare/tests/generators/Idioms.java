package hoare.tests.generators;

import hoare.parser.tree.Sort;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Expr.Binder;
import hoare.syntax.Expr.Binding;
import hoare.syntax.Operator;
import hoare.syntax.Substitution;
import hoare.syntax.Trees;
import hoare.tests.generators.SpelledTerms.Level;
import hoare.tests.generators.SpelledTerms.Spelled;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The spellings that are more than another sign, such as {@code x ∈ [0, n)} or {@code 2x}. */
public record Idioms(Pen pen, SpelledTerms terms) {
  /** Conditions that have one, and that random ones would rarely be. T is a term, B a condition. */
  public static final List<String> CONDITIONS =
      List.of(
          "T mod 2 = 0",
          "T mod 3 = T mod 3",
          "T <= x < T",
          "T <= T <= T",
          "x >= T ∧ y >= 0",
          "x >= 0 ∧ y >= 0 ∧ B",
          "x = 1 ∨ x = 5",
          "T = 2 * x + T",
          "T * T < T^2",
          "abs(T) <= abs(T) + T",
          "T = sum(k = T .. T, k * T) + T",
          "T = T * product(k = 1 .. T, a[k])",
          "(∀k. T <= k < T → a[k] > T) ∧ B",
          "B ∨ ∃k. T <= k <= T ∧ a[k] = T",
          "true",
          "false");

  /** Between bars, nothing might tell that it is no number. */
  private static final Expr.Variable SEQUENCE = Expr.Variable.of("s", Sort.SEQUENCE);

  private static final Expr TWO = Expr.Numeral.of(2);
  private static final Expr ZERO = Expr.Numeral.of(0);

  Optional<Spelled> of(Expr expr) {
    List<Supplier<Spelled>> forms = new ArrayList<>();
    if (expr instanceof Binding binding && binding.binder().isQuantifier()) {
      ranged(binding, forms);
    } else if (expr instanceof Binding binding) {
      bigOperators(binding, forms);
    } else if (expr instanceof Apply apply) {
      numbers(apply, forms);
      formulas(apply, forms);
    }
    return forms.isEmpty() || pen.below(4) == 0
        ? Optional.empty()
        : Optional.of(forms.get(pen.below(forms.size())).get());
  }

  String quantifier(Binding binding) {
    return binding.binder() == Binder.FORALL
        ? pen.sign("∀  forall ", "\\forall ")
        : pen.sign("∃  exists ", "\\exists ");
  }

  private String sum(Expr term) {
    return terms.atLeast(Level.SUM, term);
  }

  private static boolean isBetween(Expr expr) {
    return expr.is(Operator.AND)
        && expr.operand(0).is(Operator.AT_MOST)
        && (expr.operand(1).is(Operator.LESS) || expr.operand(1).is(Operator.AT_MOST))
        && expr.operand(0).operand(1).equals(expr.operand(1).operand(0))
        && expr.isPure();
  }

  private String chain(Expr between) {
    return String.join(
        " ",
        sum(between.operand(0).operand(0)),
        terms.comparison(Operator.AT_MOST),
        sum(between.operand(0).operand(1)),
        terms.comparison(((Apply) between.operand(1)).operator()),
        sum(between.operand(1).operand(1)));
  }

  private String member(Expr between) {
    String set =
        between.operand(1).is(Operator.LESS)
            ? "[%s, %s)"
            : pen.any(
                "[%s, %s]", "%s .. %s", pen.braces("%s, " + pen.sign("…", "\\dots") + ", %s"));
    return sum(between.operand(0).operand(1))
        + pen.sign(" ∈ ", " \\in ")
        + set.formatted(sum(between.operand(0).operand(0)), sum(between.operand(1).operand(1)));
  }

  private void ranged(Binding binding, List<Supplier<Spelled>> forms) {
    Expr body = binding.body();
    if (!body.is(binding.binder() == Binder.FORALL ? Operator.IMPLIES : Operator.AND)
        || !isBetween(body.operand(0))
        || !body.operand(0).operand(0).operand(1).equals(binding.variable())) {
      return;
    }
    Expr range = body.operand(0);
    forms.add(
        () ->
            Level.ATOM.of(
                pen.sign("(%s%s : %s : %s)  (%s%s | %s • %s)", "(%s%s : %s : %s)"),
                quantifier(binding),
                binding.name(),
                chain(range),
                terms.text(body.operand(1))));
    forms.add(
        () ->
            Level.OPEN_ENDED.of(
                "%s%s. %s",
                quantifier(binding),
                pen.below(2) == 0 ? chain(range) : member(range),
                terms.text(body.operand(1))));
  }

  private void bigOperators(Binding binding, List<Supplier<Spelled>> forms) {
    if (binding.binder() != Binder.SUM && binding.binder() != Binder.PRODUCT) {
      return;
    }
    boolean adds = binding.binder() == Binder.SUM;
    String sign = adds ? pen.sign("∑  Σ  \\sum", "\\sum") : pen.sign("∏  \\prod", "\\prod");
    String atMost = pen.sign("≤", "\\le");
    List<String> shapes =
        List.of(
            "%s_{%s=%s}^{%s} %s", "%s_{%3$s # %2$s # %4$s} %5$s", "(%s %s : %s # %2$s # %s : %s)");
    for (String shape : shapes) {
      forms.add(
          () ->
              (shape.startsWith("(") ? Level.ATOM : Level.SUM)
                  .of(
                      shape.replace("#", atMost),
                      sign,
                      binding.name(),
                      sum(binding.range().get(0)),
                      sum(binding.range().get(1)),
                      terms.atLeast(adds ? Level.PRODUCT : Level.POWER, binding.body())));
    }
  }

  private void numbers(Apply apply, List<Supplier<Spelled>> forms) {
    List<Expr> parts = apply.operands();
    if (apply.is(Operator.ABS)
        || (apply.is(Operator.LENGTH) && !Trees.freeVariables(apply).contains(SEQUENCE))) {
      String bars = pen.sign("|%s|", "|%s|  \\lvert %s \\rvert  \\left|%s\\right|");
      forms.add(() -> Level.ATOM.of(bars, sum(parts.get(0))));
    } else if (apply.is(Operator.MULTIPLY)) {
      forms.add(() -> Level.TOUCHING.of("(%s)(%s)", sum(parts.get(0)), sum(parts.get(1))));
      if (parts.get(0) instanceof Expr.Numeral factor && parts.get(1) instanceof Expr.Variable) {
        forms.add(() -> Level.TOUCHING.of("%s%s", factor.value(), sum(parts.get(1))));
      } else if (parts.get(0) instanceof Expr.Variable factor && parts.get(1).is(Operator.ADD)) {
        forms.add(() -> Level.TOUCHING.of("%s(%s)", sum(factor), sum(parts.get(1))));
      }
    } else if (apply.is(Operator.DIVIDE) && parts.get(1).equals(TWO)) {
      String floor = pen.sign("⌊%s / 2⌋", "\\lfloor %s / 2 \\rfloor");
      forms.add(() -> Level.ATOM.of(floor, terms.atLeast(Level.PRODUCT, parts.get(0))));
    } else if (apply.is(Operator.POWER)) {
      forms.add(() -> Level.ATOM.of("%s(%s)", pen.name("power"), terms.list(parts)));
      if (parts.get(1).equals(TWO)) {
        String square = pen.sign("%s²", "%s^2");
        forms.add(() -> Level.POWER.of(square, terms.atLeast(Level.ATOM, parts.get(0))));
      }
    } else if (apply.is(Operator.FACTORIAL)) {
      forms.add(() -> Level.ATOM.of("%s(%s)", pen.name("fact"), terms.list(parts)));
    } else if (apply.is(Operator.INDEX)
        && parts.get(0) instanceof Expr.Variable array
        && array.sort() == Sort.ARRAY
        && parts.get(1) instanceof Apply) {
      forms.add(() -> Level.POSTFIX.of("%s_{%s}", array.name(), sum(parts.get(1))));
    }
  }

  private void formulas(Apply apply, List<Supplier<Spelled>> forms) {
    List<Expr> parts = apply.operands();
    if (isBetween(apply)) {
      forms.add(() -> Level.COMPARISON.of("%s", chain(apply)));
      forms.add(() -> Level.COMPARISON.of("%s", member(apply)));
    } else if (apply.is(Operator.EQUAL) && parts.get(0).is(Operator.MOD) && apply.isPure()) {
      remainders(parts.get(0), parts.get(1), forms);
    } else if (apply.is(Operator.OR)
        && parts.stream().allMatch(part -> part.is(Operator.EQUAL) && part.comparesNumbers())
        && parts.get(0).operand(0).equals(parts.get(1).operand(0))
        && apply.isPure()) {
      forms.add(
          () ->
              Level.COMPARISON.of(
                  "%s %s %s",
                  sum(parts.get(0).operand(0)),
                  pen.sign("∈", "\\in"),
                  pen.braces(terms.list(parts.stream().map(part -> part.operand(1)).toList()))));
    }
    Expr.Variable y = Expr.Variable.of("y", Sort.NUMBER);
    if (apply.comparesNumbers()
        && apply.isPure()
        && apply.mentionsAny(List.of(y))
        && apply.subterms().noneMatch(part -> part.is(Operator.OLD) || part instanceof Binding)
        && pen.below(8) == 0) {
      Expr general = Substitution.apply(apply, Map.of("y", Expr.Variable.of("z", Sort.NUMBER)));
      String change = pen.sign("y/z  z ↦ y  z |-> y  z := y", "y/z  z \\mapsto y  z := y");
      forms.add(() -> Level.POSTFIX.of("(%s)[%s]", terms.text(general), change));
    }
  }

  private void remainders(Expr remainder, Expr other, List<Supplier<Spelled>> forms) {
    Expr whole = remainder.operand(0);
    if (other.equals(ZERO) && remainder.operand(1).equals(TWO)) {
      forms.add(() -> Level.ATOM.of("%s(%s)", pen.name("even"), sum(whole)));
      forms.add(() -> Level.COMPARISON.of("%s %s", sum(whole), pen.word("is even")));
      forms.add(() -> Level.COMPARISON.of("2 %s %s", pen.sign("|", "\\mid"), sum(whole)));
    } else if (other.is(Operator.MOD) && other.operand(1).equals(remainder.operand(1))) {
      forms.add(
          () ->
              Level.COMPARISON.of(
                  pen.sign("%s ≡ %s (mod %s)", "%s \\equiv %s \\pmod{%s}"),
                  sum(whole),
                  sum(other.operand(0)),
                  sum(other.operand(1))));
    }
  }
}
