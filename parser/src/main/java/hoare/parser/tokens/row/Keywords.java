package hoare.parser.tokens.row;

import static hoare.parser.grammar.WhileLexer.AND;
import static hoare.parser.grammar.WhileLexer.ASSERT;
import static hoare.parser.grammar.WhileLexer.ASSUME;
import static hoare.parser.grammar.WhileLexer.BAR;
import static hoare.parser.grammar.WhileLexer.BEGIN;
import static hoare.parser.grammar.WhileLexer.CALLED;
import static hoare.parser.grammar.WhileLexer.CASE;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.DIVIDE;
import static hoare.parser.grammar.WhileLexer.DO;
import static hoare.parser.grammar.WhileLexer.DOT;
import static hoare.parser.grammar.WhileLexer.DROPPED;
import static hoare.parser.grammar.WhileLexer.ELSE;
import static hoare.parser.grammar.WhileLexer.END;
import static hoare.parser.grammar.WhileLexer.EOF_TERM;
import static hoare.parser.grammar.WhileLexer.EXISTS;
import static hoare.parser.grammar.WhileLexer.FAIL;
import static hoare.parser.grammar.WhileLexer.FALSE;
import static hoare.parser.grammar.WhileLexer.FI;
import static hoare.parser.grammar.WhileLexer.FORALL;
import static hoare.parser.grammar.WhileLexer.FUNCTION;
import static hoare.parser.grammar.WhileLexer.HEAD;
import static hoare.parser.grammar.WhileLexer.IF;
import static hoare.parser.grammar.WhileLexer.INVARIANT;
import static hoare.parser.grammar.WhileLexer.IS;
import static hoare.parser.grammar.WhileLexer.ITER;
import static hoare.parser.grammar.WhileLexer.LEMMA;
import static hoare.parser.grammar.WhileLexer.LET;
import static hoare.parser.grammar.WhileLexer.MINUS;
import static hoare.parser.grammar.WhileLexer.MOD;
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
import static hoare.parser.grammar.WhileLexer.POST;
import static hoare.parser.grammar.WhileLexer.PRE;
import static hoare.parser.grammar.WhileLexer.PREDICATE;
import static hoare.parser.grammar.WhileLexer.PROGRAM;
import static hoare.parser.grammar.WhileLexer.READ;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.SKIP_;
import static hoare.parser.grammar.WhileLexer.SPEC;
import static hoare.parser.grammar.WhileLexer.TAIL;
import static hoare.parser.grammar.WhileLexer.THEN;
import static hoare.parser.grammar.WhileLexer.TITLE;
import static hoare.parser.grammar.WhileLexer.TRUE;
import static hoare.parser.grammar.WhileLexer.VARIANT;
import static hoare.parser.grammar.WhileLexer.WHILE;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The keywords. Few are reserved; the others are names wherever a name makes sense. */
public final class Keywords {
  private static final Map<String, Integer> RESERVED =
      Map.ofEntries(
          Map.entry("if", IF),
          Map.entry("then", THEN),
          Map.entry("else", ELSE),
          Map.entry("fi", FI),
          Map.entry("endif", FI),
          Map.entry("while", WHILE),
          Map.entry("do", DO),
          Map.entry("od", OD),
          Map.entry("endwhile", OD),
          Map.entry("skip", SKIP_),
          Map.entry("read", READ),
          Map.entry("output", OUTPUT),
          Map.entry("eof", EOF_TERM),
          Map.entry("assume", ASSUME),
          Map.entry("assert", ASSERT),
          Map.entry("true", TRUE),
          Map.entry("false", FALSE),
          Map.entry("not", NOT),
          Map.entry("and", AND),
          Map.entry("or", OR));

