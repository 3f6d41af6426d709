package dev.descm.bench.suites;

import dev.descm.bench.peers.Peer;

/** Guesses at what a trial needs, for planning before anything is measured. */
public final class RoughCost {
  /** Its own copy, the one that is destroyed, vectors, and a solver's workspace. */
  private static final int MATRICES = 6;

  private RoughCost() {}

  /** One call, on a server core of about 2023. */
  public static double seconds(Trial trial) {
    int n = trial.size();
    String backend = trial.backend();
    return switch (trial.suite()) {
      case PHASES ->
          backend.equals(Trial.NO_BACKEND)
              ? 0
              : trial.variant().equals("full") ? values(backend, n) : 2 * values(backend, n / 2);
      case EIGENSOLVERS ->
          values(backend, n)
              * (trial.method().equals("vectors")
                      && Peer.named(backend).filter(Peer::alwaysFindsVectors).isEmpty()
                  ? 3.5
                  : 1);
      case LARGE -> values(backend, n) * (trial.method().equals("vectors") ? 2.5 : 1);
      case DRIVERS ->
          values(backend, n)
              * (!trial.variant().equals("vectors")
                  ? 1
                  : trial.method().matches("dsyevr|dsyevd") ? 3 : 12);
      case THREADS ->
          (trial.method().equals(ThreadsBenchmark.SOLVE) ? 5 : 2) * values(backend, n / 2);
      case SOLVE -> 0;
      case DIGITS -> 2e-9 * Math.pow(n, 2.6);
      case CONTROL -> values(backend, n);
    };
  }

  public static double bytes(Trial trial) {
    return trial.suite() == Suite.DIGITS
        ? 0
        : (double) MATRICES * Double.BYTES * trial.size() * trial.size();
  }

  private static double values(String backend, int n) {
    double perCube =
        switch (backend) {
          case "openblas", "simd", "auto" -> 7e-11;
          default -> Peer.named(backend).map(Peer::secondsPerCube).orElse(5e-10);
        };
    return perCube * Math.pow(n, 3);
  }
}
