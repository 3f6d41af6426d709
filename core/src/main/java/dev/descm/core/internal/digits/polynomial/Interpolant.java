package dev.descm.core.internal.digits.polynomial;

import dev.descm.core.internal.numbers.Dyadic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The polynomial of degree m through values at {@code -m, 2 - m, ..., m}, of a function that has m
 * real zeros between -1 and 1. For m = 1 its root is Newton's step, with a central difference for
 * the derivative.
 */
final class Interpolant {
  /** Roots are sought this far out, so that one that has strayed shows. */
  private static final Dyadic REACH = Dyadic.of(2);

  private Interpolant() {}

  /**
   * The roots to within {@code 2^unit}, rising. Two that rounding has made complex are given as the
   * turning point between them. None if the degree is less than m.
   */
  static List<Dyadic> roots(List<Dyadic> values, int unit) {
    Dyadic[] coefficients = coefficients(values);
    return coefficients[coefficients.length - 1].signum() == 0
        ? List.of()
        : roots(coefficients, unit);
  }

  /** Newton's forward differences, times {@code 2^m m!} so that nothing is divided. */
  private static Dyadic[] coefficients(List<Dyadic> values) {
    int degree = values.size() - 1;
    Dyadic[] differences = values.toArray(Dyadic[]::new);
    for (int order = 1; order <= degree; order++) {
      for (int i = degree; i >= order; i--) {
        differences[i] = differences[i].subtract(differences[i - 1]);
      }
    }
    Dyadic[] sum = new Dyadic[degree + 1];
    Arrays.fill(sum, Dyadic.ZERO);
    Dyadic weight = Dyadic.ONE;
    for (int order = degree; order >= 0; order--) {
      Dyadic node = Dyadic.of(2L * order - degree);
      for (int power = degree; power >= 0; power--) {
        Dyadic carried = power > 0 ? sum[power - 1] : differences[order].multiply(weight);
        sum[power] = carried.subtract(sum[power].multiply(node));
      }
      weight = weight.multiply(Dyadic.of(2L * order));
    }
    return sum;
  }

  /** By Rolle's theorem the roots of the derivative separate them. */
  private static List<Dyadic> roots(Dyadic[] coefficients, int unit) {
    int degree = coefficients.length - 1;
    if (degree == 1) {
      return List.of(coefficients[0].negate().divide(coefficients[1], unit));
    }
    Dyadic[] derivative = new Dyadic[degree];
    Arrays.setAll(derivative, power -> coefficients[power + 1].multiply(Dyadic.of(power + 1L)));
    List<Dyadic> ends = new ArrayList<>(roots(derivative, unit));
    ends.add(0, REACH.negate());
    ends.add(REACH);
    List<Dyadic> roots = new ArrayList<>();
    for (int i = 0; i < degree; i++) {
      roots.add(bisect(coefficients, ends.get(i), ends.get(i + 1), unit));
    }
    return roots;
  }

  private static Dyadic bisect(Dyadic[] coefficients, Dyadic from, Dyadic to, int unit) {
    Dyadic atFrom = horner(coefficients, from);
    Dyadic atTo = horner(coefficients, to);
    if (atFrom.signum() * atTo.signum() >= 0) {
      return atFrom.log() <= atTo.log() ? from : to;
    }
    Dyadic low = from;
    Dyadic high = to;
    for (int width = to.subtract(from).magnitude(); width > unit; width--) {
      Dyadic middle = low.add(high).scalb(-1).floor(width - Integer.SIZE);
      if (horner(coefficients, middle).signum() == atFrom.signum()) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static Dyadic horner(Dyadic[] coefficients, Dyadic z) {
    Dyadic value = Dyadic.ZERO;
    for (int power = coefficients.length - 1; power >= 0; power--) {
      value = value.multiply(z).add(coefficients[power]);
    }
    return value;
  }

  /**
   * The binary logarithm of how far a root can move, if the monic polynomial changes by {@code
   * 2^noise}: the distance d at which the product of {@code max(d, distance to each root)} is that.
   */
  static int uncertainty(List<Dyadic> roots, Dyadic root, int noise) {
    int[] distances = new int[roots.size()];
    Arrays.setAll(distances, i -> roots.get(i).subtract(root).magnitude() - 1);
    Arrays.sort(distances);
    int rest = noise;
    int near = distances.length;
    while (near > 1 && (long) distances[near - 1] * near > rest) {
      rest -= distances[--near];
    }
    return -Math.floorDiv(-rest, near);
  }
}
