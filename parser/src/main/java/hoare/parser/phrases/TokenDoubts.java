package hoare.parser.phrases;

import static hoare.parser.grammar.WhileLexer.ASSERT;
import static hoare.parser.grammar.WhileLexer.AT_MOST;
import static hoare.parser.grammar.WhileLexer.CLOSE_ASSERTION;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACKET;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.DO;
import static hoare.parser.grammar.WhileLexer.FACTORIAL;
import static hoare.parser.grammar.WhileLexer.INVARIANT;
import static hoare.parser.grammar.WhileLexer.IS;
import static hoare.parser.grammar.WhileLexer.JUXTAPOSE;
import static hoare.parser.grammar.WhileLexer.LESS;
import static hoare.parser.grammar.WhileLexer.LET;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.OPEN_ASSERTION;
import static hoare.parser.grammar.WhileLexer.OPEN_BLOCK;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.POST;
import static hoare.parser.grammar.WhileLexer.PRE;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.UNEQUAL;

import hoare.parser.text.Diagnostic;
import hoare.parser.text.Doubt;
import hoare.parser.text.Edit;
import hoare.parser.text.Source;
import hoare.parser.text.Span;
import hoare.parser.tokens.row.Builtins;
import hoare.parser.tokens.row.Lexeme;
import hoare.parser.tokens.row.TokenTypes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the tokens that mean something else in the notation that the text may come from. */
final class TokenDoubts {
  private static final Pattern FOREIGN_NUMERAL =
      Pattern.compile("(?i)0x\\p{XDigit}+|0b[01]+|\\d+e\\d+|\\d+(_\\d{3})++");

  /** A comment that could go on with the term before it. */
  private static final Pattern FLOOR_DIVISION =
      Pattern.compile("( *)// ?\\(*(\\w+)(?: ?[-+*/%<>=!()\\[\\]]++ ?\\w*+)*+[;:]?\\s*");

  private static final Pattern SIMPLE_DIVISOR =
      Pattern.compile(" ?(// ?\\w+(?: ?[-+*] ?\\w+)?);?\\s*");

  private final Source source;
  private final List<Lexeme> lexemes;
  private final Consumer<Diagnostic> report;

  TokenDoubts(Source source, List<Lexeme> lexemes, Consumer<Diagnostic> report) {
    this.source = source;
    this.lexemes = lexemes;
    this.report = report;
  }

  void find() {
    Set<String> names = new HashSet<>();
    List<Integer> maybeFactorials = new ArrayList<>();
    boolean plainlyUnequal = false;
    boolean asserting = false;
    for (Lexeme lexeme : lexemes) {
      names.add(lexeme.type() == NAME ? lexeme.text() : "");
    }
    for (int i = 0; i < lexemes.size(); i++) {
      Lexeme lexeme = lexemes.get(i);
      int type = lexeme.type();
      asserting =
          type == OPEN_ASSERTION
              || type == INVARIANT
              || type == ASSERT
              || type == PRE
              || type == POST
              || type == LET
              || (asserting
                  && type != CLOSE_ASSERTION
                  && type != DO
                  && type != SEMICOLON
                  && type != IS
                  && type != OPEN_BLOCK);
      if (i + 1 == lexemes.size() || lexemes.get(i + 1).startsLine()) {
        inComment(lexeme, names);
      } else if (i > 0 && type == UNEQUAL && source.text(lexeme.span()).equals("!=")) {
        boolean doubtful = asserting && touches(i) && !lexemes.get(i + 1).text().equals("0");
        maybeFactorials.addAll(doubtful ? List.of(i) : List.of());
        plainlyUnequal |= !doubtful && touches(i);
      } else if (i > 0) {
        inOperator(i);
      }
    }
    if (!plainlyUnequal || lexemes.stream().anyMatch(lexeme -> lexeme.type() == FACTORIAL)) {
      maybeFactorials.forEach(this::inUnequal);
    }
  }

  private boolean touches(int i) {
    return lexemes.get(i - 1).span().end() == lexemes.get(i).span().start();
  }

  private void inUnequal(int i) {
    Span span = lexemes.get(i).span();
    report.accept(
        Doubt.quiet(
            "layout.ambiguous",
            span,
            "`≠`",
            "a factorial before `=`",
            "put a space between the `!` of a factorial and `=`, or else write `≠`",
            List.of(new Edit(span, "! ="))));
  }

