package dev.descm.bench.suites;

import dev.descm.bench.peers.Peer;
import dev.descm.core.internal.eigen.Backend;
import dev.descm.nativeconfig.NativeLapack;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The configurations of each suite. */
public final class Trials {
  /** A full matrix that the case with a thousand levels is set against. */
  static final String SCALE_CASE = "quartic-1001";

  static final String THOUSAND_LEVELS = "tenwell-1000";

  /** The paper's mesh does not converge on ten wells. */
  private static final List<String> PAPER_CASES =
      List.of("quartic-1", "quartic-10", "quartic-100", "decic-10");

  private static final List<String> FURTHER_CASES =
      List.of(
          "tenwell-10",
          THOUSAND_LEVELS,
          "morse-10",
          "hydrogen-10",
          "woods-saxon-14",
          "coffey-evans-10",
          "mathieu-10",
          "mathieu-100");

  /** Above this order the peers would add minutes to a run, and tell nothing new. */
  private static final int LARGEST_CLUSTERED_FOR_PEERS = 1000;

  /** Above these orders a row would cost more than the rest of its suite. */
  private static final int LARGEST_WITH_VECTORS = 2000;

  public static final int LARGEST_WHOLE_SOLVE = 2001;

  /** Up to this order a default run has the peers' vectors. */
  private static final int LARGEST_ROUTINE_VECTORS = 640;

  /** Beyond this order a call takes seconds, and a noisy machine is seldom quiet for so long. */
  private static final int LARGEST_ROUTINE = 2001;

  /** Beyond this order one call of f2j outlasts all the other calls of its suite together. */
  private static final int LARGEST_ROUTINE_F2J = 1001;

  private Trials() {}

  /**
   * Whether a default run has this row. At large orders it leaves out what smaller ones have shown
   * to be far behind, and what would take most of its time.
   */
  public static boolean isRoutine(Trial trial) {
    if (!trial.isLarge()) {
      return true;
    }
    return switch (trial.suite()) {
      case PHASES ->
          !hasTraceMesh(trial.variant())
              && !(trial.backend().equals(Backend.F2J) && trial.size() > LARGEST_ROUTINE_F2J);
      case EIGENSOLVERS -> isLeading(trial.backend()) || !isSlowJob(trial);
      case DRIVERS -> !(trial.variant().equals("vectors") && trial.method().matches("dsyevx?"));
      case LARGE, THREADS -> trial.size() <= LARGEST_ROUTINE;
      default -> true;
    };
  }

  private static boolean isLeading(String backend) {
    return backend.equals(NativeLapack.EMBEDDED) || backend.equals(Backend.SIMD);
  }

  private static boolean isSlowJob(Trial trial) {
    return Peer.named(trial.backend()).filter(Peer::alwaysFindsVectors).isPresent()
        || trial.variant().equals(EigensolversBenchmark.CLUSTERS)
        || (trial.method().equals("vectors") && trial.size() > LARGEST_ROUTINE_VECTORS);
  }

  private static boolean hasTraceMesh(String variant) {
    return variant.equals("trace") || variant.equals("tenwell");
  }

  static List<Trial> phases(int n, List<String> backends, boolean quick) {
    List<Trial> trials = new ArrayList<>();
    for (String variant :
        quick ? List.of("full", "parity") : List.of("full", "parity", "trace", "tenwell")) {

      trials.add(new Trial(Suite.PHASES, "mesh", variant, Trial.NO_BACKEND, n, 0));
      trials.add(new Trial(Suite.PHASES, "assemble", variant, Trial.NO_BACKEND, n, 0));
      for (String backend : hasTraceMesh(variant) ? backends.subList(0, 1) : backends) {
        trials.add(new Trial(Suite.PHASES, "eigensolve", variant, backend, n, 0));
        trials.add(new Trial(Suite.PHASES, PhasesBenchmark.TOTAL, variant, backend, n, 0));
      }
    }
    return trials;
  }

  static List<Trial> eigensolvers(int n, String backend) {
    List<Trial> trials = new ArrayList<>();
    Stream.of("values", "lowest", "vectors")
        .forEach(method -> trials.add(eigensolver(method, n, backend, 1)));
    if (n <= LARGEST_CLUSTERED_FOR_PEERS || !Peer.ids().contains(backend)) {
      trials.add(
          new Trial(Suite.EIGENSOLVERS, "vectors", EigensolversBenchmark.CLUSTERS, backend, n, 1));
    }
    return trials;
  }

