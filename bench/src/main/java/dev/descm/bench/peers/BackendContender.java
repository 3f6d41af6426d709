package dev.descm.bench.peers;

import dev.descm.core.internal.linalg.Eigensolver;
import java.util.Arrays;

/** One of descm's own back ends. */
final class BackendContender implements Contender {
  private final Eigensolver solver;
  private final double[] matrix;
  private final double[] copy;
  private final int order;
  private final double[] values;
  private final double[] vectors;
  private int found;

  BackendContender(Eigensolver solver, double[] matrix, int order, boolean withVectors) {
    this.solver = solver;
    this.matrix = matrix;
    this.copy = new double[matrix.length];
    this.order = order;
    this.values = new double[order];
    this.vectors = new double[withVectors ? matrix.length : 0];
  }

  @Override
  public void solve(int count) {
    System.arraycopy(matrix, 0, copy, 0, matrix.length);
    if (vectors.length > 0) {
      solver.vectors(copy, order, 0, count, values, vectors);
    } else {
      solver.values(copy, order, 0, count, values);
    }
    found = count;
  }

  @Override
  public double[] values() {
    return Arrays.copyOf(values, found);
  }

  @Override
  public double[] vector(int index) {
    return Arrays.copyOfRange(vectors, index * order, (index + 1) * order);
  }
}
