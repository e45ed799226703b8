package hoare.parser.tokens;

import static hoare.parser.grammar.WhileLexer.AND;
import static hoare.parser.grammar.WhileLexer.ASSERT;
import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.ASSUME;
import static hoare.parser.grammar.WhileLexer.BAR;
import static hoare.parser.grammar.WhileLexer.BREAK;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACKET;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.COMMA;
import static hoare.parser.grammar.WhileLexer.CONGRUENT;
import static hoare.parser.grammar.WhileLexer.COUNT_FROM;
import static hoare.parser.grammar.WhileLexer.COUNT_TO;
import static hoare.parser.grammar.WhileLexer.DIVIDE;
import static hoare.parser.grammar.WhileLexer.DO;
import static hoare.parser.grammar.WhileLexer.DOT;
import static hoare.parser.grammar.WhileLexer.ELSE;
import static hoare.parser.grammar.WhileLexer.EOF;
import static hoare.parser.grammar.WhileLexer.EQUAL;
import static hoare.parser.grammar.WhileLexer.EQUIVALENT;
import static hoare.parser.grammar.WhileLexer.EXISTS;
import static hoare.parser.grammar.WhileLexer.FALSE;
import static hoare.parser.grammar.WhileLexer.FI;
import static hoare.parser.grammar.WhileLexer.FORALL;
import static hoare.parser.grammar.WhileLexer.FORMULA_NUMBER;
import static hoare.parser.grammar.WhileLexer.FOR_PART;
import static hoare.parser.grammar.WhileLexer.FOR_SIGN;
import static hoare.parser.grammar.WhileLexer.HOLE;
import static hoare.parser.grammar.WhileLexer.IF;
import static hoare.parser.grammar.WhileLexer.IMPLIES;
import static hoare.parser.grammar.WhileLexer.IN;
import static hoare.parser.grammar.WhileLexer.JUSTIFICATION;
import static hoare.parser.grammar.WhileLexer.LATEX;
import static hoare.parser.grammar.WhileLexer.LESS;
import static hoare.parser.grammar.WhileLexer.MAPS_TO;
import static hoare.parser.grammar.WhileLexer.MINUS;
import static hoare.parser.grammar.WhileLexer.MOD;
import static hoare.parser.grammar.WhileLexer.MODULO;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NOT;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.OD;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_FANCY;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.OR;
import static hoare.parser.grammar.WhileLexer.OUTPUT;
import static hoare.parser.grammar.WhileLexer.PLUS;
import static hoare.parser.grammar.WhileLexer.POWER;
import static hoare.parser.grammar.WhileLexer.PROGRAM;
import static hoare.parser.grammar.WhileLexer.QUESTION;
import static hoare.parser.grammar.WhileLexer.RAISED;
import static hoare.parser.grammar.WhileLexer.RANGE;
import static hoare.parser.grammar.WhileLexer.READ;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.SKIP_;
import static hoare.parser.grammar.WhileLexer.SPEC;
import static hoare.parser.grammar.WhileLexer.STEP;
import static hoare.parser.grammar.WhileLexer.THEN;
import static hoare.parser.grammar.WhileLexer.TIMES;
import static hoare.parser.grammar.WhileLexer.TITLE;
import static hoare.parser.grammar.WhileLexer.TRUE;
import static hoare.parser.grammar.WhileLexer.UNKNOWN;
import static hoare.parser.grammar.WhileLexer.UPDATE;
import static hoare.parser.grammar.WhileLexer.WHEN_FALSE;
import static hoare.parser.grammar.WhileLexer.WHEN_TRUE;
import static hoare.parser.grammar.WhileLexer.WHILE;

import hoare.parser.text.Source;
import hoare.parser.text.Span;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A first look at the tokens of a document: which are assertions, which are code, and which prose.
 */
public final class Survey {
  /** What a token is part of. */
  public enum Part {
    PROSE,
    CODE,
    ASSERTION
  }

  private final Row row;
  private final Part[] parts;
  private final int[] closers;
  private final IntPredicate marked;

  /** The last token of each procedure, by its first. */
  private final Map<Integer, Integer> procedures = new HashMap<>();

  private final Set<String> callees = new HashSet<>();

