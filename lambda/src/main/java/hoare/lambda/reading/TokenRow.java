package hoare.lambda.reading;

import static hoare.lambda.grammar.MetalanguageParser.ARROW;
import static hoare.lambda.grammar.MetalanguageParser.BOTTOM;
import static hoare.lambda.grammar.MetalanguageParser.CLOSE_BRACE;
import static hoare.lambda.grammar.MetalanguageParser.CLOSE_ROUND;
import static hoare.lambda.grammar.MetalanguageParser.CLOSE_SQUARE;
import static hoare.lambda.grammar.MetalanguageParser.CLOSE_TUPLE;
import static hoare.lambda.grammar.MetalanguageParser.CROSS;
import static hoare.lambda.grammar.MetalanguageParser.IF;
import static hoare.lambda.grammar.MetalanguageParser.LAMBDA;
import static hoare.lambda.grammar.MetalanguageParser.LESS;
import static hoare.lambda.grammar.MetalanguageParser.NAME;
import static hoare.lambda.grammar.MetalanguageParser.NOT;
import static hoare.lambda.grammar.MetalanguageParser.NUMERAL;
import static hoare.lambda.grammar.MetalanguageParser.OPEN_BRACE;
import static hoare.lambda.grammar.MetalanguageParser.OPEN_ROUND;
import static hoare.lambda.grammar.MetalanguageParser.OPEN_SQUARE;
import static hoare.lambda.grammar.MetalanguageParser.OPEN_TUPLE;
import static hoare.lambda.grammar.MetalanguageParser.PLUS;
import static hoare.lambda.grammar.MetalanguageParser.PROJECTION;
import static hoare.lambda.grammar.MetalanguageParser.RULE;
import static hoare.lambda.grammar.MetalanguageParser.STAR;
import static hoare.lambda.grammar.MetalanguageParser.TYPE_ARROW;
import static hoare.lambda.grammar.MetalanguageParser.UNCLOSED;

import hoare.lambda.grammar.MetalanguageLexer;
import hoare.parser.text.Limits;
import hoare.parser.text.Rejection;
import hoare.parser.text.Source;
import hoare.parser.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** Tokens that follow each other, and what can be told of one from its neighbours. */
record TokenRow(List<CommonToken> tokens) {
  private static final Set<Integer> OPENERS =
      Set.of(OPEN_ROUND, OPEN_TUPLE, OPEN_SQUARE, OPEN_BRACE);
  private static final Set<Integer> CLOSERS =
      Set.of(CLOSE_ROUND, CLOSE_TUPLE, CLOSE_SQUARE, CLOSE_BRACE);
  private static final Set<Integer> ATOMS = Set.of(NAME, NUMERAL, PROJECTION, BOTTOM);

  static TokenRow of(Source source) {
    MetalanguageLexer lexer =
        new MetalanguageLexer(CharStreams.fromString(source.text(source.whole())));
    List<CommonToken> tokens = new ArrayList<>();
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      if (tokens.size() == Limits.pieces()) {
        throw Rejection.limit(
            span(token), "this file has more than " + tokens.size() + " symbols", "split it");
      }
      if (token.getType() == UNCLOSED) {
        throw new Rejection(span(token), "this comment is not closed", "end it with `*/`");
      }
      tokens.add((CommonToken) token);
    }
    return new TokenRow(tokens);
  }

  static Span span(Token token) {
    return new Span(token.getStartIndex(), token.getStopIndex() + 1);
  }

  static Span span(ParserRuleContext phrase) {
    return span(phrase.getStart()).to(span(phrase.getStop()));
  }

  Span span(int index) {
    return span(tokens.get(index));
  }

  Span span() {
    return span(0).to(span(size() - 1));
  }

  int size() {
    return tokens.size();
  }

  TokenRow part(int from, int to) {
    return new TokenRow(tokens.subList(from, to));
  }

  int type(int index) {
    return index < 0 || index >= size() ? Token.EOF : tokens.get(index).getType();
  }

  String text(int index) {
    return index < 0 || index >= size() ? "" : tokens.get(index).getText();
  }

  int line(int index) {
    return tokens.get(index).getLine();
  }

  int column(int index) {
    return tokens.get(index).getCharPositionInLine();
  }

  boolean opensLine(int index) {
    return index > 0 && line(index) > line(index - 1);
  }

  boolean touchesNext(int index) {
    return index >= 0 && index + 1 < size() && span(index).end() == span(index + 1).start();
  }

  /** 1 for an opening bracket, and -1 for a closing one. */
  int nesting(int index) {
    return OPENERS.contains(type(index)) ? 1 : CLOSERS.contains(type(index)) ? -1 : 0;
  }

  boolean endsOperand(int index) {
    return ATOMS.contains(type(index)) || nesting(index) < 0;
  }

  boolean startsOperand(int index) {
    int type = type(index);
    return ATOMS.contains(type)
        || nesting(index) > 0
        || type == LAMBDA
        || type == IF
        || type == NOT
        || type == LESS;
  }

  /** Where a type ends that starts here. An arrow that opens a line is no part of it. */
  int endOfType(int start) {
    int depth = 0;
    for (int i = start; ; i++) {
      depth += nesting(i);
      boolean fits =
          switch (type(i)) {
            case NAME, RULE, BOTTOM, STAR, CROSS, PLUS -> true;
            case ARROW, TYPE_ARROW -> depth > 0 || !opensLine(i);
            default -> nesting(i) != 0;
          };
      if (!fits
          || depth < 0
          || (i > start && opensLine(i) && depth == 0 && type(i) == NAME && type(i - 1) != ARROW)) {
        return i;
      }
    }
  }
}
