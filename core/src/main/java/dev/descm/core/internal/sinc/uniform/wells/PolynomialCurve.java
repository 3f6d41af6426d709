package dev.descm.core.internal.sinc.uniform.wells;

import dev.descm.core.internal.numbers.Rationals;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.core.internal.problem.potential.PolynomialPotential;
import dev.descm.core.internal.problem.potential.ProvenCurve;
import dev.descm.core.internal.sinc.uniform.wells.Expansions.Local;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial's height above its floor, as a mapped planner sees it. Values come from a nearby
 * frame and bounds from the extrema, so that neither depends on how the terms of its formula
 * cancel.
 */
public final class PolynomialCurve implements ProvenCurve {
  /** An extremum is placed so well that its value is off by far less of the zero-point energy. */
  private static final double EXTREMUM_SLACK = 1.0 / 16;

  /** The spacing of doubles may be this share of a well's width. */
  private static final double FINEST_SHARE = 1e-3;

  private static final Value WALL = new Value(Double.POSITIVE_INFINITY, 0);

  private final Expansions expansions;
  private final double slack;
  private final List<Well> wells;
  private final double[] minima;

  /** The maximum to the right of each well; infinite for the last. */
  private final double[] maxima;

  public PolynomialCurve(Landscape landscape) {
    this.expansions = new Expansions(landscape);
    this.slack = Math.ulp(landscape.groundHeight());
    this.wells = landscape.wells();
    minima = new double[wells.size()];
    maxima = new double[wells.size()];
    for (int i = 0; i < minima.length; i++) {
      Well well = wells.get(i);
      minima[i] = well.x();
      maxima[i] = minima[i] + well.right().length();
    }
  }

  /** Whether doubles can hold each well's expansion, and tell its points apart. */
  public static boolean suits(Landscape landscape) {
    return landscape.wells().stream().allMatch(PolynomialCurve::suits)
        && Double.isInfinite(landscape.wells().get(0).left().length())
        && Double.isInfinite(landscape.wells().get(landscape.wellCount() - 1).right().length());
  }

  private static boolean suits(Well well) {
    double x = Rationals.toDoubleDouble(well.frame().centre()).hi() + well.position();
    return well.frame().shape().fitsDoubles()
        && Math.ulp(x) < FINEST_SHARE * Math.min(well.left().width(), well.right().width());
  }

  @Override
  public Value at(double x, double uncertainty) {
    if (!Double.isFinite(x)) {
      return WALL;
    }
    Local local = expansions.at(DD.of(x));
    double height = height(local);
    if (!Double.isFinite(height)) {
      return WALL;
    }
    double ofPlace = Math.abs(slope(local)) * (uncertainty + Math.abs(local.u().lo()));
    return new Value(height, slack + 2 * Math.ulp(height) + ofPlace);
  }

  private double height(Local local) {
    return local.frame().height(local.u().hi(), slack) + local.frame().liftRemainder();
  }

  private int wellAt(double x) {
    int found = Arrays.binarySearch(maxima, x);
    return found >= 0 ? found : -found - 1;
  }

  private static double slope(Local local) {
    PolynomialPotential shape = local.frame().shape();
    double slope = 0;
    for (int power = shape.degree(); power > 0; power--) {
      slope = slope * local.u().hi() + power * shape.coefficient(power);
    }
    return slope;
  }

  @Override
  public @Nullable BigDecimal precisely(Place anchor, double offset) {
    Local local = expansions.at(DD.ofSum(anchor.x(), offset).add(anchor.remainder()));
    double moved = height(local) + slope(local) * local.u().lo();
    return Double.isFinite(moved) ? new BigDecimal(moved) : null;
  }

  @Override
  public Bounds bounds(double from, double to) {
    double low = Double.MAX_VALUE;
    double high = Double.NEGATIVE_INFINITY;
    for (double end : new double[] {from, to}) {
      Value v = at(end, 0);
      low = Math.min(low, v.value() - v.error());
      high = Math.max(high, v.value() + v.error());
    }
    for (int i = wellAt(from); i <= wellAt(to); i++) {
      Well well = wells.get(i);
      double margin = EXTREMUM_SLACK * well.zeroPoint();
      if (from <= minima[i] && minima[i] <= to) {
        low = Math.min(low, well.bottom() - margin - Math.ulp(well.bottom()));
      }
      if (from <= maxima[i] && maxima[i] <= to) {
        high = Math.max(high, well.right().top() + margin);
      }
    }
    return new Bounds(low, high);
  }

  /** The sizes of the Taylor terms about the middle, on the edge of the disc. */
  @Override
  public double spread(double from, double to) {
    double middle = from + (to - from) / 2;
    if (!Double.isFinite(middle)) {
      return Double.POSITIVE_INFINITY;
    }
    Local local = expansions.at(DD.of(middle));
    PolynomialPotential shape = local.frame().shape();
    double u = local.u().hi();
    double[] terms = new double[shape.degree() + 1];
    Arrays.setAll(terms, shape::coefficient);
    for (int done = 0; done < shape.degree(); done++) {
      for (int power = shape.degree() - 1; power >= done; power--) {
        terms[power] += terms[power + 1] * u;
      }
    }
    double sum = 0;
    for (int power = shape.degree(); power > 0; power--) {
      sum = (sum + Math.abs(terms[power])) * DISC * (to - from);
    }
    return Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
  }

  @Override
  public boolean isSingular(double x, int inward) {
    return false;
  }

  @Override
  public BreakSearch breakIn(double from, double to, boolean withFrom, boolean withTo) {
    return new BreakSearch(Optional.empty(), true);
  }
}
