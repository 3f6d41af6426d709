package dev.descm.bench.report;

import dev.descm.bench.trials.Suite;

/** A suite with a section of its own. Any other gets the plain tables that JMH's files get. */
public interface ReportedSuite extends Suite {
  Section section(Rows rows);
}
