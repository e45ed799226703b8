package hoare.parser.phrases;

import static hoare.parser.grammar.WhileLexer.OPEN_BLOCK;
import static hoare.parser.grammar.WhileLexer.PREDICATE;

import hoare.parser.grammar.WhileParser.AbbreviationContext;
import hoare.parser.grammar.WhileParser.DefinitionContext;
import hoare.parser.grammar.WhileParser.LemmaContext;
import hoare.parser.phrases.Phrase.Kind;
import hoare.parser.text.Rejection;
import hoare.parser.tokens.row.Lexeme;
import hoare.parser.tree.Sort;
import hoare.syntax.Definition;
import hoare.syntax.Expr;
import hoare.syntax.Operator;
import hoare.syntax.Origin;
import hoare.syntax.Trees;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Builds the phrases that declare a function, a lemma or an abbreviation, and records them. */
record DeclaringPhrases(
    PhraseBuilder phrases, ExprBuilder exprs, List<Lexeme> lexemes, Declarations declarations) {

  Phrase definition(DefinitionContext node) {
    List<Expr.Variable> parameters =
        node.NAME().stream()
            .map(
                name ->
                    new Expr.Variable(
                        name.getText(), Sort.NUMBER, new Origin(NodePlaces.of(name.getSymbol()))))
            .toList();
    List<String> names = parameters.stream().map(Expr.Variable::name).toList();
    Expr body = ExprBuilder.pure(exprs.binding(names, () -> exprs.visit(node.body)));
    Definition definition =
        new Definition(
            node.name.getText(),
            parameters,
            node.kind.getType() == PREDICATE ? PhraseBuilder.condition(body) : body,
            Optional.ofNullable(node.before == null ? node.after : node.before)
                .map(domain -> ExprBuilder.pure(exprs.binding(names, () -> exprs.visit(domain)))),
            exprs.binding(names, () -> phrases.tuple(node.measure)),
            new Origin(NodePlaces.of(node.name)));
    if (node.before != null && node.after != null) {
      throw new Rejection(
          NodePlaces.of(node.after),
          "this function already has a `requires`",
          "join the two with `∧`");
    }
    requireWellFormed(definition, names);
    declarations.define(definition);
    return phrases.named(Kind.DECLARATION, node, definition.name());
  }

  private static void requireWellFormed(Definition definition, List<String> parameters) {
    if (Set.copyOf(parameters).size() < parameters.size()) {
      throw new Rejection(
          definition.origin().span(),
          "two parameters of `" + definition.name() + "` have the same name",
          "");
    }
    for (Expr inner : Trees.expressions(definition.expressions())) {
      if (inner.is(Operator.OLD)) {
        throw new Rejection(
            inner.span(), "a function cannot use `old`", "pass the old value as an argument");
      }
    }
  }

  Phrase lemma(LemmaContext node) {
    Expr formula = phrases.formula(node.exprs());
    formula
        .subterms()
        .filter(part -> part.is(Operator.OLD))
        .findFirst()
        .ifPresent(
            old -> {
              throw new Rejection(
                  old.span(),
                  "a lemma is about no program, so it cannot use `old`",
                  "give the other value a name of its own");
            });
    // All its variables are universal, and a free one shows in a counterexample.
    Expr open = formula;
    while (TermWriter.unbracketed(open) instanceof Expr.Binding all
        && all.binder() == Expr.Binder.FORALL) {
      open = all.body();
    }
    return phrases.holding(Kind.LEMMA, node, List.of(open));
  }

  Phrase abbreviation(AbbreviationContext node) {
    String name = node.NAME().getText();
    int next = node.getStop().getTokenIndex() + 1;
    if (node.exprs() == null
        && (next == lexemes.size() || lexemes.get(next).type() != OPEN_BLOCK)) {
      throw new Rejection(
          NodePlaces.of(node), "expected a formula, or a command in brackets, after `=`", "");
    }
    Optional<Expr> formula = Optional.ofNullable(node.exprs()).map(phrases::conjunction);
    declarations.abbreviate(name, NodePlaces.of(node), formula);
    return phrases.named(formula.isPresent() ? Kind.DECLARATION : Kind.LET_COMMAND, node, name);
  }
}
