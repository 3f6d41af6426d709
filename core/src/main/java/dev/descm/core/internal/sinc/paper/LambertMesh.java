package dev.descm.core.internal.sinc.paper;

import dev.descm.core.internal.IterationLimits;
import dev.descm.core.internal.problem.potential.PolynomialPotential;

/** The paper's asymptotically optimal step, {@code W(2^m pi^2 (m+1) N / sqrt(c_m)) / ((m+1) N)}. */
public final class LambertMesh {
  private LambertMesh() {}

  public static double step(PolynomialPotential potential, int halfSize) {
    int m = potential.degree() / 2;
    double points = (m + 1.0) * halfSize;
    double logArgument =
        m * Math.log(2)
            + Math.log(Math.PI * Math.PI * points)
            - 0.5 * Math.log(potential.coefficient(potential.degree()));
    return lambertOfExp(logArgument) / points;
  }

  /** {@code W(exp(y))}, by Newton's method on {@code w + ln w = y}, which cannot overflow. */
  static double lambertOfExp(double y) {
    double w = y > 1 ? y - Math.log(y) : Math.exp(y) / (1 + Math.exp(y));
    // The function is concave and both starts lie left of the root, so the iterates only rise.
    for (int step = 0; step < IterationLimits.SEARCH_STEPS; step++) {
      double next = w * (1 + y - Math.log(w)) / (1 + w);
      if (!(next > w)) {
        return w;
      }
      w = next;
    }
    throw IterationLimits.exceeded("the Lambert-W function");
  }
}
