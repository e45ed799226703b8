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
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The names that a document gives to formulas and programs outside its triples. */
final class Glossary {
  /** How many words may stand between a name and the program that the sentence gives it to. */
  private static final int REACH = 8;

  /** As many as in ", where S is". */
  private static final int LIST_GAP = 5;

  /** How many definitions of one name a triple's sentence may hold. */
  private static final int MAX_AFTER = 10;

  private static final String PROGRAM_WORD =
      "(?iu)progra.*|програм.*|code|c[óo]digo|comm?and.*|algorit.*|statement|anweisung";

  /** {@code isProgram} is needed since {@code x = 0} may be either. */
  record Entry(Span name, Passage meaning, boolean isProgram) {
    Entry(Span name, Passage meaning) {
      this(name, meaning, false);
    }
  }

  private final Survey tokens;
  private final List<Passage> passages;
  private final Set<String> declared;
  private final Set<String> given;
  private final BitSet triples = new BitSet();
  private final BitSet programs = new BitSet();

  /** For each name, its entries by the index of their passage. */
  private final Map<String, NavigableMap<Integer, Entry>> entries = new HashMap<>();

  /** For each name, where it stands in words like "S is the program above". */
  private final Map<String, NavigableSet<Integer>> pointers = new HashMap<>();

  /**
   * A {@code let} in the code defines the {@code declared} names. The {@code given} ones have a
   * meaning even if the document gives them none.
   */
  Glossary(Survey tokens, List<Passage> passages, Set<String> declared, Set<String> given) {
    this.tokens = tokens;
    this.passages = passages;
    this.declared = declared;
    this.given = given;
    for (int i = 0; i < passages.size(); i++) {
      Passage passage = passages.get(i);
      triples.set(i, passage.isTriple());
      programs.set(i, passage.hasCommand() && !passage.hasAssertion());
      // A program that a postcondition follows assigns, and defines nothing.
      boolean specified =
          i + 1 < passages.size()
              && tokens.is(passage.first() + 1, ASSIGN)
              && passages.get(i + 1).isCalled(ItemFinder.POST);
      if (!triples.get(i) && !specified) {
        enter(i);
      }
    }
    IntStream.range(0, tokens.size())
        .filter(this::pointsUp)
        .forEach(
            i -> pointers.computeIfAbsent(tokens.get(i).text(), name -> new TreeSet<>()).add(i));
  }

  private void enter(int index) {
    Passage passage = passages.get(index);
    IntStream.rangeClosed(Math.max(0, passage.first() - REACH), passage.first())
        .filter(i -> tokens.is(i, NAME))
        .mapToObj(i -> Names.withUnderscore(tokens.get(i).text()))
        .distinct()
        .forEach(
            name ->
                entry(name, passage)
                    .ifPresent(
                        entry ->
                            entries
                                .computeIfAbsent(name, first -> new TreeMap<>())
                                .put(index, entry)));
  }

  private boolean pointsUp(int name) {
    return tokens.is(name, NAME)
        && tokens.get(name + 1).text().matches("be|is|denotes?")
        && IntStream.range(name, name + REACH)
            .anyMatch(word -> tokens.get(word).text().matches("above|this|preceding"));
  }

  /**
   * Collects the entries that this passage uses, directly or not. Gives the names that have none.
   */
  List<Integer> resolve(int index, Map<String, Entry> used) {
    Map<String, Optional<Entry>> found = new HashMap<>();
    return resolve(
        passages.get(index),
        name -> found.computeIfAbsent(name, first -> nearest(name, index)),
        used);
  }

  private List<Integer> resolve(
      Passage text, Function<String, Optional<Entry>> lookUp, Map<String, Entry> used) {
    boolean inTriple = text.isTriple();
    List<Integer> unknown = new ArrayList<>();
    for (int use : text.placeholders()) {
      String name = Names.withUnderscore(tokens.get(use).text());
      if (!used.containsKey(name) && !declared.contains(name)) {
        boolean command = tokens.part(use) == Survey.Part.CODE && inTriple && !isGuard(tokens, use);
        Optional<Entry> entry =
            lookUp
                .apply(name)
                .map(
                    found ->
                        new Entry(
                            found.name, found.meaning, command && found.meaning.hasCommand()));
        entry.ifPresent(found -> used.put(name, found));
        unknown.addAll(
            entry
                .map(found -> resolve(found.meaning, lookUp, used))
                .orElse(given.contains(name) ? List.of() : List.of(use)));
      }
    }
    return unknown;
  }

