package dev.descm.bench.suites;

import dev.descm.bench.peers.Peer;
import dev.descm.bench.report.Flops;
import dev.descm.bench.report.ReportedSuite;
import dev.descm.bench.report.Rows;
import dev.descm.bench.report.Section;
import dev.descm.bench.trials.Rival;
import dev.descm.bench.trials.RoughCost;
import dev.descm.bench.trials.Trial;
import dev.descm.core.internal.linalg.backend.Backend;
import java.util.ArrayList;
import java.util.List;

/** The back ends at orders that no cache holds. */
public record LargeSuite() implements ReportedSuite {
  /** Above this order a row would cost more than the rest of the suite. */
  private static final int LARGEST_WITH_VECTORS = 2000;

  @Override
  public Class<LargeBenchmark> type() {
    return LargeBenchmark.class;
  }

  @Override
  public String description() {
    return "simd against native LAPACK at large orders, and the share of dgemm's rate";
  }

  @Override
  public List<Integer> defaultSizes(boolean quick) {
    return quick ? List.of(640) : List.of(640, 1001, 2000, 4000);
  }

  @Override
  public List<String> defaultBackends() {
    return List.of("openblas", Trial.BEST, "simd");
  }

  @Override
  public List<Trial> rows(int n, List<String> backends, boolean quick) {
    List<Trial> rows = new ArrayList<>();
    for (String backend : backends) {
      rows.add(new Trial(this, "values", "", backend, n, 0));
      if (n <= LARGEST_WITH_VECTORS) {
        rows.add(new Trial(this, "vectors", "", backend, n, 0));
      }
    }
    backends.stream()
        .filter(Backend::isNative)
        .limit(1)
        .forEach(library -> rows.add(new Trial(this, "dgemm", "", library, n, 0)));
    return rows;
  }

  @Override
  public boolean accepts(String backend) {
    return Peer.named(backend).isEmpty();
  }

  @Override
  public boolean comparesLibraries() {
    return true;
  }

  @Override
  public boolean isRoutine(Trial row) {
    return row.size() <= LARGEST_ROUTINE_ORDER;
  }

  @Override
  public List<Rival> rivals(Trial row) {
    return row.backend().equals(Backend.SIMD)
        ? List.of(Rival.of(row.withBackend(Trial.BEST)))
        : List.of();
  }

  @Override
  public double seconds(Trial row) {
    return RoughCost.values(row.backend(), row.size()) * (row.method().equals("vectors") ? 2.5 : 1);
  }

  @Override
  public double flops(Trial row) {
    return row.method().equals("dgemm")
        ? Flops.product(row.size())
        : Flops.eigensolve(row.size(), row.method().equals("vectors"));
  }

  @Override
  public String job(Trial row) {
    return row.method();
  }

  @Override
  public Trial yardstick(Trial call, String javaBackend) {
    return call.withMethod(call.method().replace("dgemm", "values"))
        .withBackend(javaBackend)
        .withDriver("");
  }

  @Override
  public Section section(Rows rows) {
    return new LargeSection(rows);
  }
}
