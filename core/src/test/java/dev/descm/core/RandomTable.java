package dev.descm.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;

/**
 * A table of a known curve, as people have them: coarse or fine, even or uneven, rounded, and often
 * cut short.
 */
record RandomTable(
    String formula, Domain domain, double[] x, double[] values, int levels, String how) {
  /** A curve, its well, and the ends of a table that leaves nothing out. */
  private record Known(String formula, boolean isRadial, double from, double well, double to) {}

  private static Known known(Random random) {
    double depth = Math.rint(Math.pow(10, 1.7 + 1.6 * random.nextDouble()));
    double share = Math.rint(20 + 80 * random.nextDouble()) / 100;
    return switch (random.nextInt(12)) {
      case 0, 1 -> new Known(depth + "(1-exp(-(1+" + share + ")(x-2)))^2", false, 1.1, 2, 9);
      case 2 -> new Known(depth + "*10(x^-12-2x^-6)", true, 0.8, 1, 5);
      case 3 -> new Known("-" + depth + "(1+2(x-2))exp(-2(x-2))", false, 1, 2, 9);
      case 4 -> new Known(depth + "(1-2/x*exp(-" + share + "/4*(x^2-4)))^2", true, 0.8, 2, 7);
      case 5 ->
          new Known(depth + "(exp(-3(x-3))-2*3^6/(x^6+" + share + "*100))", true, 1.8, 2.8, 14);
      case 6 -> new Known("-" + depth + "sech(x)^2", false, -7, 0, 7);
      case 7 -> new Known("-" + depth + "exp(-x^2)+" + share + "tanh(x)", false, -4, 0, 4);
      case 8 -> new Known("x^2+" + share + "x^4", false, -5, 0, 5);
      case 9 -> new Known("x^4-8*" + share + "x^2+x/3", false, -4.5, 0, 4.5);
      case 10 -> new Known(share + "(x-0.3)^2", false, -10, 0.3, 10);
      default -> new Known(depth + "(1/x^2-2/x)", true, 0.25, 1, 12);
    };
  }

  static RandomTable of(long seed) {
    Random random = new Random(new Random(seed).nextLong());
    Known curve = known(random);
    boolean isCut = random.nextInt(3) == 0;
    double from =
        curve.well()
            + (curve.from() - curve.well()) * (isCut ? 0.5 + 0.5 * random.nextDouble() : 1);
    double to =
        curve.well() + (curve.to() - curve.well()) * (isCut ? 0.15 + 0.5 * random.nextDouble() : 1);
    int count = (int) Math.pow(10, 1.2 + 1.3 * random.nextDouble());
    int layout = random.nextInt(4);
    double crowding = layout == 2 && curve.well() > 0.5 ? 1.3 + random.nextDouble() : 1;
    double[] x = new double[count];
    for (int i = 0; i < count; i++) {
      boolean isEnd = i == 0 || i == count - 1;
      double step =
          isEnd || layout % 2 == 0
              ? i
              : i + (layout == 1 ? 0.7 : 1.9) * (random.nextDouble() - 0.5);
      x[i] = Math.rint(1e6 * (from + (to - from) * Math.pow(step / (count - 1), crowding))) / 1e6;
    }
    Domain domain = curve.isRadial() ? Domain.from(0) : Domain.line();
    Potential exact = Potential.parse(curve.formula(), domain);
    int digits = 5 + random.nextInt(13);
    boolean isFixedPoint = random.nextBoolean();
    double[] values =
        Arrays.stream(x)
            .mapToObj(place -> new BigDecimal(exact.valueAt(place)))
            .map(
                value ->
                    isFixedPoint
                        ? value.setScale(digits - 3, RoundingMode.HALF_EVEN)
                        : value.round(new MathContext(digits)))
            .mapToDouble(BigDecimal::doubleValue)
            .toArray();
    String how =
        String.format(
            Locale.ROOT,
            "seed %d: %s, %d points on %.2f:%.2f, layout %d, %d digits",
            seed,
            curve.formula(),
            count,
            from,
            to,
            layout,
            digits);
    return new RandomTable(curve.formula(), domain, x, values, 1 + random.nextInt(12), how);
  }

  Potential exact() {
    return Potential.parse(formula, domain);
  }

  Potential table() {
    return Potential.through(x, values).on(domain);
  }
}
