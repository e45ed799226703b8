package hoare.parser.naming;

/**
 * The tokens from {@code first} to {@code last} give the name to those from {@code from} to {@code
 * to}.
 *
 * @param asserts whether the formula also stays where it is
 */
record Naming(
    int first,
    int last,
    int name,
    int from,
    int to,
    boolean asserts,
    boolean afterUse,
    boolean isCommand) {}
