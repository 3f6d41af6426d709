package dev.descm.core.internal.digits;

import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.numbers.Rationals;
import dev.descm.core.internal.sinc.refine.LowestLevels;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Raises the working precision until both ends of every level's error interval round to the same
 * digits.
 *
 * <p>That never happens for an energy that is exactly zero, or exactly halfway between two
 * roundings. Such a level is accepted once the precision is well past the digits asked for, and
 * past anything that the coefficients could hide. Tunnelling can make an energy smaller still, so
 * what looks like zero is followed much further.
 */
public final class CertainDigits {
  /** With so many more digits, a level is very seldom too near a tie to round. */
  private static final int GUARD_DIGITS = 6;

  /** A level still on a tie after so many more is taken to be exactly on it. This is generous. */
  private static final int SETTLING_DIGITS = 30;

  /** A pair that agrees to all the digits asked for is followed this far, to find its splitting. */
  private static final int SPLITTING_DIGITS = 150;

  /** These two caps are arbitrary. They end a search that is getting nowhere. */
  private static final int MOST_FAILURES = 3;

  private static final int MOST_PASSES = 30;

  /** For the levels in doubles, from which a source starts. */
  public static final double ROUGH_TOLERANCE = 1e-12;

  private static final MathContext ERROR_DIGITS = new MathContext(2, RoundingMode.UP);

  /**
   * A gap below this share of the mean spacing counts as a splitting. The value is a convention.
   */
  private static final double PAIR_SHARE = 0.1;

  /** An apparent zero is followed in up to so many passes, since most show their size early. */
  private static final int PASSES_FOR_ZERO = 3;

  private final PreciseProblem source;
  private final PreciseEnergies pass;
  private final int digits;
  private final int places;
  private final int settledPlaces;

  private CertainDigits(PreciseProblem source, PreciseEnergies pass, int digits, int places) {
    this.source = source;
    this.pass = pass;
    this.digits = digits;
    this.places = places;
    this.settledPlaces =
        digits + SETTLING_DIGITS + source.hiddenPlaces() - Notation.decade(source.height(0));
  }

  /** The levels in order, or none if no pass can be confirmed. */
  public static List<RoundedEnergy> find(PreciseProblem source, int levels, int digits) {
    LowestLevels rough = source.rough();
    double smallest = source.height(0);
    for (int level = 0; level < levels; level++) {
      smallest =
          Math.min(
              smallest,
              (Math.abs(rough.energy(level)) + rough.error(level))
                  / Rationals.toDoubleDouble(source.unit()).hi());
    }
    int places = digits + GUARD_DIGITS - Notation.decade(smallest);
    for (int round = 0, failures = 0; round < MOST_PASSES && failures <= MOST_FAILURES; round++) {
      PreciseEnergies pass = source.solve(places, failures);
      if (!pass.isConfirmed()) {
        failures++;
        continue;
      }
      CertainDigits attempt = new CertainDigits(source, pass, digits, places);
      int needed = places;
      for (int level = 0; level < levels; level++) {
        needed =
            Math.max(needed, Math.max(attempt.placesNeeded(level), attempt.placesToSplit(level)));
      }
      if (needed == places) {
        return attempt.rounded(levels);
      }
      places = needed;
    }
    return List.of();
  }

  private int placesNeeded(int level) {
    BigDecimal energy = pass.energy(level);
    if (energy.abs().compareTo(pass.error()) <= 0) {
      return Math.max(
          settledPlaces,
          Math.min(
              settledPlaces + source.placesForZero(),
              places + Math.max(places, source.placesForZero() / PASSES_FOR_ZERO)));
    }
    if (roundsAlike(inUnits(energy), inUnits(pass.error()), digits)) {
      return places;
    }
    int decade = Notation.decade(energy);
    int usual = digits + GUARD_DIGITS - decade;
    return places < usual ? usual : Math.max(settledPlaces, digits + SETTLING_DIGITS - decade);
  }

  private int placesToSplit(int level) {
    boolean blurred =
        level > 0 && gapBelow(level).compareTo(pass.error().scaleByPowerOfTen(GUARD_DIGITS)) < 0;
    return blurred ? SPLITTING_DIGITS - Notation.decade(source.height(0)) : places;
  }

  private List<RoundedEnergy> rounded(int levels) {
    BigDecimal error = inUnits(pass.error());
    List<RoundedEnergy> rounded = new ArrayList<>();
    for (int level = 0; level < levels; level++) {
      BigDecimal energy = inUnits(pass.energy(level));
      BigDecimal shown =
          energy.abs().compareTo(error) <= 0 ? BigDecimal.ZERO : withDigits(energy, digits);
      boolean resolved =
          (level == 0 || areApart(level))
              && (level + 1 == source.rough().computed() || areApart(level + 1));
      BigDecimal bound = shown.subtract(energy).abs().add(error).round(ERROR_DIGITS);
      rounded.add(
          new RoundedEnergy(
              shown, bound, resolved, level == 0 ? null : splitting(level), pass.place(level)));
    }
    return rounded;
  }

  private BigDecimal gapBelow(int level) {
    return pass.energy(level).subtract(pass.energy(level - 1));
  }

  private boolean areApart(int upper) {
    return gapBelow(upper).compareTo(pass.error().multiply(BigDecimal.valueOf(2))) > 0;
  }

  private @Nullable BigDecimal splitting(int upper) {
    if (!areApart(upper)
        || gapBelow(upper).doubleValue() > PAIR_SHARE * source.height(upper) / (upper + 1)) {
      return null;
    }
    BigDecimal gap = inUnits(gapBelow(upper));
    BigDecimal error = inUnits(pass.error().multiply(BigDecimal.valueOf(2)));
    int most = Math.min(digits, Notation.decade(gap) - Notation.decade(error));
    for (int certain = most; certain > 0; certain--) {
      if (roundsAlike(gap, error, certain)) {
        return withDigits(gap, certain);
      }
    }
    return null;
  }

  /** Multiplies by {@code hbar^2 / 2m}, keeping far more digits than are right. */
  private BigDecimal inUnits(BigDecimal reduced) {
    return reduced
        .multiply(new BigDecimal(source.unit().getNumerator()))
        .divide(
            new BigDecimal(source.unit().getDenominator()),
            new MathContext(reduced.precision() + GUARD_DIGITS));
  }

  private static boolean roundsAlike(BigDecimal value, BigDecimal error, int digits) {
    return withDigits(value.subtract(error), digits).compareTo(withDigits(value.add(error), digits))
        == 0;
  }

  private static BigDecimal withDigits(BigDecimal value, int digits) {
    BigDecimal rounded = value.round(new MathContext(digits, RoundingMode.HALF_EVEN));
    return rounded.setScale(rounded.scale() + digits - rounded.precision());
  }
}
