package dev.descm.bench.compare;

import dev.descm.bench.results.Baseline;
import dev.descm.bench.results.Measurement;
import dev.descm.bench.results.Metric;
import dev.descm.bench.results.Run;
import dev.descm.bench.results.Speedups;
import dev.descm.bench.stats.Estimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Something that two runs can be compared on.
 *
 * @param row the row that it is, or that it belongs to
 * @param suffix what follows the row's name, such as {@code :allocation}
 * @param cost less is better
 * @param everQuiet false if the machine was never quiet for the row that it was timed in
 */
public record Figure(Kind kind, Measurement row, String suffix, Estimate cost, boolean everQuiet) {
  /** The kinds, by their names in the column {@code kind}. */
  public enum Kind {
    TIME,
    MEMBER,
    PERCENTILE,
    ALLOCATION,
    /** A row's time over its baseline's, within the same forks. */
    PAIRED
  }

  /** Less than this a call is the profiler's own noise. */
  private static final double LEAST_BYTES = 1;

  static List<Figure> allOf(Run run) {
    List<Figure> figures = new ArrayList<>();
    for (Measurement row : run.measurements()) {
      boolean quiet = row.samples().everQuiet();
      figures.add(timeOf(Kind.TIME, row, quiet));
      row.members().forEach(member -> figures.add(timeOf(Kind.MEMBER, member, quiet)));
      for (String label : Measurement.PERCENTILES) {
        row.part(label).ifPresent(part -> figures.add(timeOf(Kind.PERCENTILE, part, quiet)));
      }
      Metric allocation = row.secondary().get(Measurement.ALLOCATION);
      if (allocation != null && allocation.score() >= 0) {
        figures.add(new Figure(Kind.ALLOCATION, row, ":allocation", bytes(row, allocation), quiet));
      }
      run.baseline(row)
          .filter(baseline -> isPaired(row, baseline, run))
          .ifPresent(
              baseline ->
                  figures.add(
                      new Figure(
                          Kind.PAIRED,
                          row,
                          ":over " + baseline.name(),
                          baseline.speedup().power(-1),
                          quiet)));
    }
    return figures;
  }

  private static boolean isPaired(Measurement row, Baseline baseline, Run run) {
    return !baseline.row().equals(row)
        && new Speedups(run.measurements()).arePaired(row, baseline.row());
  }

  private static Figure timeOf(Kind kind, Measurement row, boolean everQuiet) {
    Estimate ofForks = Estimate.mean(row.forkMicros());
    return new Figure(
        kind,
        row,
        "",
        row.hasNumberedForks() || !ofForks.hasInterval() ? row.time() : ofForks,
        everQuiet);
  }

  private static Estimate bytes(Measurement row, Metric allocation) {
    double mean = Math.max(LEAST_BYTES, row.bytesPerCall());
    if (allocation.forks().isEmpty()) {
      return Estimate.within(mean, allocation.error() / row.conditions().batch() / mean);
    }
    return Estimate.mean(
        Arrays.stream(allocation.forkMeans())
            .map(bytes -> Math.max(LEAST_BYTES, bytes / row.conditions().batch()))
            .toArray());
  }

  /** What the other run's figure must share. */
  String id() {
    return row.id() + suffix;
  }

  public String label() {
    return row.label() + suffix.replace(":", ": ");
  }

  /** Whether it is a row or a group's member, and not a further view of one. */
  public boolean isRow() {
    return kind == Kind.TIME || kind == Kind.MEMBER;
  }

  /** Whether JMH scored zero, in all or in any one fork: nothing ran, or nothing was timed. */
  boolean hasZeroScore() {
    Metric metric = row.primary();
    return isRow()
        && (metric.score() == 0 || Arrays.stream(metric.forkMeans()).anyMatch(score -> score == 0));
  }
}
