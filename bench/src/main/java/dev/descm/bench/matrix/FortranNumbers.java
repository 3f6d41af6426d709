package dev.descm.bench.matrix;

import dev.descm.core.error.InvalidInputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as C and Fortran print them. Java's own parser would also take 1f, 1d and 0x1p3. */
final class FortranNumbers {
  /** Fortran drops the letter to make room for an exponent of three digits. */
  private static final Pattern BARE_EXPONENT = Pattern.compile("([+-]?\\d*+\\.\\d++)([+-]\\d{3})");

  private static final Pattern NOT_FINITE =
      Pattern.compile("(?i)[+-]?(nan(\\(.*\\))?|inf(inity)?|1\\.#(inf|ind|qnan).*)");

  /** Up to here a double holds every whole number. */
  private static final double MAX_WHOLE = 0x1p53;

  private FortranNumbers() {}

  /** A finite number. */
  static double real(String word) {
    String plain = word.replace('D', 'e').replace('d', 'e');
    if (!hasOnlyDecimalCharacters(plain)) {
      throw refusal(word);
    }
    double value;
    try {
      value = Double.parseDouble(plain);
    } catch (NumberFormatException e) {
      Matcher bare = BARE_EXPONENT.matcher(word);
      if (!bare.matches()) {
        throw refusal(word);
      }
      value = Double.parseDouble(bare.group(1) + "e" + bare.group(2));
    }
    if (Double.isInfinite(value)) {
      throw new InvalidInputException(
          NumberedLines.quoted(word) + " is not finite in double precision");
    }
    return value;
  }

  /** A size or an index. MATLAB's save and NumPy's savetxt print even these as 1.000e+00. */
  static long count(String word) {
    double value = real(word);
    if (value < 0 || value > MAX_WHOLE || value != Math.rint(value)) {
      throw new InvalidInputException(NumberedLines.quoted(word) + " cannot be a size or an index");
    }
    return (long) value;
  }

  private static boolean hasOnlyDecimalCharacters(String word) {
    for (int k = 0; k < word.length(); k++) {
      char c = word.charAt(k);
      if ((c < '0' || c > '9') && ".+-eE".indexOf(c) < 0) {
        return false;
      }
    }
    return true;
  }

  private static InvalidInputException refusal(String word) {
    String cause = NOT_FINITE.matcher(word).matches() ? " is not finite" : " is not a number";
    String cure = word.contains(",") ? "; write decimals with a point, and no commas" : "";
    return new InvalidInputException(NumberedLines.quoted(word) + cause + cure);
  }
}
