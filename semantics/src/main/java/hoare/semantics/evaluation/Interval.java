package hoare.semantics.evaluation;

import java.math.BigInteger;

/** The integers from {@code first} to {@code last}; none if {@code last} is the smaller. */
record Interval(BigInteger first, BigInteger last) {}
