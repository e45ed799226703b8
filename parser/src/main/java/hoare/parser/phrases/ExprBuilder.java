package hoare.parser.phrases;

import static hoare.parser.grammar.WhileLexer.AND;
import static hoare.parser.grammar.WhileLexer.AT_LEAST;
import static hoare.parser.grammar.WhileLexer.AT_MOST;
import static hoare.parser.grammar.WhileLexer.DIVIDE;
import static hoare.parser.grammar.WhileLexer.DIVIDES;
import static hoare.parser.grammar.WhileLexer.DOT;
import static hoare.parser.grammar.WhileLexer.ELLIPSIS;
import static hoare.parser.grammar.WhileLexer.EMPTY;
import static hoare.parser.grammar.WhileLexer.EOF_TERM;
import static hoare.parser.grammar.WhileLexer.EQUAL;
import static hoare.parser.grammar.WhileLexer.FACTORIAL;
import static hoare.parser.grammar.WhileLexer.FALSE;
import static hoare.parser.grammar.WhileLexer.GREATER;
import static hoare.parser.grammar.WhileLexer.HEAD;
import static hoare.parser.grammar.WhileLexer.IFF;
import static hoare.parser.grammar.WhileLexer.IMPLIES;
import static hoare.parser.grammar.WhileLexer.JUXTAPOSE;
import static hoare.parser.grammar.WhileLexer.LESS;
import static hoare.parser.grammar.WhileLexer.MINUS;
import static hoare.parser.grammar.WhileLexer.MOD;
import static hoare.parser.grammar.WhileLexer.OR;
import static hoare.parser.grammar.WhileLexer.PLUS;
import static hoare.parser.grammar.WhileLexer.POWER;
import static hoare.parser.grammar.WhileLexer.READ_TERM;
import static hoare.parser.grammar.WhileLexer.TAIL;
import static hoare.parser.grammar.WhileLexer.TIMES;
import static hoare.parser.grammar.WhileLexer.TOTAL;
import static hoare.parser.grammar.WhileLexer.TRUE;
import static hoare.parser.grammar.WhileLexer.UNEQUAL;
import static hoare.parser.phrases.NodePlaces.origin;

import hoare.parser.grammar.WhileParser.BigContext;
import hoare.parser.grammar.WhileParser.BracketsContext;
import hoare.parser.grammar.WhileParser.CallContext;
import hoare.parser.grammar.WhileParser.CellContext;
import hoare.parser.grammar.WhileParser.ComparisonContext;
import hoare.parser.grammar.WhileParser.ConditionalContext;
import hoare.parser.grammar.WhileParser.CongruenceContext;
import hoare.parser.grammar.WhileParser.ConstantContext;
import hoare.parser.grammar.WhileParser.ExprContext;
import hoare.parser.grammar.WhileParser.ExprsContext;
import hoare.parser.grammar.WhileParser.FoldContext;
import hoare.parser.grammar.WhileParser.InfixContext;
import hoare.parser.grammar.WhileParser.IntervalContext;
import hoare.parser.grammar.WhileParser.NumeralContext;
import hoare.parser.grammar.WhileParser.PostfixContext;
import hoare.parser.grammar.WhileParser.PrefixContext;
import hoare.parser.grammar.WhileParser.QuantifiedContext;
import hoare.parser.grammar.WhileParser.RaisedContext;
import hoare.parser.grammar.WhileParser.RelationContext;
import hoare.parser.grammar.WhileParser.TernaryContext;
import hoare.parser.grammar.WhileParser.VariableContext;
import hoare.parser.grammar.WhileParserBaseVisitor;
import hoare.parser.text.Limits;
import hoare.parser.text.Rejection;
import hoare.parser.text.Span;
import hoare.parser.tokens.row.Lexeme;
import hoare.parser.tree.Sort;
import hoare.syntax.Conventions;
import hoare.syntax.Expr;
import hoare.syntax.Expr.Apply;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Trees;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/**
 * Turns a parsed expression into a tree that has no sorts yet: every variable is marked as a
 * number, and {@code (t)} as a sequence of one, until sort inference knows better.
 */
final class ExprBuilder extends WhileParserBaseVisitor<Expr> {

  private final Declarations declarations;
  private final Ambiguities ambiguities;
  private final List<String> bound = new ArrayList<>();

  private final ConventionalTerms conventional;
  private final Bindings bindings;

  /**
   * Looking for dots in each sum would take quadratic time, so it is done only if there are any.
   */
  private final boolean anyEllipsis;

  private final boolean anyFraction;

  ExprBuilder(
      Declarations declarations,
      Ambiguities ambiguities,
      Conventions conventions,
      List<Lexeme> lexemes) {
    anyEllipsis = lexemes.stream().anyMatch(one -> one.type() == ELLIPSIS);
    anyFraction = lexemes.stream().anyMatch(one -> one.text().equals(Fractions.BAR));
    conventional = new ConventionalTerms(conventions);
    bindings = new Bindings(this, conventional, ambiguities);
    this.declarations = declarations;
    this.ambiguities = ambiguities;
  }

