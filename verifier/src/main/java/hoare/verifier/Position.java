package hoare.verifier;

/** A place in a text as editors count: from 0, and in UTF-16 units. */
public record Position(int line, int character) {}