  /** {@code marked} tells the offsets that the markup sets as code or mathematics. */
  public Survey(Source page, IntPredicate marked) {
    this.marked = marked;
    row = Tokenizer.withKeywords(page);
    parts = new Part[row.size()];
    closers = new int[row.size()];
    for (int i = 0; i < row.size(); i++) {
      if (ProcedureHeaders.isHeader(row, i)) {
        noteProcedure(page, i);
      }
    }
    for (int i = 0; i < row.size(); i++) {
      int close = closer(i);
      if (close > i) {
        closers[i] = close;
        Arrays.fill(parts, i, close + 1, Part.ASSERTION);
        i = close;
      }
    }
    for (int i = 0; i < row.size(); i++) {
      if (parts[i] == null) {
        parts[i] = !row.is(i, BREAK) && (isMarked(i) || looksLikeCode(i)) ? Part.CODE : Part.PROSE;
      }
    }
    for (int i = 0; i < row.size(); i++) {
      boolean hint =
          row.startsLine(i)
              && row.startsLine(row.past(i))
              && row.partner(i) > i + 1
              && parts[i + 1] == Part.PROSE;
      if (row.is(i, OPEN_PAREN) && (hint || (!isMarked(i) && isAside(i)))) {
        Arrays.fill(parts, i, row.past(i), Part.PROSE);
      }
    }
  }

  /** One without a contract that nothing calls may be a mere frame around an outline. */
  private void noteProcedure(Source page, int header) {
    int start = page.lineSpan(page.line(row.get(header).span().start())).start();
    int end = row.get(header).span().start();
    while (end < page.length() && marked.test(end) == isMarked(header)) {
      end++;
    }
    Source text = new Source(page.chars(new Span(start, end)).replaceAll("\\p{Cf}", " "));
    int stop = ProcedureHeaders.first(text).map(span -> start + span.end()).orElse(start);
    int last = header;
    boolean hasContract = false;
    for (; last + 1 < row.size() && row.get(last + 1).span().end() <= stop; last++) {
      hasContract |= row.word(last).matches("requires|ensures|decreases|pre|post");
    }
    String name = row.text(header + 1);
    boolean called =
        IntStream.range(0, row.size())
            .anyMatch(
                i ->
                    row.text(i).equals(name)
                        && !ProcedureHeaders.isHeader(row, i - 1)
                        && (row.is(i + 1, OPEN_PAREN) || row.word(i - 1).equals("call")));
    if (last > header && (hasContract || called)) {
      procedures.put(header, last);
      callees.add(name);
    }
  }

  /** The end of the procedure that starts here, or 0. */
  public int endOfProcedure(int i) {
    return procedures.getOrDefault(i, 0);
  }

  private boolean isCall(int i) {
    return callees.contains(row.text(i))
        && (row.is(i + 1, OPEN_PAREN) || row.word(i - 1).equals("call"));
  }

  /** Brackets that hold words, and neither a command nor an assertion. */
  private boolean isAside(int open) {
    return IntStream.range(open, row.partner(open)).anyMatch(i -> parts[i] == Part.PROSE)
        && IntStream.range(open, row.partner(open))
            .noneMatch(i -> parts[i] == Part.ASSERTION || isCommand(i))
        && !row.is(open - 1, IF, WHILE, ASSIGN, NOT)
        && !isOperator(open - 1)
        && !(row.touches(open) && row.is(open - 1, NAME));
  }

  public int size() {
    return row.size();
  }

  public Lexeme get(int i) {
    return row.get(i);
  }

  public boolean is(int i, int... types) {
    return row.is(i, types);
  }

  public Part part(int i) {
    return i >= 0 && i < size() ? parts[i] : Part.PROSE;
  }

  /** The end of the assertion that opens here, or 0. */
  public int endOfAssertion(int i) {
    return i >= 0 && i < size() ? closers[i] : 0;
  }