  List<Expr> all(@Nullable ExprsContext node) {
    return node == null ? List.of() : node.expr().stream().map(this::visit).toList();
  }

  /** Builds with the names hiding any abbreviations that are spelled the same. */
  <T> T binding(List<String> names, Supplier<T> build) {
    bound.addAll(names);
    try {
      return build.get();
    } finally {
      bound.subList(bound.size() - names.size(), bound.size()).clear();
    }
  }

  /** The expression, which is an assertion or part of one, and so can neither read nor choose. */
  static Expr pure(Expr expr) {
    Trees.firstEffect(expr)
        .ifPresent(
            effect -> {
              throw effect.is(Operator.READ)
                  ? new Rejection(
                      effect.span(),
                      "only a command can `read`",
                      "the next number of the input is `hd input`")
                  : new Rejection(
                      effect.span(),
                      "expected a term here; `*` for any value works only in a command",
                      "");
            });
    return expr;
  }

  static Expr apply(Operator operator, ParserRuleContext node, Expr... operands) {
    return new Apply(operator, List.of(operands), origin(node));
  }

  @Override
  public Expr visitNumeral(NumeralContext node) {
    if (node.getText().length() > Limits.DIGITS) {
      throw Rejection.limit(
          NodePlaces.of(node), "this number has more than " + Limits.DIGITS + " digits", "");
    }
    return new Expr.Numeral(new BigInteger(node.getText()), origin(node));
  }

  @Override
  public Expr visitVariable(VariableContext node) {
    String name = node.getText();
    Origin origin = origin(node);
    return declarations
        .formula(name)
        .filter(formula -> !bound.contains(name))
        .map(new Relocation(origin)::of)
        .orElseGet(() -> new Expr.Variable(name, Sort.NUMBER, origin));
  }

  @Override
  public Expr visitConstant(ConstantContext node) {
    return switch (node.op.getType()) {
      case TRUE, FALSE -> new Expr.Literal(node.op.getType() == TRUE, origin(node));
      case EMPTY -> apply(Operator.SEQUENCE, node);
      case EOF_TERM ->
          apply(Operator.IS_EMPTY, node, new Expr.Variable("input", Sort.SEQUENCE, origin(node)));
      case ELLIPSIS -> throw Ellipses.unclear(NodePlaces.of(node));
      case READ_TERM -> apply(Operator.READ, node);
      default -> apply(Operator.ANY, node);
    };
  }

  @Override
  public Expr visitBrackets(BracketsContext node) {
    return new Apply(Operator.SEQUENCE, all(node.exprs()), origin(node));
  }

  @Override
  public Expr visitCall(CallContext node) {
    return new FunctionCalls(this, declarations, conventional).of(node);
  }

  @Override
  public Expr visitFold(FoldContext node) {
    return bindings.fold(node);
  }

  @Override
  public Expr visitQuantified(QuantifiedContext node) {
    return bindings.quantified(node);
  }

  @Override
  public Expr visitBig(BigContext node) {
    return bindings.big(node);
  }

  @Override
  public Expr visitInterval(IntervalContext node) {
    throw new Rejection(NodePlaces.of(node), "a range is no term", "write `k ∈ 0 .. n`");
  }

  @Override
  public Expr visitRelation(RelationContext node) {
    TermWriter terms = new TermWriter(origin(node));
    Expr left = visit(node.expr(0));
    if (node.op.getType() == DIVIDES) {
      return new UsualFunctions(terms).divides(left, visit(node.expr(1)));
    }
    Expr member = new Memberships(this, terms).of(left, node.expr(1));
    return node.op.getText().equals("∉") ? terms.apply(Operator.NOT, member) : member;
  }

  @Override
  public Expr visitCell(CellContext node) {
    return new Cells(this, node).read();
  }

  @Override
  public Expr visitPostfix(PostfixContext node) {
    return apply(
        node.op.getType() == FACTORIAL ? Operator.FACTORIAL : Operator.LENGTH,
        node,
        visit(node.expr()));
  }

  @Override
  public Expr visitPrefix(PrefixContext node) {
    Expr operand = visit(node.expr());
    if (node.op.getType() == MINUS
        && !(node.getParent() instanceof ComparisonContext
            && conventional.isLeastNegated(operand))) {
      conventional.requireNegatives(NodePlaces.of(node));
    }
    if (node.op.getType() == MINUS && node.expr() instanceof NumeralContext) {
      return new Expr.Numeral(((Expr.Numeral) operand).value().negate(), origin(node));
    }
    Operator operator =
        switch (node.op.getType()) {
          case HEAD -> Operator.HEAD;
          case TAIL -> Operator.TAIL;
          case TOTAL -> Operator.TOTAL;
          case MINUS -> Operator.NEGATE;
          default -> Operator.NOT;
        };
    return apply(operator, node, operand);
  }

