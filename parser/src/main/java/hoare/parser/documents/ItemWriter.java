package hoare.parser.documents;

import static hoare.parser.grammar.WhileLexer.AND;
import static hoare.parser.grammar.WhileLexer.ASSERT;
import static hoare.parser.grammar.WhileLexer.ASSIGN;
import static hoare.parser.grammar.WhileLexer.BREAK;
import static hoare.parser.grammar.WhileLexer.FUNCTION;
import static hoare.parser.grammar.WhileLexer.ITEM_LABEL;
import static hoare.parser.grammar.WhileLexer.JUSTIFICATION;
import static hoare.parser.grammar.WhileLexer.LATEX;
import static hoare.parser.grammar.WhileLexer.LEMMA;
import static hoare.parser.grammar.WhileLexer.NAME;
import static hoare.parser.grammar.WhileLexer.NUMBER;
import static hoare.parser.grammar.WhileLexer.PREDICATE;
import static hoare.parser.grammar.WhileLexer.PROGRAM;
import static hoare.parser.grammar.WhileLexer.WHILE;

import hoare.parser.documents.pages.CodeMarks;
import hoare.parser.documents.survey.Survey;
import hoare.parser.layout.CommentedAssertions;
import hoare.parser.text.Comments;
import hoare.parser.text.Diagnostic;
import hoare.parser.text.Source;
import hoare.parser.text.SourceBuilder;
import hoare.parser.text.Span;
import hoare.parser.tokens.row.TokenTypes;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes out the passages that are items, each with the definitions that it uses.
 *
 * @param marked the offsets that are code or mathematics
 * @param blanked those that are left out inside an item
 * @param taken those that are written out, or passed over as a schema
 */
