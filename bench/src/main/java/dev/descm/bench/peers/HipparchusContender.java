package dev.descm.bench.peers;

import java.util.Arrays;
import java.util.Objects;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/** Hipparchus, which has no way to leave out the vectors or to reuse a workspace. */
final class HipparchusContender implements Contender {
  private final RealMatrix matrix;
  private @Nullable EigenDecompositionSymmetric decomposition;

  HipparchusContender(double[] entries, int order) {
    double[][] rows = new double[order][];
    Arrays.setAll(rows, row -> Arrays.copyOfRange(entries, row * order, (row + 1) * order));
    matrix = new Array2DRowRealMatrix(rows, false);
  }

  @Override
  public void solve(int count) {
    decomposition = new EigenDecompositionSymmetric(matrix);
  }

  @Override
  public double[] values() {
    return Objects.requireNonNull(decomposition).getEigenvalues();
  }

  @Override
  public double[] vector(int index) {
    return Objects.requireNonNull(decomposition).getEigenvector(index).toArray();
  }
}
