package dev.descm.core.internal.sinc.uniform.wells;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.numbers.Polynomial;
import dev.descm.core.internal.numbers.Powers;
import dev.descm.core.internal.numbers.Rationals;
import dev.descm.core.internal.problem.potential.PolynomialPotential;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Finds a polynomial's wells from the roots of its derivative: in doubles, and again exactly if
 * their rounding could hide or move one.
 */
public final class WellSearch {
  /**
   * The share of a well's zero-point energy that rounding may reach in a survey made in doubles.
   */
  private static final double NOISE_LIMIT = 1e-6;

  /** Leaves room to square and sum without overflow. */
  static final double LARGEST_VALUE = 1e290;

  /** Where Horner's error reaches this, V's terms are too near overflow. The margin is generous. */
  private static final double LARGEST_NOISE = 1e200;

  private WellSearch() {}

  public static Landscape of(PolynomialPotential potential) {
    BigFraction centre = BigFraction.ZERO;
    PolynomialPotential shape = potential;
    if (!potential.isEven() && mayHaveAxis(potential)) {
      Polynomial exact = potential.exact();
      int degree = exact.degree();
      BigFraction axis =
          exact.coefficient(degree - 1).divide(exact.coefficient(degree)).divide(-degree);
      // The axis can be a very long fraction, about which an expansion takes seconds.
      PolynomialPotential centred = exact.mayBeEvenAbout(axis) ? potential.about(axis) : potential;
      if (centred.isEven()) {
        centre = axis;
        shape = centred;
      }
    }
    Landscape landscape = surveyInDoubles(centre, shape);
    if (landscape == null) {
      landscape = surveyExactly(centre, shape);
    }
    requireInRange(DD.of(landscape.groundHeight()));
    return landscape;
  }

  /** An axis can lie only at the mean of the roots, and V must be level there. */
  private static boolean mayHaveAxis(PolynomialPotential potential) {
    int degree = potential.degree();
    double axis = -potential.coefficient(degree - 1) / (degree * potential.coefficient(degree));
    double slope = Powers.at(derivative(potential), axis);
    // A generous bound on the rounding of the slope, since a false alarm costs only time.
    double noise = 8.0 * degree * degree * potential.hornerErrorAt(axis);
    return axis != 0 && !(Math.abs(slope * axis) > noise);
  }

  private static @Nullable Landscape surveyInDoubles(
      BigFraction centre, PolynomialPotential shape) {
    double[] derivative = derivative(shape);
    if (!shape.fitsDoubles()
        || !(shape.hornerErrorAt(Math.max(1, SignChanges.bound(derivative))) < LARGEST_NOISE)) {
      return null;
    }
    double[] extrema = SignChanges.of(derivative, shape.isEven());
    if (extrema.length % 2 == 0) {
      return null;
    }
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < extrema.length; i += 2) {
      lowest = Math.min(lowest, shape.riseAt(extrema[i], 0, 0));
    }
    Frame frame = new Frame(centre, shape, -lowest, 0);
    List<Well> wells = new ArrayList<>(extrema.length / 2 + 1);
    for (int i = 0; i < extrema.length; i += 2) {
      double left = i > 0 ? extrema[i - 1] : Double.NEGATIVE_INFINITY;
      double right = i + 1 < extrema.length ? extrema[i + 1] : Double.POSITIVE_INFINITY;
      wells.add(Well.at(frame, extrema[i], left, right));
    }
    for (int i = 0; i < extrema.length; i++) {
      Well well = wells.get(i / 2);
      double scale =
          i % 2 == 0 ? well.zeroPoint() : well.zeroPoint() + well.right().top() - well.bottom();
      if (!(shape.hornerErrorAt(extrema[i]) <= NOISE_LIMIT * scale)) {
        return null;
      }
    }
    return new Landscape(frame, requireInRange(shape.valueAtZero().add(lowest)), wells);
  }

  private static Landscape surveyExactly(BigFraction centre, PolynomialPotential shape) {
    if (DepthLimit.isIn(shape.exact(), Math.getExponent(LARGEST_VALUE) + 1)) {
      throw beyondDoubles();
    }
    List<BigFraction> extrema = ExactExtrema.of(shape.exact());
    List<PolynomialPotential> shapes = new ArrayList<>();
    for (int i = 0; i < extrema.size(); i += 2) {
      int image = extrema.size() - 1 - i;
      shapes.add(
          shape.isEven() && image < i
              ? shapes.get(image / 2).mirrored()
              : shape.about(extrema.get(i)));
    }
    BigFraction lowest =
        shapes.stream()
            .map(local -> local.exact().coefficient(0))
            .min(Rationals.ORDER)
            .orElseThrow();
    DD floor = requireInRange(Rationals.toDoubleDouble(lowest));
    List<Well> wells = new ArrayList<>();
    for (int i = 0; i < extrema.size(); i += 2) {
      BigFraction minimum = extrema.get(i);
      Frame frame = frame(centre.add(minimum), shapes.get(i / 2), lowest);
      // A well out of the range of doubles is higher than any energy that could be returned.
      if (frame.lift() < LARGEST_VALUE) {
        double left = i > 0 ? distance(minimum, extrema.get(i - 1)) : Double.NEGATIVE_INFINITY;
        double right =
            i + 1 < extrema.size()
                ? distance(minimum, extrema.get(i + 1))
                : Double.POSITIVE_INFINITY;
        wells.add(Well.at(frame, 0, left, right));
      }
    }
    return new Landscape(frame(centre, shape, lowest), floor, wells);
  }

  static Frame frame(BigFraction centre, PolynomialPotential shape, BigFraction floor) {
    DD lift = Rationals.toDoubleDouble(shape.exact().coefficient(0).subtract(floor));
    return new Frame(centre, shape, lift.hi(), lift.lo());
  }

  private static double distance(BigFraction from, BigFraction to) {
    return Rationals.toDoubleDouble(to.subtract(from)).hi();
  }

  private static DD requireInRange(DD energy) {
    if (!(Math.abs(energy.hi()) < LARGEST_VALUE)) {
      throw beyondDoubles();
    }
    return energy;
  }

  private static InvalidInputException beyondDoubles() {
    return new InvalidInputException(
        "the energies of this potential are beyond the range of doubles (1e290); choose other units");
  }

  private static double[] derivative(PolynomialPotential potential) {
    double[] derivative = new double[potential.degree()];
    for (int power = 1; power <= derivative.length; power++) {
      derivative[power - 1] = power * potential.coefficient(power);
    }
    return derivative;
  }
}