  /** In {@code p := x < y < y ≤ 3 >}, either {@code <} may open the assertion. */
  private void inAngles(int open) {
    int depth = 0;
    for (int i = open + 1; i < lexemes.size() && lexemes.get(i).type() != CLOSE_ASSERTION; i++) {
      int type = lexemes.get(i).type();
      depth +=
          type == OPEN_PAREN || type == OPEN_BRACKET
              ? 1
              : type == CLOSE_PAREN || type == CLOSE_BRACKET ? -1 : 0;
      if (depth == 0 && (TokenTypes.isComparison(type) || TokenTypes.isConnective(type))) {
        if (type == LESS) {
          report.accept(
              Doubt.quiet(
                  "layout.ambiguous",
                  lexemes.get(open).span(),
                  "the start of the assertion",
                  "a comparison",
                  "put the assertion on a line of its own, or in braces",
                  List.of(Edit.insertion(lexemes.get(i).span().start(), "; "))));
        }
        return;
      }
    }
  }

  private void inOperator(int i) {
    Lexeme left = lexemes.get(i - 1);
    Lexeme operator = lexemes.get(i);
    String right = lexemes.get(i + 1).text();
    if (operator.type() == OPEN_ASSERTION
        && source.text(operator.span()).equals("<")
        && !operator.startsLine()
        && TokenTypes.endsOperand(left.type())) {
      inAngles(i);
    } else if (operator.type() == JUXTAPOSE
        && FOREIGN_NUMERAL.matcher(left.text() + right).matches()) {
      report.accept(
          Diagnostic.ambiguous(
              left.span().to(lexemes.get(i + 1).span()),
              "this is read as `%s * %s`".formatted(left.text(), right),
              "a number is written in decimal digits alone; to multiply, write `*`"));
    } else if (operator.type() == JUXTAPOSE && right.equals("(") && left.type() == NAME) {
      Builtins.usual(left.text())
          .flatMap(
              usual ->
                  usual.words().stream()
                      .filter(word -> !word.equalsIgnoreCase(left.text()))
                      .findFirst())
          .ifPresent(
              synonym ->
                  report.accept(
                      Doubt.quiet(
                          "name.suspicious",
                          left.span(),
                          "a product with the variable `" + left.text() + "`",
                          "the function",
                          "write `*` to multiply, or call the function `" + synonym + "`",
                          List.of(new Edit(left.span(), synonym)))));
    } else if (operator.type() == LESS
        && right.equals("-")
        && touches(i + 1)
        && !touches(i)
        && i + 2 < lexemes.size()
        && !touches(i + 2)) {
      report.accept(
          Diagnostic.ambiguous(
                  operator.span().to(lexemes.get(i + 1).span()),
                  "this is read as `<` and a minus, not as an assignment",
                  "write `x := t` to assign, or `x < -t` to compare")
              .asNote());
    } else if ((operator.text().equals("!>") || operator.text().equals("!<")) && touches(i)) {
      String read = operator.type() == AT_MOST ? "`≤`" : "`≥`";
      // It may well be meant as it is read, and so must not fail under --strict.
      report.accept(
          Diagnostic.ambiguous(
                  operator.span(),
                  "`%s` is read as %s, not as a factorial".formatted(operator.text(), read),
                  "put a space after the `!` of a factorial, or else before it")
              .asNote()
              .doubting(
                  read,
                  "a factorial",
                  List.of(new Edit(operator.span(), "! " + operator.text().substring(1) + " "))));
    }
  }

  private void inComment(Lexeme last, Set<String> names) {
    int start = last.span().end();
    int end = source.lineSpan(source.line(start)).end();
    String rest = source.chars(new Span(start, end));
    if (!rest.contains("//") || !TokenTypes.endsOperand(last.type())) {
      return;
    }
    Matcher comment = FLOOR_DIVISION.matcher(rest);
    if (!comment.matches()
        || !(comment.group(2).matches("\\d+") || names.contains(comment.group(2)))) {
      return;
    }
    Matcher simple = SIMPLE_DIVISOR.matcher(rest);
    String help = "to divide, write `/`; otherwise put two spaces before the comment";
    List<Edit> edits =
        List.of(
            new Edit(
                new Span(start + comment.end(1), end),
                rest.substring(comment.end(1)).replace("//", "/")));
    if (simple.matches() && last.type() != NUMBER) {
      report.accept(
          Diagnostic.ambiguous(
                  new Span(last.span().start(), start + simple.end(1)),
                  "`" + simple.group(1) + "` is read as a comment, not as a division",
                  help)
              .asNote()
              .doubting("a comment", "a division", edits));
    } else if (comment.group(1).length() < 2) {
      report.accept(
          Doubt.quiet(
              "layout.ambiguous", edits.get(0).span(), "a comment", "a division", help, edits));
    }
  }
}
