package dev.descm.core.internal.digits.formula;

import dev.descm.core.internal.numbers.Notation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.jspecify.annotations.Nullable;

/**
 * Closes in on the levels of one parity. Counts of nodes keep each one bracketed, and the secant
 * method does the rest. While m levels share a bracket, it runs on the m-th root of the miss.
 */
final class LevelSearch {
  /** A first bracket widens by this factor so many times, to 3e8 times the error of the guess. */
  private static final int WIDENING = 16;

  private static final int MOST_WIDENINGS = 8;

  /** A generous cap on the shots for one level. */
  private static final int MOST_ROUNDS = 200;

  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  /** A secant step that cuts the miss by less is not converging fast. The factor is a judgement. */
  private static final Apfloat LEAST_GAIN = new Apfloat(30);

  /** Within this ratio of two distances, their geometric mean is close to their plain one. */
  private static final BigDecimal ONE_SCALE = BigDecimal.valueOf(4);

  /**
   * A secant step and a trial energy keep so many digits past the tolerance, to be well inside it.
   */
  private static final int SECANT_GUARD_DIGITS = 10;

  private static final int TRIAL_GUARD_DIGITS = 3;

  private final Function<BigDecimal, Shot> shooter;
  private final BigDecimal tolerance;
  private final NavigableMap<BigDecimal, Shot> shots = new TreeMap<>();

  LevelSearch(Function<BigDecimal, Shot> shooter, BigDecimal tolerance) {
    this.shooter = shooter;
    this.tolerance = tolerance;
  }

  /**
   * The level with this many below it, to within the tolerance; empty if it is not near the guess,
   * or rounding blurs it.
   */
  Optional<BigDecimal> find(int index, double guess, double error) {
    Shot low = outside(index, guess, -error);
    Shot high = outside(index, guess, error);
    if (low == null || high == null) {
      return Optional.empty();
    }
    Shot older = low;
    Shot newer = high;
    BigDecimal anchor = null;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      if (high.energy().subtract(low.energy()).compareTo(tolerance) <= 0) {
        return Optional.of(low.energy().add(high.energy()).divide(TWO));
      }
      BigDecimal trial =
          anchor == null ? secant(older, newer, low, high, index) : bisection(anchor, low, high);
      Shot nearest = low.miss().compareTo(high.miss()) < 0 ? low : high;
      Shot shot = shoot(trial);
      boolean splits = shot.below() != low.below() && shot.below() != high.below();
      low = shot.below() <= index ? shot : low;
      high = shot.below() <= index ? high : shot;
      older = splits || anchor != null ? (shot.below() <= index ? high : low) : nearest;
      newer = shot;
      boolean gained = shot.miss().multiply(LEAST_GAIN).compareTo(nearest.miss()) < 0;
      if (anchor == null && !gained && !splits) {
        anchor = nearest.energy();
      } else if (anchor != null && !spansScales(anchor, low, high)) {
        anchor = null;
      }
    }
    return Optional.empty();
  }

  /** The nearest shot on one side of the level. */
  private @Nullable Shot outside(int index, double guess, double offset) {
    for (int widening = 0; widening < MOST_WIDENINGS; widening++) {
      BigDecimal energy =
          new BigDecimal(guess)
              .add(new BigDecimal(offset * Math.pow(WIDENING, widening), MathContext.DECIMAL32));
      Predicate<Shot> isOutside = shot -> (shot.below() <= index) == (offset < 0);
      NavigableMap<BigDecimal, Shot> inwards =
          offset < 0 ? shots.tailMap(energy, true).descendingMap() : shots.headMap(energy, true);
      if (inwards.values().stream().noneMatch(isOutside)) {
        shoot(energy);
      }
      Optional<Shot> found = inwards.values().stream().filter(isOutside).findFirst();
      if (found.isPresent()) {
        return found.get();
      }
    }
    return null;
  }

  private Shot shoot(BigDecimal energy) {
    return shots.computeIfAbsent(energy, shooter);
  }

  /** It stays half a tolerance inside the bracket, which lets the last shot close it. */
  private BigDecimal secant(Shot older, Shot newer, Shot low, Shot high, int index) {
    BigDecimal margin = tolerance.divide(TWO);
    BigDecimal trial = older.energy();
    if (older.miss().signum() != 0) {
      BigDecimal span = newer.energy().subtract(older.energy());
      int digits =
          SECANT_GUARD_DIGITS + Math.max(0, Notation.decade(span) - Notation.decade(tolerance));
      Apfloat ratio =
          ApfloatMath.root(
              newer.miss().precision(digits).divide(older.miss().precision(digits)),
              high.below() - low.below());
      BigDecimal signed =
          Math.abs(ratio.scale()) > digits
              ? (ratio.scale() > 0 ? BigDecimal.TEN.pow(digits) : BigDecimal.ZERO)
              : new BigDecimal(ratio.toString());
      BigDecimal divisor =
          BigDecimal.ONE.subtract(
              (older.below() <= index) == (newer.below() <= index) ? signed : signed.negate());
      trial =
          divisor.signum() == 0 ? trial : trial.add(span.divide(divisor, new MathContext(digits)));
    }
    return rounded(trial).max(low.energy().add(margin)).min(high.energy().subtract(margin));
  }

  /** Beside a close neighbour the level is at an unknown scale from it, so that is halved first. */
  private BigDecimal bisection(BigDecimal anchor, Shot low, Shot high) {
    if (!spansScales(anchor, low, high)) {
      return rounded(low.energy().add(high.energy()).divide(TWO));
    }
    BigDecimal distance =
        distance(anchor, low).multiply(distance(anchor, high)).sqrt(MathContext.DECIMAL32);
    return rounded(
        anchor.compareTo(low.energy()) <= 0 ? anchor.add(distance) : anchor.subtract(distance));
  }

  private boolean spansScales(BigDecimal anchor, Shot low, Shot high) {
    BigDecimal a = distance(anchor, low);
    BigDecimal b = distance(anchor, high);
    return a.max(b).compareTo(a.min(b).multiply(ONE_SCALE)) > 0;
  }

  private BigDecimal distance(BigDecimal anchor, Shot shot) {
    return shot.energy().subtract(anchor).abs().max(tolerance.divide(TWO));
  }

  private BigDecimal rounded(BigDecimal energy) {
    return energy.setScale(TRIAL_GUARD_DIGITS - Notation.decade(tolerance), RoundingMode.HALF_EVEN);
  }
}
