package hoare.parser.sorts;

import static java.util.Objects.requireNonNull;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Numbers;
import hoare.parser.text.Source;
import hoare.parser.text.Span;
import hoare.parser.tree.Sort;
import hoare.syntax.Definition;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Collects what each use of an expression says about its sort, and reports the clashes. */
final class Constraints implements Expr.Visitor<Unknown> {
  private static final String QUANTIFIERS =
      "a quantifier ranges over numbers only; for a sequence or array, use a logical variable or quantify over its indices";

  private final Source source;
  private final Map<String, Definition> definitions;
  private final Consumer<Diagnostic> errors;
  private final IdentityHashMap<Expr, Unknown> sorts = new IdentityHashMap<>();
  private final Map<String, Unknown> results = new HashMap<>();
  private final Set<String> blamed = new HashSet<>();
  private final List<Apply> brackets = new ArrayList<>();
  private final List<Apply> joins = new ArrayList<>();
  private final Set<Expr> guards = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Expr> indexed = new ArrayList<>();
  private Map<String, Unknown> scope = new HashMap<>();

  Constraints(Source source, Map<String, Definition> definitions, Consumer<Diagnostic> errors) {
    this.source = source;
    this.definitions = definitions;
    this.errors = errors;
    for (Definition definition : definitions.values()) {
      results.put(definition.name(), Unknown.of(Sort.NUMBER, Sort.TRUTH, Sort.SEQUENCE));
      definition.parameters().forEach(parameter -> sorts.put(parameter, Unknown.any()));
    }
    definitions.values().forEach(this::define);
    scope =
        new HashMap<>(
            Map.of("input", Unknown.of(Sort.SEQUENCE), "output", Unknown.of(Sort.SEQUENCE)));
  }

  private void define(Definition definition) {
    scope = new HashMap<>();
    definition.parameters().forEach(parameter -> scope.put(parameter.name(), of(parameter)));
    expect(definition.body(), requireNonNull(results.get(definition.name())));
    definition.measure().forEach(component -> expect(component, Sort.NUMBER));
    definition.domain().ifPresent(domain -> expect(domain, Sort.TRUTH));
  }

  Unknown of(Expr expr) {
    Unknown known = sorts.get(expr);
    if (known == null) {
      known = expr.accept(this);
      sorts.put(expr, known);
    }
    return known;
  }

  void expect(Expr expr, Sort first, Sort... rest) {
    expect(expr, Unknown.of(first, rest));
  }

  void expect(Expr expr, Unknown wanted) {
    if (isBracketed(expr) && !wanted.canBe(Sort.SEQUENCE)) {
      expect(expr.operand(0), wanted);
      sorts.put(expr, of(expr.operand(0)));
    } else if (!of(expr).unify(wanted, expr.span())) {
      clash(expr, wanted);
    }
  }

  /** A variable may be a number, which is true unless it is 0. */
  void expectGuard(Expr guard) {
    Expr bare = isBracketed(guard) ? guard.operand(0) : guard;
    if (bare instanceof Expr.Variable) {
      guards.add(guard);
      expect(guard, Sort.NUMBER, Sort.TRUTH);
    } else {
      expect(guard, Sort.TRUTH);
    }
  }

  boolean isNumberAsGuard(Expr expr) {
    return guards.contains(expr) && of(expr).sort() == Sort.NUMBER;
  }

  private static boolean isBracketed(Expr expr) {
    return expr.is(Operator.SEQUENCE) && expr.operands().size() == 1;
  }

  private void clash(Expr expr, Unknown wanted) {
    Unknown found = of(expr);
    String help = "";
    if (expr instanceof Expr.Variable variable) {
      if (!blamed.add(variable.name())) {
        return;
      }
      boolean builtIn = variable.name().equals("input") || variable.name().equals("output");
      help =
          builtIn || found.reason().equals(Span.NONE)
              ? ""
              : "it is %s because of its use on line %d"
                  .formatted(found.describe(), source.lineInFile(found.reason()));
    }
    if (help.isEmpty() && found.sort() == Sort.NUMBER) {
      String text = source.quote(expr.span()).replace("`", "");
      help =
          switch (wanted.sort()) {
            case TRUTH -> "compare it with something, as in `" + text + " ≠ 0`";
            case SEQUENCE -> "the sequence of this one number is written `(" + text + ")`";
            case NUMBER, ARRAY, MATRIX -> "";
          };
    }
    if ((found.sort() == Sort.MATRIX && wanted.canBe(Sort.ARRAY))
        || (wanted.sort() == Sort.MATRIX && found.canBe(Sort.ARRAY))) {
      help +=
          (help.isEmpty() ? "" : "; ")
              + "a matrix takes two indices, and has no rows or length of its own: keep its size in variables";
    }
    errors.accept(
        Diagnostic.error(
            "sort",
            expr.span(),
            "expected %s, but %s is %s"
                .formatted(wanted.describe(), source.quote(expr.span()), found.describe()),
            help));
  }

