package dev.descm.core.internal.problem;

/** One wavefunction, of unit norm. Immutable. */
public interface State {
  double valueAt(double x);

  /** A position beyond which it is negligible: to the left for -1, and to the right for 1. */
  double edge(int direction);

  /** A point that carries as much of its norm as any. */
  double heaviestPoint();
}
