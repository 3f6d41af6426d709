package dev.descm.cli.energies;

import dev.descm.core.Constants;
import java.util.ArrayList;
import java.util.List;

/** The parts of an option's value, and the numbers in them. */
public final class OptionText {
  /** Enough to give the nearest double. */
  private static final int DOUBLE_DIGITS = 25;

  private OptionText() {}

  /** Splits outside brackets only, so that {@code max(a,b)} stays whole. */
  public static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      if (c == separator && depth <= 0) {
        parts.add(text.substring(start, i));
        start = i + 1;
      }
    }
    parts.add(text.substring(start));
    return parts;
  }

  /** A number as Java writes it, or else any constant formula. */
  public static double number(String text) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException formula) {
      return Constants.valueOf(text, DOUBLE_DIGITS).doubleValue();
    }
  }
}
