package hoare.lambda.reading;

import static hoare.lambda.grammar.MetalanguageParser.COMMA;
import static hoare.lambda.grammar.MetalanguageParser.DEFINES;
import static hoare.lambda.grammar.MetalanguageParser.DOT;
import static hoare.lambda.grammar.MetalanguageParser.ELSE;
import static hoare.lambda.grammar.MetalanguageParser.LAMBDA;
import static hoare.lambda.grammar.MetalanguageParser.LOCAL;
import static hoare.lambda.grammar.MetalanguageParser.NAME;
import static hoare.lambda.grammar.MetalanguageParser.RULE;
import static hoare.lambda.grammar.MetalanguageParser.THEN;
import static hoare.lambda.grammar.MetalanguageParser.UNKNOWN;

import hoare.lambda.grammar.MetalanguageParser;
import hoare.lambda.grammar.MetalanguageParser.OpenContext;
import hoare.lambda.grammar.MetalanguageParser.TermContext;
import hoare.parser.text.Limits;
import hoare.parser.text.Rejection;
import hoare.parser.text.Source;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.IntervalSet;

/** Makes a parser that stops at its first error, and words that error. */
final class GrammarErrors extends BaseErrorListener {
  private static final int MAX_NAMES = 500;

  private final Source source;
  private final TokenRow row;

  private GrammarErrors(Source source, TokenRow row) {
    this.source = source;
    this.row = row;
  }

  static MetalanguageParser parser(Source source, TokenRow row) {
    GrammarErrors errors = new GrammarErrors(source, row);
    errors.checkBrackets();
    if (row.tokens().stream()
            .filter(token -> token.getType() == NAME)
            .map(Token::getText)
            .distinct()
            .count()
        > MAX_NAMES) {
      throw Rejection.limit(
          row.span(),
          "this term has more than " + MAX_NAMES + " different names",
          "give names to its parts");
    }
    MetalanguageParser parser =
        new MetalanguageParser(new CommonTokenStream(new ListTokenSource(row.tokens())));
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    parser.removeErrorListeners();
    parser.addErrorListener(errors);
    return parser;
  }

  private void checkBrackets() {
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < row.size(); i++) {
      if (row.nesting(i) > 0) {
        open.push(i);
        if (open.size() > Limits.NESTING) {
          throw Rejection.limit(
              row.span(i),
              "brackets are nested more than " + Limits.NESTING + " deep",
              "give names to the inner parts");
        }
      } else if (row.nesting(i) < 0) {
        if (open.isEmpty()) {
          throw new Rejection(row.span(i), quote(i) + " closes no bracket", "");
        }
        // The grammar numbers each closer right after its opener.
        int opener = open.pop();
        if (row.type(i) != row.type(opener) + 1) {
          throw new Rejection(
              row.span(opener), "this " + quote(opener) + " is closed by " + quote(i), "");
        }
      }
    }
    if (!open.isEmpty()) {
      throw new Rejection(
          row.span(open.getFirst()),
          "this " + quote(open.getFirst()) + " is not closed",
          row.text(open.getFirst()).equals("<")
              ? "if it compares, put spaces on both sides of it"
              : "");
    }
  }

  private String quote(int index) {
    return source.quote(row.span(index));
  }

  @Override
  public void syntaxError(
      Recognizer<?, ?> recognizer,
      Object symbol,
      int line,
      int column,
      String message,
      RecognitionException failure) {
    int index = Math.min(((Token) symbol).getTokenIndex(), row.size());
    MetalanguageParser parser = (MetalanguageParser) recognizer;
    String needed = needed(parser.getContext(), parser.getExpectedTokens(), index);
    if (index == row.size()) {
      throw new Rejection(
          row.span(index - 1),
          (needed.isEmpty() ? "something" : needed) + " is missing after " + quote(index - 1),
          help(parser.getContext(), index));
    }
    throw new Rejection(
        row.span(index),
        needed.isEmpty()
            ? quote(index) + " cannot stand here"
            : needed + " is needed before " + quote(index),
        help(parser.getContext(), index));
  }

  /** Empty if the token itself is to blame. */
  private String needed(ParserRuleContext phrase, IntervalSet expected, int index) {
    if (List.of(UNKNOWN, RULE, LOCAL, DEFINES).contains(row.type(index))
        || expected.contains(Token.EOF)) {
      return "";
    }
    if (expected.contains(LAMBDA)) {
      return row.endsOperand(index - 1) ? "" : "a term";
    }
    if (phrase instanceof TermContext && expected.contains(COMMA)) {
      return "`,` with the second branch";
    }
    if (expected.contains(RULE)) {
      return "a type";
    }
    return expected.contains(DOT)
        ? "`.`"
        : expected.contains(THEN)
            ? "`then`"
            : expected.contains(ELSE) ? "`else`" : expected.contains(NAME) ? "a variable" : "";
  }

  private String help(ParserRuleContext phrase, int index) {
    return switch (row.type(index)) {
      case RULE -> "α, β, γ and η name the rules, and stand right after an arrow, as in `→β`";
      case LOCAL -> "define the name on a line of its own, or write `(λx. t) s`";
      case DEFINES -> "a definition has a name and variables on the left, as in `f x y = t`";
      default ->
          phrase instanceof OpenContext open && open.LAMBDA() != null
              ? "a function is written `λx y. t`, `λ(x, y). t`, `λx : Int. t` or `λ(x : Int) (y : Bool). t`"
              : row.type(index) == COMMA
                      || (phrase instanceof TermContext term && term.ARROW() != null)
                  ? "a conditional is written `b → s, t`, and a tuple `⟨s, t⟩`"
                  : "";
    };
  }
}
