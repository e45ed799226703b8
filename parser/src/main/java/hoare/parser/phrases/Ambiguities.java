package hoare.parser.phrases;

import static hoare.parser.grammar.WhileLexer.AT_MOST;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACKET;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.DIVIDE;
import static hoare.parser.grammar.WhileLexer.DOT;
import static hoare.parser.grammar.WhileLexer.JUXTAPOSE;
import static hoare.parser.grammar.WhileLexer.MOD;
import static hoare.parser.grammar.WhileLexer.NAME;

import hoare.parser.grammar.WhileParser.AssignContext;
import hoare.parser.grammar.WhileParser.ComparisonContext;
import hoare.parser.grammar.WhileParser.ExprContext;
import hoare.parser.grammar.WhileParser.ExprsContext;
import hoare.parser.grammar.WhileParser.InfixContext;
import hoare.parser.grammar.WhileParser.QuantifiedContext;
import hoare.parser.text.Diagnostic;
import hoare.parser.text.Source;
import hoare.parser.text.Span;
import hoare.parser.tokens.Lexeme;
import hoare.syntax.Expr;
import hoare.syntax.Trees;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antlr.v4.runtime.tree.ParseTree;

/** Warns of text that parses, but means something else in the notation that it may come from. */
record Ambiguities(Source source, Consumer<Diagnostic> warnings) {
  private static final Pattern FOREIGN_NUMERAL =
      Pattern.compile("(?i)0x\\p{XDigit}+|0b[01]+|\\d+e\\d+|\\d+(_\\d{3})++");

  /** A comment that stands as close as an operator would, and holds nothing but a simple term. */
  private static final Pattern FLOOR_DIVISION =
      Pattern.compile(" ?(// ?(\\w+)(?: ?[-+*] ?\\w+)?);?\\s*");

  private void warn(Span span, String reading, String help) {
    warnings.accept(Diagnostic.ambiguous(span, reading, help));
  }

  /** For text that may well be meant as it is read, and so must not fail under {@code --strict}. */
  private void note(Span span, String reading, String help) {
    warnings.accept(Diagnostic.ambiguous(span, reading, help).asNote());
  }

  void inTokens(List<Lexeme> lexemes) {
    Set<String> names =
        lexemes.stream()
            .filter(lexeme -> lexeme.type() == NAME)
            .map(Lexeme::text)
            .collect(Collectors.toSet());
    for (int i = 0; i < lexemes.size(); i++) {
      Lexeme lexeme = lexemes.get(i);
      if (i + 1 == lexemes.size() || lexemes.get(i + 1).startsLine()) {
        inComment(lexeme, names);
      } else if (i > 0) {
        inOperator(lexemes.get(i - 1), lexeme, lexemes.get(i + 1));
      }
    }
  }

  private void inOperator(Lexeme left, Lexeme operator, Lexeme right) {
    Span all = left.span().to(right.span());
    if (operator.type() == JUXTAPOSE
        && FOREIGN_NUMERAL.matcher(left.text() + right.text()).matches()) {
      warn(
          all,
          "this is read as `%s * %s`".formatted(left.text(), right.text()),
          "a number is written in decimal digits alone; to multiply, write `*`");
    } else if ((operator.text().equals("!>") || operator.text().equals("!<"))
        && left.span().end() == operator.span().start()) {
      note(
          operator.span(),
          "`%s` is read as `%s`, not as a factorial"
              .formatted(operator.text(), operator.type() == AT_MOST ? "≤" : "≥"),
          "put a space after the `!` of a factorial, or else before it");
    }
  }

  private void inComment(Lexeme last, Set<String> names) {
    if (last.type() != NAME && last.type() != CLOSE_PAREN && last.type() != CLOSE_BRACKET) {
      return;
    }
    int start = last.span().end();
    Matcher comment =
        FLOOR_DIVISION.matcher(
            source.text(new Span(start, source.lineSpan(source.line(start)).end())));
    if (comment.matches()
        && (comment.group(2).matches("\\d+") || names.contains(comment.group(2)))) {
      note(
          new Span(last.span().start(), start + comment.end(1)),
          "`" + comment.group(1) + "` is read as a comment, not as a division",
          "to divide, write `/`; otherwise put two spaces before the comment");
    }
  }

  void inInfix(InfixContext node) {
    int type = node.op.getType();
    if ((type == DIVIDE || type == MOD)
        && node.expr(1) instanceof InfixContext divisor
        && divisor.op.getType() == JUXTAPOSE) {
      warn(
          NodePlaces.of(divisor),
          "all of " + source.quote(NodePlaces.of(divisor)) + " is taken as the divisor",
          "put brackets around the divisor");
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

  void inMiddleOfChain(Expr middle) {
    if (source.text(middle.span()).contains(" ^ ")) {
      warn(
          middle.span(),
          "this is read as a power, in a chain of comparisons",
          "for \"and\", write `∧` or `&&`");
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
