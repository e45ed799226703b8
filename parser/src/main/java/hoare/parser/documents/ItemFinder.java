package hoare.parser.documents;

import static hoare.parser.grammar.WhileLexer.AND;
import static hoare.parser.grammar.WhileLexer.BREAK;
import static hoare.parser.grammar.WhileLexer.CLOSE_BRACE;
import static hoare.parser.grammar.WhileLexer.CLOSE_PAREN;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.COMMA;
import static hoare.parser.grammar.WhileLexer.DO;
import static hoare.parser.grammar.WhileLexer.DOT;
import static hoare.parser.grammar.WhileLexer.ELSE;
import static hoare.parser.grammar.WhileLexer.EQUIVALENT;
import static hoare.parser.grammar.WhileLexer.FI;
import static hoare.parser.grammar.WhileLexer.FORMULA_NUMBER;
import static hoare.parser.grammar.WhileLexer.FUNCTION;
import static hoare.parser.grammar.WhileLexer.IF;
import static hoare.parser.grammar.WhileLexer.IMPLIES;
import static hoare.parser.grammar.WhileLexer.ITEM_LABEL;
import static hoare.parser.grammar.WhileLexer.JUSTIFICATION;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.OD;
import static hoare.parser.grammar.WhileLexer.OPEN_BRACE;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.OR;
import static hoare.parser.grammar.WhileLexer.PREDICATE;
import static hoare.parser.grammar.WhileLexer.PROGRAM;
import static hoare.parser.grammar.WhileLexer.QUESTION;
import static hoare.parser.grammar.WhileLexer.SPEC;
import static hoare.parser.grammar.WhileLexer.THEN;
import static hoare.parser.grammar.WhileLexer.TRIPLE_NUMBER;
import static hoare.parser.grammar.WhileLexer.WHILE;

import hoare.parser.documents.pages.CodeMarks;
import hoare.parser.documents.survey.Survey;
import hoare.parser.text.Source;
import hoare.parser.text.SourceBuilder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Cuts a page into passages of code, and joins those that make one item. */
final class ItemFinder {

  static final String ASIDE = ".*inv.*|where|with|note|hint";
  private static final String CONCLUDING =
      "(?i)so|hence|thus|therefore|finally|then|implies|which|this|gives|we|get|have|and|by|simple|arithmetic|algebra|logic|consequence|[(),]";
  static final String PRE = "pre|pre-?condition|given|from|requires|vorbedingung";
  static final String POST = "post|post-?condition|ends|establishes|ensures|nachbedingung";

  private final BitSet marked = new BitSet();
  private final Survey tokens;
  private final List<Passage> passages = new ArrayList<>();

  private final List<Passage> procedures = new ArrayList<>();

  /** Remarks inside an item. */
  private final BitSet blanked = new BitSet();

  private ItemFinder(Source page) {
    boolean inCode = false;
    for (int offset = 0; offset < page.length(); offset++) {
      int c = page.codePointAt(offset);
      inCode = c == CodeMarks.CODE.charAt(0) || (inCode && c != CodeMarks.PROSE.charAt(0));
      marked.set(offset, inCode);
      blanked.set(offset, c == CodeMarks.CODE.charAt(0) || c == CodeMarks.PROSE.charAt(0));
    }
    tokens = new Survey(page, marked::get);
  }

  static Optional<Source> items(Source page, Set<String> given) {
    ItemFinder all = new ItemFinder(page);
    all.cut();
    ItemWriter writer =
        new ItemWriter(
            page,
            all.tokens,
            all.passages,
            all.marked,
            all.blanked,
            new BitSet(),
            new SourceBuilder(page));
    boolean anyItem = writer.writeItems(given);
    writer.writeProcedures(all.procedures);
    anyItem |= new LostTriples(all.tokens, writer.taken(), writer.out()).refuse();
    return anyItem || !all.procedures.isEmpty()
        ? Optional.of(writer.out().build())
        : Optional.empty();
  }

