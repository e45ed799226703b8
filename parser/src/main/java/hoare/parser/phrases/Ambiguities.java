package hoare.parser.phrases;

import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.AT_LEAST;
import static hoare.parser.grammar.WhileLexer.AT_MOST;
import static hoare.parser.grammar.WhileLexer.DIVIDE;
import static hoare.parser.grammar.WhileLexer.DOT;
import static hoare.parser.grammar.WhileLexer.EQUAL;
import static hoare.parser.grammar.WhileLexer.GREATER;
import static hoare.parser.grammar.WhileLexer.JUXTAPOSE;
import static hoare.parser.grammar.WhileLexer.LESS;
import static hoare.parser.grammar.WhileLexer.MINUS;
import static hoare.parser.grammar.WhileLexer.MOD;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.PLUS;
import static hoare.parser.grammar.WhileLexer.POWER;
import static hoare.parser.grammar.WhileLexer.STEP;
import static hoare.parser.grammar.WhileLexer.TIMES;
import static hoare.parser.grammar.WhileLexer.UPDATE;

import hoare.parser.grammar.WhileParser.AssignContext;
import hoare.parser.grammar.WhileParser.ComparisonContext;
import hoare.parser.grammar.WhileParser.ExprContext;
import hoare.parser.grammar.WhileParser.ExprsContext;
import hoare.parser.grammar.WhileParser.InfixContext;
import hoare.parser.grammar.WhileParser.QuantifiedContext;
import hoare.parser.text.Diagnostic;
import hoare.parser.text.Doubt;
import hoare.parser.text.Edit;
import hoare.parser.text.Source;
import hoare.parser.text.Span;
import hoare.parser.tokens.row.Lexeme;
import hoare.syntax.Expr;
import hoare.syntax.Trees;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antlr.v4.runtime.tree.ParseTree;

/** Warns of text that parses, but means something else in the notation that it may come from. */
record Ambiguities(Source source, List<Lexeme> lexemes, Consumer<Diagnostic> warnings) {

  private void warn(Span span, String reading, String help) {
    warnings.accept(Diagnostic.ambiguous(span, reading, help));
  }

  /** Whether the file computes with the name, or orders it. */
  boolean isNumber(String name) {
    return IntStream.range(0, lexemes.size())
        .filter(
            i ->
                switch (lexemes.get(i).type()) {
                  case PLUS,
                      MINUS,
                      TIMES,
                      DIVIDE,
                      MOD,
                      POWER,
                      UPDATE,
                      STEP,
                      LESS,
                      AT_MOST,
                      GREATER,
                      AT_LEAST ->
                      true;
                  case ASSIGN, EQUAL ->
                      i + 1 < lexemes.size() && lexemes.get(i + 1).type() == NUMBER;
                  default -> false;
                })
        .flatMap(i -> IntStream.of(i - 1, i + 1))
        .anyMatch(i -> i >= 0 && i < lexemes.size() && lexemes.get(i).text().equals(name));
  }

  private String text(ExprContext node) {
    return source.text(NodePlaces.of(node));
  }

  /** In {@code 0 <= i, j < n}, each bound may be meant for both names. */
  private void inHalves(ComparisonContext lower, ComparisonContext upper) {
    String above = " " + upper.op.getText() + " " + text(upper.expr(1));
    String below = text(lower.expr(0)) + " " + lower.op.getText() + " ";
    Span first = NodePlaces.of(lower);
    Span second = NodePlaces.of(upper);
    warnings.accept(
        Doubt.quiet(
            "layout.ambiguous",
            first.to(second),
            "`%s ∧ %s`".formatted(text(lower), text(upper)),
            "`%s%s ∧ %s%s`".formatted(text(lower), above, below, text(upper)),
            "give each name its own bounds, or write `∧` for the comma",
            List.of(Edit.insertion(first.end(), above), Edit.insertion(second.start(), below))));
  }

