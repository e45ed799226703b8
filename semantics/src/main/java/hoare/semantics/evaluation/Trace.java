package hoare.semantics.evaluation;

import hoare.parser.text.Span;
import hoare.semantics.Value;
import java.util.List;
import java.util.Map;

/**
 * The steps of a run. Of a long run it keeps the first and the last.
 *
 * @param omitted how many steps lie between {@code first} and {@code last}
 */
public record Trace(List<Step> first, long omitted, List<Step> last) {
  public static final Trace NONE = new Trace(List.of(), 0, List.of());

  /**
   * One command or condition, and what it did: in words, and if the states are kept, to the
   * variables.
   */
  public record Step(Span span, String effect, Map<String, Value> state) {}
}