record ItemWriter(
    Source page,
    Survey tokens,
    List<Passage> passages,
    BitSet marked,
    BitSet blanked,
    BitSet taken,
    SourceBuilder out) {
  /** In words. */
  private static final int LONGEST_COMMAND = 8;

  /** Says whether there was any. */
  boolean writeItems(Set<String> given) {
    Set<String> declared = new HashSet<>();
    Set<String> named =
        IntStream.range(0, tokens.size())
            .filter(
                i ->
                    tokens.get(i - 1).text().equals("let")
                        && tokens.isMarked(i - 1)
                        && tokens.isMarked(i))
            .mapToObj(i -> tokens.get(i).text())
            .collect(Collectors.toSet());
    Glossary glossary = new Glossary(tokens, passages, named, given);
    boolean anyItem = false;
    for (int next = 0; next < passages.size(); next++) {
      Passage passage = passages.get(next);
      int count = writeSpecification(passages.subList(next, Math.min(passages.size(), next + 3)));
      if (count > 0) {
        anyItem = true;
        next += count - 1;
        continue;
      }
      boolean declares =
          (tokens.isMarked(passage.first()) || tokens.isDeclaration(passage.first()))
              && !passage.hasAssertion()
              && (tokens.is(passage.first(), FUNCTION, PREDICATE, LEMMA)
                  || named.contains(tokens.get(passage.first() + 1).text()));
      boolean commented =
          passage.hasCommand()
              && !passage.hasAssertion()
              && !CommentedAssertions.in(
                      page, passage.span(), room(passage), Comments.in(page, room(passage)))
                  .isEmpty();
      if (isItemWithoutBrackets(passage)
          || commented
          || (declares && declared.add(page.text(passage.span())))) {
        write(commented ? room(passage) : passage.span());
        anyItem |= !declares || tokens.is(passage.first(), LEMMA);
      } else if (passage.isTriple() && hasOnlyRemarks(passage)) {
        List<Integer> opens = passage.assertions();
        anyItem |=
            refuseWords(
                new Passage(tokens, opens.get(0), tokens.endOfAssertion(opens.get(0))),
                new Passage(tokens, opens.get(1), tokens.endOfAssertion(opens.get(1))));
      } else if (passage.isTriple()
          || (passage.hasCommand()
              && (passage.indices().anyMatch(i -> tokens.isCommand(i) && !tokens.relatesTerms(i))
                  || (passage.startsWithAssertion() && passage.has(WHILE)))
              && passage.hasAssertion()
              && !isCompletedBy(passage, next + 1))) {
        anyItem |= writeTriple(next, glossary);
      } else if (next > 0) {
        anyItem |= refuseWords(passages.get(next - 1), passage);
      }
    }
    return anyItem;
  }

  /** They hold in the whole text, and come last since they may use any {@code let}. */
  void writeProcedures(List<Passage> procedures) {
    Set<List<String>> written = new HashSet<>();
    procedures.stream().filter(one -> written.add(one.texts())).forEach(one -> write(one.span()));
  }

  /**
   * A precondition, a program and a postcondition that words name as such. Gives how many passages
   * that takes.
   */
  private int writeSpecification(List<Passage> three) {
    Passage first = three.get(0);
    if (three.size() > 1
        && first.startsWithAssertion()
        && first.hasCommand()
        && !first.endsWithAssertion()
        && three.get(1).isCalled(ItemFinder.POST)
        && !three.get(1).assigns()
        && !first.through(three.get(1)).has(BREAK)) {
      return writeWithPost(first, three.get(1), 2);
    }
    Optional<Passage> pre =
        three.stream().filter(one -> one.isCalled(ItemFinder.PRE) && !one.assigns()).findFirst();
    Optional<Passage> post =
        three.stream()
            .filter(
                one ->
                    one.isCalled(ItemFinder.POST)
                        && !one.assigns()
                        && !pre.equals(Optional.of(one)))
            .reduce((earlier, later) -> later);
    if (pre.isEmpty() || post.isEmpty()) {
      return 0;
    }
    Optional<Passage> program =
        three.stream()
            .filter(one -> one.hasCommand() && !one.equals(pre.get()) && !one.equals(post.get()))
            .findFirst();
    if (program.isEmpty()
        || program.get().isTriple()
        || three.get(0).through(three.get(2)).has(BREAK)) {
      return 0;
    }
    copyAssertion(pre.get());
    return writeWithPost(program.get(), post.get(), three.size());
  }

  private int writeWithPost(Passage program, Passage post, int count) {
    copy(program.span());
    out.insert("\n", program.span());
    copyAssertion(post);
    out.insert(SourceBuilder.BREAK, post.span());
    return count;
  }

  private void copyAssertion(Passage formula) {
    boolean bare = !formula.hasAssertion();
    out.insert(bare ? "{ " : "", formula.span());
    copy(formula.span());
    out.insert(bare ? " }\n" : "\n", formula.span());
  }

  /** Its block of code, or else the lines around it that hold no token. */
  private Span room(Passage passage) {
    Span span = passage.span();
    int from =
        passage.first() == 0
            ? 0
            : page.lineSpan(page.line(tokens.get(passage.first() - 1).span().end())).end();
    int to =
        passage.last() + 1 == tokens.size()
            ? page.length()
            : page.lineSpan(page.line(tokens.get(passage.last() + 1).span().start())).start();
    return tokens.isMarked(passage.first())
        ? new Span(
            Math.max(marked.previousClearBit(span.start()) + 1, Math.min(from, span.start())),
            Math.max(span.end(), Math.min(to, marked.nextClearBit(span.end() - 1))))
        : new Span(Math.min(from, span.start()), Math.max(to, span.end()));
  }

  /**
   * A {@code program} with its header, one with {@code assert}, or what a macro of another file may
   * hide.
   */
  private boolean isItemWithoutBrackets(Passage passage) {
    boolean header =
        passage.has(PROGRAM)
            && passage.hasCommand()
            && passage.indices().anyMatch(i -> tokens.get(i).text().matches("pre|post"));
    boolean checks =
        tokens.isMarked(passage.first())
            && passage.hasCommand()
            && passage.has(ASSERT)
            && !passage.isTriple();
    boolean hidden =
        passage
                .indices()
                .takeWhile(i -> !tokens.isCommand(i))
                .anyMatch(i -> tokens.isMarked(i) && tokens.is(i, LATEX))
            && passage.has(ASSIGN)
            && !passage.hasAssertion()
            && passage.indices().anyMatch(i -> TokenTypes.isComparison(tokens.get(i).type()));
    return header || checks || hidden;
  }

  /** Without them it would be read as a triple about {@code skip}. */
  private boolean hasOnlyRemarks(Passage passage) {
    return passage
        .indices()
        .allMatch(
            i ->
                tokens.part(i) == Survey.Part.ASSERTION
                    || blanked.get(tokens.get(i).span().start()));
  }

  /** Half a triple, of which a sentence then finds the other half. */
  private boolean isCompletedBy(Passage half, int next) {
    return next < passages.size()
        && passages.get(next).isTriple()
        && Collections.indexOfSubList(passages.get(next).texts(), half.texts()) >= 0;
  }

  /** As in {@code {x > 0} increment x {x > 1}}. Says whether that is so. */
  private boolean refuseWords(Passage before, Passage after) {
    if (!before.isAssertion() || !after.isAssertion()) {
      return false;
    }
    Passage words = new Passage(tokens, before.last() + 1, after.first() - 1);
    boolean command =
        words.last() - words.first() < LONGEST_COMMAND
            && words
                .indices()
                .allMatch(i -> tokens.is(i, NAME, NUMBER, AND) && !tokens.get(i).afterBlankLine())
            && words
                .indices()
                .noneMatch(i -> tokens.get(i).text().matches("is|are|for|ist|if|when|where"))
            && !tokens.is(words.first(), AND)
            && !Collections.disjoint(words.names(), before.through(after).namesInAssertions());
    if (command) {
      out.refuse(
          Diagnostic.syntax(
              words.span(),
              Source.visible(page.quote(words.span()))
                  + " stands between two assertions, but is not a command",
              "write the command out, as in `x := x + 1`"));
    }
    return command;
  }

  /** The neighbour on that side, if it is an assertion that may belong to the outline. */
  private Optional<Span> stray(int triple, int side) {
    return Optional.of(triple + side)
        .filter(i -> i >= 0 && i < passages.size())
        .map(passages::get)
        .filter(other -> other.isLoneAssertion() && !other.isCalled(ItemFinder.ASIDE))
        .filter(
            other ->
                !(side < 0
                        ? other.through(passages.get(triple))
                        : passages.get(triple).through(other))
                    .has(BREAK, ITEM_LABEL, JUSTIFICATION))
        .map(Passage::span);
  }

  private boolean writeTriple(int index, Glossary glossary) {
    Passage passage = passages.get(index);
    Map<String, Glossary.Entry> used = new LinkedHashMap<>();
    List<Integer> unknown = glossary.resolve(index, used);
    taken.set(passage.span().start(), passage.span().end());
    if (glossary.isSchema(passage, unknown)) {
      return false;
    }
    Optional<Integer> missing =
        unknown.stream().filter(i -> Glossary.isMetavariable(tokens, i)).findFirst();
    if (missing.isPresent()) {
      String name = tokens.get(missing.get()).text();
      out.refuse(
          Diagnostic.syntax(
              tokens.get(missing.get()).span(),
              "this triple uses `" + name + "`, which the document does not define",
              "write it out, or define it as `" + name + " ≡ …`"));
      return true;
    }

    stray(index, -1).ifPresent(assertion -> StrayAssertions.write(out, assertion, true));
    copy(passage.span());
    stray(index, 1).ifPresent(assertion -> StrayAssertions.write(out, assertion, false));
    end(passage.span(), used.values());
    return true;
  }

  private void write(Span span) {
    copy(span);
    end(span, List.of());
  }

  private void end(Span span, Collection<Glossary.Entry> used) {
    for (Glossary.Entry entry : used) {
      out.insert("\nwhere ", entry.name()).copy(entry.name()).insert(" ≡ ", entry.name());
      boolean unmarked = entry.isProgram() && !entry.meaning().has(ASSIGN);
      out.insert(unmarked ? "(\n" : "", entry.name());
      copy(entry.meaning().span());
      out.insert(unmarked ? "\n;)" : "", entry.name());
    }
    out.insert(SourceBuilder.BREAK, new Span(span.end(), span.end()));
  }

  /** With the indentation of its first line. */
  private void copy(Span span) {
    taken.set(span.start(), span.end());
    out.insert(
        Source.visible(page.indentationAt(span.start())), new Span(span.start(), span.start()));
    for (int offset = span.start(); offset < span.end(); offset++) {
      boolean blankLine =
          page.codePointAt(offset) == '\n'
              && page.isBlank(page.line(offset))
              && !(marked.get(offset) && marked.nextClearBit(span.start()) >= span.end());
      if (!blanked.get(offset) && !blankLine) {
        out.copy(offset, offset + 1);
      } else if (page.codePointAt(offset) == CodeMarks.PROSE.charAt(0)
          && offset + 1 < page.length()
          && !Character.isWhitespace(page.codePointAt(offset + 1))) {
        out.insert(" ", new Span(offset, offset));
      }
    }
  }
}