  @Override
  public Expr visitRaised(RaisedContext node) {
    return apply(Operator.POWER, node, visit(node.expr(0)), visit(node.expr(1)));
  }

  @Override
  public Expr visitConditional(ConditionalContext node) {
    return new Apply(Operator.IF, node.expr().stream().map(this::visit).toList(), origin(node));
  }

  @Override
  public Expr visitTernary(TernaryContext node) {
    return new Apply(Operator.IF, node.expr().stream().map(this::visit).toList(), origin(node));
  }

  @Override
  public Expr visitCongruence(CongruenceContext node) {
    Expr modulus = TermWriter.repeatable(visit(node.expr(2)));
    return apply(
        node.op.getText().equals("≢") ? Operator.UNEQUAL : Operator.EQUAL,
        node,
        apply(Operator.MOD, node, visit(node.expr(0)), modulus),
        apply(Operator.MOD, node, visit(node.expr(1)), modulus));
  }

  @Override
  public Expr visitInfix(InfixContext node) {
    int type = node.op.getType();
    if (type == JUXTAPOSE
        && node.expr(0) instanceof VariableContext name
        && node.expr(1) instanceof BracketsContext arguments
        && (arguments.exprs() == null || arguments.exprs().expr().size() != 1)) {
      throw new Rejection(UnknownFunction.error(name.getText(), NodePlaces.of(name), declarations));
    }
    ambiguities.inInfix(node);
    Optional<Expr> series =
        anyEllipsis && (type == PLUS || type == TIMES)
            ? Ellipses.read(node, operator(type), this)
            : Optional.empty();
    if (series.isPresent()) {
      return series.get();
    }
    Expr left = visit(node.expr(0));
    Expr right = visit(node.expr(1));
    return (anyFraction ? new Fractions(this).product(node, left, right) : Optional.<Expr>empty())
        .orElseGet(() -> arithmetic(operator(type), left, right, origin(node)));
  }

  void requireNegatives(Span place) {
    conventional.requireNegatives(place);
  }

  Expr arithmetic(Operator operator, Expr left, Expr right, Origin origin) {
    return conventional.arithmetic(operator, left, right, new TermWriter(origin));
  }

  /** The grammar nests {@code a < b < c} to the left; it means {@code a < b ∧ b < c}. */
  @Override
  public Expr visitComparison(ComparisonContext node) {
    Deque<ComparisonContext> links = new ArrayDeque<>();
    for (ExprContext link = node;
        link instanceof ComparisonContext comparison;
        link = comparison.expr(0)) {
      links.push(comparison);
    }
    List<Expr> comparisons = new ArrayList<>();
    Set<Integer> directions = new HashSet<>();
    Expr left = visit(links.getFirst().expr(0));
    for (ComparisonContext link : links) {
      Operator operator = operator(link.op.getType());
      directions.add(operator.direction());
      if (links.size() > 1
          && (operator == Operator.UNEQUAL || directions.containsAll(Set.of(1, -1)))) {
        throw new Rejection(
            NodePlaces.of(node),
            "a chain of comparisons must run one way, as `0 <= i < n` does",
            "join the comparisons with `∧`");
      }
      if (!comparisons.isEmpty() && !left.isPure()) {
        throw new Rejection(
            left.span(),
            "the middle of a chain counts twice, so it cannot use `read` or `*`",
            "assign it to a variable first");
      }

      Expr right = visit(link.expr(1));
      comparisons.add(
          new Apply(operator, List.of(left, right), new Origin(left.span().to(right.span()))));
      left = right;
    }
    return Trees.and(comparisons);
  }

  static Operator operator(int type) {
    return switch (type) {
      case POWER -> Operator.POWER;
      case TIMES, JUXTAPOSE -> Operator.MULTIPLY;
      case DIVIDE -> Operator.DIVIDE;
      case MOD -> Operator.MOD;
      case PLUS -> Operator.ADD;
      case MINUS -> Operator.SUBTRACT;
      case DOT -> Operator.CONCAT;
      case EQUAL -> Operator.EQUAL;
      case UNEQUAL -> Operator.UNEQUAL;
      case LESS -> Operator.LESS;
      case AT_MOST -> Operator.AT_MOST;
      case GREATER -> Operator.GREATER;
      case AT_LEAST -> Operator.AT_LEAST;
      case AND -> Operator.AND;
      case OR -> Operator.OR;
      case IMPLIES -> Operator.IMPLIES;
      case IFF -> Operator.IFF;
      default -> throw new IllegalArgumentException("not an infix operator: " + type);
    };
  }
}
