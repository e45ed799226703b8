package hoare.tests.generators;

import hoare.parser.tree.Sort;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Expr.Binding;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes a term or a formula in a random mix of spellings, with few brackets. */
final class SpelledTerms implements Expr.Visitor<SpelledTerms.Spelled> {
  /** How tightly a form binds by the manual, loosest first. */
  enum Level {
    OPEN_ENDED,
    IFF,
    IMPLIES,
    OR,
    AND,
    NOT,
    COMPARISON,
    CONCAT,
    SUM,
    PRODUCT,
    TOUCHING,
    NEGATION,
    POWER,
    PREFIX,
    POSTFIX,
    ATOM;

    @SuppressWarnings("AnnotateFormatMethod") // Most forms are chosen at random.
    Spelled of(String form, Object... parts) {
      return new Spelled(form.formatted(parts), this);
    }
  }

  record Spelled(String text, Level level) {}

  private final Pen pen;
  private final Idioms idioms;

  SpelledTerms(Pen pen) {
    this.pen = pen;
    idioms = new Idioms(pen, this);
  }

  String text(Expr expr) {
    return atLeast(Level.OPEN_ENDED, expr);
  }

  String list(List<? extends Expr> exprs) {
    return exprs.stream().map(one -> atLeast(Level.IFF, one)).collect(Collectors.joining(", "));
  }

  /** At its top, a comma may mean "and". */
  String assertion(Expr formula) {
    return formula.is(Operator.AND) && pen.varies() && pen.below(3) == 0
        ? atLeast(Level.AND, formula.operand(0)) + ", " + atLeast(Level.AND, formula.operand(1))
        : text(formula);
  }

  String atLeast(Level level, Expr expr) {
    Spelled spelled =
        (pen.varies() ? idioms.of(expr) : Optional.<Spelled>empty())
            .orElseGet(() -> expr.accept(this));
    return spelled.level().compareTo(level) >= 0
        ? spelled.text()
        : pen.sign("(%s)", "(%s)  \\left(%s\\right)  \\big(%s\\big)").formatted(spelled.text());
  }

  @Override
  public Spelled visit(Expr.Numeral numeral) {
    return (numeral.value().signum() < 0 ? Level.NEGATION : Level.ATOM).of("%s", numeral.value());
  }

  @Override
  public Spelled visit(Expr.Literal literal) {
    return Level.ATOM.of(
        literal.value()
            ? pen.sign("true  ⊤  True", "\\mathit{true}  \\top  \\text{true}")
            : pen.sign("false  ⊥  False", "\\mathit{false}  \\bot  \\text{false}"));
  }

  @Override
  public Spelled visit(Expr.Variable variable) {
    return Level.ATOM.of(pen.name(variable.name()));
  }

  @Override
  public Spelled visit(Expr.Call call) {
    return call(call.name(), call.operands());
  }

  private Spelled call(String name, List<Expr> arguments) {
    return Level.ATOM.of("%s(%s)", pen.name(name), list(arguments));
  }

  @Override
  public Spelled visit(Binding binding) {
    if (binding.binder().isQuantifier()) {
      return Level.OPEN_ENDED.of(
          "%s%s%s %s",
          idioms.quantifier(binding),
          binding.name(),
          pen.sign(".  ,  :  : int ::   .   •", ".\\  ,  :  .\\,"),
          text(binding.body()));
    }
    return Level.ATOM.of(
        "%s(%s = %s .. %s, %s)",
        pen.name(binding.binder().name().toLowerCase(Locale.ROOT)),
        binding.name(),
        atLeast(Level.SUM, binding.range().get(0)),
        atLeast(Level.SUM, binding.range().get(1)),
        text(binding.body()));
  }

  @Override
  public Spelled visit(Apply apply) {
    return switch (apply.operator()) {
      case IFF, IMPLIES, OR, AND, NOT -> connective(apply);
      case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST ->
          infix(apply, comparison(apply.operator()), Level.COMPARISON, Level.CONCAT, Level.CONCAT);
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, MOD, NEGATE, POWER, FACTORIAL -> arithmetic(apply);
      case CONCAT ->
          Level.CONCAT.of(
              "%s . %s",
              joined(apply.operand(0), Level.CONCAT), joined(apply.operand(1), Level.SUM));
      case TOTAL ->
          Level.PREFIX.of("%s %s", pen.sign("Σ", "\\Sigma"), atLeast(Level.ATOM, apply.operand(0)));
      case HEAD, TAIL ->
          Level.PREFIX.of(
              "%s %s", pen.word(apply.operator().symbol()), atLeast(Level.ATOM, apply.operand(0)));
      case INDEX -> cell(apply, "");
      case STORE ->
          cell(apply, pen.sign(" ↦ ", " \\mapsto ") + atLeast(Level.IFF, apply.operand(2)));
      case LENGTH -> call(pen.one("len", "length"), apply.operands());
      case ABS, MIN, MAX, GCD, PERMUTATION, QUOTIENT, REMAINDER, OLD ->
          call(apply.operator().symbol(), apply.operands());
      case SEQUENCE ->
          apply.operands().isEmpty()
              ? Level.ATOM.of(pen.sign("ε  ()", "\\varepsilon  \\epsilon"))
              : Level.ATOM.of("(%s)", list(apply.operands()));
      case IF ->
          Level.OPEN_ENDED.of(
              pen.varies() && pen.below(2) == 0
                  ? "%s ? %s : %s"
                  : pen.word("if") + " %s " + pen.word("then") + " %s " + pen.word("else") + " %s",
              atLeast(Level.OR, apply.operand(0)),
              atLeast(Level.IFF, apply.operand(1)),
              text(apply.operand(2)));
      case IS_EMPTY, READ, READ_TRUTH, ANY, ANY_TRUTH, ANY_LIKE ->
          Level.POSTFIX.of(pen.name(apply.operator().symbol()));
    };
  }

