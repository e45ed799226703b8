package hoare.parser.phrases;

import static hoare.parser.grammar.WhileLexer.ASSUME;
import static hoare.parser.phrases.NodePlaces.origin;

import hoare.parser.grammar.WhileParser;
import hoare.parser.grammar.WhileParser.AbbreviationContext;
import hoare.parser.grammar.WhileParser.AssertionContext;
import hoare.parser.grammar.WhileParser.AssignContext;
import hoare.parser.grammar.WhileParser.CheckContext;
import hoare.parser.grammar.WhileParser.ClauseContext;
import hoare.parser.grammar.WhileParser.CountedContext;
import hoare.parser.grammar.WhileParser.DefinitionContext;
import hoare.parser.grammar.WhileParser.ExitContext;
import hoare.parser.grammar.WhileParser.ExprsContext;
import hoare.parser.grammar.WhileParser.FailContext;
import hoare.parser.grammar.WhileParser.GuardContext;
import hoare.parser.grammar.WhileParser.HeaderContext;
import hoare.parser.grammar.WhileParser.InvocationContext;
import hoare.parser.grammar.WhileParser.LemmaContext;
import hoare.parser.grammar.WhileParser.LocalContext;
import hoare.parser.grammar.WhileParser.MarkContext;
import hoare.parser.grammar.WhileParser.OutputContext;
import hoare.parser.grammar.WhileParser.ProcedureContext;
import hoare.parser.grammar.WhileParser.ReadContext;
import hoare.parser.grammar.WhileParser.SkipContext;
import hoare.parser.grammar.WhileParser.SteppedContext;
import hoare.parser.grammar.WhileParser.TestContext;
import hoare.parser.grammar.WhileParser.TitleContext;
import hoare.parser.grammar.WhileParser.UpdateContext;
import hoare.parser.grammar.WhileParser.VariableContext;
import hoare.parser.grammar.WhileParserBaseVisitor;
import hoare.parser.phrases.Phrase.Kind;
import hoare.parser.text.Rejection;
import hoare.parser.tokens.row.Lexeme;
import hoare.parser.tree.Sort;
import hoare.syntax.Clauses;
import hoare.syntax.Command;
import hoare.syntax.Conventions;
import hoare.syntax.Expr;
import hoare.syntax.For;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Trees;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Turns a parsed phrase into a {@link Phrase}, and records what it declares. */
final class PhraseBuilder extends WhileParserBaseVisitor<Phrase> {
  private final List<Lexeme> lexemes;
  private final Declarations declarations;
  private final ExprBuilder exprs;
  private final Assignments assignments;
  private final ProcedurePhrases procedures;
  private final DeclaringPhrases declaring;
  private final Ambiguities ambiguities;
  private final SyntaxErrors errors;

  PhraseBuilder(
      List<Lexeme> lexemes,
      Declarations declarations,
      Ambiguities ambiguities,
      SyntaxErrors errors,
      Conventions conventions) {
    this.lexemes = lexemes;
    this.declarations = declarations;
    this.ambiguities = ambiguities;
    this.errors = errors;
    exprs = new ExprBuilder(declarations, ambiguities, conventions, lexemes);
    assignments = new Assignments(exprs, declarations);
    procedures = new ProcedurePhrases(exprs, assignments, declarations);
    declaring = new DeclaringPhrases(this, exprs, lexemes, declarations);
  }

  private Phrase phrase(
      Kind kind, ParserRuleContext node, String name, List<Expr> parts, Optional<Command> command) {
    Lexeme first = lexemes.get(node.getStart().getTokenIndex());
    return new Phrase(
        kind,
        NodePlaces.of(node),
        first.startsLine(),
        first.afterBlankLine(),
        name,
        parts,
        command);
  }

  Phrase named(Kind kind, ParserRuleContext node, String name) {
    return phrase(kind, node, name, List.of(), Optional.empty());
  }

  Phrase holding(Kind kind, ParserRuleContext node, List<Expr> parts) {
    return phrase(kind, node, node.getStart().getText(), parts, Optional.empty());
  }

  private Phrase command(ParserRuleContext node, Command command) {
    return phrase(Kind.COMMAND, node, node.getStart().getText(), List.of(), Optional.of(command));
  }

  /** The kinds that stand for one keyword have the name of its token type. */
  private static Kind kind(Token keyword) {
    return Kind.valueOf(WhileParser.VOCABULARY.getSymbolicName(keyword.getType()));
  }

