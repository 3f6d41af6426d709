package dev.descm.core.internal.sinc.uniform.wells;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Every well of a potential, however distant, and its axis of symmetry if it has one. Heights are
 * measured from the {@link #floor()}.
 */
public final class Landscape {
  private final Frame origin;
  private final boolean symmetric;
  private final DD floor;
  private final List<Well> wells;
  private final double groundHeight;

  Landscape(Frame origin, DD floor, List<Well> wells) {
    this.origin = origin;
    this.symmetric = origin.shape().isEven();
    this.floor = floor;
    this.wells = wells;
    double lowest = Double.POSITIVE_INFINITY;
    for (Well well : wells) {
      lowest = Math.min(lowest, well.bottom() + well.zeroPoint());
    }
    this.groundHeight = lowest;
  }

  /** The value of V at the lowest minimum found; never below the true minimum. */
  public DD floor() {
    return floor;
  }

  /** The same, exactly. The lowest well's frame is the one whose lift has lost nothing. */
  public BigFraction exactFloor() {
    return Collections.min(wells, Comparator.comparingDouble(well -> well.frame().lift()))
        .frame()
        .base();
  }

  /** Whether V is even about the centre of {@link #origin()}. */
  public boolean isSymmetric() {
    return symmetric;
  }

  public Frame origin() {
    return origin;
  }

  /** A rough, usually low, estimate of the ground state's height. */
  public double groundHeight() {
    return groundHeight;
  }

  public int wellCount() {
    return wells.size();
  }

  List<Well> wells() {
    return wells;
  }

  /** Each local minimum as its x and its height. */
  public record Minimum(double x, double height) {}

  public List<Minimum> minima() {
    return wells.stream().map(well -> new Minimum(well.x(), well.bottom())).toList();
  }
}
