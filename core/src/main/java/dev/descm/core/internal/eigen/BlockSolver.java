package dev.descm.core.internal.eigen;

import dev.descm.core.internal.SolvePhase;
import dev.descm.core.internal.matrix.Block;
import dev.descm.core.internal.matrix.KMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Assembles blocks of K into one reused array and solves them. It serves one thread at a time. */
public final class BlockSolver {
  /** Matrices held at once by a solve for values, and by one for vectors, on any back end. */
  public static final double MATRICES_FOR_VALUES = 2;

  public static final double MATRICES_FOR_VECTORS = 4;

  private final Backend backend;
  private final Eigensolver eigensolver;
  private final List<BlockSolver> helpers = new ArrayList<>();
  private double[] matrix = {};

  /** Eigenvalues, and their vectors as the columns of a flat array. */
  public record Eigenpairs(double[] values, double[] vectors) {}

  public BlockSolver(Backend backend) {
    this.backend = backend;
    this.eigensolver = backend.newEigensolver();
  }

  /** How many matrices of this order a {@link Crew} should work on at once. */
  public int sideBySide(double order) {
    return backend.sideBySide().applyAsInt((int) order);
  }

  /** A solver for another thread, kept for as long as this one is. */
  BlockSolver helper(int index) {
    while (helpers.size() <= index) {
      helpers.add(new BlockSolver(backend));
    }
    return helpers.get(index);
  }

  public Eigensolver eigensolver() {
    return eigensolver;
  }

  /** The number of doubles in the reused array, and in those of the helpers. */
  public long capacity() {
    long doubles = matrix.length;
    for (BlockSolver helper : helpers) {
      doubles += helper.capacity();
    }
    return doubles;
  }

  public double[] lowestValues(KMatrix k, Block block, int count) {
    double[] values = new double[count];
    assemble(k, block, arrayFor(k.order(block)));
    eigensolver.values(matrix, k.order(block), 0, count, values);
    return values;
  }

  public Eigenpairs lowestPairs(KMatrix k, Block block, int count) {
    return lowestPairs(k.order(block), array -> assemble(k, block, array), count);
  }

  /** For any matrix whose upper triangle {@code assembly} writes into a flat array. */
  public Eigenpairs lowestPairs(int order, Consumer<double[]> assembly, int count) {
    Eigenpairs pairs = new Eigenpairs(new double[count], new double[count * order]);
    assembly.accept(arrayFor(order));
    eigensolver.vectors(matrix, order, 0, count, pairs.values(), pairs.vectors());
    return pairs;
  }

  /** The lowest eigenvalues of K from all its blocks, in the order of the levels they stand for. */
  public double[] lowestLevels(KMatrix k, int levels) {
    double[] energies = new double[levels];
    for (Block block : k.blocks()) {
      int count = block.shareOf(levels);
      if (count > 0) {
        double[] values = lowestValues(k, block, count);
        for (int i = 0; i < count; i++) {
          energies[block.levelOf(i)] = values[i];
        }
      }
    }
    return energies;
  }

  private static void assemble(KMatrix k, Block block, double[] into) {
    SolvePhase.ASSEMBLE.begin();
    k.assemble(block, into);
    SolvePhase.beginEigensolve(k.order(block));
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