  /** Keywords where a command may start. */
  private static final Map<String, Integer> STRUCTURAL =
      Map.ofEntries(
          Map.entry("end", END),
          Map.entry("done", OD),
          Map.entry("enddo", OD),
          Map.entry("wend", OD),
          Map.entry("begin", BEGIN),
          Map.entry("case", CASE),
          Map.entry("iter", ITER),
          Map.entry("fail", FAIL),
          Map.entry("let", LET),
          Map.entry("invariant", INVARIANT),
          Map.entry("inv", INVARIANT),
          Map.entry("variant", VARIANT),
          Map.entry("decreases", VARIANT));

  /** Keywords between {@code program} and {@code is}. */
  private static final Map<String, Integer> HEADER = Map.of("pre", PRE, "post", POST, "is", IS);

  private static final Map<String, Integer> INFIX = Map.of("mod", MOD, "div", DIVIDE);
  private static final Map<String, Integer> PREFIX =
      Map.of("hd", HEAD, "tl", TAIL, "forall", FORALL, "exists", EXISTS);
  private static final Map<String, Integer> TITLED =
      Map.of("spec", SPEC, "proof", SPEC, "program", PROGRAM);
  private static final Map<String, Integer> DECLARING =
      Map.of("function", FUNCTION, "predicate", PREDICATE);

  private static final Set<String> PROCEDURES = Set.of("procedure", "proc", "method");

  /** Keywords between a procedure's signature and its body. */
  private static final Map<String, Integer> CONTRACT =
      Map.of(
          "requires",
          PRE,
          "pre",
          PRE,
          "ensures",
          POST,
          "post",
          POST,
          "decreases",
          VARIANT,
          "variant",
          VARIANT,
          "is",
          IS);

  /** Those that a pass of their own looks for. */
  private static final Set<String> IN_OTHER_SPELLINGS =
      Set.of(
          "repeat",
          "until",
          "elif",
          "loop",
          "int",
          "var",
          "pass",
          "nop",
          "noop",
          "local",
          "break",
          "continue");

  private Keywords() {}

  public static int structural(String word) {
    return STRUCTURAL.getOrDefault(word, NAME);
  }

  public static int header(String word) {
    return HEADER.getOrDefault(word, NAME);
  }

  public static int contract(String word) {
    return CONTRACT.getOrDefault(word, NAME);
  }

  public static int infix(String word) {
    return INFIX.getOrDefault(word, NAME);
  }

  /** Whether the word may be a keyword in some place, or is an operator. */
  public static boolean isKnown(String word) {
    return RESERVED.containsKey(word)
        || STRUCTURAL.containsKey(word)
        || HEADER.containsKey(word)
        || INFIX.containsKey(word)
        || word.equals("until");
  }

  public static int prefix(String word) {
    return PREFIX.getOrDefault(word, NAME);
  }

  /** Those that a misspelt word may be meant as. */
  public static List<String> suggestions() {
    return Stream.of(RESERVED, STRUCTURAL, HEADER, INFIX, PREFIX, TITLED, DECLARING)
        .flatMap(table -> table.keySet().stream())
        .sorted()
        .toList();
  }

  /** Marks the keywords that need no knowledge of what came before, and the titles of items. */
  public static List<Lexeme> reserve(List<Lexeme> lexemes) {
    Row row = new Row(lexemes);
    for (int i = 0; i < row.size(); i++) {
      String word = row.word(i);
      boolean nameFollows = row.is(i + 1, NAME, NUMBER) && !INFIX.containsKey(row.word(i + 1));
      if (TITLED.containsKey(word)
          && row.startsLine(i)
          && (nameFollows || isHeaderAfterTitle(row, i))
          && !(TokenTypes.wantsOperand(row.type(i - 1)) && row.startsLine(i + 1))) {
        row.get(i).become(TITLED.get(word));
        title(row, i + 1);
      } else if (DECLARING.containsKey(word)
          && nameFollows
          && !row.startsLine(i + 1)
          && row.is(i + 2, OPEN_PAREN)) {
        row.get(i).become(DECLARING.get(word));
        row.get(i + 1).become(CALLED);
      } else if (row.text(i).equals("lemma")
          && row.startsLine(i)
          && row.is(i + 1, NAME)
          && !row.startsLine(i + 1)
          && row.text(i + 2).equals(":")) {
        row.get(i).become(LEMMA, row.text(i + 1));
        row.drop(i + 1, i + 2);
      } else if (word.equals("end") && endsWithConstruct(row, i)) {
        row.get(i).become(row.word(i + 1).equals("if") ? FI : OD);
        row.get(i + 1).become(DROPPED);
      } else if (word.equals("input")) {
        row.get(i).become(NAME, word);
      } else if (RESERVED.containsKey(word)) {
        row.get(i).become(RESERVED.get(word));
      }
    }
    return row.lexemes();
  }

