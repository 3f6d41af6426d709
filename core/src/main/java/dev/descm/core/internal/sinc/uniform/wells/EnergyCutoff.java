package dev.descm.core.internal.sinc.uniform.wells;

import dev.descm.core.internal.IterationLimits;
import dev.descm.core.internal.sinc.uniform.wells.AllowedRegion.Quadrature;
import java.util.ArrayList;
import java.util.List;

/**
 * One energy, its classically allowed regions, and by Bohr-Sommerfeld how many levels they hold. Of
 * a symmetric landscape it lists the right half only.
 */
public final class EnergyCutoff {
  /** A power law that has not hit in a few steps fits badly, and bisection takes over. */
  private static final int POWER_LAW_STEPS = 6;

  /** Up to about so many levels, the coarse rule counts them well enough. */
  private static final int FEW_LEVELS = 20;

  /** A margin on the count of levels, and the ratio of a narrow bracket. It is a rule of thumb. */
  private static final double MARGIN = 1.001;

  /** A bracket of this ratio is a few roundings wide. */
  private static final double CLOSED = 1 + 1e-15;

  /**
   * The count in one well grows at least as {@code sqrt(E)}. A fit far below that would overshoot.
   */
  private static final double LEAST_EXPONENT = 0.3;

  /** An arbitrary factor, by which an open bracket is widened. */
  private static final double WIDENING = 4;

  private final Landscape landscape;
  private final double energy;
  private final List<AllowedRegion> regions = new ArrayList<>();
  private final boolean axisIsAllowed;

  private EnergyCutoff(Landscape landscape, double energy) {
    this.landscape = landscape;
    this.energy = energy;
    List<Well> wells = landscape.wells();
    int first = landscape.isSymmetric() ? wells.size() / 2 : 0;
    axisIsAllowed =
        landscape.isSymmetric() && wells.size() % 2 == 1 && wells.get(first).bottom() < energy;
    for (int i = first; i < wells.size(); i++) {
      if (wells.get(i).bottom() < energy) {
        regions.add(AllowedRegion.of(wells.get(i), energy, axisIsAllowed && i == first));
      }
    }
  }

  public static EnergyCutoff at(Landscape landscape, double height) {
    return new EnergyCutoff(landscape, height);
  }

  /** A cutoff predicted to lie a little above the lowest {@code levels} levels. */
  public static EnergyCutoff above(Landscape landscape, int levels) {
    Quadrature rule = levels <= FEW_LEVELS ? Quadrature.COARSE : Quadrature.FINE;
    double exponent = 0.5 + 1.0 / landscape.origin().shape().degree();
    double tooLow = 0;
    double enough = Double.POSITIVE_INFINITY;
    double lastEnergy = 0;
    double lastHeld = 0;
    // A rough start, raised because the ground state's estimate is low.
    double energy = 4 * landscape.groundHeight() * levels;
    for (int step = 0; step < IterationLimits.SEARCH_STEPS; step++) {
      EnergyCutoff cutoff = new EnergyCutoff(landscape, energy);
      double held = cutoff.phase(rule) / Math.PI;
      // Level n lies near the phase (n + 1/2) pi, and each further region can waste half a level.
      double needed = MARGIN * levels + 0.5 * (cutoff.separateRegions() - 1);
      // A rule of thumb: more leeway ends the search sooner, but enlarges the grids.
      double leeway = 0.4 + 0.004 * levels;
      // The count jumps where regions join, so a narrow bracket may have to do.
      double slack = energy < MARGIN * tooLow ? landscape.wellCount() : 0;
      if (held >= needed && held <= needed + leeway + slack) {
        return cutoff;
      }
      if (held < needed) {
        tooLow = energy;
      } else {
        enough = energy;
      }
      if (enough < CLOSED * tooLow) {
        return new EnergyCutoff(landscape, enough);
      }
      if (step > 0) {
        exponent =
            Math.max(LEAST_EXPONENT, Math.log(held / lastHeld) / Math.log(energy / lastEnergy));
      }
      lastEnergy = energy;
      lastHeld = held;
      energy *= Math.pow((needed + leeway / 2) / held, 1 / exponent);
      if (step >= POWER_LAW_STEPS || !(tooLow < energy && energy < enough)) {
        energy =
            Double.isInfinite(enough)
                ? WIDENING * tooLow
                : tooLow == 0 ? enough / WIDENING : Math.sqrt(tooLow) * Math.sqrt(enough);
      }
    }
    throw IterationLimits.exceeded("the search for an energy cutoff");
  }

  /**
   * The same, but above this height too. It rises by levels, not by energy: a little more energy
   * can open a wide well to thousands of them.
   */
  public static EnergyCutoff above(Landscape landscape, int levels, double height) {
    EnergyCutoff cutoff = above(landscape, levels);
    // The first rise, of half a percent, is about the leeway of the search.
    for (int extra = 1 + levels / 200; cutoff.energy <= height; extra *= 2) {
      cutoff = above(landscape, Math.addExact(levels, extra));
    }
    return cutoff;
  }

  private double phase(Quadrature rule) {
    double sum = 0;
    for (int i = 0; i < regions.size(); i++) {
      sum += copiesOf(i) * regions.get(i).phase(energy, rule);
    }
    return sum;
  }

  /** The number of separate classically allowed regions. */
  private int separateRegions() {
    int closed = 0;
    for (AllowedRegion region : regions) {
      closed += region.isClosedOnTheRight(energy) ? 1 : 0;
    }
    if (!landscape.isSymmetric()) {
      return closed;
    }
    return 2 * closed - (landscape.origin().lift() <= energy ? 1 : 0);
  }

  private int copiesOf(int region) {
    return landscape.isSymmetric() && !(axisIsAllowed && region == 0) ? 2 : 1;
  }

  public double energy() {
    return energy;
  }

  Landscape landscape() {
    return landscape;
  }

  List<AllowedRegion> regions() {
    return regions;
  }
}
