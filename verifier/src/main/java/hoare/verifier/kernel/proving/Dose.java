package hoare.verifier.kernel.proving;

import hoare.verifier.kernel.encoding.Lemmas;

/** How many lemmas a form gets; see {@link Lemmas#add}. */
enum Dose {
  VALUES(0, false),
  PLAIN(1, false),
  WIDE(1, true),
  RICH(2, true),
  DEEP(4, false);

  final int depth;
  final boolean extra;

  Dose(int depth, boolean extra) {
    this.depth = depth;
    this.extra = extra;
  }
}
