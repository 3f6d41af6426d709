package dev.descm.bench.peers;

import dev.descm.core.internal.linalg.lapack.DriverCall;
import java.util.Arrays;

/** One of LAPACK's drivers, called bare: native code at its best, without descm's checks. */
final class DriverContender implements Contender {
  private final DriverCall call;
  private final double[] matrix;
  private final double[] worked;
  private final int order;
  private final boolean withVectors;
  private double[] values = {};
  private int found;

  DriverContender(DriverCall call, double[] matrix, int order, boolean withVectors) {
    this.call = call;
    this.matrix = matrix;
    this.worked = call.destroysMatrix() ? new double[matrix.length] : matrix;
    this.order = order;
    this.withVectors = withVectors;
  }

  @Override
  public void solve(int count) {
    if (call.destroysMatrix()) {
      System.arraycopy(matrix, 0, worked, 0, matrix.length);
    }
    values =
        withVectors ? call.valuesWithVectors(worked, order) : call.values(worked, order, count);
    found = count;
  }

  @Override
  public double[] values() {
    return Arrays.copyOf(values, found);
  }

  @Override
  public double[] vector(int index) {
    return Arrays.copyOfRange(call.vectors(worked), index * order, (index + 1) * order);
  }
}
