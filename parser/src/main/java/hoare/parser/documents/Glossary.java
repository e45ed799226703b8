package hoare.parser.documents;

import static hoare.parser.grammar.WhileLexer.AND;
import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.BREAK;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.DOT;
import static hoare.parser.grammar.WhileLexer.EQUAL;
import static hoare.parser.grammar.WhileLexer.EQUIVALENT;
import static hoare.parser.grammar.WhileLexer.FALSE;
import static hoare.parser.grammar.WhileLexer.IF;
import static hoare.parser.grammar.WhileLexer.IMPLIES;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NOT;
import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;
import static hoare.parser.grammar.WhileLexer.OR;
import static hoare.parser.grammar.WhileLexer.TRUE;
import static hoare.parser.grammar.WhileLexer.WHILE;

import hoare.parser.documents.survey.Survey;
import hoare.parser.text.Names;
import hoare.parser.text.Span;
import hoare.parser.tokens.row.TokenTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The names that a document gives to formulas and programs outside its triples.
 *
 * @param declared those that a {@code let} in its code defines
 * @param given those that have a meaning even if the document gives them none
 */
record Glossary(List<Passage> passages, Set<String> declared, Set<String> given) {
  /** How many words may stand between a name and the program that the sentence gives it to. */
  private static final int REACH = 8;

  /** As many as in ", where S is". */
  private static final int LIST_GAP = 5;

  private static final String PROGRAM_WORD =
      "(?iu)progra.*|програм.*|code|c[óo]digo|comm?and.*|algorit.*|statement|anweisung";

  /** {@code isProgram} is needed since {@code x = 0} may be either. */
  record Entry(Span name, Passage meaning, boolean isProgram) {
    Entry(Span name, Passage meaning) {
      this(name, meaning, false);
    }
  }

  /**
   * Collects the entries that the passage uses, directly or not. Gives the names that have none.
   */
  List<Integer> resolve(Passage passage, Map<String, Entry> used) {
    return resolve(passage, passage, used);
  }

  private List<Integer> resolve(Passage text, Passage triple, Map<String, Entry> used) {
    List<Integer> unknown = new ArrayList<>();
    for (int use : text.placeholders()) {
      String name = Names.withUnderscore(text.tokens().get(use).text());
      if (!used.containsKey(name) && !declared.contains(name)) {
        boolean command =
            text.tokens().part(use) == Survey.Part.CODE
                && text.isTriple()
                && !isGuard(text.tokens(), use);
        Optional<Entry> entry =
            nearest(name, triple)
                .map(
                    found ->
                        new Entry(
                            found.name, found.meaning, command && found.meaning.hasCommand()));
        entry.ifPresent(found -> used.put(name, found));
        unknown.addAll(
            entry
                .map(found -> resolve(found.meaning, triple, used))
                .orElse(given.contains(name) ? List.of() : List.of(use)));
      }
    }
    return unknown;
  }

  /**
   * One that the triple's own sentence or a list after "where" gives, else the latest, else the
   * next.
   */
  private Optional<Entry> nearest(String name, Passage triple) {
    int own = passages.indexOf(triple);
    Survey tokens = triple.tokens();
    List<Passage> after =
        passages.subList(own + 1, passages.size()).stream()
            .takeWhile(other -> !other.isTriple())
            .toList();
    Function<Stream<Passage>, Optional<Entry>> first =
        among -> among.flatMap(other -> entry(name, other).stream()).findFirst();
    IntPredicate inParagraph =
        end ->
            IntStream.rangeClosed(triple.last() + 1, end)
                .noneMatch(i -> tokens.get(i).afterBlankLine());
    boolean where =
        IntStream.rangeClosed(triple.last() + 1, triple.last() + 2)
            .anyMatch(i -> tokens.get(i).text().matches("(?i)where|wobei"));
    return first
        .apply(
            after.stream()
                .filter(
                    other ->
                        (where && isInList(other, after, triple))
                            || (inParagraph.test(other.first())
                                && IntStream.range(triple.last(), other.first())
                                    .anyMatch(
                                        i ->
                                            tokens
                                                .get(i)
                                                .text()
                                                .matches("where|with|for|wobei|mit"))
                                && IntStream.range(triple.last() + 1, other.first())
                                    .noneMatch(
                                        i ->
                                            tokens.get(i).text().matches("\\p{Lu}\\p{Ll}+|\\d+")
                                                && tokens.part(i) == Survey.Part.PROSE))))
        .or(() -> first.apply(IntStream.range(0, own).mapToObj(i -> passages.get(own - 1 - i))))
        .or(() -> first.apply(after.stream()))
        .or(() -> programAbove(name, own))
        .or(() -> introduced(name, own))
        .or(() -> onlyProgram(name, own));
  }

