package hoare.vcgen.proof;

import hoare.syntax.Bare;
import hoare.syntax.Command;
import hoare.syntax.Expr;

/** A turn of a loop, as a proof sees it: from the invariant, with names for the variant's value. */
public record Turn(Command.Loop loop, Expr invariant, Snapshot snapshot) {
  Path head() {
    return Path.from(invariant).knowing(snapshot.equations());
  }

  /** What is known before the first command. */
  Path start() {
    return loop.beforeTest().isEmpty() ? head().passing(loop.test(true), loop.rule()) : head();
  }

  /** The whole of it, without the assertions in it. */
  public Path whole() {
    Path atTest = loop.beforeTest().map(first -> head().then(Bare.of(first))).orElse(head());
    return atTest.passing(loop.test(true), loop.rule()).then(Bare.of(loop.body()));
  }
}
