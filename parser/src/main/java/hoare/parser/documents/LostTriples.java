package hoare.parser.documents;

import static hoare.parser.grammar.WhileLexer.AND;
import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.BREAK;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.COMMA;
import static hoare.parser.grammar.WhileLexer.DO;
import static hoare.parser.grammar.WhileLexer.DOT;
import static hoare.parser.grammar.WhileLexer.ELSE;
import static hoare.parser.grammar.WhileLexer.EQUAL;
import static hoare.parser.grammar.WhileLexer.EQUIVALENT;
import static hoare.parser.grammar.WhileLexer.FALSE;
import static hoare.parser.grammar.WhileLexer.GREATER;
import static hoare.parser.grammar.WhileLexer.IF;
import static hoare.parser.grammar.WhileLexer.IMPLIES;
import static hoare.parser.grammar.WhileLexer.JUSTIFICATION;
import static hoare.parser.grammar.WhileLexer.LESS;
import static hoare.parser.grammar.WhileLexer.MINUS;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACKET;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.OR;
import static hoare.parser.grammar.WhileLexer.OUTPUT;
import static hoare.parser.grammar.WhileLexer.QUESTION;
import static hoare.parser.grammar.WhileLexer.READ;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.THEN;
import static hoare.parser.grammar.WhileLexer.TRUE;
import static hoare.parser.grammar.WhileLexer.UPDATE;
import static hoare.parser.grammar.WhileLexer.WHILE;

import hoare.parser.documents.survey.Survey;
import hoare.parser.text.Diagnostic;
import hoare.parser.text.SourceBuilder;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Gives an error for what has the shape of a triple, but made no item. Beside other items, nobody
 * would miss its verdict.
 *
 * @param taken the offsets that are accounted for
 */
record LostTriples(Survey tokens, BitSet taken, SourceBuilder out) {
  /** Says whether there was any. */
  boolean refuse() {
    boolean any = false;
    for (int i = 0; i < tokens.size(); i++) {
      int last = tokens.endOfAssertion(i) > 0 ? endOfBracketed(i) : -1;
      if (last < 0 && !isTaken(i)) {
        last = Math.max(tokens.endOfAngledTriple(i), Math.max(endOfLabelled(i), endOfBraced(i)));
      }
      if (last < 0) {
        last = Math.max(endOfAngledLines(i), endOfAngledCode(i));
      }
      if (last > i) {
        out.refuse(
            Diagnostic.syntax(
                new Passage(tokens, i, last).span(),
                "this looks like a triple, but it is not clear where its parts end",
                "write it as in `{ x > 0 } x := x + 1 { x > 1 }`"));
        any = true;
        i = last;
      }
    }
    return any;
  }

  /** The end of the next assertion, if code leads up to it and one of the two is lost, or -1. */
  private int endOfBracketed(int pre) {
    int first = tokens.endOfAssertion(pre) + 1;
    int post = first;
    while (post < tokens.size() && tokens.endOfAssertion(post) == 0) {
      post++;
    }
    Passage between = new Passage(tokens, first, post - 1);
    return post < tokens.size()
            && !(isTaken(pre) && isTaken(post))
            && isProgram(between)
            && !tokens.is(first, COMMA, DOT, AND, OR, COLON, IMPLIES, EQUIVALENT, EQUAL)
            && !tokens.is(post - 1, COMMA, DOT, AND, OR, COLON, IMPLIES, EQUIVALENT, EQUAL)
            && between
                .indices()
                .filter(i -> !tokens.isMarked(i) && !tokens.isMarked(i - 1))
                .noneMatch(i -> tokens.get(i).afterBlankLine())
        ? tokens.endOfAssertion(post)
        : -1;
  }

  /** The end of a triple that starts here with {@code < P >} on a line of its own, or -1. */
  private int endOfAngledLines(int pre) {
    int first = endOfAngledLine(pre) + 1;
    if (first == 0) {
      return -1;
    }
    int post = first;
    while (post < tokens.size()
        && !tokens.get(post).afterBlankLine()
        && endOfAngledLine(post) < 0) {
      post++;
    }
    return !(isTaken(pre) && isTaken(post)) && isProgram(new Passage(tokens, first, post - 1))
        ? endOfAngledLine(post)
        : -1;
  }

  /** The end of marked code that starts here, has a command, and stands in angles, or -1. */
  private int endOfAngledCode(int first) {
    if (!tokens.is(first, LESS)
        || !tokens.isMarked(first)
        || tokens.isMarked(first - 1)
        || tokens.touches(first + 1)) {
      return -1;
    }
    int last = first;
    while (tokens.isMarked(last + 1) && !tokens.get(last + 1).startsLine()) {
      last++;
    }
    Passage code = new Passage(tokens, first, last);
    return tokens.is(last, GREATER) && code.hasCommand() && code.indices().noneMatch(this::isTaken)
        ? last
        : -1;
  }

