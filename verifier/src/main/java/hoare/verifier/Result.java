package hoare.verifier;

import java.util.List;
import java.util.Optional;

/**
 * What was found out about one item.
 *
 * @param execution the counterexample of a refuted triple, or the run that was asked for
 */
public record Result(
    Optional<String> name,
    int line,
    Verdict verdict,
    List<Finding> findings,
    Optional<Execution> execution) {}
