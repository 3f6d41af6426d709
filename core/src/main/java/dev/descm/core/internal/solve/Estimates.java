package dev.descm.core.internal.solve;

import java.util.Arrays;
import java.util.List;

/** Values in rising order, each with a bound on its absolute error. */
public record Estimates(double[] values, double[] errors) {
  Estimates(int count) {
    this(new double[count], new double[count]);
  }

  public int size() {
    return values.length;
  }

  /**
   * Sorts several lists into one. Where intervals overlap the true order is unknown, but the k-th
   * true value lies between the k-th lower end and the k-th upper end.
   */
  static Estimates merge(List<Estimates> lists) {
    if (lists.size() == 1) {
      return lists.get(0);
    }
    int count = 0;
    for (Estimates list : lists) {
      count += list.size();
    }
    Estimates merged = new Estimates(count);
    double[] lower = new double[count];
    double[] upper = new double[count];
    int next = 0;
    for (Estimates list : lists) {
      for (int i = 0; i < list.size(); i++, next++) {
        merged.values[next] = list.values[i];
        lower[next] = Math.nextDown(list.values[i] - list.errors[i]);
        upper[next] = Math.nextUp(list.values[i] + list.errors[i]);
      }
    }
    Arrays.sort(merged.values);
    Arrays.sort(lower);
    Arrays.sort(upper);
    for (int i = 0; i < count; i++) {
      merged.errors[i] = Math.max(merged.values[i] - lower[i], upper[i] - merged.values[i]);
    }
    return merged;
  }
}
