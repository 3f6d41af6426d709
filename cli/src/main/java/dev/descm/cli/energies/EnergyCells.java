package dev.descm.cli.energies;

import dev.descm.core.Element;
import dev.descm.core.Level;
import dev.descm.core.Parity;
import dev.descm.core.PreciseLevel;
import dev.descm.document.Cell;
import dev.descm.document.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;

/** How energies, errors and parities are spelled, in every command. */
public final class EnergyCells {
  public static final String OK = "ok";
  public static final String UNRESOLVED = "unresolved";
  public static final String INACCURATE = "inaccurate";

  private static final MathContext ERROR_DIGITS = new MathContext(2, RoundingMode.UP);

  private EnergyCells() {}

  public static String parity(Parity parity) {
    return switch (parity) {
      case EVEN -> "even";
      case ODD -> "odd";
      case NONE -> "none";
    };
  }

  public static String status(Level level) {
    return !level.meetsTolerance() ? INACCURATE : level.isResolved() ? OK : UNRESOLVED;
  }

  public static String status(PreciseLevel level) {
    return level.isResolved() ? OK : UNRESOLVED;
  }

  public static Cell energy(Level level) {
    return value(level.energy(), level.error());
  }

  public static Cell error(Level level) {
    return error(level.energy(), level.error());
  }

  /** Shown to the place of its error's second digit. */
  public static Cell value(double value, double error) {
    return new Cell(text(shown(value, error)), value);
  }

  /** Shown rounded up, so that it also covers the value as shown. */
  public static Cell error(double value, double error) {
    BigDecimal rounding = shown(value, error).subtract(new BigDecimal(value)).abs();
    return new Cell(
        error == 0 ? "0" : scientific(rounding.add(new BigDecimal(error)).round(ERROR_DIGITS)),
        error);
  }

  /** The value and the error of each. */
  public static List<Cell> of(List<Element> means) {
    return means.stream()
        .flatMap(
            mean -> Stream.of(value(mean.value(), mean.error()), error(mean.value(), mean.error())))
        .toList();
  }

  private static BigDecimal shown(double value, double error) {
    return new BigDecimal(value)
        .setScale(new BigDecimal(error).round(ERROR_DIGITS).scale(), RoundingMode.HALF_EVEN);
  }

  /** A level that is the origin is exact, and does not limit the digits. */
  static Cell spacing(Level lower, Level upper) {
    BigDecimal a = shown(lower.energy(), lower.error());
    BigDecimal b = shown(upper.energy(), upper.error());
    int places = lower.error() == 0 ? b.scale() : Math.min(a.scale(), b.scale());
    return new Cell(
        text(b.subtract(a).setScale(places, RoundingMode.HALF_EVEN)),
        upper.energy() - lower.energy());
  }

  static String spacing(PreciseLevel lower, PreciseLevel upper) {
    int places = -Decimals.decade(lower.error().max(upper.error())) - 1;
    return text(upper.energy().subtract(lower.energy()).setScale(places, RoundingMode.HALF_EVEN));
  }

  /** Without an exponent where that neither adds zeros nor hides the size. */
  public static String text(BigDecimal value) {
    boolean plain = value.scale() >= 0 && Decimals.decade(value) >= -4;
    return value.signum() == 0 ? "0" : plain ? value.toPlainString() : scientific(value);
  }

  /** To the 15 digits that a change of units leaves alone. */
  static String shortest(double value) {
    BigDecimal digits = new BigDecimal(value, new MathContext(15)).stripTrailingZeros();
    return text(digits.scale() < 0 && Decimals.decade(digits) < 9 ? digits.setScale(0) : digits);
  }

  public static String scientific(BigDecimal value) {
    int exponent = Decimals.decade(value);
    return value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
