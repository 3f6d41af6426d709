package dev.descm.core.internal.problem.table;

import java.util.Arrays;

/**
 * A curve between two points of a table, through as many of their neighbours as help.
 *
 * <p>The neighbours are added one by one, to Newton's polynomial and to Thiele's continued fraction
 * (Stoer and Bulirsch, Introduction to Numerical Analysis, sections 2.1 and 2.2). Of all these
 * curves, the one is taken that two more points would change least. That is a polynomial of high
 * degree where the table is smooth, a rational function at a steep wall or in a sparse tail, and a
 * low degree where more would ring.
 */
final class LocalFit {
  /**
   * A neighbour nearer than this share of the interval to the last one adds rounding, not shape.
   */
  private static final double LEAST_STEP = 0.25;

  /** A fraction can seem to settle by chance, so it must do this much better than a polynomial. */
  private static final double FRACTION_HANDICAP = 4;

  /** Where curves are compared, in widths from the middle of the interval. */
  private static final double[] PROBES = {-0.3, 0, 0.3};

  private final double middle;
  private final double width;
  private final double start;
  private final double[] nodes;
  private int count;

  /** The coefficients of the form that was chosen, for the values less {@link #start}. */
  private double[] terms;

  private boolean isFraction;
  private int order = 2;
  private double doubt = Double.POSITIVE_INFINITY;

  /** Fits between two points, with at most so many of those from {@code first} to {@code last}. */
  LocalFit(Points table, int left, int right, int first, int last, int most) {
    width = table.x[right] - table.x[left];
    middle = table.x[left] + width / 2;
    start = table.values[left];
    nodes = new double[most];
    double[] rises = new double[most];
    // Beside a long gap, the whole rest of the table may be shorter than a step.
    double stepBelow = Math.min(LEAST_STEP * width, (table.x[left] - table.x[first]) / (2 * most));
    double stepAbove = Math.min(LEAST_STEP * width, (table.x[last] - table.x[right]) / (2 * most));
    for (int below = left, above = right; count < most && (below >= first || above <= last); ) {
      boolean takesBelow = above > last || (below >= first && count % 2 == 0);
      int point = takesBelow ? below : above;
      nodes[count] = (table.x[point] - middle) / width;
      rises[count++] = table.values[point] - start;
      if (takesBelow) {
        below = table.beyond(below, -1, stepBelow);
      } else {
        above = table.beyond(above, 1, stepAbove);
      }
    }
    terms = differences(rises, false);
    int monotonic = monotonic(rises);
    choose(terms, false, rises[1], monotonic);
    choose(differences(rises, true), true, rises[1], monotonic);
  }

  /**
   * Through how many of the points V moves one way. Round an extremum a fraction can settle on a
   * wrong curve, and a polynomial serves there anyway.
   */
  private int monotonic(double[] rises) {
    double below = rises[0];
    double above = rises[1];
    int points = 2;
    while (points < count
        && rises[1] * (nodes[points] < 0 ? below - rises[points] : rises[points] - above) >= 0) {
      below = nodes[points] < 0 ? rises[points] : below;
      above = nodes[points] < 0 ? above : rises[points];
      points++;
    }
    return points;
  }

  /** Divided differences, or for a fraction inverse ones. */
  private double[] differences(double[] rises, boolean fraction) {
    double[] found = rises.clone();
    for (int k = 1; k < count; k++) {
      for (int j = k; j < count; j++) {
        double rise = found[j] - found[k - 1];
        double run = nodes[j] - nodes[k - 1];
        found[j] = fraction ? run / rise : rise / run;
      }
    }
    return found;
  }

  private void choose(double[] candidates, boolean fraction, double rise, int monotonic) {
    int most = Math.min(fraction ? monotonic : count, Math.max(2, count - 2));
    double[][] probed = new double[PROBES.length][];
    Arrays.setAll(probed, i -> allOrders(candidates, fraction, PROBES[i]));
    for (int points = fraction ? 3 : 2; points <= most; points++) {
      double change = 0;
      double excursion = 0;
      for (double[] values : probed) {
        for (int more = points + 1; more <= Math.min(count, points + 2); more++) {
          change = Math.max(change, Math.abs(values[more] - values[points]));
        }
        excursion = Math.max(excursion, Math.abs(values[points] - rise / 2) - Math.abs(rise / 2));
      }
      // Where V moves one way, an extremum that more points would undo is ringing.
      boolean rings = monotonic > 3 && excursion > 0 && change > excursion;
      if (!rings && (fraction && !isFraction ? FRACTION_HANDICAP : 1) * change < doubt) {
        doubt = change;
        terms = candidates;
        isFraction = fraction;
        order = points;
      }
    }
  }

  /** The curve through each number of points, at t. It is NaN if it has a pole on the way there. */
  private double[] allOrders(double[] candidates, boolean fraction, double t) {
    double[] values = new double[count + 1];
    if (!fraction) {
      double product = 1;
      for (int k = 0; k < count; k++) {
        values[k + 1] = values[k] + candidates[k] * product;
        product *= t - nodes[k];
      }
      return values;
    }
    double[] numerators = convergents(candidates, t, 1, candidates[0]);
    double[] denominators = convergents(candidates, t, 0, 1);
    double[] atLeft = convergents(candidates, -0.5, 0, 1);
    double[] atRight = convergents(candidates, 0.5, 0, 1);
    for (int k = 1; k <= count; k++) {
      boolean hasNoPole = denominators[k] / atLeft[k] > 0 && denominators[k] / atRight[k] > 0;
      values[k] = hasNoPole ? numerators[k] / denominators[k] : Double.NaN;
    }
    return values;
  }

  /** The numerators or the denominators of a continued fraction, from the first two. */
  private double[] convergents(double[] candidates, double t, double first, double second) {
    double[] found = new double[count + 1];
    found[0] = first;
    found[1] = second;
    for (int k = 1; k < count; k++) {
      found[k + 1] = candidates[k] * found[k] + (t - nodes[k - 1]) * found[k - 1];
    }
    return found;
  }

  /** By how much one or two more points would change the curve. */
  double doubt() {
    return doubt;
  }

  /** The curve at x, through so many more points than were chosen: 0, 1 or 2. */
  double valueAt(double x, int morePoints) {
    double t = (x - middle) / width;
    int last = Math.min(count, order + morePoints) - 1;
    double value = terms[last];
    for (int k = last - 1; k >= 0; k--) {
      value = terms[k] + (isFraction ? (t - nodes[k]) / value : (t - nodes[k]) * value);
    }
    return start + value;
  }
}
