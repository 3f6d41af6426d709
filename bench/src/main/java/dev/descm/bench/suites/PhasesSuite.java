package dev.descm.bench.suites;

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

/** Assembly against eigensolve. Its sizes are the orders 2N+1 of the paper's matrix. */
public record PhasesSuite() implements ReportedSuite {
  /** Beyond this order one call of f2j outlasts all the other calls together. */
  private static final int LARGEST_ROUTINE_F2J = 1001;

  /** Two blocks on each of two grids. */
  private static final int MATRICES_OF_A_SOLVE = 4;

  @Override
  public Class<PhasesBenchmark> type() {
    return PhasesBenchmark.class;
  }

  @Override
  public String description() {
    return "mesh, assembly and eigensolve of K; full against parity, native against Java";
  }

  @Override
  public List<Integer> defaultSizes(boolean quick) {
    return quick ? List.of(41, 101, 401) : List.of(41, 101, 401, 1001, 2001);
  }

  @Override
  public List<String> defaultBackends() {
    return List.of("openblas", "f2j");
  }

  @Override
  public List<Trial> rows(int n, List<String> backends, boolean quick) {
    List<Trial> rows = new ArrayList<>();
    for (String variant :
        quick ? List.of("full", "parity") : List.of("full", "parity", "trace", "tenwell")) {
      rows.add(new Trial(this, "mesh", variant, Trial.NO_BACKEND, n, 0));
      rows.add(new Trial(this, "assemble", variant, Trial.NO_BACKEND, n, 0));
      for (String backend : hasTraceMesh(variant) ? backends.subList(0, 1) : backends) {
        rows.add(new Trial(this, "eigensolve", variant, backend, n, 0));
        rows.add(new Trial(this, Trial.TOTAL, variant, backend, n, 0));
      }
    }
    return rows;
  }

  private static boolean hasTraceMesh(String variant) {
    return variant.equals("trace") || variant.equals("tenwell");
  }

  @Override
  public Optional<Input.Kind> takes() {
    return Optional.of(Input.Kind.POTENTIAL);
  }

  /** Every back end has its own phases, since its kernels serve the polishing too. */
  @Override
  public List<Trial> rowsFor(Input input, List<String> backends) {
    List<Trial> rows = new ArrayList<>();
    for (String backend : backends) {
      Trial total = new Trial(this, Trial.TOTAL, OwnPotential.CASE, backend, input.order(), 0);
      phases(total).forEach(phase -> rows.add(total.withMethod(phase)));
      rows.add(total);
    }
    return rows;
  }

  private static boolean isOwn(Trial row) {
    return row.variant().equals(OwnPotential.CASE);
  }

  @Override
  public boolean existsAlone(Trial row) {
    return !isOwn(row) || row.method().equals(Trial.TOTAL);
  }

  @Override
  public int nearestSize(int size) {
    return requireSize(size, LARGEST_ORDER) | 1;
  }

  @Override
  public boolean isRoutine(Trial row) {
    return !hasTraceMesh(row.variant())
        && !(row.backend().equals(Backend.F2J) && row.size() > LARGEST_ROUTINE_F2J);
  }

  @Override
  public List<Rival> baselines(Trial row) {
    return row.backend().equals(Trial.NO_BACKEND)
        ? List.of()
        : List.of(Rival.of(row.withBackend(Backend.F2J)), Rival.of(row::hasJobOf));
  }

  @Override
  public List<Rival> rivals(Trial row) {
    return row.method().equals(Trial.TOTAL) && row.variant().equals("parity")
        ? List.of(Rival.of(row.withVariant("full")))
        : List.of();
  }

  @Override
  public double seconds(Trial row) {
    if (row.backend().equals(Trial.NO_BACKEND)) {
      return 0;
    }
    if (isOwn(row)) {
      return RoughCost.values(row.backend(), row.size()) * MATRICES_OF_A_SOLVE;
    }
    int blocks = row.variant().equals("full") ? 1 : 2;
    return blocks * RoughCost.values(row.backend(), row.size() / blocks);
  }

  @Override
  public List<String> phases(Trial row) {
    return MarkedLaps.names(isOwn(row) ? PhasesBenchmark.OF_A_SOLVE : PhasesBenchmark.PHASES);
  }

  /** A phase that needs no back end is timed inside the calls of the first one. */
  @Override
  public Trial callOf(Trial row, List<Trial> meeting) {
    String backend =
        Stream.concat(Stream.of(row), meeting.stream())
            .filter(other -> other.variant().equals(row.variant()))
            .map(Trial::backend)
            .filter(name -> !name.equals(Trial.NO_BACKEND))
            .findFirst()
            .orElse(Backend.F2J);
    return row.withMethod(Trial.TOTAL).withBackend(backend);
  }

  @Override
  public Trial yardstick(Trial call, String javaBackend) {
    return call.withBackend(Backend.F2J);
  }

  @Override
  public Section section(Rows rows) {
    return rows.variant(OwnPotential.CASE).isEmpty()
        ? new PhasesSection(rows)
        : new OwnPhasesSection(rows);
  }
}
