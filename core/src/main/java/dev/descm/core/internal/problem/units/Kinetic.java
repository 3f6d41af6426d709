package dev.descm.core.internal.problem.units;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.numbers.Rationals;
import dev.descm.core.internal.problem.domain.Constant;
import dev.descm.core.internal.problem.potential.FormulaShape;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apfloat.ApfloatMath;
import org.jspecify.annotations.Nullable;

/** {@code hbar^2 / 2m}, in the units of V and x, and the medium that makes it vary. Immutable. */
public final class Kinetic {
  public static final Kinetic PAPER =
      new Kinetic(digits -> BigFraction.of(1, 2), digits -> BigFraction.ONE, null, Medium.UNIFORM);

  /** The digits of an irrational factor that a solve in doubles gets. */
  private static final int USUAL_DIGITS = 36;

  /** These two give their values to any number of digits. */
  private final IntFunction<BigFraction> mass;

  private final IntFunction<BigFraction> hbar;
  private final @Nullable Physical physical;
  private final Medium medium;
  private final BigFraction usual;

  private record Physical(Units.Unit mass, Units.Unit length, Units.Unit energy) {
    boolean isAtomic() {
      return List.of(mass.name(), length.name(), energy.name())
          .equals(List.of("me", "bohr", "hartree"));
    }
  }

  private Kinetic(
      IntFunction<BigFraction> mass,
      IntFunction<BigFraction> hbar,
      @Nullable Physical physical,
      Medium medium) {
    this.medium = medium;
    this.mass = mass;
    this.hbar = hbar;
    this.physical = physical;
    this.usual = toDigits(USUAL_DIGITS);
  }

  public Kinetic withMass(String text) {
    if (physical != null) {
      return withUnits(text, physical.length().name(), physical.energy().name());
    }
    if (Units.MASS.endOf(text.strip()).isPresent()) {
      throw new InvalidInputException(
          "a mass with a unit leaves the scale open without a length unit and an energy unit");
    }
    return withMass(text, null);
  }

  private Kinetic withMass(String text, @Nullable Physical units) {
    FormulaShape shape = varyingIn(text, "the mass");
    return new Kinetic(
        shape == null ? positive(text, "the mass") : digits -> BigFraction.ONE,
        hbar,
        units,
        new Medium(null, shape, medium.weight()));
  }

  /** P takes the place of the mass, hbar and any units. A constant one is just another mass. */
  public Kinetic withStiffness(String text) {
    FormulaShape shape = varyingIn(text, "the stiffness");
    IntFunction<BigFraction> factor =
        shape == null ? positive(text, "the stiffness") : digits -> BigFraction.ONE;
    return new Kinetic(
        digits -> factor.apply(digits).multiply(2).reciprocal(),
        PAPER.hbar,
        null,
        new Medium(shape, null, medium.weight()));
  }

  public Kinetic withWeight(String text) {
    FormulaShape shape = varyingIn(text, "the weight");
    if (shape == null
        && !positive(text, "the weight").apply(USUAL_DIGITS).equals(BigFraction.ONE)) {
      shape = Medium.parse(text, "the weight");
    }
    return new Kinetic(mass, hbar, physical, new Medium(medium.stiffness(), medium.mass(), shape));
  }

  /** Null for a constant. A plain number is not parsed, since a sweep may have one in every row. */
  private static @Nullable FormulaShape varyingIn(String text, String meaning) {
    if (text.chars().noneMatch(Character::isLetter)) {
      return null;
    }
    FormulaShape shape = Medium.parse(text, meaning);
    return Medium.varies(shape) ? shape : null;
  }

  public Medium medium() {
    return medium;
  }

  public Kinetic withHbar(String text) {
    if (physical != null) {
      throw fixedHbar();
    }
    if (medium.stiffness() != null) {
      throw new InvalidInputException(
          "a stiffness takes the place of hbar, so that cannot be set as well");
    }
    return new Kinetic(mass, positive(text, "hbar"), null, medium);
  }

  private static InvalidInputException fixedHbar() {
    return new InvalidInputException("physical units fix hbar, so it cannot be set as well");
  }

  public Kinetic withUnits(String massText, String length, String energy) {
    if (!hbar.apply(USUAL_DIGITS).equals(BigFraction.ONE)) {
      throw fixedHbar();
    }
    String text = massText.strip();
    String unit =
        Units.MASS
            .endOf(text)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "the mass needs one of the units "
                            + Units.MASS.listed()
                            + ", once and at its end, as in 0.98amu, or the scale is left open"));
    String number = text.substring(0, text.length() - unit.length()).replaceFirst("[ *]+$", "");
    return withMass(
        number.isEmpty() ? "1" : number,
        new Physical(
            Units.MASS.named(unit), Units.LENGTH.named(length), Units.ENERGY.named(energy)));
  }

  private static IntFunction<BigFraction> positive(String formula, String meaning) {
    IntFunction<BigFraction> value = Constant.fractions(formula, meaning);
    if (value.apply(USUAL_DIGITS).signum() <= 0) {
      throw new InvalidInputException(
          meaning + " must be a positive number, not " + formula.strip());
    }
    return value;
  }

  public BigFraction unit() {
    return usual;
  }

  /** Exact, unless it is irrational, as physical units make it. */
  public BigFraction toDigits(int digits) {
    // In atomic units it is exact by definition, whatever the rounding of the constants.
    if (physical == null || physical.isAtomic()) {
      return hbar.apply(digits).pow(2).divide(mass.apply(digits).multiply(2));
    }
    BigFraction rational =
        Rationals.exact(Units.PLANCK)
            .divide(physical.length().inSi())
            .pow(2)
            .divide(
                mass.apply(digits)
                    .multiply(physical.mass().inSi())
                    .multiply(physical.energy().inSi())
                    .multiply(8));
    BigDecimal pi = new BigDecimal(ApfloatMath.pi(digits + 5L).toString());
    return Rationals.exact(
        new BigDecimal(rational.getNumerator())
            .divide(
                new BigDecimal(rational.getDenominator()).multiply(pi.pow(2)),
                new MathContext(digits)));
  }
}