  /** Whether nothing but other definitions, and hardly a word, stands between it and the triple. */
  private static boolean isInList(Passage definition, List<Passage> after, Passage triple) {
    int end = triple.last();
    for (Passage other : after.subList(0, after.indexOf(definition) + 1)) {
      if (other.first() - end > LIST_GAP) {
        return false;
      }
      end = other.last();
    }
    return true;
  }

  /** The one letter between two assertions, after something that is called the program. */
  private Optional<Entry> onlyProgram(String name, int own) {
    Passage triple = passages.get(own);
    int letter =
        triple.assertions().isEmpty()
            ? 0
            : triple.tokens().endOfAssertion(triple.assertions().get(0)) + 1;
    return Optional.of(own - 1)
        .filter(above -> above >= 0)
        .map(passages::get)
        .filter(
            program ->
                program.hasCommand()
                    && program.assertions().isEmpty()
                    && program.isCalled("programm?|code")
                    && !new Passage(
                            program.tokens(),
                            Math.max(0, program.first() - REACH),
                            program.first() - 1)
                        .names()
                        .contains(name)
                    && triple.tokens().get(letter).text().equals(name)
                    && triple.tokens().endOfAssertion(letter + 1) > 0
                    && triple.placeholders().equals(List.of(letter)))
        .map(program -> new Entry(triple.tokens().get(letter).span(), program));
  }

  /** The latest program has the name as its heading, or in the words "program S" before it. */
  private Optional<Entry> introduced(String name, int own) {
    Passage triple = passages.get(own);
    Survey tokens = triple.tokens();
    if (triple.placeholders().stream()
        .noneMatch(i -> tokens.get(i).text().equals(name) && tokens.part(i) == Survey.Part.CODE)) {
      return Optional.empty();
    }
    return latestProgram(own)
        .flatMap(
            program -> {
              if (tokens.get(program.first() - 2).text().equals(name)
                  && tokens.is(program.first() - 1, COLON)) {
                return Optional.of(new Entry(tokens.get(program.first() - 2).span(), program));
              }
              int start = program.first();
              while (start > 0
                  && program.first() - start < 3 * REACH
                  && !tokens.is(start - 1, DOT, BREAK)
                  && tokens.part(start - 1) != Survey.Part.ASSERTION) {
                start--;
              }
              List<Integer> names =
                  IntStream.range(start, program.first())
                      .filter(
                          i ->
                              tokens.get(i).text().matches("\\p{IsLatin}(?<=\\p{Lu})[\\d₀-₉]*")
                                  && !tokens.get(i).startsLine())
                      .boxed()
                      .toList();
              return names.stream()
                  .filter(
                      i ->
                          names.size() == 1
                              && tokens.get(i).text().equals(name)
                              && tokens.get(i - 1).text().matches(PROGRAM_WORD))
                  .findFirst()
                  .map(i -> new Entry(tokens.get(i).span(), program));
            });
  }

  private Optional<Passage> latestProgram(int before) {
    return IntStream.range(0, before)
        .mapToObj(i -> passages.get(before - 1 - i))
        .filter(other -> other.hasCommand() && other.assertions().isEmpty())
        .findFirst();
  }

