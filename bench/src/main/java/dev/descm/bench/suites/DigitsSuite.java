package dev.descm.bench.suites;

import dev.descm.bench.report.ReportedSuite;
import dev.descm.bench.report.Rows;
import dev.descm.bench.report.Section;
import dev.descm.bench.trials.Trial;
import java.util.List;

/** The cost of many digits, whose number is the size. */
public record DigitsSuite() implements ReportedSuite {
  private static final int MOST_DIGITS = 10_000;

  @Override
  public Class<DigitsBenchmark> type() {
    return DigitsBenchmark.class;
  }

  @Override
  public String description() {
    return "the quartic ground state to n digits";
  }

  @Override
  public List<Integer> defaultSizes(boolean quick) {
    return quick ? List.of(30, 100) : List.of(30, 100, 300, 1000, 3000);
  }

  @Override
  public List<String> defaultBackends() {
    return List.of("openblas");
  }

  @Override
  public List<Trial> rows(int n, List<String> backends, boolean quick) {
    return backends.stream().map(backend -> new Trial(this, "ground", "", backend, n, 0)).toList();
  }

  @Override
  public int nearestSize(int size) {
    return requireSize(size, MOST_DIGITS);
  }

  @Override
  public double seconds(Trial row) {
    return 2e-9 * Math.pow(row.size(), 2.6);
  }

  @Override
  public double bytes(Trial row) {
    return 0;
  }

  @Override
  public Section section(Rows rows) {
    return new DigitsSection(rows);
  }
}
