package hoare.verifier.engine;

import hoare.semantics.Value;
import hoare.verifier.Semantics;
import hoare.verifier.Side;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What {@link hoare.verifier.Start} holds. */
public record RunRequest(
    Map<String, Value> values,
    List<BigInteger> choices,
    long maxSteps,
    int traceSteps,
    Optional<String> item,
    Optional<Semantics> semantics,
    Optional<Side> side) {}
