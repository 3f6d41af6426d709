package dev.descm.bench.results;

import dev.descm.bench.stats.Estimate;
import dev.descm.bench.suites.Trial;
import dev.descm.core.internal.eigen.Backend;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a row of one of descm's suites is set against.
 *
 * @param name as in the column {@code baseline}
 * @param speedup how many times as fast as it the row is
 */
public record Baseline(String name, Measurement row, Estimate speedup) {
  /** Empty if the suite has no baseline for the row, or the run did not time it. */
  public static Optional<Baseline> of(Measurement row, List<Measurement> run) {
    if (!row.isOwn() || row.backend().equals(Trial.NO_BACKEND)) {
      return Optional.empty();
    }
    Search search = new Search(row, run);
    Predicate<Measurement> sameCase = other -> other.variant().equals(row.variant());
    Predicate<Measurement> sameJob = sameCase.and(benchmark(row.benchmark()));
    Predicate<Measurement> sameBackend = other -> other.backend().equals(row.backend());
    String dsyevrCase = row.variant().equals("vectors") ? "vectors" : "upper";
    return switch (row.suite()) {
      case "phases" ->
          search
              .backend(sameJob.and(other -> other.backend().equals(Backend.F2J)))
              .or(() -> search.backend(sameJob));
      case "drivers" ->
          search.named(
              "dsyevr",
              sameBackend
                  .and(benchmark("dsyevr"))
                  .and(other -> other.variant().equals(dsyevrCase)));
      case "threads" ->
          search.named(
              "1 thread",
              sameBackend
                  .and(benchmark(row.benchmark().equals("solve") ? "solve" : "blas"))
                  .and(other -> other.threads() == other.jmhThreads()));
      case "solve" ->
          row.benchmark().equals("unit")
              ? Optional.empty()
              : search.named("paper", sameCase.and(benchmark("paper")));
      case "control" -> search.named("original", sameBackend.and(benchmark("original")));
      default ->
          search.backend(sameJob.and(Measurement::isNative)).or(() -> search.backend(sameJob));
    };
  }

  /** The row's baseline, and the further rows that a report sets it against; never itself. */
  public static List<Baseline> allOf(Measurement row, List<Measurement> run) {
    Search search = new Search(row, run);
    Predicate<Measurement> sameBackend = other -> other.backend().equals(row.backend());
    Predicate<Measurement> sameCase = other -> other.variant().equals(row.variant());
    Predicate<Measurement> sameBenchmark = benchmark(row.benchmark());
    Predicate<Measurement> twin =
        sameBenchmark.and(sameCase).and(other -> other.threads() == row.threads());
    Stream<Predicate<Measurement>> further =
        switch (row.suite() + " " + row.benchmark()) {
          case "phases total" ->
              row.variant().equals("parity")
                  ? Stream.of(
                      sameBackend.and(sameBenchmark).and(other -> other.variant().equals("full")))
                  : Stream.empty();
          case "solve auto" ->
              Stream.of(
                  twin,
                  sameCase.and(sameBackend).and(benchmark("paperParity")),
                  sameCase.and(benchmark("unit")));
          case "drivers dsyevr", "threads blas" -> Stream.of(twin);
          default -> Stream.empty();
        };
    return Stream.concat(
            of(row, run).stream(), further.flatMap(wanted -> search.backend(wanted).stream()))
        .filter(found -> !found.row.equals(row))
        .toList();
  }

  private static Predicate<Measurement> benchmark(String name) {
    return other -> other.benchmark().equals(name);
  }

  private record Search(Measurement row, List<Measurement> run) {
    Optional<Baseline> named(String name, Predicate<Measurement> wanted) {
      return run.stream()
          .filter(
              other ->
                  other.suite().equals(row.suite())
                      && other.size().equals(row.size())
                      && other.mode().equals(row.mode()))
          .filter(wanted)
          .findFirst()
          .map(found -> new Baseline(name, found, new Speedups(run).of(row, found)));
    }

    Optional<Baseline> backend(Predicate<Measurement> wanted) {
      return named("", wanted)
          .map(found -> new Baseline(found.row.backend(), found.row, found.speedup));
    }
  }
}
