package hoare.parser.naming;

import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.BREAK;
import static hoare.parser.grammar.WhileLexer.COLON;
import static hoare.parser.grammar.WhileLexer.ITEM_LABEL;
import static hoare.parser.grammar.WhileLexer.JUSTIFICATION;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.PROGRAM;
import static hoare.parser.grammar.WhileLexer.SEMICOLON;
import static hoare.parser.grammar.WhileLexer.SPEC;
import static hoare.parser.grammar.WhileLexer.TRIPLE_NUMBER;
import static java.util.Objects.requireNonNull;

import hoare.parser.text.Edit;
import hoare.parser.text.Rejection;
import hoare.parser.text.Source;
import hoare.parser.text.SourceBuilder;
import hoare.parser.text.Span;
import hoare.parser.tokens.row.Row;
import hoare.parser.tokens.row.TokenTypes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Writes a text anew, with a {@code let} for each naming before each item that uses it. */
final class NamingLets {
  private final Source source;
  private final Row row;
  private final List<Naming> namings;
  private final List<Edit> edits;
  private final IntPredicate standsAlone;
  private final Map<String, List<Naming>> byName = new HashMap<>();
  private final BitSet starts = new BitSet();

  /** The tokens that give a name, and so are no use of one. */
  private final BitSet giving = new BitSet();

  /**
   * {@code edits} take the names out of the assertions that stay. {@code standsAlone} tells whether
   * a token is a whole formula or a whole command.
   */
  NamingLets(
      Source source, Row row, List<Naming> namings, List<Edit> edits, IntPredicate standsAlone) {
    this.source = source;
    this.row = row;
    this.namings = namings;
    this.edits = edits;
    this.standsAlone = standsAlone;
    for (Naming one : namings) {
      byName.computeIfAbsent(row.text(one.name()), name -> new ArrayList<>()).add(one);
      giving.set(one.name());
      if (!one.asserts()) {
        giving.set(one.first(), one.last() + 1);
        starts.set(one.last() + 1);
      }
    }
    IntStream.range(1, namings.isEmpty() ? 0 : row.size())
        .filter(this::startsItem)
        .forEach(starts::set);
  }

  private List<Naming> named(int token) {
    return byName.getOrDefault(row.text(token), List.of());
  }

  /** Whether this line and the one above are each a whole triple. */
  private boolean followsOneLiner(int first) {
    return row.startsLine(first)
        && IntStream.of(row.startOfLine(Math.max(0, first - 1)), first)
            .allMatch(
                start ->
                    row.partner(start) > start
                        && row.closesAssertion(row.endOfLine(start))
                        && row.next(start, ASSIGN) < row.endOfLine(start)
                        && !row.is(row.partner(row.endOfLine(start)) - 1, SEMICOLON));
  }

  private int startOfItem(int token) {
    return Math.max(0, starts.previousSetBit(token));
  }

  /** Where items start, as far as blank lines and titles tell. */
  private boolean startsItem(int i) {
    boolean afterItem = row.closesAssertion(i - 1) || row.is(i - 1, JUSTIFICATION);
    boolean opens =
        TokenTypes.isOpener(row.type(i))
            || row.is(i, ITEM_LABEL, TRIPLE_NUMBER)
            || row.is(i + 1, COLON);
    return row.is(i - 1, BREAK)
        || row.is(i, SPEC, PROGRAM)
        || followsOneLiner(i)
        || (row.get(i).afterBlankLine() && afterItem && opens);
  }

