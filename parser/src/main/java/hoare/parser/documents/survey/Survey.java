package hoare.parser.documents.survey;

import static hoare.parser.grammar.WhileLexer.AND;
import static hoare.parser.grammar.WhileLexer.ASSERT;
import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.ASSUME;
import static hoare.parser.grammar.WhileLexer.BAR;
import static hoare.parser.grammar.WhileLexer.BREAK;
import static hoare.parser.grammar.WhileLexer.COMMA;
import static hoare.parser.grammar.WhileLexer.CONGRUENT;
import static hoare.parser.grammar.WhileLexer.COUNT_FROM;
import static hoare.parser.grammar.WhileLexer.COUNT_TO;
import static hoare.parser.grammar.WhileLexer.DIVIDE;
import static hoare.parser.grammar.WhileLexer.DO;
import static hoare.parser.grammar.WhileLexer.DOT;
import static hoare.parser.grammar.WhileLexer.ELSE;
import static hoare.parser.grammar.WhileLexer.EQUAL;
import static hoare.parser.grammar.WhileLexer.EQUIVALENT;
import static hoare.parser.grammar.WhileLexer.EXISTS;
import static hoare.parser.grammar.WhileLexer.FALSE;
import static hoare.parser.grammar.WhileLexer.FI;
import static hoare.parser.grammar.WhileLexer.FORALL;
import static hoare.parser.grammar.WhileLexer.FOR_PART;
import static hoare.parser.grammar.WhileLexer.FOR_SIGN;
import static hoare.parser.grammar.WhileLexer.FUNCTION;
import static hoare.parser.grammar.WhileLexer.GREATER;
import static hoare.parser.grammar.WhileLexer.IF;
import static hoare.parser.grammar.WhileLexer.IMPLIES;
import static hoare.parser.grammar.WhileLexer.IN;
import static hoare.parser.grammar.WhileLexer.MINUS;
import static hoare.parser.grammar.WhileLexer.MOD;
import static hoare.parser.grammar.WhileLexer.MODULO;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NOT;
import static hoare.parser.grammar.WhileLexer.OD;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.OR;
import static hoare.parser.grammar.WhileLexer.OUTPUT;
import static hoare.parser.grammar.WhileLexer.PLUS;
import static hoare.parser.grammar.WhileLexer.POWER;
import static hoare.parser.grammar.WhileLexer.PREDICATE;
import static hoare.parser.grammar.WhileLexer.PROGRAM;
import static hoare.parser.grammar.WhileLexer.QUESTION;
import static hoare.parser.grammar.WhileLexer.RAISED;
import static hoare.parser.grammar.WhileLexer.READ;
import static hoare.parser.grammar.WhileLexer.ROUNDING;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.SKIP_;
import static hoare.parser.grammar.WhileLexer.SPEC;
import static hoare.parser.grammar.WhileLexer.STEP;
import static hoare.parser.grammar.WhileLexer.THEN;
import static hoare.parser.grammar.WhileLexer.TIMES;
import static hoare.parser.grammar.WhileLexer.TITLE;
import static hoare.parser.grammar.WhileLexer.TOTAL;
import static hoare.parser.grammar.WhileLexer.TRUE;
import static hoare.parser.grammar.WhileLexer.UNKNOWN;
import static hoare.parser.grammar.WhileLexer.UPDATE;
import static hoare.parser.grammar.WhileLexer.WHEN_FALSE;
import static hoare.parser.grammar.WhileLexer.WHEN_TRUE;
import static hoare.parser.grammar.WhileLexer.WHILE;

