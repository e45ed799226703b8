package hoare.parser.phrases;

import static hoare.parser.grammar.WhileLexer.AND;
import static hoare.parser.grammar.WhileLexer.ASSERT;
import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.ASSUME;
import static hoare.parser.grammar.WhileLexer.BAR;
import static hoare.parser.grammar.WhileLexer.CASE;
import static hoare.parser.grammar.WhileLexer.CLOSE_ASSERTION;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACKET;
import static hoare.parser.grammar.WhileLexer.CLOSE_FANCY;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.COMMA;
import static hoare.parser.grammar.WhileLexer.EOF;
import static hoare.parser.grammar.WhileLexer.EXISTS;
import static hoare.parser.grammar.WhileLexer.FORALL;
import static hoare.parser.grammar.WhileLexer.FUNCTION;
import static hoare.parser.grammar.WhileLexer.GUARD_ARROW;
import static hoare.parser.grammar.WhileLexer.IF;
import static hoare.parser.grammar.WhileLexer.IFF;
import static hoare.parser.grammar.WhileLexer.IMPLIES;
import static hoare.parser.grammar.WhileLexer.INVARIANT;
import static hoare.parser.grammar.WhileLexer.ITER;
import static hoare.parser.grammar.WhileLexer.LATEX;
import static hoare.parser.grammar.WhileLexer.LET;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NOT;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.OPEN_ASSERTION;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_COMMENT;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.OR;
import static hoare.parser.grammar.WhileLexer.POST;
import static hoare.parser.grammar.WhileLexer.PRE;
import static hoare.parser.grammar.WhileLexer.PREDICATE;
import static hoare.parser.grammar.WhileLexer.RANGE;
import static hoare.parser.grammar.WhileLexer.READ;
import static hoare.parser.grammar.WhileLexer.STEP;
import static hoare.parser.grammar.WhileLexer.TERM_ELSE;
import static hoare.parser.grammar.WhileLexer.TERM_IF;
import static hoare.parser.grammar.WhileLexer.TERM_THEN;
import static hoare.parser.grammar.WhileLexer.UNCLOSED;
import static hoare.parser.grammar.WhileLexer.UNKNOWN;
import static hoare.parser.grammar.WhileLexer.UNTIL;
import static hoare.parser.grammar.WhileLexer.WHILE;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Source;
import hoare.parser.text.SourceBuilder;
import hoare.parser.text.Span;
import hoare.parser.tokens.row.Lexeme;
import hoare.parser.tokens.row.TokenTypes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Says in a student's words why a phrase did not parse. */
record SyntaxErrors(Source source, List<Lexeme> lexemes, Declarations declarations) {
  private static final List<Map.Entry<Integer, String>> EXPECTED =
      List.of(
          Map.entry(TERM_THEN, "`then`"),
          Map.entry(TERM_ELSE, "`else`, since a conditional term needs both values"),
          Map.entry(GUARD_ARROW, "`→` after the guard"),
          Map.entry(CLOSE_PAREN, "`)`"),
          Map.entry(CLOSE_BRACKET, "`]`"),
          Map.entry(CLOSE_ASSERTION, "an operator or the end of the assertion"),
          Map.entry(ASSIGN, "`:=`"),
          Map.entry(RANGE, "`..`"),
          Map.entry(COMMA, "`,`"),
          Map.entry(NAME, "a name"));

  int type(int i) {
    return i >= 0 && i < lexemes.size() ? lexemes.get(i).type() : EOF;
  }

  Span span(int i) {
    return lexemes.get(i).span();
  }

  String quote(int i) {
    if (i >= lexemes.size()) {
      return "the end of the file";
    }
    return source.chars(span(i)).equals(SourceBuilder.BREAK.strip())
        ? "the end of the item"
        : source.quote(span(i));
  }

  boolean startsLine(int i) {
    return i >= lexemes.size() || lexemes.get(i).startsLine();
  }

