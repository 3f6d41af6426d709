package dev.descm.bench.suites;

import dev.descm.bench.report.ReportedSuite;
import dev.descm.bench.report.Rows;
import dev.descm.bench.report.Section;
import dev.descm.bench.timing.Player;
import dev.descm.bench.trials.Abilities;
import dev.descm.bench.trials.Rival;
import dev.descm.bench.trials.RoughCost;
import dev.descm.bench.trials.Trial;
import dev.descm.core.internal.linalg.Team;
import dev.descm.core.internal.linalg.backend.Backend;
import dev.ludovic.netlib.blas.BLAS;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What threads gain. Its sizes are the orders 2N+1 of the paper's matrix. */
public record ThreadsSuite() implements ReportedSuite {
  /** Above this order a row would cost more than the rest of the suite. */
  public static final int LARGEST_WHOLE_SOLVE = 2001;

  private static final int LARGEST_ROUTINE_VECTORS = 1001;

  private static final String BLAS = "blas";

  /** A solve on grids of about n points, with so many of its matrices at once. */
  public static Trial wholeSolve(int n, String backend, int matrices) {
    return new Trial(new ThreadsSuite(), ThreadsBenchmark.SOLVE, "", backend, n, matrices);
  }

  /** An even potential has two blocks on each of two grids. */
  public static int mostSideBySide() {
    return Math.min(4, cores());
  }

  /** 1, 2, and powers of four up to the number of cores, which ends the list. */
  public static List<Integer> threadCounts() {
    return Stream.of(1, 2, 4, 16, cores()).filter(count -> count <= cores()).distinct().toList();
  }

  private static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  @Override
  public Class<ThreadsBenchmark> type() {
    return ThreadsBenchmark.class;
  }

  @Override
  public String description() {
    return "threads in LAPACK and in simd, against solving matrices side by side";
  }

  @Override
  public List<Integer> defaultSizes(boolean quick) {
    return quick ? List.of(1001) : List.of(201, 1001, 2001, 4001);
  }

  @Override
  public List<String> defaultBackends() {
    return List.of("openblas", Trial.BEST, Backend.SIMD);
  }

  @Override
  public List<Trial> rows(int n, List<String> backends, boolean quick) {
    List<Trial> rows = new ArrayList<>();
    for (String backend : backends) {
      for (String job : ThreadsBenchmark.ONE_MATRIX) {
        threadCounts().forEach(threads -> rows.add(new Trial(this, job, "", backend, n, threads)));
      }
      if (backend.equals(Trial.BEST)) {
        // On one thread it is in the suites eigensolvers and large, and it does no whole solves.
        rows.removeIf(row -> row.awaitsHeats() && row.threads() == 1);
        continue;
      }
      threadCounts().forEach(threads -> rows.add(new Trial(this, BLAS, "", backend, n, threads)));
      rows.add(new Trial(this, "blocks", "", backend, n, 2));
      if (n <= LARGEST_WHOLE_SOLVE) {
        rows.add(wholeSolve(n, backend, 1));
        rows.add(wholeSolve(n, backend, mostSideBySide()));
      }
    }
    // Threads that wait for each other would pass for a busy machine.
    return rows.stream()
        .filter(row -> row.threads() <= cores() && !hasIdleThreads(row))
        .distinct()
        .toList();
  }

  /** Simd solves a small matrix on one thread, and best is here only to be set against it. */
  private static boolean hasIdleThreads(Trial row) {
    int order = row.method().equals(BLAS) ? row.size() / 2 : row.size();
    return !row.isNative() && row.threads() > 1 && sharesOneMatrix(row) && order < Team.LEAST_ORDER;
  }

  @Override
  public boolean accepts(String backend) {
    return Backend.isNative(backend) || backend.equals(Backend.SIMD) || backend.equals(Trial.BEST);
  }

  @Override
  public int nearestSize(int size) {
    return requireSize(size, LARGEST_ORDER) | 1;
  }

  @Override
  public boolean isRoutine(Trial row) {
    // The heats for vectors at order 2001 alone would take minutes.
    return row.size()
        <= (row.method().equals("vectors") ? LARGEST_ROUTINE_VECTORS : LARGEST_ROUTINE_ORDER);
  }

  @Override
  public boolean canRun(Trial row, Abilities ofBackend) {
    return ofBackend.controlsThreads()
        || !row.isNative()
        || row.threads() == 1
        || !sharesOneMatrix(row);
  }

  private static boolean sharesOneMatrix(Trial row) {
    return row.method().equals(BLAS) || ThreadsBenchmark.ONE_MATRIX.contains(row.method());
  }

  @Override
  public List<Rival> baselines(Trial row) {
    Trial alike = row.method().equals("blocks") ? row.withMethod(BLAS) : row;
    return List.of(Rival.named("1 thread", alike.withThreads(1)));
  }

  @Override
  public List<Rival> rivals(Trial row) {
    if (ThreadsBenchmark.ONE_MATRIX.contains(row.method())) {
      return row.backend().equals(Backend.SIMD)
          ? List.of(Rival.of(row.withBackend(Trial.BEST)))
          : List.of();
    }
    return row.method().equals(BLAS)
        ? List.of(Rival.of(other -> row.hasJobOf(other) && other.threads() == row.threads()))
        : List.of();
  }

  @Override
  public double seconds(Trial row) {
    if (ThreadsBenchmark.ONE_MATRIX.contains(row.method())) {
      return RoughCost.values(row.backend(), row.size())
          * (row.method().equals("vectors") ? 2.5 : 1);
    }
    int blocks = row.method().equals(ThreadsBenchmark.SOLVE) ? 5 : 2;
    return blocks * RoughCost.values(row.backend(), row.size() / 2);
  }

  @Override
  public String job(Trial row) {
    return ThreadsBenchmark.ONE_MATRIX.contains(row.method()) ? row.method() : "";
  }

  @Override
  public Trial yardstick(Trial call, String javaBackend) {
    // With its threads, or the ratio would compare two forks' luck with the cores.
    return ThreadsBenchmark.ONE_MATRIX.contains(call.method())
        ? call.withBackend(javaBackend)
            .withDriver("")
            .withThreads(javaBackend.equals(Backend.SIMD) ? call.threads() : 1)
        : call.withMethod(BLAS).withBackend(javaBackend).withThreads(1);
  }

  @Override
  public Player.Threading threading(Trial call) {
    return call.threads() > 1 && !sharesOneMatrix(call)
        ? Player.Threading.SEVERAL
        : ReportedSuite.super.threading(call);
  }

  @Override
  public Section section(Rows rows) {
    return new ThreadsSection(rows);
  }
}