  /** {@code 0} and {@code 1} are truth values as whole conditions. */
  static Expr condition(Expr expr) {
    Expr bare = TermWriter.unbracketed(expr);
    if (bare instanceof Expr.Numeral n && n.value().signum() >= 0 && n.value().bitLength() <= 1) {
      return new Expr.Literal(n.value().signum() > 0, bare.origin());
    }
    return expr;
  }

  private List<Expr> pure(@Nullable ExprsContext node) {
    return exprs.all(node).stream().map(ExprBuilder::pure).toList();
  }

  /** A comma at the top of an assertion is "and". */
  Expr conjunction(ExprsContext node) {
    List<Expr> conjuncts = pure(node);
    ambiguities.inConjuncts(node, conjuncts);
    return Trees.and(
        conjuncts.size() == 1
            ? conjuncts
            : SharedBounds.of(node, conjuncts, ambiguities::isNumber));
  }

  Expr formula(ExprsContext node) {
    return condition(conjunction(node));
  }

  List<Expr> tuple(@Nullable ExprsContext node) {
    List<Expr> parts = pure(node);
    return parts.size() == 1
            && parts.get(0).is(Operator.SEQUENCE)
            && parts.get(0).operands().size() > 1
        ? parts.get(0).operands()
        : parts;
  }

  @Override
  public Phrase visitTitle(TitleContext node) {
    return named(kind(node.kind), node, node.TITLE().getText());
  }

  @Override
  public Phrase visitCaption(WhileParser.CaptionContext node) {
    return named(kind(node.kind), node, node.getText());
  }

  @Override
  public Phrase visitDefinition(DefinitionContext node) {
    return declaring.definition(node);
  }

  @Override
  public Phrase visitLemma(LemmaContext node) {
    return declaring.lemma(node);
  }

  @Override
  public Phrase visitAbbreviation(AbbreviationContext node) {
    return declaring.abbreviation(node);
  }

  @Override
  public Phrase visitTerms(WhileParser.TermsContext node) {
    List<Expr> terms = node.expr().stream().map(exprs::visit).toList();
    boolean conditions = terms.stream().anyMatch(term -> term.sort() == Sort.TRUTH);
    List<Expr> sides = terms.stream().map(term -> conditions ? condition(term) : term).toList();
    return phrase(Kind.TERMS, node, "~", sides, Optional.empty());
  }

  @Override
  public Phrase visitJump(WhileParser.JumpContext node) {
    String label = node.getStop().getText();
    return node.GOTO() == null
        ? named(Kind.LABEL, node, label)
        : command(node, new Command.Goto(label, origin(node)));
  }

  @Override
  public Phrase visitNumber(WhileParser.NumberContext node) {
    return holding(
        Kind.NUMBER, node, node.exprs() == null ? List.of() : List.of(formula(node.exprs())));
  }

  @Override
  public Phrase visitJustification(WhileParser.JustificationContext node) {
    return named(Kind.JUSTIFICATION, node, node.getText());
  }

  /** {@code {?}} is an assertion without a formula. */
  @Override
  public Phrase visitHole(WhileParser.HoleContext node) {
    return holding(Kind.ASSERTION, node, List.of());
  }

  @Override
  public Phrase visitAssertion(AssertionContext node) {
    return annotation(node.kind == null ? Kind.ASSERTION : kind(node.kind), node, node.exprs());
  }

  @Override
  public Phrase visitClause(ClauseContext node) {
    return annotation(kind(node.kind), node, node.exprs());
  }

  private Phrase annotation(Kind kind, ParserRuleContext node, ExprsContext content) {
    return holding(kind, node, kind == Kind.VARIANT ? tuple(content) : List.of(formula(content)));
  }

  @Override
  public Phrase visitSkip(SkipContext node) {
    return command(node, new Command.Skip(origin(node)));
  }

  @Override
  public Phrase visitFail(FailContext node) {
    return command(node, new Command.Test(new Expr.Literal(false, origin(node)), origin(node)));
  }

  @Override
  public Phrase visitAssign(AssignContext node) {
    Command assign = assignments.of(node.target(), exprs.all(node.exprs()), node);
    ambiguities.inAssignment(node);
    return command(node, ProcedurePhrases.returning(assign, node.RETURN()));
  }

