package dev.descm.bench.suites;

import dev.descm.bench.peers.Peer;
import dev.descm.bench.report.Flops;
import dev.descm.bench.report.ReportedSuite;
import dev.descm.bench.report.Rows;
import dev.descm.bench.report.Section;
import dev.descm.bench.trials.Input;
import dev.descm.bench.trials.Rival;
import dev.descm.bench.trials.RoughCost;
import dev.descm.bench.trials.Trial;
import dev.descm.core.internal.linalg.backend.Backend;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Every back end and peer library on the same matrix. */
public record EigensolversSuite() implements ReportedSuite {
  /** Above this order the peers would add minutes to a run, and tell nothing new. */
  private static final int LARGEST_CLUSTERED_FOR_PEERS = 1000;

  /** Up to this order a default run has the peers' vectors. */
  private static final int LARGEST_ROUTINE_VECTORS = 640;

  /** Above this order the matrices of all jobs together would need gigabytes. */
  private static final int LARGEST_WITH_ALL_JOBS = 1200;

  public static Trial row(String method, int n, String backend, int threads) {
    return new Trial(new EigensolversSuite(), method, "", backend, n, threads);
  }

  @Override
  public Class<EigensolversBenchmark> type() {
    return EigensolversBenchmark.class;
  }

  @Override
  public String description() {
    return "every back end and peer library: values, the lowest ten, vectors, clusters";
  }

  @Override
  public List<Integer> defaultSizes(boolean quick) {
    return quick ? List.of(16, 100) : List.of(16, 48, 100, 250, 640, 1001);
  }

  @Override
  public List<String> defaultBackends() {
    return Stream.concat(
            Stream.of("openblas", "system", Trial.BEST, "f2j", "simd"), Peer.ids().stream())
        .toList();
  }

  @Override
  public List<Trial> rows(int n, List<String> backends, boolean quick) {
    List<Trial> rows = new ArrayList<>();
    for (String backend : backends) {
      Stream.of("values", "lowest", "vectors").forEach(job -> rows.add(row(job, n, backend, 1)));
      if (n <= LARGEST_CLUSTERED_FOR_PEERS || Peer.named(backend).isEmpty()) {
        rows.add(row("vectors", n, backend, 1).withVariant(EigensolversBenchmark.CLUSTERS));
      }
    }
    return rows;
  }

  @Override
  public Optional<Input.Kind> takes() {
    return Optional.of(Input.Kind.MATRIX);
  }

  @Override
  public List<Trial> rowsFor(Input input, List<String> backends) {
    return rows(input.order(), backends, false).stream()
        .filter(row -> row.variant().isEmpty())
        .toList();
  }

  @Override
  public boolean accepts(String backend) {
    return true;
  }

  @Override
  public boolean comparesLibraries() {
    return true;
  }

  @Override
  public boolean isRoutine(Trial row) {
    boolean isSlow =
        alwaysFindsVectors(row)
            || row.variant().equals(EigensolversBenchmark.CLUSTERS)
            || (row.method().equals("vectors") && row.size() > LARGEST_ROUTINE_VECTORS);
    return row.backend().matches("openblas|best|simd") || !isSlow;
  }

  private static boolean alwaysFindsVectors(Trial row) {
    return Peer.named(row.backend()).filter(Peer::alwaysFindsVectors).isPresent();
  }

  @Override
  public List<Rival> rivals(Trial row) {
    return row.backend().equals(Backend.SIMD)
        ? List.of(Rival.of(row.withBackend(Trial.BEST)))
        : List.of();
  }

  @Override
  public double seconds(Trial row) {
    return RoughCost.values(row.backend(), row.size())
        * (row.method().equals("vectors") && !alwaysFindsVectors(row) ? 3.5 : 1);
  }

  @Override
  public double flops(Trial row) {
    return Flops.eigensolve(row.size(), row.method().equals("vectors"));
  }

  @Override
  public Trial callOf(Trial row, List<Trial> meeting) {
    return Peer.named(row.backend())
        .map(peer -> row.withMethod(peer.jobDone(row.method())))
        .orElse(row);
  }

  @Override
  public String job(Trial row) {
    return row.method() + " " + matrixOf(row);
  }

  /** The other cases are settings that tuning tries. */
  private static String matrixOf(Trial row) {
    return row.variant().equals(EigensolversBenchmark.CLUSTERS) ? row.variant() : "";
  }

  @Override
  public String forkKey(Trial row) {
    return row.size() > LARGEST_WITH_ALL_JOBS ? job(row) : "";
  }

  @Override
  public Trial yardstick(Trial call, String javaBackend) {
    return call.withBackend(javaBackend).withThreads(1).withDriver("").withVariant(matrixOf(call));
  }

  @Override
  public Section section(Rows rows) {
    return new EigensolversSection(rows);
  }
}
