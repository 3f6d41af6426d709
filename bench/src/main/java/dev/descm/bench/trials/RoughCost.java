package dev.descm.bench.trials;

import dev.descm.bench.peers.Peer;

/** Guesses at what an eigensolve needs, for planning before anything is measured. */
public final class RoughCost {
  /** Its own copy, the one that is destroyed, vectors, and a solver's workspace. */
  private static final int MATRICES = 6;

  /** Seconds over the cube of the order, on a server core of about 2023. */
  private static final double TUNED = 7e-11;

  private static final double PLAIN = 5e-10;

  private RoughCost() {}

  /** The seconds for all eigenvalues. */
  public static double values(String backend, int order) {
    double perCube =
        backend.matches("openblas|simd|auto")
            ? TUNED
            : Peer.named(backend).map(Peer::secondsPerCube).orElse(PLAIN);
    return perCube * Math.pow(order, 3);
  }

  public static double bytes(int order) {
    return (double) MATRICES * Double.BYTES * order * order;
  }
}
