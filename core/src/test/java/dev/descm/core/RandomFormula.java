package dev.descm.core;

import java.util.List;
import java.util.Random;

/**
 * Any text that the plain grammar allows, with little regard for whether it is a sensible
 * potential.
 */
final class RandomFormula {
  private static final List<String> ANALYTIC =
      List.of("exp", "exp", "sinh", "cosh", "tanh", "sin", "cos", "atan", "log", "sqrt", "asinh");
  private static final List<String> PIECEWISE =
      List.of("abs", "step", "floor", "ceil", "erf", "asin", "cbrt");
  private static final List<String> CONSTANTS =
      List.of("1", "2", "3", "0.5", "7", "0.01", "pi", "800");

  private RandomFormula() {}

  static String of(Random random, int depth, boolean analytic) {
    if (depth == 0) {
      return random.nextInt(3) == 0 ? pick(random, CONSTANTS) : "x";
    }
    String a = of(random, depth - 1, analytic);
    String b = of(random, random.nextInt(depth), analytic);
    return switch (random.nextInt(analytic ? 9 : 13)) {
      case 0, 1 -> "(" + a + pick(random, List.of("+", "-")) + b + ")";
      case 2, 3, 4 -> "(" + a + pick(random, List.of("*", "/", "*-")) + b + ")";
      case 5 -> "(" + a + "^" + pick(random, List.of("2", "3", "4", "-2", "1.5")) + ")";
      case 6 -> "(-" + a + ")";
      case 7, 8 -> pick(random, ANALYTIC) + "(" + a + ")";
      case 9 -> pick(random, PIECEWISE) + "(" + a + ")";
      case 10 -> pick(random, List.of("min", "max", "mod", "heaviside")) + "(" + a + "," + b + ")";
      case 11 -> "(" + a + pick(random, List.of("<", ">=", " and ", " or ")) + b + ")";
      default -> "(" + a + " if " + b + " else x)";
    };
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
