package hoare.verifier;

/** A stretch of a text, up to but not including {@code end}. */
public record Range(Position start, Position end) {}