  /** Decides what the uses have left open. Whatever is open after that is a number. */
  void settle(List<Expr> programTerms) {
    guards.forEach(guard -> of(guard).prefer(Sort.TRUTH));
    settleBrackets(false);
    // What the commands handle is a number if it can be, whatever the assertions join it to.
    Trees.freeVariables(programTerms).stream()
        .filter(sorts::containsKey)
        .map(this::of)
        .filter(sort -> !sort.canBe(Sort.ARRAY))
        .forEach(sort -> sort.prefer(Sort.NUMBER));
    indexed.forEach(base -> of(base).prefer(Sort.ARRAY));
    Set<Expr> inner = Collections.newSetFromMap(new IdentityHashMap<>());
    joins.forEach(join -> inner.addAll(join.operands()));
    List<List<Expr>> chains =
        joins.stream()
            .filter(join -> !inner.contains(join))
            .map(join -> Trees.joined(Operator.CONCAT, join))
            .toList();
    chains.forEach(this::settleEnds);
    chains.forEach(
        chain ->
            chain.forEach(
                part -> warnIfOpen(part, "if it is a sequence, say so, as in `len(%s) >= 0`")));
    settleBrackets(true);
  }

  /** The last name of {@code x.rest} is a sequence, and so is the first of {@code w.0}. */
  private void settleEnds(List<Expr> chain) {
    Expr last = chain.get(chain.size() - 1);
    if (last instanceof Expr.Variable) {
      of(last).prefer(Sort.SEQUENCE);
    }
    if (chain.get(0) instanceof Expr.Variable
        && chain.stream()
            .skip(1)
            .allMatch(part -> part.is(Operator.SEQUENCE) || !of(part).canBe(Sort.SEQUENCE))) {
      of(chain.get(0)).prefer(Sort.SEQUENCE);
    }
  }

  /**
   * Beside {@code .} a name could be a number or a sequence, and the verdict may depend on which.
   */
  private void warnIfOpen(Expr part, String help) {
    if (part instanceof Expr.Variable name
        && of(part).canBe(Sort.NUMBER)
        && of(part).canBe(Sort.SEQUENCE)) {
      of(part).prefer(Sort.NUMBER);
      errors.accept(
          Diagnostic.warning(
              "name.suspicious",
              part.span(),
              "`" + name.name() + "` is read as one number, not a sequence",
              help.replace("%s", name.name())));
    }
  }

  /** {@code (t)} is {@code t}, unless a sequence is expected and {@code t} is a number. */
  private void settleBrackets(boolean finish) {
    boolean progress = true;
    while (progress) {
      progress = brackets.removeIf(this::unwrapIfSure);
    }
    for (Apply bracket : finish ? brackets : List.<Apply>of()) {
      if (of(bracket).canBe(Sort.NUMBER) || !of(bracket).canBe(Sort.SEQUENCE)) {
        expect(bracket.operand(0), of(bracket));
      } else {
        of(bracket).prefer(Sort.SEQUENCE);
        expect(bracket.operand(0), Sort.NUMBER, Sort.SEQUENCE);
      }
    }
  }

  private boolean unwrapIfSure(Apply bracket) {
    boolean sure = !of(bracket).canBe(Sort.SEQUENCE) || !of(bracket.operand(0)).canBe(Sort.NUMBER);
    if (sure) {
      expect(bracket.operand(0), of(bracket));
    }
    return sure;
  }

  @Override
  public Unknown visit(Expr.Numeral numeral) {
    return Unknown.of(Sort.NUMBER);
  }

  @Override
  public Unknown visit(Expr.Literal literal) {
    return Unknown.of(Sort.TRUTH);
  }

  @Override
  public Unknown visit(Expr.Variable variable) {
    return scope.computeIfAbsent(variable.name(), name -> Unknown.any());
  }

  @Override
  public Unknown visit(Expr.Call call) {
    List<Expr.Variable> parameters = requireNonNull(definitions.get(call.name())).parameters();
    if (parameters.size() != call.operands().size()) {
      errors.accept(
          Diagnostic.error(
              "sort",
              call.span(),
              "`%s` takes %s, but is given %d"
                  .formatted(
                      call.name(),
                      Numbers.count(parameters.size(), "argument"),
                      call.operands().size())));
      return Unknown.any();
    }
    for (int i = 0; i < parameters.size(); i++) {
      expect(call.operand(i), of(parameters.get(i)));
    }
    return requireNonNull(results.get(call.name()));
  }