  private int endOfAngledLine(int first) {
    if (!tokens.get(first).startsLine() || !tokens.is(first, LESS) || tokens.touches(first + 1)) {
      return -1;
    }
    int last = tokens.endOfLine(first);
    return tokens.is(last, GREATER) ? last : -1;
  }

  /** It is code, and more than a name or a label. */
  private boolean isProgram(Passage passage) {
    return isCode(passage)
        && !passage.has(JUSTIFICATION)
        && (passage.hasCommand()
            || passage.has(
                READ, OUTPUT, THEN, DO, QUESTION, EQUAL, LESS, UPDATE, OPEN_BRACE, SEMICOLON)
            || passage.indices().anyMatch(tokens::meansNothing));
  }

  /** A few of its names may have been taken for words. */
  private boolean isCode(Passage passage) {
    return passage.first() <= passage.last()
        && !passage.has(BREAK)
        && !isWord(passage.first())
        && !isWord(passage.last())
        && IntStream.iterate(
                passage.first(),
                i -> i <= passage.last(),
                i -> tokens.is(i, OPEN_PAREN) ? tokens.past(i) : i + 1)
            .noneMatch(
                i -> isWord(i) && isWord(i + 1) && tokens.is(i, NAME) && tokens.is(i + 1, NAME));
  }

  private boolean isWord(int i) {
    boolean counts =
        tokens.get(i).text().equals("for") && tokens.is(i + 2, LESS) && tokens.is(i + 3, MINUS);
    return tokens.part(i) == Survey.Part.PROSE && !tokens.is(i, TRUE, FALSE) && !counts;
  }

  /** The end of a line of the form {@code P {c} Q} that starts here, or -1. */
  private int endOfBraced(int first) {
    if (!tokens.get(first).startsLine() || tokens.part(first) == Survey.Part.ASSERTION) {
      return -1;
    }
    int last = tokens.endOfLine(first);
    Passage line = new Passage(tokens, first, last);
    int open =
        line.indices()
            .filter(i -> tokens.is(i, OPEN_BRACE) && !tokens.touches(i))
            .findFirst()
            .orElse(first);
    Passage pre = new Passage(tokens, first, open - 1);
    Passage rest = new Passage(tokens, open, last);
    return isCode(line)
            && line.indices().noneMatch(this::isTaken)
            && tokens.part(last) != Survey.Part.ASSERTION
            && !tokens.is(last, CLOSE_BRACE, SEMICOLON, OPEN_BRACE)
            && open > first
            && !pre.has(ASSIGN, SEMICOLON)
            && !tokens.is(first, IF, WHILE, ELSE, CLOSE_BRACE)
            && tokens.endsTerm(open - 1)
            && (line.computes()
                || line.indices()
                    .anyMatch(i -> tokens.relatesTerms(i) || tokens.is(i, TRUE, FALSE)))
            && rest.has(CLOSE_BRACE)
            && (tokens.endOfAssertion(open) == 0
                ? rest.hasCommand() || rest.has(IF, READ, OUTPUT, QUESTION)
                : tokens.is(open + 1, IF, READ, OUTPUT)
                    || tokens.get(open + 1).text().matches("case|for|begin|repeat")
                    || (relates(pre)
                        && relates(new Passage(tokens, tokens.endOfAssertion(open) + 1, last)))
                    || tokens.is(open + 2, EQUAL, COMMA, LESS, OPEN_BRACKET, UPDATE))
        ? last
        : -1;
  }

  private boolean relates(Passage passage) {
    return passage.indices().anyMatch(tokens::relatesTerms);
  }

  private boolean isTaken(int i) {
    return taken.get(tokens.get(i).span().start());
  }

  /**
   * The label of the postcondition, if a labelled precondition and commands lead up to it, or -1.
   */
  private int endOfLabelled(int label) {
    if (!tokens.followsLabel(label + 2)
        || !tokens.get(label).text().matches("(?i)" + ItemFinder.PRE)) {
      return -1;
    }
    int code = label + 2;
    while (!tokens.get(code).startsLine()) {
      code++;
    }
    int post = code;
    while (post < tokens.size() && !tokens.followsLabel(post + 2)) {
      post++;
    }
    Passage between = new Passage(tokens, code, post - 1);
    return tokens.get(post).text().matches("(?i)" + ItemFinder.POST)
            && (between.hasCommand() || isProgram(between))
            && !between.has(BREAK)
            && IntStream.range(label, post).noneMatch(this::isTaken)
        ? post
        : -1;
  }
}
