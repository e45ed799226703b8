package hoare.parser.documents.survey;

import static hoare.parser.grammar.WhileLexer.OPEN_PAREN;

import hoare.parser.text.Source;
import hoare.parser.text.Span;
import hoare.parser.tokens.Tokenizer;
import hoare.parser.tokens.commands.ProcedureHeaders;
import hoare.parser.tokens.row.Keywords;
import hoare.parser.tokens.row.Row;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds where the procedures of a document end. */
final class DocumentProcedures {
  private final Source page;
  private final Row row;
  private final IntPredicate marked;

  /** The last token of each procedure, by its first. */
  private final Map<Integer, Integer> ends = new HashMap<>();

  private final Set<String> callees = new HashSet<>();

  /** {@code marked} tells the offsets that the markup sets as code or mathematics. */
  DocumentProcedures(Source page, Row row, IntPredicate marked) {
    this.page = page;
    this.row = row;
    this.marked = marked;
    int[] headers =
        IntStream.range(0, row.size()).filter(i -> Keywords.startsProcedure(row, i)).toArray();
    Set<String> byKeyword =
        IntStream.range(0, row.size())
            .filter(i -> row.word(i - 1).equals("call"))
            .mapToObj(row::text)
            .collect(Collectors.toSet());
    for (int i = 0; i < headers.length; i++) {
      String name = row.text(headers[i] + 1);
      note(
          headers[i],
          i + 1 < headers.length ? start(headers[i + 1]) : page.length(),
          row.names().isApplied(name) || byKeyword.contains(name));
    }
  }

  /** The end of the procedure that starts here, or 0. */
  int end(int header) {
    return ends.getOrDefault(header, 0);
  }

  boolean isCall(int i) {
    return callees.contains(row.text(i))
        && (row.is(i + 1, OPEN_PAREN) || row.word(i - 1).equals("call"));
  }

  private int start(int token) {
    return row.get(token).span().start();
  }

  /** One without a contract that nothing calls may be a mere frame around an outline. */
  private void note(int header, int limit, boolean called) {
    int start = page.lineSpan(page.line(start(header))).start();
    int end = start(header);
    while (end < limit && marked.test(end) == marked.test(start(header))) {
      end++;
    }
    Source text = new Source(page.chars(new Span(start, end)).replaceAll("\\p{Cf}", " "));
    Optional<Span> whole = ProcedureHeaders.first(Tokenizer.withKeywords(text), text);
    // A broken one is kept for its error, or else its calls would be read as products.
    boolean broken =
        whole.isEmpty() && called && row.is(header + 2, OPEN_PAREN) && row.touches(header + 2);
    int stop = broken ? end : whole.map(span -> start + span.end()).orElse(start);
    int last = header;
    boolean hasContract = false;
    for (;
        last + 1 < row.size()
            && row.get(last + 1).span().end() <= stop
            && !(broken && row.get(last + 1).afterBlankLine());
        last++) {
      hasContract |= row.word(last).matches("requires|ensures|decreases|pre|post");
    }
    if (last > header && (hasContract || called)) {
      ends.put(header, last);
      callees.add(row.text(header + 1));
    }
  }
}
