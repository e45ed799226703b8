package hoare.semantics;

import hoare.parser.text.Span;
import java.util.List;
import java.util.Map;

/**
 * A run in the notation of one semantics. Of a long run it holds the first and the last lines.
 *
 * @param isTree whether the lines are a derivation, each conclusion before its premises
 * @param code what a compiler made of the program, if the semantics has one
 * @param omitted how many lines lie between {@code first} and {@code last}
 * @param names the commands, states and continuations that the lines abbreviate, in order
 */
public record Transcript(
    String semantics,
    boolean isTree,
    List<String> code,
    List<Line> first,
    long omitted,
    List<Line> last,
    Map<String, String> names) {

  /**
   * One judgement, configuration or equation.
   *
   * @param depth how many lines it is a premise or a part of
   * @param rule the rules or the instruction that led to it; perhaps empty
   * @param span where its command or term was written
   */
  public record Line(int depth, String rule, String text, String remark, Span span) {
    public Line(int depth, String rule, String text, Span span) {
      this(depth, rule, text, "", span);
    }

    public String withRemark() {
      return remark.isEmpty() ? text : text + "  (" + remark + ")";
    }
  }
}
