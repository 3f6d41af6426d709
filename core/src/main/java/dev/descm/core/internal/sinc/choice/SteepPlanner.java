package dev.descm.core.internal.sinc.choice;

import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.sinc.uniform.PolynomialPlanner;
import dev.descm.core.internal.sinc.uniform.wells.PolynomialCurve;
import org.apache.commons.numbers.core.DD;

/** Plans mapped grids for a polynomial, with the floor and the wells of its uniform planner. */
final class SteepPlanner extends CurvePlanner {
  private final PolynomialPlanner uniform;

  SteepPlanner(PolynomialPlanner uniform, Extent line, boolean even, double tolerance) {
    super(new PolynomialCurve(uniform.landscape()), line, even, tolerance, LEAST_BINDING);
    this.uniform = uniform;
  }

  @Override
  public DD floor() {
    return uniform.floor();
  }

  @Override
  public double leastOrder(int levels) {
    return uniform.leastOrder(levels);
  }

  @Override
  public boolean topMayHaveTwin(int levels) {
    return uniform.topMayHaveTwin(levels);
  }
}