  private void cut() {
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.endOfProcedure(i) > 0) {
        procedures.add(new Passage(tokens, i, tokens.endOfProcedure(i)));
        i = tokens.endOfProcedure(i);
      } else if (tokens.part(i) != Survey.Part.PROSE) {
        int last = i;
        while (tokens.part(last + 1) != Survey.Part.PROSE
            && tokens.endOfProcedure(last + 1) == 0
            && !isCut(last + 1)) {
          last++;
        }
        Optional.of(trimmed(new Passage(tokens, i, last)))
            .filter(Passage::saysSomething)
            .ifPresent(this::add);
        i = last;
      }
    }
  }

  private boolean inOneBlock(int first, int last) {
    return marked.nextClearBit(tokens.get(first).span().start()) >= tokens.get(last).span().end();
  }

  /** A paragraph, a sentence or an entry of a list ends before this token. */
  private boolean isCut(int i) {
    boolean afterAssertion = tokens.part(i - 1) == Survey.Part.ASSERTION;
    if (afterAssertion
        && tokens.part(i) == Survey.Part.ASSERTION
        && tokens.endOfAssertion(i) == 0) {
      return false;
    }
    boolean listed = afterAssertion && tokens.is(i, COMMA, DOT, AND, OR, COLON, QUESTION);
    boolean another =
        tokens.is(i, AND, COMMA)
            && tokens.is(i + 1, NAME)
            && (tokens.is(i + 2, EQUIVALENT) || tokens.get(i + 2).text().matches("is|be"));
    boolean sentence =
        tokens.is(i - 1, DOT, COLON, COMMA, QUESTION)
            && !tokens.isMarked(i - 1)
            && !afterAssertion
            && !tokens.isCommand(i - 1)
            && (tokens.get(i).startsLine() || tokens.isMarked(i) || tokens.endOfAssertion(i) > 0)
            && !isHeaderColon(i - 1);
    boolean hint =
        afterAssertion
            && tokens.get(i).text().matches("(?i)inv(ariant)?")
            && tokens.get(i).startsLine()
            && tokens.endOfAssertion(i + 2) > 0
            && !tokens.is(tokens.endOfAssertion(i + 2) + 1, WHILE);
    return another
        || hint
        || followsLabelledLine(i)
        || listed
        || sentence
        || (tokens.get(i).afterBlankLine() && !inOneBlock(i - 1, i))
        || (tokens.is(i + 1, EQUIVALENT)
            && tokens.get(i).startsLine()
            && !afterAssertion
            && tokens.is(i, NAME));
  }

  /** After the line {@code Pre: x > 0}. */
  private boolean followsLabelledLine(int i) {
    if (!tokens.get(i).startsLine()) {
      return false;
    }
    int first = tokens.startOfLine(i - 1);
    return tokens.get(first).text().matches("(?i)" + PRE)
        && tokens.is(first + 1, COLON)
        && tokens.part(i - 1) == Survey.Part.CODE;
  }

  private boolean isHeaderColon(int colon) {
    int first = tokens.startOfLine(colon);
    return tokens.is(colon, COLON)
        && (tokens.is(first, IF, WHILE, ELSE) || tokens.get(first).text().equals("elif"))
        && IntStream.range(first, colon).allMatch(i -> tokens.part(i) == Survey.Part.CODE);
  }

  /** Without the stray signs and short words of the sentence around it. */
  private Passage trimmed(Passage passage) {
    List<Integer> assertions = passage.assertions();
    int first = passage.first();
    int last = passage.last();
    if (assertions.isEmpty()) {
      while (first < last
          && (tokens.is(first, COMMA, DOT, AND, COLON, ITEM_LABEL)
              || (tokens.get(first).text().equalsIgnoreCase("let") && !tokens.isMarked(first)))) {
        first++;
      }
      last -=
          last > first
                  && tokens.is(last, DOT, COMMA, AND, COLON, QUESTION)
                  && !tokens.isCommand(last)
              ? 1
              : 0;
      // The number of the next entry of a list.
      boolean numbered =
          last > first
              && tokens.is(last, NUMBER)
              && tokens.get(last).startsLine()
              && tokens.is(last + 1, DOT);
      return new Passage(tokens, first, numbered ? last - 1 : last);
    }
    int start = assertions.get(0);
    int end = tokens.endOfAssertion(assertions.get(assertions.size() - 1));
    if (start > first && !isProgram(new Passage(tokens, first, start - 1))) {
      first = tokens.is(start - 1, ITEM_LABEL, TRIPLE_NUMBER) ? start - 1 : start;
    }
    if (end < last && !isProgram(new Passage(tokens, end + 1, last))) {
      last = tokens.is(end + 1, JUSTIFICATION, IMPLIES) ? end + 1 : end;
    }
    return new Passage(tokens, first, last);
  }

  private boolean isProgram(Passage part) {
    return part.hasCommand()
        || part.has(JUSTIFICATION, SPEC, PROGRAM, FUNCTION, PREDICATE, OD, FI, CLOSE_BRACE)
        || (part.has(WHILE, IF) && part.has(DO, THEN, OPEN_BRACE))
        || (part.indices().allMatch(tokens::isMarked)
            && part.indices().anyMatch(i -> tokens.get(i).text().matches("let|where|end")));
  }

  /** Joins it to the passage before, if one of the two cannot stand alone. */
  private void add(Passage next) {
    // A formula in the words between two numbered lines only explains.
    int last = passages.size() - 1;
    if (last > 0
        && !passages.get(last).hasAssertion()
        && !passages.get(last).hasCommand()
        && !passages.get(last).has(EQUIVALENT, JUSTIFICATION)
        && isNextLine(passages.get(last - 1), next)) {
      passages.remove(last);
    }
    Passage joined = next;
    while (!passages.isEmpty() && continues(passages.get(passages.size() - 1), joined)) {
      joined = passages.remove(passages.size() - 1).through(joined);
    }
    passages.add(joined);
  }

  private boolean isNextLine(Passage before, Passage next) {
    return tokens.is(before.last(), JUSTIFICATION)
        && tokens.is(next.first(), TRIPLE_NUMBER, FORMULA_NUMBER)
        && !tokens.get(next.first()).text().equals("1");
  }

  private boolean continues(Passage before, Passage next) {
    boolean lines = isNextLine(before, next);
    boolean whole = before.isTriple() && before.endsWithAssertion();
    boolean opens = next.startsWithAssertion() && (next.isTriple() || next.hasCommand());
    boolean adjoins =
        IntStream.rangeClosed(before.last() + 1, next.first())
            .noneMatch(i -> tokens.get(i).afterBlankLine());
    Passage between = new Passage(tokens, before.last() + 1, next.first() - 1);
    if (between.indices().anyMatch(i -> tokens.endOfProcedure(i) > 0)) {
      return false;
    }
    boolean nothing = between.first() > between.last();
    boolean implied =
        tokens.is(next.first() - 1, IMPLIES)
            && tokens.get(next.first() - 1).startsLine()
            && between.first() == between.last();
    // An assertion on a line of its own, with one line of words between, is a step of the outline.
    boolean step =
        adjoins
            && !nothing
            && before.endsWithAssertion()
            && next.startsWithAssertion()
            && (before.isLoneAssertion() || next.isLoneAssertion())
            && !between.has(BREAK)
            && between.indices().skip(1).noneMatch(i -> tokens.get(i).startsLine())
            && !tokens.is(between.last(), DOT, COLON)
            && !next.isCalled(ASIDE)
            && !before.isCalled(ASIDE);
    if ((implied && before.endsWithAssertion()) || step) {
      blanked.set(
          between.span().start(),
          between.span().end(),
          between.indices().allMatch(i -> tokens.get(i).text().matches(CONCLUDING)));
      return true;
    }
    boolean started =
        before.hasAssertion() && (before.startsWithAssertion() || before.has(JUSTIFICATION));
    boolean goesOn =
        next.hasCommand() || next.startsWithAssertion() || next.has(WHILE, IF, ELSE, OD, FI);
    if (between.has(BREAK)
        || (!nothing && next.isCalled(POST) && !next.hasCommand() && !before.endsWithAssertion())
        || (!nothing && before.isCalled(PRE) && !before.hasCommand())
        || (!lines
            && (!started
                || !goesOn
                || (opens && (whole || (next.isTriple() && !(adjoins && nothing))))))) {
      return false;
    }
    if (nothing) {
      // After a whole triple, a paragraph of its own continues it only if it ends an outline.
      return lines || !whole || adjoins || (next.hasCommand() && next.endsWithAssertion());
    }
    // As "invariant: {…}" is, an assertion after a whole triple and some words is no part of it.
    boolean aside =
        whole
            && !next.hasCommand()
            && between
                .indices()
                .anyMatch(
                    i ->
                        tokens.get(i).startsLine() && tokens.get(i).text().matches("(?i)" + ASIDE));
    return !aside
        && (lines || (adjoins && tokens.get(next.first()).startsLine()))
        && bridges(between, lines, whole);
  }

  /** A remark in the margin is left out. Other text might be a mistyped command, so it stays. */
  private boolean bridges(Passage between, boolean lines, boolean whole) {
    boolean inMargin = between.indices().noneMatch(i -> tokens.get(i).startsLine());
    boolean sentence =
        between.indices().filter(i -> tokens.is(i, NAME)).count() > 2
            || tokens.is(between.first(), OPEN_PAREN)
            || (!tokens.isMarked(between.first()) && tokens.isMarked(between.first() - 1));
    boolean concludes =
        tokens.part(between.first() - 1) == Survey.Part.ASSERTION
            && tokens.endOfAssertion(between.last() + 1) > 0
            && between.indices().allMatch(i -> tokens.get(i).text().matches(CONCLUDING));
    if (concludes
        || (tokens.is(between.first(), OPEN_PAREN) && tokens.is(between.last(), CLOSE_PAREN))) {
      blanked.set(between.span().start(), between.span().end());
      return true;
    }
    if (!lines && sentence && (!inMargin || (whole && tokens.is(between.last(), DOT, COLON)))) {
      return false;
    }
    // Words that go straight on from a term, as in `x := y divided by two`, are no remark.
    boolean setOff = !tokens.continuesTerm(between.first());
    if ((sentence && setOff) || lines) {
      blanked.set(between.span().start(), between.span().end());
    }
    return true;
  }
}
