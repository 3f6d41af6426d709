package dev.descm.bench.results;

import dev.descm.bench.stats.Estimate;
import dev.descm.bench.stats.Interval;
import dev.descm.bench.trials.Input;
import dev.descm.bench.trials.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A recorded run, or a plain JMH file with as much of a record as it can supply.
 *
 * @param name its folder's or file's name
 * @param label what people see: its CPU, unless it is given another
 */
public record Run(String name, String label, RunRecord record, List<Measurement> measurements) {
  /** In the environment of a side of {@code versus}: a word that the other side's has too. */
  public static final String PAIRING = "pairing";

  /** There also: the side's letter and what the user called it. */
  public static final String SIDE = "side";

  /** There also: the rows whose turns were not short, each with the reason. */
  public static final String WHOLE_ITERATIONS = "whole iterations";

  /** Reads the rows in the light of the record. */
  public static Run of(String name, RunRecord record, List<Measurement> written) {
    List<Measurement> rows = new ArrayList<>();
    for (Measurement row : written) {
      ForkSamples samples = ForkSamples.of(row, record);
      rows.add(
          samples.numbers().isEmpty()
              ? row
              : row.withSamples(samples, samples.time(Undisturbed.CALL)));
    }
    return new Run(name, name, record, rows.stream().map(row -> inStep(row, rows)).toList());
  }

  /** Gives a phase's own row the time that it has inside its total, if that is among the rows. */
  private static Measurement inStep(Measurement row, List<Measurement> rows) {
    return rows.stream()
        .filter(Measurement::hasNumberedForks)
        .filter(total -> row.primary().equals(total.secondary().get(row.benchmark())))
        .findFirst()
        .map(total -> row.withSamples(row.samples(), total.phase(row.benchmark())))
        .orElse(row);
  }

  /** The runs with this name or label; failing that, those that it is part of, or a path to. */
  public static List<Run> matching(List<Run> runs, String text) {
    List<Run> exact =
        runs.stream().filter(run -> run.label.equals(text) || run.name.equals(text)).toList();
    String part = text.toLowerCase(Locale.ROOT).replaceAll("/$", "");
    return !exact.isEmpty() || part.isEmpty()
        ? exact
        : runs.stream()
            .filter(
                run ->
                    String.join("\n", run.label, run.name, run.fact("CPU"))
                            .toLowerCase(Locale.ROOT)
                            .contains(part)
                        || (text + "/").contains("/" + run.name + "/")
                        || text.startsWith(run.name + "/"))
            .toList();
  }

  /** A fact of its environment, or an empty string. */
  public String fact(String name) {
    return record.environment().getOrDefault(name, "");
  }

  /** What the user calls the problem that the run timed; empty if it timed descm's own. */
  public String input() {
    return fact(Input.NAME);
  }

  /** Whether their forks of equal numbers took turns with each other. */
  public boolean isPairedWith(Run other) {
    return !fact(PAIRING).isEmpty() && fact(PAIRING).equals(other.fact(PAIRING));
  }

  /** False only if the two are known to have timed different versions of descm. */
  public boolean timedSameCodeAs(Run other) {
    String commit = fact("commit");
    String digest = fact("timed code");
    boolean sameCommit = commit.equals(other.fact("commit"));
    if (!digest.isEmpty() && !other.fact("timed code").isEmpty()) {
      // Two compilers can make different classes of one commit.
      return digest.equals(other.fact("timed code"))
          || (sameCommit && commit.matches("\\p{XDigit}+"));
    }
    return !isRecorded()
        || !other.isRecorded()
        || (sameCommit && digest.equals(other.fact("timed code")));
  }

  /** The run as it reads when no turn is left out. It still knows where it was never quiet. */
  public Run overAllTurns() {
    return of(name, record.withoutUndisturbedTimes(), measurements).called(name, label);
  }

  public Run withRows(List<Measurement> rows) {
    return new Run(name, label, record, rows);
  }

  public Run called(String otherName, String otherLabel) {
    return new Run(otherName, otherLabel, record, measurements);
  }

  /** Every row, each followed by its members. */
  public List<Measurement> rowsAndMembers() {
    return measurements.stream()
        .flatMap(row -> Stream.concat(Stream.of(row), row.members().stream()))
        .toList();
  }

  /** The labels of the secondary results that have no column and no row of their own. */
  public static List<String> otherResults(List<Run> runs) {
    return runs.stream()
        .flatMap(run -> run.measurements.stream())
        .flatMap(row -> row.otherResults().stream())
        .distinct()
        .toList();
  }