  Source rewritten() {
    NavigableMap<Integer, Set<Naming>> before = new TreeMap<>();
    for (int i = 0; i < row.size() && !namings.isEmpty(); i++) {
      int use = i;
      if (row.is(i, NAME) && !giving.get(i)) {
        meaning(i)
            .ifPresent(
                naming ->
                    declare(
                        naming,
                        use,
                        before.computeIfAbsent(startOfItem(use), start -> new LinkedHashSet<>()),
                        new HashSet<>()));
      }
    }
    namings.stream()
        .filter(one -> !one.asserts())
        .forEach(
            one -> edits.add(new Edit(row.span(one.first(), one.last()), SourceBuilder.BREAK)));
    if (edits.isEmpty()) {
      return source;
    }
    edits.sort(Comparator.comparingInt(edit -> edit.span().start()));
    SourceBuilder text = new SourceBuilder(source);
    Deque<Edit> pending = new ArrayDeque<>(edits);
    int done = 0;
    while (!before.isEmpty() || !pending.isEmpty()) {
      int item =
          before.isEmpty() ? Integer.MAX_VALUE : Math.max(done, lineStart(before.firstKey()));
      if (pending.isEmpty() || item <= pending.getFirst().span().start()) {
        text.copy(done, item);
        requireNonNull(before.pollFirstEntry()).getValue().forEach(naming -> let(naming, text));
        done = item;
      } else {
        Edit edit = pending.pop();
        text.copy(done, edit.span().start()).insert(edit.text(), edit.span());
        done = edit.span().end();
      }
    }
    return text.copy(done, source.length()).build();
  }

  private int lineStart(int token) {
    int start = row.span(token, token).start();
    return row.startsLine(token) ? source.lineSpan(source.line(start)).start() : start;
  }

  /** The naming in the same item or in its {@code where}, else the latest, else the next. */
  private Optional<Naming> meaning(int use) {
    List<Naming> same = named(use);
    if (same.isEmpty()) {
      return Optional.empty();
    }
    int item = startOfItem(use);
    Optional<Naming> latest = same.stream().filter(one -> one.last() < use).reduce((a, b) -> b);
    Optional<Naming> next = same.stream().filter(one -> one.first() > use).findFirst();
    boolean whole = standsAlone.test(use);
    List<Naming> own =
        same.stream().filter(one -> one.asserts() && startOfItem(one.first()) == item).toList();
    if (differ(own)) {
      throw new Rejection(
          row.span(use, use),
          "`" + row.text(use) + "` names two assertions here",
          "give one another name, or put a blank line between two triples");
    }
    Optional<Naming> where = next.filter(Naming::afterUse);
    Optional<Naming> near =
        own.stream()
            .findFirst()
            .or(() -> where.filter(one -> startOfItem(startOfWhere(one) - 1) == item));
    if (near.isPresent()) {
      return near;
    }
    if (whole
        && where.isPresent()
        && latest
            .filter(one -> (one.afterUse() || one.asserts()) && differ(List.of(one, where.get())))
            .isPresent()) {
      throw new Rejection(
          row.span(use, use),
          "`" + row.text(use) + "` has one meaning in a triple above, and another in one below",
          "give one another name, or give this triple a `where` of its own");
    }
    return latest.or(() -> next).filter(one -> whole || !(one.asserts() || one.afterUse()));
  }

  private boolean differ(List<Naming> some) {
    return some.stream().map(one -> row.text(one.from(), one.to())).distinct().count() > 1;
  }

  private int startOfWhere(Naming naming) {
    int first = naming.first();
    for (int i =
            Collections.binarySearch(namings, naming, Comparator.comparingInt(Naming::first)) - 1;
        i >= 0 && namings.get(i).afterUse() && namings.get(i).last() == first - 1;
        i--) {
      first = namings.get(i).first();
    }
    return first;
  }

  /** After those that its own text uses. */
  private void declare(Naming naming, int use, Set<Naming> declared, Set<Naming> under) {
    if (!declared.contains(naming) && under.add(naming)) {
      IntStream.rangeClosed(naming.from(), naming.to())
          .filter(i -> row.is(i, NAME))
          .mapToObj(
              i ->
                  named(i).stream()
                      .min(
                          Comparator.comparingInt(
                              one ->
                                  startOfWhere(one) == startOfWhere(naming)
                                      ? 0
                                      : Math.abs(one.first() - use))))
          .flatMap(Optional::stream)
          .forEach(inner -> declare(inner, use, declared, under));
      declared.add(naming);
    }
  }

  private void let(Naming naming, SourceBuilder text) {
    Span name = row.span(naming.name(), naming.name());
    Span body = row.span(naming.from(), naming.to());
    boolean command = naming.isCommand();
    text.insert("\nlet ", name)
        .copy(name)
        .insert(command ? " = (\n" + source.indentationAt(body.start()) : " = ", name)
        .copy(body)
        .insert(command ? "\n)\n" : "\n", body);
  }
}