  /**
   * One that the triple's own sentence or a list after "where" gives, else the latest, else the
   * next.
   */
  private Optional<Entry> nearest(String name, int own) {
    NavigableMap<Integer, Entry> all = entries.getOrDefault(name, Collections.emptyNavigableMap());
    int nextTriple = triples.nextSetBit(own + 1);
    NavigableMap<Integer, Entry> after =
        all.subMap(own, false, nextTriple < 0 ? passages.size() : nextTriple, false);
    return after.entrySet().stream()
        .limit(MAX_AFTER)
        .filter(other -> isInList(own, other.getKey()) || isInSentence(own, other.getKey()))
        .findFirst()
        .or(() -> Optional.ofNullable(all.lowerEntry(own)))
        .or(() -> Optional.ofNullable(after.firstEntry()))
        .map(Map.Entry::getValue)
        .or(() -> programAbove(name, own))
        .or(() -> introduced(name, own))
        .or(() -> onlyProgram(name, own));
  }

  /** Whether "where" follows the triple, and then only other definitions and hardly a word. */
  private boolean isInList(int triple, int definition) {
    int end = passages.get(triple).last();
    return IntStream.rangeClosed(end + 1, end + 2)
            .anyMatch(i -> tokens.get(i).text().matches("(?i)where|wobei"))
        && IntStream.range(triple, definition)
            .allMatch(i -> passages.get(i + 1).first() - passages.get(i).last() <= LIST_GAP);
  }

  private boolean isInSentence(int triple, int definition) {
    int end = passages.get(triple).last();
    int start = passages.get(definition).first();
    return IntStream.rangeClosed(end + 1, start).noneMatch(i -> tokens.get(i).afterBlankLine())
        && IntStream.range(end + 1, start)
            .noneMatch(
                i ->
                    tokens.part(i) == Survey.Part.PROSE
                        && tokens.get(i).text().matches("\\p{Lu}\\p{Ll}+|\\d+"))
        && IntStream.range(end, start)
            .anyMatch(i -> tokens.get(i).text().matches("where|with|for|wobei|mit"));
  }

  /** The one letter between two assertions, after something that is called the program. */
  private Optional<Entry> onlyProgram(String name, int own) {
    Passage triple = passages.get(own);
    int letter = triple.hasAssertion() ? tokens.endOfAssertion(triple.assertions().get(0)) + 1 : 0;
    return Optional.of(own - 1)
        .filter(above -> above >= 0 && programs.get(above))
        .map(passages::get)
        .filter(
            program ->
                program.isCalled("programm?|code")
                    && !new Passage(
                            tokens, Math.max(0, program.first() - REACH), program.first() - 1)
                        .names()
                        .contains(name)
                    && tokens.get(letter).text().equals(name)
                    && tokens.endOfAssertion(letter + 1) > 0
                    && triple.placeholders().equals(List.of(letter)))
        .map(program -> new Entry(tokens.get(letter).span(), program));
  }

  /** The latest program has the name as its heading, or in the words "program S" before it. */
  private Optional<Entry> introduced(String name, int own) {
    Passage triple = passages.get(own);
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
    return Optional.of(programs.previousSetBit(before - 1)).filter(i -> i >= 0).map(passages::get);
  }

  /** As in "let S be the program above". */
  private Optional<Entry> programAbove(String name, int triple) {
    return latestProgram(triple)
        .flatMap(
            program ->
                Optional.ofNullable(pointers.get(name))
                    .map(places -> places.ceiling(program.last()))
                    .filter(i -> i < passages.get(triple).first())
                    .map(i -> new Entry(tokens.get(i).span(), program)));
  }

  private Optional<Entry> entry(String name, Passage passage) {
    int first = passage.first();
    IntPredicate isName =
        i -> tokens.is(i, NAME) && Names.withUnderscore(tokens.get(i).text()).equals(name);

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
    if (!passage.hasAssertion()
        && isName.test(subject)
        && tokens.get(first - 1).text().matches("is|be")
        && isMetavariable(tokens, subject)) {
      return Optional.of(new Entry(tokens.get(subject).span(), passage));
    }
    // As in "let S be the program:".
    return passage.hasCommand() && !passage.hasAssertion() && !tokens.is(first + 1, EQUIVALENT)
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
