package dev.descm.bench.suites;

import dev.descm.bench.peers.Peer;
import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.eigen.Backend;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The suites, and the trials that each consists of. */
public enum Suite {
  PHASES,
  EIGENSOLVERS,
  LARGE,
  DRIVERS,
  THREADS,
  SOLVE,
  DIGITS,
  CONTROL;

  private static final int MOST_DIGITS = 10_000;

  public static Suite named(String name) {
    for (Suite suite : values()) {
      if (suite.id().equals(name)) {
        return suite;
      }
    }
    throw new InvalidInputException("unknown suite '" + name + "'; descm bench --list shows them");
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  Class<? extends CheckedBenchmark> type() {
    return switch (this) {
      case PHASES -> PhasesBenchmark.class;
      case EIGENSOLVERS -> EigensolversBenchmark.class;
      case LARGE -> LargeBenchmark.class;
      case DRIVERS -> DriversBenchmark.class;
      case THREADS -> ThreadsBenchmark.class;
      case SOLVE -> SolveBenchmark.class;
      case DIGITS -> DigitsBenchmark.class;
      case CONTROL -> ControlBenchmark.class;
    };
  }

  public String description() {
    return switch (this) {
      case PHASES -> "mesh, assembly and eigensolve of K; full against parity, native against Java";
      case EIGENSOLVERS ->
          "every back end and peer library: values, the lowest ten, vectors, clusters";
      case LARGE -> "simd against native LAPACK at large orders, and the share of dgemm's rate";
      case DRIVERS -> "dsyevr against LAPACK's other drivers, its two stages, and a dgemm ceiling";
      case THREADS -> "BLAS threads against solving matrices side by side";
      case SOLVE -> "the whole job: the automatic grid against the paper's procedure";
      case DIGITS -> "the quartic ground state to n digits";
      case CONTROL ->
          "the harness itself: a back end against its twin, a slowed one and one that collects";
    };
  }

  public List<Integer> defaultSizes(boolean quick) {
    return switch (this) {
      case PHASES -> quick ? List.of(41, 101, 401) : List.of(41, 101, 401, 1001, 2001);
      case EIGENSOLVERS -> quick ? List.of(16, 100) : List.of(16, 48, 100, 250, 640, 1001);
      case LARGE -> quick ? List.of(640) : List.of(640, 1001, 2000, 4000);
      case DRIVERS -> quick ? List.of(250) : List.of(48, 250, 1001);
      case THREADS -> quick ? List.of(1001) : List.of(201, 1001, 2001, 4001);
      case SOLVE -> List.of();
      case CONTROL -> List.of(100);
      case DIGITS -> quick ? List.of(30, 100) : List.of(30, 100, 300, 1000, 3000);
    };
  }

  /** The back end {@code system} among them is left out where it is not installed. */
  public List<String> defaultBackends() {
    return switch (this) {
      case PHASES, CONTROL -> List.of("openblas", "f2j");
      case EIGENSOLVERS ->
          Stream.concat(Stream.of("openblas", "system", "f2j", "simd"), Peer.ids().stream())
              .toList();
      case LARGE -> List.of("openblas", "simd");
      case SOLVE -> List.of("auto");
      case DRIVERS, THREADS, DIGITS -> List.of("openblas");
    };
  }

  public boolean accepts(String backend) {
    return switch (this) {
      case EIGENSOLVERS, CONTROL -> true;
      case DRIVERS -> Backend.isNative(backend) || backend.equals(Backend.F2J);
      case THREADS -> Backend.isNative(backend);
      default -> !Peer.ids().contains(backend);
    };
  }

  /** The size that is run when this one is asked for: an order 2N+1 is odd. */
  public int nearestSize(int size) {
    int largest = this == DIGITS ? MOST_DIGITS : 10_001;
    if (size < 3 || size > largest) {
      throw new InvalidInputException(
          "suite " + id() + " takes sizes from 3 to " + largest + ", not " + size);
    }
    return this == PHASES || this == THREADS ? size | 1 : size;
  }

  public List<Trial> trials(List<Integer> sizes, List<String> backends, boolean quick) {
    if (this == SOLVE) {
      return Trials.solve(backends);
    }
    List<Trial> trials = new ArrayList<>();
    for (int n : sizes) {
      if (this == PHASES) {
        trials.addAll(Trials.phases(n, backends, quick));
        continue;
      }
      for (String backend : backends) {
        trials.addAll(
            switch (this) {
              case EIGENSOLVERS -> Trials.eigensolvers(n, backend);
              case LARGE -> Trials.large(n, backend);
              case DRIVERS -> Trials.drivers(n, backend);
              case THREADS -> Trials.threads(n, backend);
              case CONTROL -> Trials.control(n, backend);
              default -> Trials.digits(n, backend);
            });
      }
      if (this == LARGE) {
        backends.stream()
            .filter(Backend::isNative)
            .findFirst()
            .ifPresent(library -> trials.add(new Trial(this, "dgemm", "", library, n, 0)));
      }
    }
    return trials;
  }
}