  String comparison(Operator operator) {
    return switch (operator) {
      case EQUAL -> pen.sign("=  ==  =?  ＝", "=");
      case UNEQUAL -> pen.sign("≠  !=  <>  /=  \\not=", "\\neq  \\ne  \\not=");
      case AT_MOST -> pen.sign("≤  <=  !>  <=?  \\leq", "\\leq  \\le  \\leqslant");
      case AT_LEAST -> pen.sign("≥  >=  !<  \\geq", "\\geq  \\ge  \\geqslant");
      default -> operator.symbol();
    };
  }

  private Spelled connective(Apply apply) {
    boolean compares = apply.operands().stream().allMatch(Expr::comparesNumbers);
    return switch (apply.operator()) {
      case IFF ->
          infix(
              apply,
              // By the manual, `{p ≡ …}` gives a name.
              apply.operand(0) instanceof Expr.Variable
                  ? pen.sign("↔  <->  iff", "\\iff")
                  : pen.sign("↔  <->  <==>  iff  ≡  ⇔", "\\leftrightarrow  \\iff  \\equiv"),
              Level.IFF,
              Level.IMPLIES,
              Level.IMPLIES);
      case IMPLIES ->
          infix(
              apply,
              pen.sign("→  ⇒  ⊃  ->  =>  ==>  implies", "\\to  \\Rightarrow  \\implies"),
              Level.IMPLIES,
              Level.OR,
              Level.IMPLIES);
      case OR ->
          infix(
              apply,
              pen.sign(
                  "∨  ||  \\/  or  oder  ou" + (compares ? "  v  |" : ""),
                  "\\lor  \\vee  \\text{ or }"),
              Level.OR,
              Level.OR,
              Level.AND);
      case AND ->
          infix(
              apply,
              pen.sign(
                  "∧  &&  /\\  and  und  et" + (compares && hasNames(apply) ? "  ^" : ""),
                  "\\land  \\wedge  \\text{ and }  \\&\\&"),
              Level.AND,
              Level.AND,
              Level.NOT);
      default ->
          pen.below(3) == 0
              ? Level.NOT.of(
                  "%s %s", pen.sign("¬  not", "\\neg"), atLeast(Level.NOT, apply.operand(0)))
              : Level.NOT.of(
                  pen.sign("¬%s  !%s  ~%s", "\\neg %s  \\lnot %s"),
                  atLeast(Level.PREFIX, apply.operand(0)));
    };
  }

  private Spelled arithmetic(Apply apply) {
    Expr first = apply.operand(0);
    return switch (apply.operator()) {
      case ADD -> infix(apply, "+", Level.SUM, Level.SUM, Level.PRODUCT);
      case SUBTRACT -> infix(apply, pen.sign("-  −  –", "-"), Level.SUM, Level.SUM, Level.PRODUCT);
      case MULTIPLY -> product(apply, pen.sign("*  ×  ·", "\\cdot  \\times  *"));
      case DIVIDE -> product(apply, pen.sign("/  div", "/  \\div"));
      case MOD -> product(apply, pen.sign("mod  %", "\\bmod  \\%  \\mod"));
      case NEGATE ->
          first instanceof Expr.Numeral
              ? Level.NEGATION.of("-(%s)", text(first))
              : Level.NEGATION.of("-%s", atLeast(Level.POWER, first));
      case POWER ->
          pen.isMaths()
              ? Level.POWER.of("%s^{%s}", atLeast(Level.ATOM, first), text(apply.operand(1)))
              : Level.POWER.of(
                  pen.one("%s^%s", "%s**%s", "%s ^ %s", "%s ** %s"),
                  atLeast(Level.ATOM, first),
                  atLeast(Level.ATOM, apply.operand(1)));
      default -> Level.POSTFIX.of("%s!", atLeast(Level.ATOM, first));
    };
  }

  private Spelled product(Apply apply, String sign) {
    return infix(apply, sign, Level.PRODUCT, Level.PRODUCT, Level.NEGATION);
  }

  private Spelled infix(Apply apply, String sign, Level own, Level left, Level right) {
    String before = atLeast(left, apply.operand(0));
    String after = atLeast(right, apply.operand(1));
    // Without spaces two signs could merge into a third, as in `x<-1`.
    boolean tight =
        sign.matches("[-+*/=<>≤≥≠∧∨×·]|[<>=!]=|&&")
            && before.matches("(?s).*[\\w)\\]]")
            && after.matches("(?s)[\\w(].*")
            && pen.varies()
            && pen.below(3) == 0;
    return own.of(tight ? "%s%s%s" : "%s %s %s", before, sign, after);
  }

  private Spelled cell(Apply apply, String value) {
    List<Expr> indices = Trees.indices(apply);
    return Level.ATOM.of(
        "%s[%s%s]",
        atLeast(Level.ATOM, apply.operand(0)),
        apply.operand(0).sort() == Sort.MATRIX && value.isEmpty() && pen.varies()
            ? text(indices.get(0)) + "][" + text(indices.get(1))
            : list(indices),
        value);
  }

  /** Beside {@code .}, a sequence of one number is written as that number. */
  private String joined(Expr part, Level level) {
    return part.is(Operator.SEQUENCE) && part.operands().size() == 1
        ? atLeast(Level.PREFIX, part.operand(0))
        : atLeast(level, part);
  }

  /** By the manual, {@code x < 2 ^ 3 = 8} has a power, since nobody compares two numerals. */
  private static boolean hasNames(Apply conjunction) {
    return conjunction.operands().stream()
        .noneMatch(side -> side.operands().stream().allMatch(Expr.Numeral.class::isInstance));
  }
}
