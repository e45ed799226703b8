package hoare.parser.tree;

import java.util.List;

/**
 * A function or predicate of the user's. Its span is its name.
 *
 * @param measure the components of its {@code decreases} clause, if it has one
 */
public record Definition(
    String name, List<Expr.Variable> parameters, Expr body, List<Expr> measure, Origin origin) {}
