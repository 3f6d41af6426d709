package dev.descm.core.internal.numbers;

/** Polynomials in doubles, as their coefficients from the constant up. */
public final class Powers {
  private Powers() {}

  public static double at(double[] powers, double x) {
    double sum = 0;
    for (int power = powers.length - 1; power >= 0; power--) {
      sum = sum * x + powers[power];
    }
    return sum;
  }

  public static double slopeAt(double[] powers, double x) {
    double sum = 0;
    for (int power = powers.length - 1; power > 0; power--) {
      sum = sum * x + power * powers[power];
    }
    return sum;
  }

  /** The one that vanishes at 0. */
  public static double[] integral(double[] powers) {
    double[] integral = new double[powers.length + 1];
    for (int power = 0; power < powers.length; power++) {
      integral[power + 1] = powers[power] / (power + 1);
    }
    return integral;
  }

  public static double[] times(double[] powers, double factor) {
    double[] product = powers.clone();
    for (int power = 0; power < product.length; power++) {
      product[power] *= factor;
    }
    return product;
  }

  /** The first so many coefficients. */
  public static double[] times(double[] a, double[] b, int count) {
    double[] product = new double[count];
    for (int i = 0; i < Math.min(a.length, count); i++) {
      for (int j = 0; j < Math.min(b.length, count - i); j++) {
        product[i + j] += a[i] * b[j];
      }
    }
    return product;
  }
}