  @Override
  public Phrase visitInvocation(InvocationContext node) {
    return command(node, ProcedurePhrases.returning(procedures.call(node), node.RETURN()));
  }

  @Override
  public Phrase visitProcedure(ProcedureContext node) {
    procedures.declare(node);
    return named(Kind.PROCEDURE, node, node.PROCEDURE().getText());
  }

  @Override
  public Phrase visitUpdate(UpdateContext node) {
    return command(
        node,
        assignments.update(node.target(), node.getChild(1).getText(), node.expr(), origin(node)));
  }

  @Override
  public Phrase visitCounted(CountedContext node) {
    For loop = assignments.counted(node);
    return phrase(Kind.WHILE, node, Phrase.COUNTED, List.of(loop.condition()), Optional.of(loop));
  }

  @Override
  public Phrase visitStepped(SteppedContext node) {
    Expr guard =
        node.expr() == null
            ? new Expr.Literal(true, origin(node))
            : guard(exprs.visit(node.expr()));
    For loop =
        For.of(
            assignments.all(node.first),
            guard,
            assignments.all(node.each),
            Command.Skip.NOWHERE,
            Clauses.none(),
            origin(node));
    return phrase(
        Kind.WHILE,
        node,
        node.LOCAL() == null ? "for" : Phrase.DECLARING,
        List.of(guard),
        Optional.of(loop));
  }

  @Override
  public Phrase visitLocal(LocalContext node) {
    List<Expr> variables = node.targets().target().stream().map(assignments::target).toList();
    variables.stream()
        .filter(variable -> variable.is(Operator.INDEX))
        .findFirst()
        .ifPresent(
            cell -> {
              throw new Rejection(cell.span(), "only a whole variable can be local", "");
            });
    return phrase(
        Kind.LOCAL,
        node,
        "local",
        variables,
        Optional.ofNullable(node.exprs())
            .map(values -> assignments.of(node.targets().target(), exprs.all(values), node)));
  }

  @Override
  public Phrase visitExit(ExitContext node) {
    return command(node, Exit.of(node.getText()).at(origin(node)));
  }

  @Override
  public Phrase visitRead(ReadContext node) {
    Origin origin = origin(node);
    List<Command> reads =
        node.targets().target().stream()
            .<Command>map(target -> new Command.Read(assignments.target(target), origin))
            .toList();
    return command(node, Command.sequence(reads, origin));
  }

  @Override
  public Phrase visitOutput(OutputContext node) {
    return command(node, new Command.Output(exprs.visit(node.expr()), origin(node)));
  }

  @Override
  public Phrase visitCheck(CheckContext node) {
    Expr formula = formula(node.exprs());
    Origin origin = origin(node);
    return command(
        node,
        node.kind.getType() == ASSUME
            ? new Command.Assume(formula, origin)
            : new Command.Assert(formula, origin));
  }

  @Override
  public Phrase visitTest(TestContext node) {
    if (node.QUESTION() != null) {
      return command(node, new Command.Test(condition(exprs.visit(node.expr())), origin(node)));
    }
    if (node.expr() instanceof VariableContext && declarations.isCommand(node.getText())) {
      return named(Kind.USE, node, node.getText());
    }
    throw new Rejection(
        new MisplacedTerms(errors)
            .explain(node.getStart().getTokenIndex(), node.getStop().getTokenIndex()));
  }

  @Override
  public Phrase visitHeader(HeaderContext node) {
    return holding(kind(node.kind), node, List.of(guard(exprs.visit(node.expr()))));
  }

  /** As in C, a number is true unless it is 0. Other terms than these are more likely a slip. */
  private Expr guard(Expr written) {
    Expr bare = TermWriter.unbracketed(written);
    boolean number =
        bare.is(Operator.MOD)
            || bare.is(Operator.REMAINDER)
            || (written.is(Operator.SEQUENCE)
                && (bare.is(Operator.SUBTRACT) || bare.is(Operator.ADD)));
    TermWriter terms = new TermWriter(written.origin());
    return number ? terms.apply(Operator.UNEQUAL, written, terms.number(0)) : condition(written);
  }

  @Override
  public Phrase visitGuard(GuardContext node) {
    return holding(kind(node.kind), node, List.of(condition(exprs.visit(node.expr()))));
  }

  @Override
  public Phrase visitMark(MarkContext node) {
    return holding(kind(node.kind), node, List.of());
  }
}
