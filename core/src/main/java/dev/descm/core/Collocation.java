package dev.descm.core;

/**
 * The lowest eigenvalues of the paper's matrix at one N. They tend to the energies as N grows, but
 * carry no error estimate; {@link Solver#lowest} has one. Immutable.
 */
public final class Collocation {
  private final boolean isEven;
  private final double step;
  private final double[] eigenvalues;

  Collocation(boolean isEven, double step, double[] eigenvalues) {
    this.isEven = isEven;
    this.step = step;
    this.eigenvalues = eigenvalues;
  }

  /** {@return the step h that the mesh chose} */
  public double step() {
    return step;
  }

  /**
   * Gets the approximation to one level. For an even potential, even and odd levels come from the
   * even and odd blocks of K; on a grid too coarse for them they need not be in rising order.
   *
   * @param level its number, from 0
   * @return the eigenvalue
   */
  public double energy(int level) {
    return eigenvalues[level];
  }

  /**
   * Gets one level's parity.
   *
   * @param level its number, from 0
   * @return the parity
   */
  public Parity parity(int level) {
    return Parity.of(isEven, level);
  }
}
