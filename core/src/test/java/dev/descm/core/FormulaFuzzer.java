package dev.descm.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.descm.core.error.InvalidInputException;

/**
 * A target for Jazzer: any text is refused on one line, or is a potential that prints and reads
 * back.
 */
public final class FormulaFuzzer {
  private FormulaFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Potential potential;
    try {
      potential = Potential.parse(new String(input, UTF_8));
    } catch (InvalidInputException refusal) {
      if (refusal.getMessage().lines().count() != 1 || refusal.getMessage().length() > 400) {
        throw new AssertionError("not a short line: " + refusal.getMessage(), refusal);
      }
      return;
    }
    String printed = potential.toString();
    if (printed.length() <= 50_000 && !Potential.parse(printed).equals(potential)) {
      throw new AssertionError("does not read back: " + printed);
    }
    if (Double.isNaN(potential.valueAt(0.7)) && potential.energy().onLine() != null) {
      throw new AssertionError("has no value: " + printed);
    }
  }
}