  /** Whether the harness made it, and not JMH alone. */
  public boolean isRecorded() {
    return !record.started().isEmpty();
  }

  public Estimate speedup(Measurement row, Measurement baseline) {
    return new Speedups(measurements).of(row, baseline);
  }

  /** Whether any rows took turns in one fork. */
  public boolean hasSharedForks() {
    List<Integer> numbers = record.forks().values().stream().flatMap(List::stream).toList();
    return numbers.stream().distinct().count() < numbers.size();
  }

  /** Over the row's own baseline; unknown if it has none. */
  public Estimate speedup(Measurement row) {
    return baseline(row).map(Baseline::speedup).orElse(Estimate.UNKNOWN);
  }

  public Optional<Baseline> baseline(Measurement row) {
    return Baseline.of(row, measurements);
  }

  /** Assembly's share of a row {@code total} of suite {@code phases}; unknown for other rows. */
  public Interval assemblyShare(Measurement row) {
    Interval share = assemblyOverTotal(row).interval();
    // Only parts that were timed apart can exceed their total, and then they tell nothing.
    return share.value() > 1 ? Estimate.UNKNOWN.interval() : share.map(value -> Math.min(1, value));
  }

  private Estimate assemblyOverTotal(Measurement row) {
    if (!row.isOwn() || !row.benchmark().equals(Trial.TOTAL)) {
      return Estimate.UNKNOWN;
    }
    if (row.secondary().containsKey("assemble")) {
      return row.shareOf("assemble");
    }
    return measurements.stream()
        .filter(
            other ->
                other.benchmark().equals("assemble")
                    && other.variant().equals(row.variant())
                    && other.size().equals(row.size())
                    && other.mode().equals(row.mode()))
        .findFirst()
        .map(assembly -> speedup(row, assembly))
        .orElse(Estimate.UNKNOWN);
  }

  /** In how many of this row's forks the warm-up gave up before it had settled. */
  public int unsettledForks(Measurement row) {
    return record.unsettled().getOrDefault(row.id(), 0);
  }

  /** The share of this row's turns that were undisturbed, or NaN if they were not judged. */
  public double undisturbedShare(Measurement row) {
    Undisturbed judged = record.undisturbed().get(row.id());
    return judged == null ? Double.NaN : judged.share();
  }

  /** The mean of that over the rows, or NaN. */
  public double undisturbedShare() {
    return measurements.stream()
        .mapToDouble(this::undisturbedShare)
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  /** Whether this row's time is from all its turns, for want of undisturbed ones. */
  public boolean wasNeverQuiet(Measurement row) {
    return !row.samples().everQuiet();
  }

  /** For instance {@code MKL, dsyevd lower}; empty unless the row's back end is {@code best}. */
  public String chosen(Measurement row) {
    return record.chosen().getOrDefault(row.id(), "");
  }

  /** The error of this row's answer, or NaN. */
  public double checkedError(Measurement row) {
    return record.checkedErrors().getOrDefault(row.id(), Double.NaN);
  }

  /** Why this run's numbers should be read with care. */
  public List<String> cautions() {
    List<String> cautions = new ArrayList<>();
    if (!record.complete()) {
      cautions.add(
          "This run is partial: it was interrupted or ran out of time, or a configuration failed.");
    }
    record.failures().forEach(failure -> cautions.add("Failed: " + failure));
    cautions.addAll(record.warnings());
    shareOf(this::wasNeverQuiet)
        .map(
            rows ->
                "The machine was never quiet enough for "
                    + rows
                    + ". Their times, marked *, include disturbed turns and may be too long.")
        .ifPresent(cautions::add);
    namesOf(row -> unsettledForks(row) > 0)
        .map(
            rows ->
                "The warm-up did not settle in some forks of "
                    + rows
                    + ", so those times may be too long. The CSV counts such forks.")
        .ifPresent(cautions::add);
    shareOf(Measurement::hasNoisyTime)
        .map(
            rows ->
                "In "
                    + rows
                    + " a time is marked ?, and is too noisy to quote: its error is over a quarter of it.")
        .ifPresent(cautions::add);
    return cautions;
  }

  private Optional<String> shareOf(Predicate<Measurement> test) {
    long count = measurements.stream().filter(test).count();
    int all = measurements.size();
    return count == 0
        ? Optional.empty()
        : Optional.of(count + " of " + all + (all == 1 ? " row" : " rows"));
  }

  private Optional<String> namesOf(Predicate<Measurement> test) {
    return Measurement.firstAndCount(
        measurements.stream().filter(test).map(Measurement::label).toList());
  }
}
