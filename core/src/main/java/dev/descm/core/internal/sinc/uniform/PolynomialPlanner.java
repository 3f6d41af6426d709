package dev.descm.core.internal.sinc.uniform;

import dev.descm.core.internal.numbers.Rationals;
import dev.descm.core.internal.problem.potential.PolynomialPotential;
import dev.descm.core.internal.sinc.KMatrix;
import dev.descm.core.internal.sinc.ParityBlock;
import dev.descm.core.internal.sinc.plan.CoarseAndFine;
import dev.descm.core.internal.sinc.plan.Cutoff;
import dev.descm.core.internal.sinc.plan.GridPlan;
import dev.descm.core.internal.sinc.plan.Planner;
import dev.descm.core.internal.sinc.uniform.wells.EnergyCutoff;
import dev.descm.core.internal.sinc.uniform.wells.Landscape;
import dev.descm.core.internal.sinc.uniform.wells.WellSearch;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/** Plans uniform grids for a polynomial on the line, from its wells and by WKB theory. */
public final class PolynomialPlanner implements Planner<UniformDiscretisation> {
  private final Landscape landscape;

  public PolynomialPlanner(PolynomialPotential potential) {
    this.landscape = WellSearch.of(potential);
  }

  public Landscape landscape() {
    return landscape;
  }

  @Override
  public Cutoff<UniformDiscretisation> above(int levels) {
    return new Below(landscape, EnergyCutoff.above(landscape, levels));
  }

  @Override
  public Cutoff<UniformDiscretisation> above(int levels, double height) {
    return new Below(landscape, EnergyCutoff.above(landscape, levels, height));
  }

  private record Below(Landscape landscape, EnergyCutoff cutoff)
      implements Cutoff<UniformDiscretisation> {
    @Override
    public double energy() {
      return cutoff.energy();
    }

    @Override
    public GridPlan<UniformDiscretisation> plan(CoarseAndFine action) {
      return new UniformPlan(landscape, GridPair.plan(cutoff, action));
    }
  }

  @Override
  public List<ParityBlock> parityClasses() {
    return KMatrix.blocks(landscape.isSymmetric());
  }

  @Override
  public DD axis() {
    return Rationals.toDoubleDouble(landscape.origin().centre());
  }

  @Override
  public DD floor() {
    return landscape.floor();
  }

  @Override
  public double groundScale() {
    double ground = landscape.groundHeight();
    return Math.max(ground, Math.abs(landscape.floor().hi() + ground));
  }

  @Override
  public double leastOrder(int levels) {
    return Math.floor((double) levels / parityClasses().size() / landscape.wellCount());
  }

  @Override
  public boolean topMayHaveTwin(int levels) {
    boolean pairIsComplete =
        landscape.isSymmetric() && landscape.wellCount() == 2 && levels % 2 == 0;
    return landscape.wellCount() > 1 && !pairIsComplete;
  }
}
