package dev.descm.bench.results;

/**
 * How JMH ran a row.
 *
 * @param batch the calls that JMH counted as one operation, in every mode
 * @param jvm its name and version, or empty
 * @param table of its file, if only that tells some rows of the file apart
 */
public record Conditions(int threads, int batch, String jvm, String flags, Table table) {
  /**
   * One of several tables in a file, such as one for each machine.
   *
   * @param number from 1
   * @param heading the line above it; empty unless each table has one of its own
   */
  public record Table(int number, int outOf, String heading) {
    public static final Table NONE = new Table(0, 0, "");

    public String name() {
      return heading.isEmpty() && number > 0 ? "#" + number : heading;
    }
  }

  public Conditions(int threads, int batch, String jvm, String flags) {
    this(threads, batch, jvm, flags, Table.NONE);
  }

  public Conditions in(Table other) {
    return new Conditions(threads, batch, jvm, flags, other);
  }

  public Conditions inNoTable() {
    return in(Table.NONE);
  }

  public static Conditions on(int threads) {
    return new Conditions(threads, 1, "", "");
  }

  /** A score as the time for one call. JMH sums throughput over threads, and averages times. */
  double toMicros(Metric metric, double score) {
    return metric.toMicros(score) * (metric.isThroughput() ? threads : 1) / batch;
  }
}