  /** As in "let S be the program above". */
  private Optional<Entry> programAbove(String name, int triple) {
    Survey tokens = passages.get(triple).tokens();
    return latestProgram(triple)
        .flatMap(
            program ->
                IntStream.range(program.last(), passages.get(triple).first())
                    .filter(
                        i ->
                            tokens.get(i).text().equals(name)
                                && tokens.get(i + 1).text().matches("be|is|denotes?")
                                && IntStream.range(i, i + REACH)
                                    .anyMatch(
                                        word ->
                                            tokens
                                                .get(word)
                                                .text()
                                                .matches("above|this|preceding")))
                    .mapToObj(i -> new Entry(tokens.get(i).span(), program))
                    .findFirst());
  }

  private static Optional<Entry> entry(String name, Passage passage) {
    Survey tokens = passage.tokens();
    int first = passage.first();
    IntPredicate isName =
        i -> tokens.is(i, NAME) && Names.withUnderscore(tokens.get(i).text()).equals(name);
    if (passage.isTriple()) {
      return Optional.empty();
    }
    if (isName.test(first)
        && first + 2 <= passage.last()
        && tokens.is(first + 1, EQUIVALENT, EQUAL, ASSIGN, COLON)) {
      Passage meaning = new Passage(tokens, first + 2, passage.last());
      boolean states =
          meaning.hasCommand()
              || meaning
                  .indices()
                  .anyMatch(
                      i ->
                          TokenTypes.isComparison(tokens.get(i).type())
                              || tokens.is(i, AND, OR, IMPLIES, TRUE, FALSE));
      return Optional.of(new Entry(tokens.get(first).span(), meaning))
          .filter(
              found ->
                  tokens.is(first + 1, EQUIVALENT) || (states && isMetavariable(tokens, first)));
    }
    int subject = tokens.get(first - 2).text().equals("to") ? first - 3 : first - 2;
    if (passage.assertions().isEmpty()
        && isName.test(subject)
        && tokens.get(first - 1).text().matches("is|be")
        && isMetavariable(tokens, subject)) {
      return Optional.of(new Entry(tokens.get(subject).span(), passage));
    }
    // As in "let S be the program:".
    return passage.hasCommand()
            && passage.assertions().isEmpty()
            && !tokens.is(first + 1, EQUIVALENT)
        ? IntStream.range(Math.max(0, first - REACH), first + 1)
            .filter(
                i ->
                    isName.test(i)
                        && IntStream.range(i, first).noneMatch(tokens::isCommand)
                        && tokens.part(i - 1) != Survey.Part.ASSERTION
                        && (tokens.get(i + 1).text().matches("be|is|denotes?|sei|ist|=|≡")
                            || tokens.get(i - 1).text().matches("(?i)programm?|called|named")))
            .mapToObj(i -> new Entry(tokens.get(i).span(), passage))
            .findFirst()
        : Optional.empty();
  }

  /** A name such as {@code flag} is more likely a variable that holds a truth value. */
  static boolean isMetavariable(Survey tokens, int name) {

    return tokens.get(name).text().matches("[\\p{Lu}\\p{IsGreek}].{0,4}")
        || (tokens.part(name) != Survey.Part.ASSERTION && !isGuard(tokens, name));
  }

  private static boolean isGuard(Survey tokens, int name) {
    return tokens.is(name - 1, IF, WHILE, NOT, OPEN_PAREN, AND, OR);
  }

  /** Whether it states a rule, and makes no claim about any one program. */
  boolean isSchema(Passage passage, List<Integer> unknown) {
    Survey tokens = passage.tokens();
    boolean concrete =
        passage.assertions().stream()
            .anyMatch(
                open -> {
                  Passage assertion =
                      new Passage(tokens, open + 1, tokens.endOfAssertion(open) - 1);
                  return assertion.indices().noneMatch(unknown::contains)
                      && assertion
                          .indices()
                          .anyMatch(i -> tokens.relatesTerms(i) || tokens.isPlaceholder(i));
                });
    boolean computes = passage.computes();
    boolean open =
        unknown.stream().anyMatch(i -> isMetavariable(tokens, i))
            || (!unknown.isEmpty()
                && passage.indices().noneMatch(tokens::relatesTerms)
                && !computes);
    return open && !concrete && !computes;
  }
}
