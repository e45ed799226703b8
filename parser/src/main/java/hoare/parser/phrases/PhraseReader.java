package hoare.parser.phrases;

import static hoare.parser.grammar.WhileLexer.BREAK;
import static hoare.parser.grammar.WhileLexer.CLOSE_ASSERTION;
import static hoare.parser.grammar.WhileLexer.CLOSE_BLOCK;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACKET;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.DO;
import static hoare.parser.grammar.WhileLexer.ELSE;
import static hoare.parser.grammar.WhileLexer.END;
import static hoare.parser.grammar.WhileLexer.END_PROCEDURE;
import static hoare.parser.grammar.WhileLexer.EOF;
import static hoare.parser.grammar.WhileLexer.EQUIVALENT;
import static hoare.parser.grammar.WhileLexer.FI;
import static hoare.parser.grammar.WhileLexer.FORMULA_NUMBER;
import static hoare.parser.grammar.WhileLexer.FUNCTION;
import static hoare.parser.grammar.WhileLexer.INVARIANT;
import static hoare.parser.grammar.WhileLexer.IS;
import static hoare.parser.grammar.WhileLexer.ITEM_LABEL;
import static hoare.parser.grammar.WhileLexer.JUSTIFICATION;
import static hoare.parser.grammar.WhileLexer.LEMMA;
import static hoare.parser.grammar.WhileLexer.LET;
import static hoare.parser.grammar.WhileLexer.LOCAL;
import static hoare.parser.grammar.WhileLexer.OD;
import static hoare.parser.grammar.WhileLexer.OPEN_ASSERTION;
import static hoare.parser.grammar.WhileLexer.OPEN_BLOCK;
import static hoare.parser.grammar.WhileLexer.OPEN_TERMS;
import static hoare.parser.grammar.WhileLexer.POST;
import static hoare.parser.grammar.WhileLexer.PRE;
import static hoare.parser.grammar.WhileLexer.PREDICATE;
import static hoare.parser.grammar.WhileLexer.PROCEDURE;
import static hoare.parser.grammar.WhileLexer.PROGRAM;
import static hoare.parser.grammar.WhileLexer.REPEAT;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.SPEC;
import static hoare.parser.grammar.WhileLexer.TERM_ELSE;
import static hoare.parser.grammar.WhileLexer.TERM_EQUIVALENT;
import static hoare.parser.grammar.WhileLexer.TERM_THEN;
import static hoare.parser.grammar.WhileLexer.THEN;
import static hoare.parser.grammar.WhileLexer.TRIPLE_NUMBER;
import static hoare.parser.grammar.WhileLexer.UNCLOSED;
import static hoare.parser.grammar.WhileLexer.UNTIL;
import static hoare.parser.grammar.WhileLexer.VARIANT;
import static java.util.Objects.requireNonNull;

import hoare.parser.grammar.WhileParser;
import hoare.parser.phrases.Phrase.Kind;
import hoare.parser.text.Diagnostic;
import hoare.parser.text.Limits;
import hoare.parser.text.Rejection;
import hoare.parser.text.Source;
import hoare.parser.text.Span;
import hoare.parser.tokens.Tokenizer;
import hoare.parser.tokens.row.Lexeme;
import hoare.parser.tokens.row.TokenTypes;
import hoare.syntax.Command;
import hoare.syntax.Conventions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/**
 * Parses phrase after phrase. After an error it picks up at the next one, so that all are found.
 */
public final class PhraseReader {
  private final Source source;
  private final List<Lexeme> lexemes;
  private final Declarations declarations;
  private final Consumer<Diagnostic> report;
  private final SyntaxErrors errors;
  private final PhraseBuilder builder;
  private final CommonTokenStream stream;
  private final WhileParser parser;
  private int lastErrorLine;

  /**
   * The errors of declarations go to {@code declarations}, all other diagnostics to {@code report}.
   */
  public PhraseReader(
      Source source,
      boolean preferEquivalences,
      Conventions conventions,
      Declarations declarations,
      Consumer<Diagnostic> report) {
    this.source = source;
    this.declarations = declarations;
    this.report = report;
    lexemes = Tokenizer.tokenize(source, preferEquivalences, report);
    errors = new SyntaxErrors(source, lexemes, declarations);
    Ambiguities ambiguities = new Ambiguities(source, lexemes, report);
    new TokenDoubts(source, lexemes, report).find();
    builder = new PhraseBuilder(lexemes, declarations, ambiguities, errors, conventions);
    List<Token> tokens = new ArrayList<>();
    for (int i = 0; i < lexemes.size(); i++) {
      tokens.add(token(lexemes.get(i)));
      if (type(i) == FUNCTION || type(i) == PREDICATE) {
        declarations.announceFunction(lexemes.get(i + 1).text());
      }
    }
    stream = new CommonTokenStream(new ListTokenSource(tokens));
    stream.fill();
    parser = new WhileParser(stream);
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
  }

  private static Token token(Lexeme lexeme) {
    CommonToken token = new CommonToken(lexeme.type(), lexeme.text());
    token.setStartIndex(lexeme.span().start());
    token.setStopIndex(lexeme.span().end() - 1);
    return token;
  }

  private int type(int index) {
    return index < lexemes.size() ? lexemes.get(index).type() : EOF;
  }

  public List<Phrase> read() {
    List<Phrase> phrases = new ArrayList<>();
    while (stream.index() < lexemes.size()) {
      int start = stream.index();
      try {
        Phrase phrase = builder.visit(parse(start));
        requireSeparator(phrases, phrase);
        phrases.add(phrase);
      } catch (Rejection rejection) {
        phrases.add(recover(start, rejection.diagnostic(), phrases));
      }
    }

    return phrases;
  }

