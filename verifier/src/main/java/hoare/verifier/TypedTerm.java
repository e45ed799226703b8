package hoare.verifier;

import java.util.List;
import java.util.Optional;

/**
 * The λ term that a result is about: of a chain or an equivalence, the first.
 *
 * @param type absent in the type-free calculus
 * @param approximants a table for each recursive definition that it is the first to use, if they
 *     were asked for
 */
public record TypedTerm(String text, Optional<String> type, List<Approximants> approximants) {
  /**
   * The values of τ⁰(⊥), τ¹(⊥) and so on.
   *
   * @param transformation τ
   * @param rows one for each approximant, with a term for each of the arguments; {@code ?} if its
   *     reduction reached a limit
   */
  public record Approximants(
      String name, String transformation, List<String> arguments, List<List<String>> rows) {}
}
