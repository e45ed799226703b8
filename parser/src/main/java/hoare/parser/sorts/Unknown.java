package hoare.parser.sorts;

import hoare.parser.text.Span;
import hoare.parser.tree.Sort;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;

/** A sort that is not yet known: the sorts still possible, shared by union-find. */
final class Unknown {
  private Unknown parent = this;
  private final Set<Sort> possible;
  private Span reason = Span.NONE;

  Unknown(Set<Sort> possible) {
    this.possible = EnumSet.copyOf(possible);
  }

  static Unknown any() {
    return new Unknown(EnumSet.allOf(Sort.class));
  }

  static Unknown of(Sort first, Sort... rest) {
    return new Unknown(EnumSet.of(first, rest));
  }

  private Unknown root() {
    Unknown node = this;
    while (!node.parent.equals(node)) {
      node.parent = node.parent.parent;
      node = node.parent;
    }
    return node;
  }

  boolean canBe(Sort sort) {
    return root().possible.contains(sort);
  }

  /** The sort taken when nothing more is learnt: a number if possible. */
  Sort sort() {
    return root().possible.iterator().next();
  }

  /** The place that narrowed it last. */
  Span reason() {
    return root().reason;
  }

  /** Makes the two the same, or changes nothing and answers false. */
  boolean unify(Unknown other, Span place) {
    Unknown mine = root();
    Unknown theirs = other.root();
    if (Collections.disjoint(mine.possible, theirs.possible)) {
      return false;
    }
    if (mine.possible.retainAll(theirs.possible) || mine.reason.equals(Span.NONE)) {
      mine.reason = theirs.reason.equals(Span.NONE) ? place : theirs.reason;
    }
    theirs.parent = mine;
    return true;
  }

  /** Settles on the sort if it is still possible. */
  void prefer(Sort sort) {
    unify(of(sort), reason());
  }

  String describe() {
    return root().possible.stream().map(Sort::description).collect(Collectors.joining(" or "));
  }
}
