package dev.descm.core.internal.sinc.choice;

import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.sinc.ParityBlock;
import dev.descm.core.internal.sinc.plan.Cutoff;
import dev.descm.core.internal.sinc.plan.Discretisation;
import dev.descm.core.internal.sinc.plan.Planner;
import dev.descm.core.internal.sinc.uniform.PolynomialPlanner;
import dev.descm.core.internal.sinc.uniform.wells.PolynomialCurve;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/** Plans mapped grids for a polynomial, with the floor and the wells of its uniform planner. */
record SteepPlanner<D extends Discretisation>(Planner<D> mapped, PolynomialPlanner uniform)
    implements Planner<D> {

  static SteepPlanner<?> of(
      PolynomialPlanner uniform, Extent line, boolean even, double tolerance) {
    PolynomialCurve heights = new PolynomialCurve(uniform.landscape());
    return new SteepPlanner<>(
        new CurvePlanner(heights, line, even, tolerance, CurvePlanner.LEAST_BINDING), uniform);
  }

  @Override
  public Cutoff<D> above(int levels) {
    return mapped.above(levels);
  }

  @Override
  public Cutoff<D> above(int levels, double height) {
    return mapped.above(levels, height);
  }

  @Override
  public Cutoff<D> justAbove(int levels, double height) {
    return mapped.justAbove(levels, height);
  }

  @Override
  public List<ParityBlock> parityClasses() {
    return mapped.parityClasses();
  }

  @Override
  public DD axis() {
    return mapped.axis();
  }

  @Override
  public DD floor() {
    return uniform.floor();
  }

  @Override
  public double groundScale() {
    return mapped.groundScale();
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
