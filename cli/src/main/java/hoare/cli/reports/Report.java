package hoare.cli.reports;

import hoare.verifier.Result;
import java.util.List;

/** Writes results as they arrive. */
public interface Report {

  /** The results of one file. */
  void add(String file, List<Result> results);

  void finish();

  static Report both(Report first, Report second) {
    return new Report() {
      @Override
      public void add(String file, List<Result> results) {
        first.add(file, results);
        second.add(file, results);
      }

      @Override
      public void finish() {
        first.finish();
        second.finish();
      }
    };
  }
}
