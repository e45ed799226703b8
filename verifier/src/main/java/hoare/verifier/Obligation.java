package hoare.verifier;

import java.util.List;

/**
 * A verification condition, as {@code hoare vc} lists it, with the solver's answer.
 *
 * @param premises the numbered lines that no earlier condition needed
 * @param from the numbers of all its premises
 */
public record Obligation(
    String rule,
    String claim,
    Range range,
    List<String> premises,
    String from,
    String goal,
    Review.Mark mark) {}