  void inInfix(InfixContext node) {
    int type = node.op.getType();
    if ((type == DIVIDE || type == MOD)
        && node.expr(1) instanceof InfixContext divisor
        && divisor.op.getType() == JUXTAPOSE) {
      Span all = NodePlaces.of(divisor);
      warnings.accept(
          Diagnostic.ambiguous(
                  all,
                  "all of " + source.quote(all) + " is taken as the divisor",
                  "put brackets around the divisor")
              .doubting(
                  "a division by " + source.quote(all),
                  "one by `" + text(divisor.expr(0)) + "`",
                  List.of(Edit.insertion(NodePlaces.of(divisor.expr(1)).start(), " * "))));
    } else if (type == DOT) {
      inJoin(node);
    }
  }

  private void inJoin(InfixContext join) {
    Span around = NodePlaces.of(join.expr(0).getStop()).to(NodePlaces.of(join.expr(1).getStart()));
    boolean inChain =
        Stream.of(join.getParent(), join.expr(0))
            .anyMatch(other -> other instanceof InfixContext link && link.op.getType() == DOT);
    if (!inChain && source.text(around).matches("\\d+\\.\\d+")) {
      warn(
          around,
          source.quote(around)
              + " is a sequence of two numbers: `.` joins, and all numbers are whole",
          "");
    }
  }

  /** In C, {@code x = y = 0} assigns both. */
  void inAssignment(AssignContext node) {
    if (node.ASSIGN().getText().equals("=")
        && node.exprs().expr(0) instanceof ComparisonContext value
        && value.op.getText().equals("=")) {
      warn(
          NodePlaces.of(value.op),
          "this `=` is read as comparing, not as a second assignment",
          "write each assignment by itself, or `==` to compare");
    }
  }

  /** In {@code ∃x, x.s = input}, the comma may end the names, and the dot may join. */
  void inQuantifier(QuantifiedContext node, List<String> names, Expr body) {
    if (node.DOT() == null || node.COMMA().isEmpty()) {
      return;
    }
    String last = names.get(names.size() - 1);
    boolean touches =
        NodePlaces.of(node.DOT().getSymbol()).end() == NodePlaces.of(node.expr()).start();
    boolean unused = Trees.freeVariables(body).stream().noneMatch(free -> free.name().equals(last));
    if (Collections.frequency(names, last) > 1 || (touches && unused)) {
      warn(
          NodePlaces.of(node.NAME(names.size() - 1).getSymbol()),
          "`" + last + "` is read as a variable of the quantifier, not as the start of a join",
          "end the variables with `.` or `::`, not with a comma");
    }
  }

  /** In {@code ∀k, 0 <= k < n, a[k] = 0}, the second comma is "and", and ends the quantifier. */
  void inConjuncts(ExprsContext node, List<Expr> conjuncts) {
    Set<String> ended = new HashSet<>();
    for (int i = 1; i < conjuncts.size(); i++) {
      if (SharedBounds.areHalves(node.expr(i - 1), node.expr(i))) {
        inHalves((ComparisonContext) node.expr(i - 1), (ComparisonContext) node.expr(i));
      }
      ended.addAll(boundAtEnd(node.expr(i - 1)));
      for (Expr.Variable free : Trees.freeVariables(List.of(conjuncts.get(i)))) {
        if (ended.remove(free.name())) {
          warn(
              free.span(),
              "this `"
                  + free.name()
                  + "` is read as outside the quantifier, which ends at the comma",
              "write `∀k. P → Q` or `∃k. P ∧ Q`, or else put brackets around the quantifier");
        }
      }
    }
  }

  /** The names of the quantifiers that reach to the end of the formula. */
  private static Set<String> boundAtEnd(ExprContext formula) {
    Set<String> names = new HashSet<>();
    for (ParseTree last = formula;
        last instanceof ExprContext;
        last = last.getChild(last.getChildCount() - 1)) {
      if (last instanceof QuantifiedContext quantifier) {
        quantifier.NAME().forEach(name -> names.add(name.getText()));
      }
    }
    return names;
  }
}
