package dev.descm.core.internal.problem;

/** One wavefunction, of unit norm. Immutable. */
public interface State {
  double valueAt(double x);

  /** Its value times {@code exp(logFactor)}, which may make up for a weight that underflows. */
  default double scaledAt(double x, double logFactor) {
    return logFactor == 0 ? valueAt(x) : valueAt(x) * Math.exp(logFactor);
  }

  /** A position beyond which it is negligible: to the left for -1, and to the right for 1. */
  double edge(int direction);

  /** A point that carries as much of its norm as any. */
  double heaviestPoint();
}
