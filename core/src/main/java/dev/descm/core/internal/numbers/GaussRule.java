package dev.descm.core.internal.numbers;

/**
 * Gauss-Legendre quadrature on -1:1. Hipparchus has it too, but its factory sets up decimal
 * arithmetic first, which adds a tenth of a second to a command.
 */
public final class GaussRule {
  /** Tricomi's guess has two digits, and each step doubles them. */
  private static final int NEWTON_STEPS = 5;

  private final double[] nodes;
  private final double[] weights;

  public GaussRule(int count) {
    this.nodes = new double[count];
    this.weights = new double[count];
    for (int i = 0; i < (count + 1) / 2; i++) {
      double x = Math.cos(Math.PI * (i + 0.75) / (count + 0.5));
      double slope = 0;
      for (int step = 0; step <= NEWTON_STEPS; step++) {
        double[] legendre = legendre(count + 1, x);
        slope = count * (legendre[count - 1] - x * legendre[count]) / ((1 - x) * (1 + x));
        x -= step < NEWTON_STEPS ? legendre[count] / slope : 0;
      }
      nodes[i] = -x;
      nodes[count - 1 - i] = x;
      weights[i] = 2 / ((1 - x) * (1 + x) * slope * slope);
      weights[count - 1 - i] = weights[i];
    }
  }

  /** The first so many Legendre polynomials at x. */
  public static double[] legendre(int count, double x) {
    double[] values = new double[count];
    values[0] = 1;
    for (int k = 1; k < count; k++) {
      values[k] = ((2 * k - 1) * x * values[k - 1] - (k < 2 ? 0 : (k - 1) * values[k - 2])) / k;
    }
    return values;
  }

  /** They rise. */
  public double node(int i) {
    return nodes[i];
  }

  public double weight(int i) {
    return weights[i];
  }
}
