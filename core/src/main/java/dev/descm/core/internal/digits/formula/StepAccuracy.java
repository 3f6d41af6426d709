package dev.descm.core.internal.digits.formula;

import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.sinc.mapped.survey.End;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;

/** How closely one route follows the equation. */
final class StepAccuracy {
  /**
   * Deep in a barrier errors move no level, but with fewer digits the secant method would crawl.
   */
  private static final double LEAST_SHARE = 0.4;

  /** A check takes fewer terms, so that its steps end elsewhere. Any share near 1 would do. */
  private static final double CHECK_TERMS_PER_DIGIT = 0.9;

  /** A generous margin for the rounding of a shot. */
  private static final int SPARE_DIGITS = 20;

  private final double digits;
  private final double wavenumber;
  private final double decadeOfEnergy;
  private final int guard;
  private final boolean check;
  private final Map<End, BigDecimal> places = new HashMap<>();

  /**
   * Aims at so many digits of the kinetic energy, which is the wavenumber squared.
   *
   * @param energy the largest size of a level
   * @param guard further digits for V's values
   * @param check whether it confirms another route, and so should differ from it in all it can
   */
  StepAccuracy(double digits, double wavenumber, double energy, int guard, boolean check) {
    this.digits = digits;
    this.wavenumber = wavenumber;
    this.decadeOfEnergy = Math.log10(energy + wavenumber * wavenumber);
    this.guard = guard + (int) (decadeOfEnergy - 2 * Math.log10(wavenumber));
    this.check = check;
  }

  boolean isCheck() {
    return check;
  }

  double digits() {
    return digits;
  }

  /** The WKB action at which a wall does no harm. */
  double reach() {
    return digits * Math.log(10) / 2;
  }

  /** More terms allow longer steps. */
  double termsPerDigit() {
    return check ? CHECK_TERMS_PER_DIGIT : 1;
  }

  /** Of a bound on both the levels and their kinetic energy. */
  double decadeOfEnergy() {
    return decadeOfEnergy;
  }

  double digitsAt(double action) {
    return digits * Math.max(LEAST_SHARE, 1 - action / reach());
  }

  double decadesBelowWavelength(BigDecimal length) {
    return Math.max(0, -Notation.decade(length) - Math.log10(wavenumber));
  }

  /** Terms that cancel near an end do so by the square of the distance, at most. */
  int workingDigits(BigDecimal x, BigDecimal distance) {
    double farOut = x.signum() == 0 ? 0 : Math.max(0, Notation.decade(x) + Math.log10(wavenumber));
    return guard + (int) (digits + farOut + 2 * decadesBelowWavelength(distance));
  }

  /** Enough digits to say what the miss of a shot is. */
  int totalDigits() {
    return (int) digits + guard + SPARE_DIGITS;
  }

  BigDecimal place(End end) {
    // The working digits grow towards an end, so its place has a generous four times as many.
    return places.computeIfAbsent(end, unused -> end.place().digits().apply(4 * totalDigits()));
  }

  BigDecimal at(End end, BigDecimal distance) {
    return end.inward() > 0 ? place(end).add(distance) : place(end).subtract(distance);
  }
}
