package dev.descm.bench.suites;

import dev.descm.core.internal.eigen.Backend;
import dev.descm.nativeconfig.NativeLapack;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The configurations of each suite, with rough costs. */
public final class Trials {
  private static final List<String> SOLVE_CASES =
      List.of("quartic-1", "quartic-10", "quartic-100", "decic-10", "tenwell-10", "tenwell-1000");

  /** The paper's mesh does not converge on ten wells. */
  private static final int PAPER_CASES = 4;

  private Trials() {}

  static List<Trial> phases(int n, List<String> backends, boolean quick) {
    List<Trial> trials = new ArrayList<>();
    for (String variant :
        quick ? List.of("full", "parity") : List.of("full", "parity", "trace", "tenwell")) {
      boolean traceMesh = variant.equals("trace") || variant.equals("tenwell");
      trials.add(new Trial(PhasesBenchmark.class, "mesh", variant, Trial.NO_BACKEND, n, 0, 0));
      // The trace mesh changes neither the assembly nor the eigensolve of the quartic.
      if (!variant.equals("trace")) {
        trials.add(
            new Trial(PhasesBenchmark.class, "assemble", variant, Trial.NO_BACKEND, n, 0, 0));
      }
      for (String backend : traceMesh ? backends.subList(0, 1) : backends) {
        double seconds = variant.equals("full") ? seconds(backend, n) : 2 * seconds(backend, n / 2);
        for (String method :
            variant.equals("trace") ? List.of("total") : List.of("eigensolve", "total")) {
          trials.add(new Trial(PhasesBenchmark.class, method, variant, backend, n, 0, seconds));
        }
      }
    }
    return trials;
  }

  static List<Trial> eigensolvers(int n, String backend) {
    return Stream.of("values", "lowest", "vectors")
        .map(method -> eigensolver(method, n, backend, 1))
        .toList();
  }

  public static Trial eigensolver(String method, int n, String backend, int threads) {
    double factor = method.equals("vectors") && !backend.equals("hipparchus") ? 3.5 : 1;
    return new Trial(
        EigensolversBenchmark.class, method, "", backend, n, threads, factor * seconds(backend, n));
  }

  static List<Trial> drivers(int n, String backend) {
    List<Trial> trials = new ArrayList<>();
    for (String method :
        List.of("dsyevr", "dsyevd", "dsyev", "dsyevx", "dspevd", "dsytrd", "dsterf", "dgemm")) {
      List<String> variants =
          switch (method) {
            case "dsyevr" -> List.of("upper", "lower", "vectors");
            case "dsytrd" -> List.of("upper", "lower");
            case "dsterf", "dgemm" -> List.of("upper");
            default -> List.of("upper", "vectors");
          };
      for (String variant : variants) {
        double factor =
            !variant.equals("vectors")
                ? 1
                : method.equals("dsyevr") || method.equals("dsyevd") ? 3 : 12;
        trials.add(
            new Trial(
                DriversBenchmark.class,
                method,
                variant,
                backend,
                n,
                0,
                factor * seconds(backend, n)));
      }
    }
    return trials;
  }

  static List<Trial> threads(int n, String backend) {
    List<Trial> trials = new ArrayList<>();
    double seconds = 2 * seconds(backend, n / 2);
    for (int threads : threadCounts()) {
      trials.add(new Trial(ThreadsBenchmark.class, "blas", "", backend, n, threads, seconds));
    }
    trials.add(new Trial(ThreadsBenchmark.class, "blocks", "", backend, n, 2, seconds / 2));
    return trials;
  }

  /** 1, 2, and powers of four up to the number of cores, which ends the list. */
  public static List<Integer> threadCounts() {
    int cores = Runtime.getRuntime().availableProcessors();
    return Stream.of(1, 2, 4, 16, cores).filter(count -> count <= cores).distinct().toList();
  }

  static List<Trial> solve(List<String> backends) {
    List<Trial> trials = new ArrayList<>();
    List<String> lapacks =
        backends.stream()
            .filter(name -> Backend.isNative(name) || name.equals(Backend.F2J))
            .toList();
    String lapack = lapacks.isEmpty() ? NativeLapack.EMBEDDED : lapacks.get(0);
    for (String variant : SOLVE_CASES) {
      backends.forEach(
          backend ->
              trials.add(new Trial(SolveBenchmark.class, "auto", variant, backend, 0, 0, 0)));
      if (SOLVE_CASES.indexOf(variant) < PAPER_CASES) {
        trials.add(new Trial(SolveBenchmark.class, "paper", variant, lapack, 0, 0, 0));
      }
    }
    trials.add(new Trial(SolveBenchmark.class, "dsyevr", "quartic-1001", lapack, 0, 0, 0));
    return trials;
  }

  static List<Trial> digits(int n, String backend) {
    return List.of(
        new Trial(DigitsBenchmark.class, "ground", "", backend, n, 0, 5e-9 * Math.pow(n, 3)));
  }

  /** All eigenvalues of order n, on a server core of about 2023. */
  private static double seconds(String backend, int n) {
    double perCube =
        switch (backend) {
          case "openblas", "simd", "auto" -> 7e-11;
          case "ojalgo" -> 2e-10;
          case "hipparchus" -> 5e-9;
          default -> 5e-10;
        };
    return perCube * Math.pow(n, 3);
  }
}
