package dev.descm.bench.peers;

import java.util.Optional;
import org.ojalgo.OjAlgoUtils;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.R064Store;

/** ojAlgo's decomposition for a symmetric matrix of this size, held to one thread like the rest. */
final class OjAlgoContender implements Contender {
  private final R064Store matrix;
  private final boolean vectors;
  private final Eigenvalue<Double> decomposition;

  OjAlgoContender(double[] entries, int order, boolean vectors) {
    System.setProperty("shut.up.ojAlgo", "true");
    OjAlgoUtils.limitThreadsTo(1);
    this.matrix = R064Store.wrap(entries, order);
    this.vectors = vectors;
    this.decomposition = Eigenvalue.R064.make(matrix, true);
  }

  @Override
  public void solve(int count) {
    if (!(vectors ? decomposition.decompose(matrix) : decomposition.computeValuesOnly(matrix))) {
      throw new IllegalStateException("ojAlgo did not converge");
    }
  }

  @Override
  public double[] values() {
    double[] values = new double[matrix.getRowDim()];
    decomposition.getEigenvalues(values, Optional.empty());
    return values;
  }

  @Override
  public double[] vector(int index) {
    return decomposition.getV().sliceColumn(index).toRawCopy1D();
  }
}
