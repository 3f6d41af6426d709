package dev.descm.bench.suites;

import dev.descm.bench.report.Flops;
import dev.descm.bench.report.ReportedSuite;
import dev.descm.bench.report.Rows;
import dev.descm.bench.report.Section;
import dev.descm.bench.trials.Input;
import dev.descm.bench.trials.RoughCost;
import dev.descm.bench.trials.Trial;
import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.nativeconfig.NativeLapack;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where the time of an eigensolve goes, in LAPACK and in simd. */
public record StagesSuite() implements ReportedSuite {
  @Override
  public Class<StagesBenchmark> type() {
    return StagesBenchmark.class;
  }

  @Override
  public String description() {
    return "reduction, eigenvalues, eigenvectors and back-transformation, beside dsymv and dgemm";
  }

  @Override
  public List<Integer> defaultSizes(boolean quick) {
    return quick ? List.of(250) : List.of(100, 1001);
  }

  @Override
  public List<String> defaultBackends() {
    return List.of("openblas", "simd");
  }

  @Override
  public List<Trial> rows(int n, List<String> backends, boolean quick) {
    List<Trial> rows = new ArrayList<>();
    for (String job : List.of("values", "vectors")) {
      for (String backend : backends) {
        Trial total = new Trial(this, Trial.TOTAL, job, backend, n, 0);
        phases(total).forEach(stage -> rows.add(total.withMethod(stage)));
        rows.add(total);
        if (!backend.equals(Backend.SIMD)) {
          rows.add(total.withMethod("dsyevr"));
        }
      }
    }
    List<String> libraries = backends.stream().filter(Backend::isNative).toList();
    for (String library : libraries.isEmpty() ? List.of(NativeLapack.EMBEDDED) : libraries) {
      Stream.of("dsymv", "dgemm")
          .forEach(product -> rows.add(new Trial(this, product, "", library, n, 0)));
    }
    return rows;
  }

  @Override
  public Optional<Input.Kind> takes() {
    return Optional.of(Input.Kind.MATRIX);
  }

  @Override
  public boolean accepts(String backend) {
    return Backend.isNative(backend) || backend.equals(Backend.F2J) || backend.equals(Backend.SIMD);
  }

  @Override
  public boolean comparesLibraries() {
    return true;
  }

  @Override
  public boolean existsAlone(Trial row) {
    return !row.phases().contains(row.method());
  }

  @Override
  public double seconds(Trial row) {
    return RoughCost.values(row.backend(), row.size()) * (row.variant().equals("vectors") ? 3 : 1);
  }

  @Override
  public double flops(Trial row) {
    int n = row.size();
    return switch (row.method()) {
      case "dsymv" -> 2.0 * n * n;
      case "dgemm", "backTransformation" -> Flops.product(n);
      case "reduction" -> Flops.eigensolve(n, false);
      case Trial.TOTAL, "dsyevr" -> Flops.eigensolve(n, row.variant().equals("vectors"));
      default -> Double.NaN;
    };
  }

  @Override
  public List<String> phases(Trial row) {
    return row.method().matches("dsyevr|dsymv|dgemm")
        ? List.of()
        : MarkedLaps.names(StagesBenchmark.stagesOf(row.variant()));
  }

  @Override
  public Trial callOf(Trial row, List<Trial> meeting) {
    return row.hasPhases() ? row.withMethod(Trial.TOTAL) : row;
  }

  @Override
  public String job(Trial row) {
    return row.variant();
  }

  @Override
  public Trial yardstick(Trial call, String javaBackend) {
    return call.withMethod(Trial.TOTAL)
        .withVariant(call.variant().isEmpty() ? "values" : call.variant())
        .withBackend(javaBackend);
  }

  @Override
  public Section section(Rows rows) {
    return new StagesSection(rows);
  }
}
