package hoare.verifier;

import java.util.List;
import java.util.Optional;

/**
 * The verdict on an entry.
 *
 * @param result absent for a program with nothing to prove
 * @param fixes they write the inferred or suggested clauses into the text
 */
public record Assessment(Optional<Result> result, List<Fix> fixes) {}
