package dev.descm.core.internal.sinc.plan;

/**
 * A height, with a bound on its absolute error.
 *
 * @param scale what the tolerance is relative to
 */
public record Eigenvalue(double value, double error, double scale) {
  public Eigenvalue withError(double bound) {
    return new Eigenvalue(value, bound, scale);
  }
}