  private int closer(int open) {
    int close = row.partner(open);
    if (row.is(open, LESS)
        && (row.startsLine(open) || !row.touches(open))
        && (row.touches(open + 1) || row.startsLine(open))) {
      close = new AngleBrackets(row, new Lookahead(row)).closer(open, false);
    } else if (!row.is(open, OPEN_BRACE, OPEN_FANCY, OPEN_BRACKET)
        || (row.is(open, OPEN_BRACKET) && !MarginRemarks.closesAssertion(row, close))) {
      return -1;
    }
    boolean afterHeader =
        row.is(open - 1, ELSE)
            || (row.is(open - 1, CLOSE_PAREN) && row.is(row.partner(open - 1) - 1, IF, WHILE));
    if (afterHeader
        && !row.startsLine(open)
        && row.startsLine(open + 1)
        && row.text(open + 2).equals("=")) {
      return -1;
    }
    boolean relates = false;
    boolean listed = false;
    int words = 0;
    for (int i = open + 1; i < close; i++) {
      if (row.is(i, ASSIGN, SEMICOLON, SKIP_, WHILE, BREAK)
          && !(row.is(i, ASSIGN) && row.is(i - 2, OPEN_BRACKET) && i - 2 > open)) {
        return -1;
      }
      relates |=
          TokenTypes.isComparison(row.type(i))
              || TokenTypes.isConnective(row.type(i))
              || row.is(i, CONGRUENT, IN, TRUE, FALSE, HOLE, FORALL, EXISTS, NOT);
      listed |= row.is(i, COMMA, NUMBER) && !row.is(open + 2, OPEN_PAREN, OPEN_BRACKET);
      words += row.is(i, NAME) ? 1 : 0;
    }
    // As in `{x | x > 0}` and `{x ∈ ℕ : x > 0}`.
    boolean set =
        row.is(open + 1, NAME)
            && ((row.is(open + 2, BAR) && row.text(open + 3).equals(row.text(open + 1)))
                || (row.is(open + 2, IN) && row.is(open + 4, BAR, COLON))
                || (row.is(open + 2, COLON) && row.text(open + 3).equals(row.text(open + 1))));
    boolean named =
        !listed
            && (words > 0 || row.is(open + 1, RANGE, LATEX, CLOSE_BRACE, OPEN_BRACE))
            && !row.is(open, LESS)
            && (!row.is(open, OPEN_BRACKET) || row.text(open + 1).matches("[A-Z][\\d_₀-₉']*"));
    return !set
            && (relates || named || List.of("bd", "bound", "variant").contains(row.word(open + 1)))
        ? close
        : -1;
  }

  private boolean isOperator(int i) {
    return row.is(i, ASSIGN, UPDATE, STEP, PLUS, TIMES, MOD, POWER, RAISED, IN, EQUIVALENT)
        || row.is(
            i, COUNT_FROM, COUNT_TO, FOR_SIGN, FOR_PART, CONGRUENT, MODULO, WHEN_TRUE, WHEN_FALSE)
        || TokenTypes.isComparison(row.type(i))
        || (row.is(i, MINUS, DIVIDE)
            && !(row.touches(i)
                && row.touches(i + 1)
                && row.text(i - 1).length() + row.text(i + 1).length() > 5))
        || (row.is(i, AND, OR, NOT)
            && !Character.isLetter(row.text(i).charAt(0))
            && !row.text(i).equals("!"));
  }

  private boolean isKeyword(int i) {
    return row.is(i, IF, THEN, ELSE, FI, WHILE, DO, OD, SKIP_, READ, OUTPUT, ASSUME, ASSERT)
        || Keywords.mayBeCode(row.word(i));
  }

