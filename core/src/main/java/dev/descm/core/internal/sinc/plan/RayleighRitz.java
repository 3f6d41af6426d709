package dev.descm.core.internal.sinc.plan;

import dev.descm.core.internal.linalg.Eigensolver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Finishes eigenvalues from their vectors, with a quadratic form in which little cancels. The
 * eigensolver's error then enters squared, over the gap to the neighbours; so close eigenvalues are
 * finished together.
 */
public final class RayleighRitz {
  /** Levels past those wanted, among which the last one's cluster nearly always ends. */
  public static final int SPARE = 2;

  /**
   * Eigenvalues closer than so many rounding errors form a cluster. Others leak a millionth of one.
   */
  private static final double CLUSTER_GAP = 1e6;

  /** The form on orthonormal eigenvectors, each held as a V. */
  public interface Form<V> {
    V vector(int index);

    /** {@code a' (H - shift) b}. */
    double between(V a, V b, double shift);

    /** The value, with the error of evaluating the form. */
    Eigenvalue finish(V vector, double value);
  }

  private RayleighRitz() {}

  /** Whether the cluster of the last wanted value ends among these, if all have this error. */
  public static boolean endsCluster(double[] rough, int count, double error) {
    for (int i = Math.max(1, count); i < rough.length; i++) {
      if (rough[i] - rough[i - 1] >= CLUSTER_GAP * error) {
        return true;
      }
    }
    return count == 0;
  }

  /**
   * The first {@code count} of the rough values. Any further ones show the last cluster whole.
   *
   * @param roughError what the eigensolver's rounding can have done to each
   */
  public static <V> List<Eigenvalue> polish(
      Form<V> form, double[] rough, IntToDoubleFunction roughError, int count, Eigensolver solver) {
    List<Eigenvalue> polished = new ArrayList<>(count);
    for (int from = 0, to; from < count; from = to) {
      to = from + 1;
      while (to < rough.length
          && rough[to] - rough[to - 1] < CLUSTER_GAP * roughError.applyAsDouble(to - 1)) {
        to++;
      }
      // A continuum's values never end a cluster, so it is cut at its widest gap.
      if (to == rough.length && to > count) {
        int widest = from + 1;
        for (int i = from + 2; i < to; i++) {
          widest = rough[i] - rough[i - 1] > rough[widest] - rough[widest - 1] ? i : widest;
        }
        to = rough[widest] - rough[widest - 1] > roughError.applyAsDouble(widest) ? widest : to;
      }
      List<V> cluster = new ArrayList<>(to - from);
      for (int i = from; i < to; i++) {
        cluster.add(form.vector(i));
      }
      double[] corrections = ritzValues(form, cluster, rough[from], solver);
      double rounding = roughError.applyAsDouble(to - 1);
      double below = from > 0 ? rough[from] - rough[from - 1] : Double.POSITIVE_INFINITY;
      double above = to < rough.length ? rough[to] - rough[to - 1] : rounding;
      double leak = rounding * (rounding / Math.min(below, above));
      for (int i = from; i < Math.min(to, count); i++) {
        Eigenvalue value = form.finish(cluster.get(i - from), rough[from] + corrections[i - from]);
        polished.add(value.withError(leak + value.error()));
      }
    }
    return polished;
  }

  private static <V> double[] ritzValues(
      Form<V> form, List<V> basis, double shift, Eigensolver solver) {
    int size = basis.size();
    double[] projected = new double[size * size];
    for (int column = 0; column < size; column++) {
      for (int row = 0; row <= column; row++) {
        projected[column * size + row] = form.between(basis.get(row), basis.get(column), shift);
      }
    }
    if (size == 1) {
      return projected;
    }
    double[] values = new double[size];
    solver.values(projected, size, 0, size, values);
    return values;
  }
}
