package hoare.cli;

import hoare.verifier.Result;
import java.util.List;
import java.util.Locale;

/** Writes results as they arrive. */
interface Report {
  /** The ways to write results. */
  enum Format {
    TEXT,
    JSON;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The results of one file. */
  void add(String file, List<Result> results);

  void finish();
}