  /** A word is code if it is a keyword, a short name or beside an operator. */
  private boolean looksLikeCode(int i) {
    // As "Then" and "If" do at the start of a sentence.
    if ((row.is(i - 1, DOT, QUESTION) || (part(i - 1) == Part.PROSE && row.is(i + 1, OPEN_BRACE)))
        && row.text(i).matches("\\p{Lu}\\p{Ll}+")
        && !isOperator(i + 1)) {
      return false;
    }
    if (isCall(i) || (row.word(i).equals("call") && isCall(i + 1))) {
      return true;
    }
    if (row.text(i).equals("not") && endOfAssertion(i + 1) > 0) {
      return false;
    }
    if (row.is(i, TRUE, FALSE)) {
      return isOperator(i - 1)
          || isKeyword(i - 1)
          || row.is(i - 1, OPEN_PAREN, AND, OR)
          || row.is(i + 1, IMPLIES, AND);
    }
    if (!row.is(i, NAME, TITLE)) {
      return !row.is(i, UNKNOWN, SPEC, PROGRAM) || part(i - 1) == Part.CODE;
    }
    boolean before = !row.startsLine(i) && parts[i - 1] != Part.ASSERTION;
    boolean after = !row.startsLine(i + 1) && parts[i + 1] != Part.ASSERTION;
    boolean between =
        part(i - 1) == Part.ASSERTION
            && part(i + 1) == Part.ASSERTION
            && Character.isUpperCase(row.text(i).charAt(0))
            && !row.startsLine(i)
            && !row.startsLine(i + 1);
    return between
        || (isKeyword(i)
            && (!row.word(i).equals("let") || row.is(i + 2, EQUAL, ASSIGN, EQUIVALENT)))
        || row.text(i).matches("\\p{L}(?:_?[\\d₀-₉]*|_\\w+)'*")
        || (before
            && (isOperator(i - 1)
                || row.is(i - 1, READ, OUTPUT, OPEN_BRACKET)
                || (row.is(i - 1, OPEN_PAREN, COMMA, DOT) && row.touches(i - 1) && row.touches(i))))
        || (after
            && (isOperator(i + 1)
                || row.is(i + 1, THEN, DO)
                || (row.touches(i + 1) && row.is(i + 1, OPEN_PAREN, OPEN_BRACKET, SEMICOLON))));
  }

  /** Whether the token shows that a command stands here. A keyword may be prose. */
  public boolean isCommand(int i) {
    return part(i) == Part.CODE
        && (row.is(i, ASSIGN, UPDATE, SKIP_)
            || isCall(i)
            || (row.is(i, STEP)
                && row.touches(i)
                && row.is(i - 1, NAME, CLOSE_BRACKET)
                && !row.is(i + 1, MINUS, STEP, NAME))
            || (row.text(i).equals("=")
                && row.is(i - 1, NAME, CLOSE_BRACKET)
                && (row.startsLine(i - 1)
                    || part(i - 2) == Part.ASSERTION
                    || row.is(i - 2, SEMICOLON, THEN, ELSE, DO, OPEN_BRACE, CLOSE_PAREN))));
  }

  /** Whether the name stands by itself for a whole formula or a whole command. */
  public boolean isPlaceholder(int i) {
    if (!row.is(i, NAME)
        || part(i) == Part.PROSE
        || isKeyword(i)
        || (part(i) == Part.ASSERTION && List.of("T", "F").contains(row.text(i)))) {
      return false;
    }
    int next =
        row.is(i + 1, OPEN_BRACKET)
                && part(i) == Part.ASSERTION
                && row.next(i, DIVIDE, MAPS_TO, ASSIGN) < row.partner(i + 1)
            ? row.past(i + 1)
            : i + 1;
    return isEdge(i - 1, i)
        && isEdge(next, next)
        && !(row.is(i - 1, OPEN_PAREN) && row.is(i - 2, NAME) && row.touches(i - 1))
        && !(row.is(i - 1, OPEN_PAREN)
            && (isOperator(i - 2) && !row.is(i - 2, AND, OR, NOT, EQUIVALENT)));
  }

  private boolean isEdge(int i, int later) {
    boolean bracket =
        endOfAssertion(i) > 0
            || (part(i) == Part.ASSERTION
                && (part(i + 1) != Part.ASSERTION || endOfAssertion(i + 1) > 0));
    return bracket
        || TokenTypes.isConnective(row.type(i))
        || (row.is(
                i,
                EOF,
                OPEN_BRACE,
                CLOSE_BRACE,
                OPEN_PAREN,
                CLOSE_PAREN,
                SEMICOLON,
                EQUIVALENT,
                IF,
                THEN,
                ELSE,
                FI,
                WHILE,
                DO,
                OD,
                FORMULA_NUMBER,
                JUSTIFICATION)
            && !(row.is(i, OPEN_PAREN) && i == later))
        || (row.is(i, NOT) && i < later)
        || (row.startsLine(later) && !isOperator(i) && part(i) != Part.ASSERTION)
        || row.word(i).equals("end")
        || row.word(i).equals("until")
        || row.word(i).equals("repeat");
  }

  /** Whether the markup sets the token as code or mathematics. */
  public boolean isMarked(int i) {
    return marked.test(row.get(i).span().start());
  }
}
