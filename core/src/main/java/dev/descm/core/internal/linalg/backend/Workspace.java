package dev.descm.core.internal.linalg.backend;

import dev.descm.core.internal.linalg.Eigensolver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** An eigensolver, and one reused array for its matrix. It serves one thread at a time. */
public final class Workspace {
  /** Matrices held at once by a solve for values, and by one for vectors, on any back end. */
  public static final double MATRICES_FOR_VALUES = 2;

  public static final double MATRICES_FOR_VECTORS = 4;

  private final Backend backend;
  private final Eigensolver eigensolver;
  private final List<Workspace> helpers = new ArrayList<>();
  private double[] matrix = {};

  /** Eigenvalues, and their vectors as the columns of a flat array. */
  public record Eigenpairs(double[] values, double[] vectors) {}

  public Workspace(Backend backend) {
    this.backend = backend;
    this.eigensolver = backend.newEigensolver();
  }

  /** How many matrices of this order a {@link ParallelJobs} should work on at once. */
  public int sideBySide(double order) {
    return backend.sideBySide().applyAsInt((int) order);
  }

  /** A solver for another thread, kept for as long as this one is. */
  Workspace helper(int index) {
    while (helpers.size() <= index) {
      helpers.add(new Workspace(backend));
    }
    return helpers.get(index);
  }

  public Eigensolver eigensolver() {
    return eigensolver;
  }

  /** The number of doubles in the reused array, and in those of the helpers. */
  public long capacity() {
    long doubles = matrix.length;
    for (Workspace helper : helpers) {
      doubles += helper.capacity();
    }
    return doubles;
  }

  /** For a matrix whose upper triangle {@code assembly} writes into a flat column-major array. */
  public double[] lowestValues(int order, Consumer<double[]> assembly, int count) {
    double[] values = new double[count];
    assembly.accept(arrayFor(order));
    eigensolver.values(matrix, order, 0, count, values);
    return values;
  }

  /** The same, with the eigenvectors. */
  public Eigenpairs lowestPairs(int order, Consumer<double[]> assembly, int count) {
    Eigenpairs pairs = new Eigenpairs(new double[count], new double[count * order]);
    assembly.accept(arrayFor(order));
    eigensolver.vectors(matrix, order, 0, count, pairs.values(), pairs.vectors());
    return pairs;
  }

  private double[] arrayFor(int order) {
    if (matrix.length < order * order) {
      // Let go of the old array first: both together may not fit.
      matrix = new double[0];
      matrix = new double[order * order];
    }
    return matrix;
  }
}