  /**
   * The error in the phrase from token {@code start}, which could not go on with token {@code at}.
   */
  Diagnostic explain(int start, int at, IntPredicate expected) {
    Optional<Diagnostic> alone = badToken(at);
    if (alone.isPresent()) {
      return alone.get();
    }
    if (at == start) {
      return badStart(at);
    }
    int before = type(at - 1);
    if (TokenTypes.wantsOperand(before)) {
      return missingOperand(at);
    }
    int open = innermostOpener(start, at);
    if (open >= 0 && !isClosedLater(open, at)) {
      return unclosed(open);
    }
    if (IntStream.range(start, at)
        .anyMatch(i -> (type(i) == FORALL || type(i) == EXISTS) && onlyNames(i + 1, at))) {
      return Diagnostic.syntax(
          placeOf(at),
          "expected `.` after the quantifier's variables, but found " + quote(at),
          "a quantifier is written `∀k. 0 <= k < n → …`");
    }
    String wanted =
        EXPECTED.stream()
            .filter(entry -> expected.test(entry.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse("an operator");
    if (type(start) == FUNCTION || type(start) == PREDICATE) {
      if (type(at) == COLON) {
        return Diagnostic.syntax(
            span(at),
            "a function has no types",
            "write `function f(x) = t`; one with commands is a `procedure f(x) returns (r)`");
      }
      wanted = wanted.replace(":=", "=");
    }
    return Diagnostic.syntax(
        placeOf(at), "expected " + wanted + ", but found " + quote(at), advice(at));
  }

  /** A token on a later line is innocent: something is missing at the end of the line before. */
  private Span placeOf(int at) {
    return span(startsLine(at) ? at - 1 : at);
  }

  private boolean onlyNames(int from, int to) {
    return IntStream.range(from, to).allMatch(i -> type(i) == NAME || type(i) == COMMA);
  }

  String advice(int at) {
    if (type(at) == COLON) {
      return "a quantifier is written `∀k. 0 <= k < n → …`";
    }
    if (type(at) == ASSIGN) {
      return "to compare, write `=`";
    }
    if (type(at) == OPEN_BRACKET || type(at) == OPEN_PAREN) {
      return "an index or argument list must touch its name; to multiply, write `*`";
    }
    if (type(at) != NAME && type(at) != NUMBER) {
      return "";
    }
    return misspelling(at - 1)
        .or(() -> misspelling(at))
        .orElse(
            lexemes.get(at).text().length() > 2 && type(at) == NAME
                ? quote(at)
                    + " is no operator; join conditions with `∧`, `∨` or `→`, and start a remark with `//`"
                : "to multiply, write `*`");
  }

  Optional<String> misspelling(int i) {
    if (type(i) != NAME || lexemes.get(i).text().length() < 2) {
      return Optional.empty();
    }
    return ForeignWords.advice(lexemes.get(i).text());
  }

  Optional<Diagnostic> badToken(int at) {
    return Optional.ofNullable(
        switch (type(at)) {
          case UNCLOSED -> unclosed(at);
          case OPEN_COMMENT ->
              Diagnostic.syntax(
                  new Span(span(at).start(), span(at).start() + 2),
                  "this comment is never closed",
                  "end it with `*/`");
          case LATEX ->
              Diagnostic.syntax(
                  span(at), "the LaTeX command " + quote(at) + " is not one that hoare reads");
          case UNKNOWN -> strangeCharacter(at);
          case STEP ->
              Diagnostic.syntax(
                  span(at),
                  quote(at) + " stands after its variable, as a command of its own",
                  "change the variable before or after this command; a comment starts with `//`");
          default -> null;
        });
  }

  private Diagnostic strangeCharacter(int at) {
    int c = source.codePointAt(span(at).start());
    if (c == 0xFFFD) {
      return Diagnostic.syntax(
          span(at),
          "a character here was lost in the file's encoding",
          "type it again, and save the file as UTF-8");
    }
    String shown = Character.isISOControl(c) ? "the character" : quote(at);
    return Diagnostic.syntax(
        span(at),
        "%s (U+%04X) has no meaning here".formatted(shown, c),
        c == '√'
            ? "say what the root is, as in `r * r <= x < (r + 1) * (r + 1)`"
            : c == '"' ? "there are no strings" : "");
  }

  private Diagnostic missingOperand(int at) {
    String what =
        switch (type(at - 1)) {
          case IF,
              TERM_IF,
              WHILE,
              UNTIL,
              CASE,
              ITER,
              BAR,
              NOT,
              AND,
              OR,
              IMPLIES,
              IFF,
              ASSUME,
              ASSERT ->
              "a condition";
          case OPEN_ASSERTION, INVARIANT, PRE, POST -> "an assertion";
          case READ, FORALL, EXISTS, LET -> "a name";
          default -> "a term";
        };
    String help =
        type(at) == BAR
            ? "close an absolute value with a second `|`"
            : type(at) == ASSIGN
                ? quote(at - 1) + " cannot be a variable"
                : type(at - 1) == FORALL || type(at - 1) == EXISTS
                    ? "a quantifier is written `∀k. 0 <= k < n → …`"
                    : "";
    return Diagnostic.syntax(
        placeOf(at),
        "expected %s after %s, but found %s".formatted(what, quote(at - 1), quote(at)),
        help);
  }

  private Diagnostic badStart(int at) {
    int type = type(at);
    if (type == ASSIGN && at >= 2 && startsLine(at - 1) && TokenTypes.wantsOperand(type(at - 2))) {
      return missingOperand(at - 1);
    }
    if (type == CLOSE_PAREN
        || type == CLOSE_BRACKET
        || type == CLOSE_BRACE
        || type == CLOSE_FANCY) {
      return Diagnostic.syntax(
          span(at),
          "this " + quote(at) + " closes nothing",
          "remove it, or add its opening bracket");
    }
    if (type == ASSIGN && at > 0 && !startsLine(at)) {
      return Diagnostic.syntax(
          span(at),
          "an assignment cannot start after " + quote(at - 1),
          type(at - 1) == NAME
              ? "to compare, write `=`; to start a new command, put `;` before its variable"
              : "only a variable or an array's cell can be assigned");
    }
    return Diagnostic.syntax(
        span(at),
        "expected a command, but found " + quote(at),
        type == COLON
            ? "a `:` may follow the condition of `if` or `while`, and a quantifier is written `∀k. 0 <= k < n → …`"
            : "");
  }

  private int innermostOpener(int start, int at) {
    int depth = 0;
    for (int i = at - 1; i >= start; i--) {
      depth += nesting(i);
      if (depth > 0) {
        return i;
      }
    }
    return -1;
  }

  private int nesting(int i) {
    return switch (type(i)) {
      case OPEN_PAREN, OPEN_BRACKET -> 1;
      case CLOSE_PAREN, CLOSE_BRACKET -> -1;
      default -> 0;
    };
  }

  private boolean isClosedLater(int open, int at) {
    int depth = 1;
    for (int i = at;
        i < lexemes.size() && !TokenTypes.isImperative(type(i)) && type(i) != CLOSE_ASSERTION;
        i++) {
      depth += nesting(i);
      if (depth == 0) {
        return type(i) == (type(open) == OPEN_PAREN ? CLOSE_PAREN : CLOSE_BRACKET);
      }
    }
    return false;
  }

  private Diagnostic unclosed(int open) {
    String rest =
        source.text(
            new Span(span(open).start(), source.lineSpan(source.line(span(open).start())).end()));
    return Diagnostic.syntax(
        span(open),
        "this " + quote(open) + " is never closed",
        rest.matches(".*//.*[})\\]].*") ? "`//` starts a comment; to divide, write `/`" : "");
  }
}
