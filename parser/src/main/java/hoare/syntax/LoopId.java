package hoare.syntax;

/** Tells one loop from all others, also from those written alike. Rewriting a loop keeps it. */
public final class LoopId {}
