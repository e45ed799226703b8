package hoare.syntax.print;

import hoare.parser.tree.Sort;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Expr.Binding;
import hoare.syntax.FirstValues;
import hoare.syntax.Operator;
import hoare.syntax.Trees;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints an expression with no more brackets than it needs. */
public final class ExprPrinter implements Expr.Visitor<ExprPrinter.Printed> {
  private static final ExprPrinter INSTANCE = new ExprPrinter();

  /** How tightly a form binds, loosest first, as in the grammar. */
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
    NEGATION,
    POWER,
    PREFIX,
    POSTFIX,
    ATOM
  }

  record Printed(String text, Level level) {}

  private ExprPrinter() {}

  public static String print(Expr expr) {
    return expr.accept(INSTANCE).text();
  }

  /** In backticks, for a message. */
  public static String quote(Expr expr) {
    return "`" + print(expr) + "`";
  }

  /** The expressions with commas between them. */
  public static String list(List<? extends Expr> exprs) {
    return exprs.stream().map(ExprPrinter::print).collect(Collectors.joining(", "));
  }

  private static String atLeast(Level level, Expr expr) {
    Printed printed = expr.accept(INSTANCE);
    return printed.level().compareTo(level) >= 0 ? printed.text() : "(" + printed.text() + ")";
  }

  @Override
  public Printed visit(Expr.Numeral numeral) {
    return new Printed(
        numeral.value().toString(), numeral.value().signum() < 0 ? Level.NEGATION : Level.ATOM);
  }

  @Override
  public Printed visit(Expr.Literal literal) {
    return atom(String.valueOf(literal.value()));
  }

  @Override
  public Printed visit(Expr.Variable variable) {
    return atom(variable.name());
  }

  @Override
  public Printed visit(Expr.Call call) {
    return atom(call.name() + "(" + list(call.operands()) + ")");
  }

  @Override
  public Printed visit(Binding binding) {
    String body = print(binding.body());
    return switch (binding.binder()) {
      case FORALL, EXISTS -> {
        boolean more =
            binding.body() instanceof Binding inner && inner.binder() == binding.binder();
        String start = (binding.binder() == Expr.Binder.FORALL ? "∀" : "∃") + binding.name();
        yield new Printed(start + (more ? " " + body.substring(1) : ". " + body), Level.OPEN_ENDED);
      }
      case SUM, PRODUCT, MIN, MAX ->
          atom(
              "%s(%s = %s .. %s, %s)"
                  .formatted(
                      binding.binder().name().toLowerCase(Locale.ROOT),
                      binding.name(),
                      print(binding.range().get(0)),
                      print(binding.range().get(1)),
                      body));
    };
  }

  @Override
  public Printed visit(Apply apply) {
    String symbol = apply.operator().symbol();
    return switch (apply.operator()) {
      case IFF -> infix(apply, Level.IFF, Level.IMPLIES, Level.IMPLIES);
      case IMPLIES -> infix(apply, Level.IMPLIES, Level.OR, Level.IMPLIES);
      case OR -> infix(apply, Level.OR, Level.OR, Level.AND);
      case AND -> isChain(apply) ? chain(apply) : infix(apply, Level.AND, Level.AND, Level.NOT);
      case NOT -> new Printed(symbol + atLeast(Level.PREFIX, apply.operand(0)), Level.NOT);
      case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST ->
          infix(apply, Level.COMPARISON, Level.CONCAT, Level.CONCAT);
      case CONCAT ->
          new Printed(
              joined(apply.operand(0), Level.CONCAT) + " . " + joined(apply.operand(1), Level.SUM),
              Level.CONCAT);
      case ADD, SUBTRACT -> infix(apply, Level.SUM, Level.SUM, Level.PRODUCT);
      case MULTIPLY, DIVIDE, MOD -> infix(apply, Level.PRODUCT, Level.PRODUCT, Level.NEGATION);
      case NEGATE -> new Printed(symbol + negated(apply.operand(0)), Level.NEGATION);
      case POWER ->
          new Printed(
              atLeast(Level.ATOM, apply.operand(0))
                  + symbol
                  + atLeast(Level.ATOM, apply.operand(1)),
              Level.POWER);
      case TOTAL ->
          new Printed(
              symbol
                  + (apply.operand(0) instanceof Expr.Variable ? " %s" : "(%s)")
                      .formatted(print(apply.operand(0))),
              Level.PREFIX);
      case HEAD, TAIL ->
          new Printed(symbol + " " + atLeast(Level.PREFIX, apply.operand(0)), Level.PREFIX);
      case FACTORIAL -> new Printed(atLeast(Level.ATOM, apply.operand(0)) + symbol, Level.POSTFIX);
      case INDEX -> cell(apply, "");
      case STORE -> cell(apply, " ↦ " + print(apply.operand(2)));
      case LENGTH ->
          atom(
              apply.operand(0).sort() == Sort.ARRAY
                  ? atLeast(Level.ATOM, apply.operand(0)) + ".length"
                  : "len(" + print(apply.operand(0)) + ")");
      case OLD -> atom(symbol + "(" + print(FirstValues.unnamed(apply.operand(0))) + ")");
      case ABS, MIN, MAX, GCD, PERMUTATION, QUOTIENT, REMAINDER ->
          atom(symbol + "(" + list(apply.operands()) + ")");
      case SEQUENCE -> atom(apply.operands().isEmpty() ? "ε" : "(" + list(apply.operands()) + ")");
      case IS_EMPTY ->
          apply.operand(0).equals(Expr.Variable.INPUT)
              ? atom(symbol)
              : apply.operand(0).equalTo(Apply.of(Operator.SEQUENCE)).accept(this);
      case IF ->
          new Printed(
              "if %s then %s else %s"
                  .formatted(
                      print(apply.operand(0)),
                      atLeast(Level.IFF, apply.operand(1)),
                      print(apply.operand(2))),
              Level.OPEN_ENDED);
      case READ, READ_TRUTH, ANY, ANY_TRUTH, ANY_LIKE -> new Printed(symbol, Level.POSTFIX);
    };
  }

  private static Printed atom(String text) {
    return new Printed(text, Level.ATOM);
  }

  private static Printed cell(Apply apply, String value) {
    return atom(
        atLeast(Level.ATOM, apply.operand(0)) + "[" + list(Trees.indices(apply)) + value + "]");
  }

  private static Printed infix(Apply apply, Level own, Level left, Level right) {
    return new Printed(
        atLeast(left, apply.operand(0))
            + " "
            + apply.operator().symbol()
            + " "
            + atLeast(right, apply.operand(1)),
        own);
  }

  /** {@code -5} is a numeral, so the negation of 5 keeps its brackets. */
  private static String negated(Expr operand) {
    return operand instanceof Expr.Numeral
        ? "(" + print(operand) + ")"
        : atLeast(Level.POWER, operand);
  }

  /** Beside {@code .}, a sequence of one number is written as that number. */
  private static String joined(Expr part, Level level) {
    boolean single = part.is(Operator.SEQUENCE) && part.operands().size() == 1;
    return single ? atLeast(Level.PREFIX, part.operands().get(0)) : atLeast(level, part);
  }

  private static boolean isChain(Apply and) {
    Expr before = and.operand(0);
    Expr last =
        before instanceof Apply inner && inner.is(Operator.AND) && isChain(inner)
            ? inner.operand(1)
            : before;
    return last instanceof Apply left
        && and.operand(1) instanceof Apply right
        && left.operator().direction() * right.operator().direction() == 1
        && left.operand(1).equals(right.operand(0))
        && left.operand(1).isPure();
  }

  private static Printed chain(Apply and) {
    Apply right = (Apply) and.operand(1);
    String rest = " " + right.operator().symbol() + " " + atLeast(Level.CONCAT, right.operand(1));
    return new Printed(print(and.operand(0)) + rest, Level.COMPARISON);
  }
}