import hoare.parser.text.Source;
import hoare.parser.tokens.Tokenizer;
import hoare.parser.tokens.commands.Blocks;
import hoare.parser.tokens.row.Keywords;
import hoare.parser.tokens.row.Lexeme;
import hoare.parser.tokens.row.Lookahead;
import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;
import hoare.parser.tokens.terms.Bars;
import java.util.Arrays;
import java.util.Locale;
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
  private final ProseFormulas prose;
  private final Part[] parts;
  private final int[] closers;
  private final IntPredicate marked;
  private final AssertionBrackets brackets;

  private final DocumentProcedures procedures;

  /** {@code marked} tells the offsets that the markup sets as code or mathematics. */
  public Survey(Source page, IntPredicate marked) {
    this.marked = marked;
    row = Bars.splitFromBrackets(Tokenizer.withKeywords(page));
    prose = ProseFormulas.in(row);
    brackets = new AssertionBrackets(row, prose, new Lookahead(row), this::isMarked);
    parts = new Part[row.size()];
    closers = new int[row.size()];
    procedures = new DocumentProcedures(page, row, marked);
    for (int i = 0; i < row.size(); i++) {
      int close = brackets.closer(i);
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
    for (int i = 0; i < row.size(); i++) {
      if (prose.isLabel(i)) {
        closeGaps(i + 1, prose.endAfterLabel(i));
      } else if (isDeclaration(i)) {
        closeGaps(i, row.endOfLine(i));
      }
    }
  }

  /** From its first sign on, a formula has no prose in it. */
  private void closeGaps(int first, int last) {
    boolean started = false;
    for (int i = first;
        i <= last && parts[i] != Part.ASSERTION && (!started || isMarked(i) == isMarked(i - 1));
        i++) {
      started |= parts[i] == Part.CODE;
      parts[i] = started ? Part.CODE : parts[i];
    }
  }

  /** Whether a line starts here that defines a function, which the document also uses. */
  public boolean isDeclaration(int i) {
    return row.is(i, FUNCTION, PREDICATE)
        && row.startsLine(i)
        && row.text(i).equals(row.text(i).toLowerCase(Locale.ROOT))
        && (row.is(row.past(i + 2), EQUAL) || row.word(row.past(i + 2)).equals("requires"))
        && row.names().isApplied(row.text(i + 1));
  }

  /** Whether the token follows the {@code Precondition:} or the like that starts its line. */
  public boolean followsLabel(int i) {
    return prose.isLabel(i - 1) && !row.startsLine(i);
  }

  /** The end of the procedure that starts here, or 0. */
  public int endOfProcedure(int i) {
    return procedures.end(i);
  }

  /** Brackets that hold words, and neither a command nor an assertion. */
  private boolean isAside(int open) {
    return IntStream.range(open, row.partner(open)).anyMatch(i -> parts[i] == Part.PROSE)
        && IntStream.range(open, row.partner(open))
            .noneMatch(i -> parts[i] == Part.ASSERTION || isCommand(i))
        && !row.is(open - 1, IF, WHILE, ASSIGN, NOT, ASSUME, ASSERT)
        && !prose.isPrefix(open + 1)
        && !(row.is(open - 1, THEN, ELSE, DO, SEMICOLON)
            && row.is(open + 1, IF, READ, OUTPUT, ASSUME, ASSERT, OPEN_PAREN))
        && !isOperator(open - 1)
        && !(row.touches(open) && row.is(open - 1, NAME, OPEN_BRACE, OPEN_BRACKET));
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
    row.countLook(i);
    return i >= 0 && i < size() ? closers[i] : 0;
  }

  boolean isOperator(int i) {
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

  boolean isKeyword(int i) {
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
    if (procedures.isCall(i)
        || (row.word(i).equals("call") && procedures.isCall(i + 1))
        || prose.isPrefix(i)
        || prose.isPrefix(i - 1)) {
      return true;
    }
    // The second is the last word of `Is < P > c < Q > valid?`.
    if ((row.text(i).equals("not") && endOfAssertion(i + 1) > 0)
        || (row.is(i - 1, GREATER)
            && row.is(i + 1, QUESTION)
            && prose.endsSentence(i + 1)
            && row.text(i).matches("\\p{L}{4,}"))) {
      return false;
    }
    if (row.is(i, TRUE, FALSE)) {
      return isOperator(i - 1)
          || isKeyword(i - 1)
          || followsLabel(i)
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
        || (row.text(i).equals("_") && row.touches(i + 1) && row.is(i + 1, OPEN_BRACE))
        || joinsSequences(i - 1)
        || row.is(i - 1, TOTAL)
        || (row.touches(i) && row.is(i - 1, BAR, ROUNDING))
        || (before
            && (isOperator(i - 1)
                || row.is(i - 1, READ, OUTPUT, OPEN_BRACKET)
                || (row.is(i - 1, OPEN_PAREN, COMMA, DOT) && row.touches(i - 1) && row.touches(i))))
        || (after
            && (isOperator(i + 1)
                || row.is(i + 1, THEN, DO)
                || (row.touches(i + 1) && row.is(i + 1, OPEN_PAREN, OPEN_BRACKET, SEMICOLON))));
  }

  /** No full stop has a space before it and a small letter after it. */
  private boolean joinsSequences(int dot) {
    return row.is(dot, DOT)
        && part(dot - 1) == Part.CODE
        && !row.touches(dot)
        && !row.startsLine(dot + 1)
        && isMarked(dot - 1) == isMarked(dot)
        && Character.isLowerCase(row.text(dot + 1).charAt(0));
  }

  /** Whether the token shows that a command stands here. */
  public boolean isCommand(int i) {
    return new CommandSigns(row, this, procedures).isOne(i);
  }

  /** Whether the name stands for a whole formula or a whole command. */
  public boolean isPlaceholder(int i) {
    return new Placeholders(row, this).isOne(i);
  }

  /** Whether the markup sets the token as code or mathematics. */
  public boolean isMarked(int i) {
    return marked.test(row.get(i).span().start());
  }

  /** Whether no more than a space parts the token from a term of a program. */
  public boolean continuesTerm(int i) {
    return part(i - 1) == Part.CODE
        && isMarked(i) == isMarked(i - 1)
        && (endsTerm(i - 1) || row.is(i - 1, BAR, ROUNDING) || row.wantsOperand(i))
        && !row.startsLine(i)
        && row.get(i).span().start() - row.get(i - 1).span().end() <= 1;
  }

  /**
   * The end of what starts here like a triple in angles, even if its assertions were not found, or
   * -1.
   */
  public int endOfAngledTriple(int i) {
    return brackets.endOfAngledTriple(i);
  }

  /** The index after this token, or after the brackets that it opens. */
  public int past(int i) {
    return row.past(i);
  }

  public int startOfLine(int i) {
    return row.startOfLine(i);
  }

  public int endOfLine(int i) {
    return row.endOfLine(i);
  }

  /** Whether the token says something about particular terms, as a schema does not. */
  public boolean relatesTerms(int i) {
    return prose.relates(i) && !row.is(i, TRUE, FALSE, FORALL, EXISTS);
  }

  /** Whether an operator may follow the token. */
  public boolean endsTerm(int i) {
    return row.endsOperand(i) && !Keywords.isKnown(row.word(i));
  }

  public boolean assigns(int i) {
    return row.assigns(i);
  }

  public boolean touches(int i) {
    return row.touches(i);
  }

  /** Whether the word may stand for {@code skip}. */
  public boolean meansNothing(int i) {
    return Blocks.meansNothing(row, i);
  }
}