  private WhileParser.PhraseContext parse(int start) {
    try {
      WhileParser.PhraseContext phrase = parser.phrase();
      if (stream.index() - start > Limits.PHRASE_TOKENS) {
        throw Rejection.limit(
            lexemes.get(start).span(),
            "this command or assertion has more than " + Limits.PHRASE_TOKENS + " symbols",
            "");
      }
      return phrase;
    } catch (ParseCancellationException cancelled) {
      RecognitionException cause = (RecognitionException) requireNonNull(cancelled.getCause());
      int at = cause.getOffendingToken().getTokenIndex();
      stream.seek(at);
      throw new Rejection(errors.explain(start, at, cause.getExpectedTokens()::contains));
    }
  }

  private void requireSeparator(List<Phrase> before, Phrase phrase) {
    if (before.isEmpty()
        || phrase.startsLine()
        || !phrase.is(Kind.COMMAND, Kind.USE, Kind.IF, Kind.WHILE, Kind.REPEAT)) {
      return;
    }
    Phrase previous = before.get(before.size() - 1);
    if (previous.command().filter(command -> !(command instanceof Command.Test)).isPresent()
        || (previous.is(Kind.TERMS) && !previous.exprs().isEmpty())) {
      boolean afterDo =
          phrase.is(Kind.WHILE) && before.size() > 1 && before.get(before.size() - 2).is(Kind.DO);
      throw new Rejection(
          phrase.span(),
          "expected `;` or a new line before this command",
          afterDo ? "a loop that tests last needs its braces: `do { c } while (b);`" : "");
    }
  }

  /**
   * Skips the rest of the phrase, and stands in for it with one that separates items as it would.
   */
  private Phrase recover(int start, Diagnostic error, List<Phrase> before) {
    int end = Math.max(stream.index(), start + 1);
    boolean assertion = type(start) == OPEN_ASSERTION;
    while (end < lexemes.size()
        && !(assertion ? type(end - 1) == CLOSE_ASSERTION : startsPhrase(end))) {
      end++;
    }
    stream.seek(end);
    Lexeme first = lexemes.get(start);
    Kind kind =
        switch (first.type()) {
          case OPEN_ASSERTION, UNCLOSED -> Kind.ASSERTION;
          case FUNCTION, PREDICATE, LET -> Kind.DECLARATION;
          case OPEN_TERMS -> Kind.TERMS;
          case LEMMA -> Kind.LEMMA;
          case PROCEDURE -> Kind.PROCEDURE;
          default -> Kind.BROKEN;
        };
    String name =
        kind == Kind.LEMMA || kind == Kind.PROCEDURE
            ? first.text()
            : type(start + 1) == EOF ? "" : lexemes.get(start + 1).text();
    Phrase previous = before.isEmpty() ? Phrase.nothing(Span.NONE) : before.get(before.size() - 1);
    if (kind == Kind.BROKEN
        && previous.is(Kind.DECLARATION)
        && (!first.startsLine() || TokenTypes.isInfix(first.type()))) {
      // What parsed was only the first part of the declaration.
      kind = Kind.DECLARATION;
      name = previous.name();
    }
    if (kind == Kind.BROKEN
        && previous.is(Kind.LEMMA)
        && (!first.startsLine() || TokenTypes.isInfix(first.type()))) {
      // The lemma would be judged without the rest of its formula.
      report.accept(error);
      before.remove(before.size() - 1);
      return new Phrase(
          Kind.LEMMA,
          previous.span().to(lexemes.get(end - 1).span()),
          previous.startsLine(),
          previous.afterBlankLine(),
          previous.name(),
          List.of(),
          Optional.empty());
    }
    if (kind == Kind.DECLARATION) {
      declarations.markBroken(name, error);
    } else if (source.line(error.span().start()) != lastErrorLine
        || previous.is(Kind.SEMICOLON)
        || assertion) {
      report.accept(error);
    }
    lastErrorLine = source.line(error.span().start());
    Span span = first.span().to(lexemes.get(end - 1).span());
    return new Phrase(
        kind, span, first.startsLine(), first.afterBlankLine(), name, List.of(), Optional.empty());
  }

  private boolean startsPhrase(int i) {
    return switch (type(i)) {
      case SEMICOLON,
          THEN,
          ELSE,
          FI,
          DO,
          REPEAT,
          UNTIL,
          OD,
          END,
          OPEN_ASSERTION,
          OPEN_BLOCK,
          CLOSE_BLOCK,
          SPEC,
          ITEM_LABEL,
          BREAK,
          PROGRAM,
          FUNCTION,
          PREDICATE,
          LET,
          INVARIANT,
          VARIANT,
          PRE,
          POST,
          TRIPLE_NUMBER,
          FORMULA_NUMBER,
          JUSTIFICATION,
          EQUIVALENT,
          OPEN_TERMS,
          LEMMA,
          PROCEDURE,
          END_PROCEDURE,
          LOCAL,
          IS ->
          true;
      case CLOSE_PAREN, CLOSE_BRACKET, CLOSE_BRACE, TERM_THEN, TERM_ELSE, TERM_EQUIVALENT -> false;
      default ->
          lexemes.get(i).startsLine()
              && !TokenTypes.isInfix(type(i))
              && !TokenTypes.wantsOperand(type(i - 1));
    };
  }
}