  /** In {@code program mod pre …}, the keyword can only be the name. */
  private static boolean isHeaderAfterTitle(Row row, int i) {
    return row.is(i + 1, NAME)
        && !row.startsLine(i + 1)
        && (HEADER.containsKey(row.word(i + 2)) || (row.startsLine(i + 2) && !row.wantsOperand(i)));
  }

  /** {@code end if} and {@code end while}. */
  private static boolean endsWithConstruct(Row row, int end) {
    return (row.word(end + 1).equals("if") || row.word(end + 1).equals("while"))
        && !row.startsLine(end + 1)
        && (row.startsLine(end + 2)
            || row.is(end + 2, SEMICOLON, OPEN_BRACE, OPEN_BRACKET, OPEN_FANCY)
            || isCloser(row, end + 2)
            || (row.is(end + 2, BAR) && !row.touches(end + 3)));
  }

  /** Whether no condition can start here, since it closes something. */
  public static boolean isCloser(Row row, int i) {
    return row.is(i, CLOSE_BRACE, CLOSE_PAREN)
        || row.word(i).matches("else|fi|od|endif|endwhile")
        || (row.word(i).matches("end|until")
            && !row.names().isInUse(row.text(i))
            && !row.word(i + 1).matches("then|do"));
  }

  /** A title is any word, such as {@code bubble-sort.2}, or a line of nothing but plain words. */
  private static void title(Row row, int first) {
    int last = first;
    while (row.touches(last + 1) && row.is(last + 1, NAME, NUMBER, MINUS, DOT, COLON)) {
      last++;
    }
    int words = last;
    while (row.is(words + 1, NAME, NUMBER, DOT, MINUS, COLON)
        && !row.startsLine(words + 1)
        && !HEADER.containsKey(row.word(words + 1))) {
      words++;
    }
    if (row.is(first - 1, SPEC) && row.startsLine(words + 1)) {
      last = words;
    }
    StringBuilder title = new StringBuilder(row.get(first).text());
    for (int i = first + 1; i <= last; i++) {
      title.append(row.touches(i) ? "" : " ").append(row.is(i, COLON) ? "" : row.get(i).text());
      row.get(i).become(DROPPED);
    }
    row.get(first).become(TITLE, title.toString());
  }

  /** Whether a word that is not reserved belongs to some spelling of a command or a term. */
  public static boolean mayBeCode(String word) {
    return STRUCTURAL.containsKey(word)
        || INFIX.containsKey(word)
        || IN_OTHER_SPELLINGS.contains(word);
  }

  public static boolean startsProcedure(Row row, int i) {
    return PROCEDURES.contains(row.word(i))
        && row.startsLine(i)
        && row.is(i + 1, NAME)
        && !row.startsLine(i + 1)
        && infix(row.word(i + 1)) == NAME
        && (row.is(i + 2, OPEN_PAREN, OPEN_BRACE, SEMICOLON)
            || row.word(i + 2).equals("begin")
            || CONTRACT.containsKey(row.word(i + 2))
            || row.word(i + 2).equals("returns"));
  }
}
