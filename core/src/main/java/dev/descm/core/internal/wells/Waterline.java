package dev.descm.core.internal.wells;

import dev.descm.core.internal.wells.Pocket.Quadrature;
import java.util.ArrayList;
import java.util.List;

/**
 * A landscape filled to one energy: its pockets, and by Bohr-Sommerfeld how many levels they hold.
 * Of a symmetric landscape it lists the right half only.
 */
public final class Waterline {
  private static final int POWER_LAW_STEPS = 6;

  private final Landscape landscape;
  private final double energy;
  private final List<Pocket> pockets = new ArrayList<>();
  private final boolean axisIsFlooded;

  private Waterline(Landscape landscape, double energy) {
    this.landscape = landscape;
    this.energy = energy;
    List<Well> wells = landscape.wells();
    int first = landscape.isSymmetric() ? wells.size() / 2 : 0;
    axisIsFlooded =
        landscape.isSymmetric() && wells.size() % 2 == 1 && wells.get(first).bottom() < energy;
    for (int i = first; i < wells.size(); i++) {
      if (wells.get(i).bottom() < energy) {
        pockets.add(Pocket.of(wells.get(i), energy, axisIsFlooded && i == first));
      }
    }
  }

  /** A waterline predicted to lie a little above the lowest {@code levels} levels. */
  public static Waterline above(Landscape landscape, int levels) {
    Quadrature rule = levels <= 20 ? Quadrature.COARSE : Quadrature.FINE;
    double exponent = 0.5 + 1.0 / landscape.origin().shape().degree();
    double tooLow = 0;
    double enough = Double.POSITIVE_INFINITY;
    double lastEnergy = 0;
    double lastHeld = 0;
    double energy = 4 * landscape.groundHeight() * levels;
    for (int step = 0; ; step++) {
      Waterline line = new Waterline(landscape, energy);
      double held = line.phase(rule) / Math.PI;
      // Level n lies near the phase (n + 1/2) pi, and each further basin can waste half a level.
      double needed = 1.001 * levels + 0.5 * (line.basins() - 1);
      double leeway = 0.4 + 0.004 * levels;
      // The count jumps where basins join, so a narrow bracket may have to do.
      double slack = energy < 1.001 * tooLow ? landscape.wellCount() : 0;
      if (held >= needed && held <= needed + leeway + slack) {
        return line;
      }
      if (held < needed) {
        tooLow = energy;
      } else {
        enough = energy;
      }
      if (enough < (1 + 1e-15) * tooLow) {
        return new Waterline(landscape, enough);
      }
      if (step > 0) {
        exponent = Math.max(0.3, Math.log(held / lastHeld) / Math.log(energy / lastEnergy));
      }
      lastEnergy = energy;
      lastHeld = held;
      energy *= Math.pow((needed + leeway / 2) / held, 1 / exponent);
      if (step >= POWER_LAW_STEPS || !(tooLow < energy && energy < enough)) {
        energy =
            Double.isInfinite(enough)
                ? 4 * tooLow
                : tooLow == 0 ? enough / 4 : Math.sqrt(tooLow) * Math.sqrt(enough);
      }
    }
  }

  /**
   * The same, but above this height too. It rises by levels, not by energy: a little more energy
   * can flood a wide well with thousands of them.
   */
  public static Waterline above(Landscape landscape, int levels, double height) {
    Waterline line = above(landscape, levels);
    for (int extra = 1 + levels / 200; line.energy <= height; extra *= 2) {
      line = above(landscape, Math.addExact(levels, extra));
    }
    return line;
  }

  private double phase(Quadrature rule) {
    double sum = 0;
    for (int i = 0; i < pockets.size(); i++) {
      sum += copiesOf(i) * pockets.get(i).phase(energy, rule);
    }
    return sum;
  }

  /** The number of separate classically allowed regions. */
  private int basins() {
    int closed = 0;
    for (Pocket pocket : pockets) {
      closed += pocket.isClosedOnTheRight(energy) ? 1 : 0;
    }
    if (!landscape.isSymmetric()) {
      return closed;
    }
    return 2 * closed - (landscape.origin().lift() <= energy ? 1 : 0);
  }

  private int copiesOf(int pocket) {
    return landscape.isSymmetric() && !(axisIsFlooded && pocket == 0) ? 2 : 1;
  }

  public double energy() {
    return energy;
  }

  Landscape landscape() {
    return landscape;
  }

  List<Pocket> pockets() {
    return pockets;
  }
}
