package dev.descm.bench.peers;

import dev.descm.core.internal.linalg.lapack.DriverCall;
import java.util.Arrays;
import java.util.concurrent.Executor;

/** One of LAPACK's drivers, called bare: native code at its best, without descm's checks. */
final class DriverContender implements Contender {
  private final DriverCall call;

  /** Makes the call on this thread, with the library's threads set for it. */
  private final Executor caller;

  private final double[] matrix;
  private final double[] worked;
  private final int order;
  private final boolean withVectors;
  private double[] values = {};
  private int found;

  DriverContender(
      DriverCall call, Executor caller, double[] matrix, int order, boolean withVectors) {
    this.call = call;
    this.caller = caller;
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
    caller.execute(
        () ->
            values =
                withVectors
                    ? call.valuesWithVectors(worked, order)
                    : call.values(worked, order, count));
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
