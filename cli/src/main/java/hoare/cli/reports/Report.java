package hoare.cli.reports;

import java.util.List;

/** Writes results as they arrive. */
public interface Report {

  /** The results of one file: at least one. */
  void add(List<Reported> file);

  default void finish() {}

  static Report both(Report first, Report second) {
    return new Report() {
      @Override
      public void add(List<Reported> file) {
        first.add(file);
        second.add(file);
      }

      @Override
      public void finish() {
        first.finish();
        second.finish();
      }
    };
  }
}
