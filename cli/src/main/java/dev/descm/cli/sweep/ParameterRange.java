package dev.descm.cli.sweep;

import dev.descm.cli.energies.OptionText;
import dev.descm.cli.input.DecimalStyle;
import dev.descm.core.Constants;
import dev.descm.core.error.InvalidInputException;
import dev.descm.document.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.LongFunction;

/**
 * The values of one {@code --param}. Each is a decimal that is printed exactly as it is solved.
 *
 * @param values by index, computed on demand so that a long range takes no memory
 */
public record ParameterRange(
    String name, String text, long count, boolean logarithmic, LongFunction<BigDecimal> values) {
  private static final String FORMS =
      "write name=1,2,5 or name=from:to:count or name=from:to:count:log";

  /**
   * A constant such as 1/3 is rounded to so many digits, or to so many more than the energies get.
   */
  private static final int DOUBLE_DIGITS = 17;

  private static final int GUARD_DIGITS = 10;
  private static final long MOST_VALUES = 1_000_000_000_000L;

  /** {@code digits} is 0 for a sweep in doubles. */
  public static ParameterRange parse(String option, int digits) {
    int equals = option.indexOf('=');
    if (equals < 1) {
      throw new InvalidInputException("--param " + option + " has no name; " + FORMS);
    }
    String name = option.substring(0, equals).strip();
    String text = option.substring(equals + 1).strip();
    try {
      if (!text.contains(":")) {
        List<BigDecimal> list =
            OptionText.split(text, ',').stream().map(value -> number(value, digits)).toList();
        return new ParameterRange(name, text, list.size(), false, index -> list.get((int) index));
      }
      return range(name, text, digits);
    } catch (InvalidInputException e) {
      throw e.within("--param " + option);
    }
  }

  private static BigDecimal number(String text, int digits) {
    return text.isBlank() || DecimalStyle.isNumber(text)
        ? DecimalStyle.POINT.read(text)
        : Constants.valueOf(text, Math.max(DOUBLE_DIGITS, digits == 0 ? 0 : digits + GUARD_DIGITS));
  }

  private static ParameterRange range(String name, String text, int digits) {
    boolean logarithmic = text.endsWith(":log") || text.startsWith("log:");
    String[] parts = text.replaceFirst("^log:|:log$", "").split(":", -1);
    if (parts.length != 3
        || !parts[2].strip().matches("[0-9]{1,13}")
        || OptionText.split(text, ',').size() > 1) {
      throw new InvalidInputException(FORMS);
    }
    BigDecimal from = number(parts[0], digits);
    BigDecimal to = number(parts[1], digits);
    long count = Long.parseLong(parts[2].strip());
    if (count < (from.compareTo(to) == 0 ? 1 : 2) || count > MOST_VALUES) {
      throw new InvalidInputException("the count must be from 2 to 10^12");
    }
    LongFunction<BigDecimal> inner =
        logarithmic ? geometric(from, to, count - 1) : linear(from, to, Math.max(1, count - 1));
    return new ParameterRange(
        name,
        text,
        count,
        logarithmic,
        index -> index == 0 ? from : index == count - 1 ? to : inner.apply(index));
  }

  private static LongFunction<BigDecimal> linear(BigDecimal from, BigDecimal to, long steps) {
    BigDecimal span = to.subtract(from);
    BigDecimal divisor = BigDecimal.valueOf(steps);
    try {
      BigDecimal step = span.divide(divisor);
      return index -> from.add(step.multiply(BigDecimal.valueOf(index)));
    } catch (ArithmeticException recurring) {
      // Enough digits to keep neighbours apart, however narrow the range.
      MathContext digits =
          new MathContext(
              Math.max(
                  15,
                  4
                      + Decimals.decade(from.abs().max(to.abs()).multiply(divisor))
                      - Decimals.decade(span)));
      BigDecimal start = from.multiply(divisor);
      return index -> start.add(span.multiply(BigDecimal.valueOf(index))).divide(divisor, digits);
    }
  }

  private static LongFunction<BigDecimal> geometric(BigDecimal from, BigDecimal to, long steps) {
    double low = Math.log10(from.abs().doubleValue());
    double high = Math.log10(to.abs().doubleValue());
    if (from.signum() != to.signum() || !Double.isFinite(low + high)) {
      throw new InvalidInputException(
          "a logarithmic range needs two ends of one sign, between 1e-300 and 1e300");
    }
    // Rounding to 13 digits removes the error of pow, so that 1:1000:4:log gives 10 and 100.
    MathContext digits = new MathContext(13);
    return index ->
        new BigDecimal(
            from.signum() * StrictMath.pow(10, low + (high - low) * index / steps), digits);
  }
}
