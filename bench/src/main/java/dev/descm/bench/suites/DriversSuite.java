package dev.descm.bench.suites;

import dev.descm.bench.report.Flops;
import dev.descm.bench.report.ReportedSuite;
import dev.descm.bench.report.Rows;
import dev.descm.bench.report.Section;
import dev.descm.bench.trials.Abilities;
import dev.descm.bench.trials.Input;
import dev.descm.bench.trials.Rival;
import dev.descm.bench.trials.RoughCost;
import dev.descm.bench.trials.Trial;
import dev.descm.core.internal.linalg.backend.Backend;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** LAPACK's routines for a symmetric matrix, called bare. */
public record DriversSuite() implements ReportedSuite {
  @Override
  public Class<DriversBenchmark> type() {
    return DriversBenchmark.class;
  }

  @Override
  public String description() {
    return "dsyevr against LAPACK's other drivers, the two-stage ones among them, and a dgemm ceiling";
  }

  @Override
  public List<Integer> defaultSizes(boolean quick) {
    return quick ? List.of(250) : List.of(48, 250, 1001);
  }

  @Override
  public List<String> defaultBackends() {
    return List.of("openblas");
  }

  @Override
  public List<Trial> rows(int n, List<String> backends, boolean quick) {
    List<Trial> rows = new ArrayList<>();
    for (String backend : backends) {
      for (String routine :
          List.of(
              "dsyevr",
              "dsyevd",
              "dsyevr_2stage",
              "dsyevd_2stage",
              "dsyev",
              "dsyevx",
              "dspevd",
              "dsytrd",
              "dsterf",
              "dgemm")) {
        cases(routine).forEach(each -> rows.add(new Trial(this, routine, each, backend, n, 0)));
      }
    }
    return rows;
  }

  private static List<String> cases(String routine) {
    return switch (routine) {
      case "dsyevr", "dsyevd" -> List.of("upper", "lower", "vectors");
      case "dsytrd", "dsyevr_2stage", "dsyevd_2stage" -> List.of("upper", "lower");
      case "dsterf", "dgemm" -> List.of("upper");
      default -> List.of("upper", "vectors");
    };
  }

  @Override
  public Optional<Input.Kind> takes() {
    return Optional.of(Input.Kind.MATRIX);
  }

  @Override
  public boolean accepts(String backend) {
    return Backend.isNative(backend) || backend.equals(Backend.F2J);
  }

  @Override
  public boolean comparesLibraries() {
    return true;
  }

  @Override
  public boolean isRoutine(Trial row) {
    return !(findsVectors(row) && row.method().matches("dsyevx?"));
  }

  @Override
  public boolean canRun(Trial row, Abilities ofBackend) {
    return ofBackend.hasTwoStage() || !row.method().endsWith("_2stage");
  }

  private static boolean findsVectors(Trial row) {
    return row.variant().equals("vectors");
  }

  @Override
  public List<Rival> baselines(Trial row) {
    Trial dsyevr = row.withMethod("dsyevr").withVariant(findsVectors(row) ? "vectors" : "upper");
    return List.of(Rival.named("dsyevr", dsyevr));
  }

  @Override
  public List<Rival> rivals(Trial row) {
    return row.method().equals("dsyevr") ? List.of(Rival.of(row::hasJobOf)) : List.of();
  }

  @Override
  public double seconds(Trial row) {
    return RoughCost.values(row.backend(), row.size())
        * (!findsVectors(row) ? 1 : row.method().matches("dsyevr|dsyevd") ? 3 : 12);
  }

  @Override
  public double flops(Trial row) {
    return switch (row.method()) {
      case "dsterf" -> Double.NaN;
      case "dgemm" -> Flops.product(row.size());
      default -> Flops.eigensolve(row.size(), findsVectors(row));
    };
  }

  @Override
  public Trial yardstick(Trial call, String javaBackend) {
    return call.withMethod("dsyevr").withVariant("upper").withBackend(Backend.F2J);
  }

  @Override
  public Section section(Rows rows) {
    return new DriversSection(rows);
  }
}
