package dev.descm.bench.peers;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** EJML's procedural interface, told the size, the symmetry and whether vectors are wanted. */
final class EjmlContender implements Contender {
  private final DMatrixRMaj matrix;
  private final DMatrixRMaj copy;
  private final EigenDecomposition_F64<DMatrixRMaj> decomposition;

  EjmlContender(double[] entries, int order, boolean vectors) {
    matrix = DMatrixRMaj.wrap(order, order, entries);
    copy = matrix.copy();
    decomposition = DecompositionFactory_DDRM.eig(order, vectors, true);
  }

  @Override
  public void solve(int count) {
    copy.setTo(matrix);
    if (!decomposition.decompose(copy)) {
      throw new IllegalStateException("EJML did not converge");
    }
  }

  @Override
  public double[] values() {
    return IntStream.range(0, matrix.numRows)
        .mapToDouble(i -> decomposition.getEigenvalue(i).real)
        .toArray();
  }

  @Override
  public double[] vector(int index) {
    return decomposition.getEigenVector(index).getData();
  }
}
