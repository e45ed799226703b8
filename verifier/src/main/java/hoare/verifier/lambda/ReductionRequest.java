package hoare.verifier.lambda;

import java.util.OptionalInt;

/** How to reduce, and what to keep of it. */
public record ReductionRequest(
    boolean argumentsFirst, long maxSteps, int traceLines, OptionalInt approximants) {}