  @Override
  public Unknown visit(Expr.Binding binding) {
    binding.range().forEach(limit -> expect(limit, Sort.NUMBER));
    Unknown bound = binding.binder().isQuantifier() ? Unknown.any() : Unknown.of(Sort.NUMBER);
    Unknown hidden = scope.put(binding.name(), bound);
    int joinsBefore = joins.size();
    expect(binding.body(), binding.sort());
    List.copyOf(joins.subList(joinsBefore, joins.size())).stream()
        .flatMap(join -> join.operands().stream())
        .filter(part -> part instanceof Expr.Variable name && name.name().equals(binding.name()))
        .forEach(part -> warnIfOpen(part, QUANTIFIERS));
    if (!bound.unify(Unknown.of(Sort.NUMBER), binding.span())) {
      errors.accept(
          Diagnostic.error(
              "sort",
              binding.span(),
              "`%s` is used as %s".formatted(binding.name(), bound.describe()),
              QUANTIFIERS));
    }
    if (hidden == null) {
      scope.remove(binding.name());
    } else {
      scope.put(binding.name(), hidden);
    }
    return Unknown.of(binding.sort());
  }

  @Override
  public Unknown visit(Apply apply) {
    return switch (apply.operator()) {
      case NEGATE,
          ADD,
          SUBTRACT,
          MULTIPLY,
          DIVIDE,
          MOD,
          POWER,
          QUOTIENT,
          REMAINDER,
          FACTORIAL,
          MIN,
          MAX,
          GCD,
          LESS,
          AT_MOST,
          GREATER,
          AT_LEAST ->
          uniform(apply, Sort.NUMBER);
      case NOT, AND, OR, IMPLIES, IFF -> uniform(apply, Sort.TRUTH);
      case HEAD, TAIL, TOTAL, IS_EMPTY -> uniform(apply, Sort.SEQUENCE);
      case ABS ->
          inBars(apply)
              ? uniform(apply, Sort.NUMBER, Sort.SEQUENCE, Sort.ARRAY)
              : uniform(apply, Sort.NUMBER);
      case LENGTH -> uniform(apply, Sort.SEQUENCE, Sort.ARRAY);
      case EQUAL, UNEQUAL -> {
        expect(apply.operand(1), of(apply.operand(0)));
        yield Unknown.of(Sort.TRUTH);
      }
      case IF -> {
        expect(apply.operand(0), Sort.TRUTH);
        expect(apply.operand(1), Sort.NUMBER, Sort.TRUTH, Sort.SEQUENCE);
        expect(apply.operand(2), of(apply.operand(1)));
        yield of(apply.operand(1));
      }
      case SEQUENCE -> isBracketed(apply) ? bracket(apply) : uniform(apply, Sort.NUMBER);
      case CONCAT -> {
        joins.add(apply);
        yield uniform(apply, Sort.NUMBER, Sort.SEQUENCE);
      }
      case INDEX, STORE -> cell(apply);
      case PERMUTATION -> {
        IntStream.range(0, 4)
            .forEach(i -> expect(apply.operand(i), i < 2 ? Sort.ARRAY : Sort.NUMBER));
        yield Unknown.of(Sort.TRUTH);
      }
      case OLD, ANY_LIKE -> of(apply.operand(0));
      case READ, READ_TRUTH, ANY, ANY_TRUTH -> Unknown.of(Sort.NUMBER, Sort.TRUTH);
    };
  }

  /** Bars also give the length of a sequence or an array. */
  private boolean inBars(Apply absolute) {
    return !Character.isLetter(source.codePointAt(absolute.span().start()));
  }

  private Unknown uniform(Apply apply, Sort first, Sort... rest) {
    apply.operands().forEach(operand -> expect(operand, first, rest));
    return Unknown.of(apply.sort());
  }

  private Unknown bracket(Apply apply) {
    Unknown inner = of(apply.operand(0));
    if (!inner.canBe(Sort.NUMBER)) {
      return inner;
    }
    brackets.add(apply);
    return Unknown.any();
  }

  private Unknown cell(Apply apply) {
    Expr base = apply.operand(0);
    List<Expr> indices = Trees.indices(apply);
    Sort kind = indices.size() == 2 ? Sort.MATRIX : Sort.ARRAY;
    boolean store = apply.is(Operator.STORE);
    expect(base, store || kind == Sort.MATRIX ? Unknown.of(kind) : Unknown.of(Sort.SEQUENCE, kind));
    indexed.add(isBracketed(base) ? base.operand(0) : base);
    indices.forEach(index -> expect(index, Sort.NUMBER));
    if (store) {
      expect(apply.operand(2), Sort.NUMBER);
    }
    return Unknown.of(store ? kind : Sort.NUMBER);
  }
}