  public static Trial eigensolver(String method, int n, String backend, int threads) {
    return new Trial(Suite.EIGENSOLVERS, method, "", backend, n, threads);
  }

  /** All eigenvalues on simd, reduced in blocks of so many rows whatever the order. */
  public static Trial inBlocks(int n, int blockRows) {
    String variant = EigensolversBenchmark.BLOCK + blockRows;
    return new Trial(Suite.EIGENSOLVERS, "values", variant, Backend.SIMD, n, 1);
  }

  static List<Trial> large(int n, String backend) {
    return (n <= LARGEST_WITH_VECTORS ? Stream.of("values", "vectors") : Stream.of("values"))
        .map(method -> new Trial(Suite.LARGE, method, "", backend, n, 0))
        .toList();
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
      variants.forEach(
          variant -> trials.add(new Trial(Suite.DRIVERS, method, variant, backend, n, 0)));
    }
    return trials;
  }

  static List<Trial> threads(int n, String backend) {
    List<Trial> trials = new ArrayList<>();
    for (int threads : threadCounts()) {
      trials.add(new Trial(Suite.THREADS, "blas", "", backend, n, threads));
    }
    trials.add(new Trial(Suite.THREADS, "blocks", "", backend, n, 2));
    if (n <= LARGEST_WHOLE_SOLVE) {
      trials.add(wholeSolve(n, backend, 1));
      trials.add(wholeSolve(n, backend, mostSideBySide()));
    }
    // Threads that wait for each other would pass for a busy machine.
    int cores = Runtime.getRuntime().availableProcessors();
    return trials.stream().filter(trial -> trial.threads() <= cores).distinct().toList();
  }

  /** A solve on grids of about n points, with so many of its matrices at once. */
  public static Trial wholeSolve(int n, String backend, int matrices) {
    return new Trial(Suite.THREADS, ThreadsBenchmark.SOLVE, "", backend, n, matrices);
  }

  /** An even potential has two blocks on each of two grids. */
  public static int mostSideBySide() {
    return Math.min(4, Runtime.getRuntime().availableProcessors());
  }

  /** 1, 2, and powers of four up to the number of cores, which ends the list. */
  public static List<Integer> threadCounts() {
    int cores = Runtime.getRuntime().availableProcessors();
    return Stream.of(1, 2, 4, 16, cores).filter(count -> count <= cores).distinct().toList();
  }

  /** From the paper's procedure to the back ends asked for, each row changes one thing. */
  static List<Trial> solve(List<String> backends) {
    String lapack =
        backends.stream()
            .filter(name -> Backend.isNative(name) || name.equals(Backend.F2J))
            .findFirst()
            .orElse(NativeLapack.EMBEDDED);
    List<Trial> trials = new ArrayList<>();
    for (String variant : Stream.concat(PAPER_CASES.stream(), FURTHER_CASES.stream()).toList()) {
      Stream.concat(backends.stream(), Stream.of(lapack))
          .distinct()
          .forEach(backend -> trials.add(new Trial(Suite.SOLVE, "auto", variant, backend, 0, 0)));
      trials.add(new Trial(Suite.SOLVE, SolveBenchmark.UNIT, variant, lapack, 0, 0));
      if (PAPER_CASES.contains(variant)) {
        trials.add(new Trial(Suite.SOLVE, "paper", variant, lapack, 0, 0));
        trials.add(new Trial(Suite.SOLVE, "paperParity", variant, lapack, 0, 0));
      }
    }
    trials.add(new Trial(Suite.SOLVE, "dsyevr", SCALE_CASE, lapack, 0, 0));
    return trials;
  }

  static List<Trial> digits(int n, String backend) {
    return List.of(new Trial(Suite.DIGITS, "ground", "", backend, n, 0));
  }

  static List<Trial> control(int n, String backend) {
    return Stream.of("original", "twin", "slowed", "collecting")
        .map(method -> new Trial(Suite.CONTROL, method, "", backend, n, 0))
        .toList();
  }
}
