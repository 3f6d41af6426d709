package dev.descm.core.internal;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a solve, and of simd's eigensolve. The code marks where each begins, so that the
 * harness times the real thing and no copy of it. Outside the harness nobody listens, and a mark
 * costs one load.
 */
public enum SolvePhase {
  /** Surveying the potential, and choosing the grids. */
  MESH,
  /** Sampling the potential, and filling the matrices. */
  ASSEMBLE,
  /** All that leads from a filled matrix or pencil to its eigenvalues and vectors. */
  EIGENSOLVE,
  /** Polishing the levels, and estimating their errors. */
  FINISH,
  REDUCTION,
  EIGENVALUES,
  EIGENVECTORS,
  BACK_TRANSFORMATION;

  /** Hears the marks of every thread, so it is for a JVM that makes one call at a time. */
  @FunctionalInterface
  public interface Listener {
    /** The order is that of the matrix to be solved, and 0 for any phase but the eigensolve. */
    void begins(SolvePhase phase, int order);
  }

  private static @Nullable Listener listener;

  /** The phase lasts until the next one begins. */
  public void begin() {
    tell(this, 0);
  }

  public static void beginEigensolve(int order) {
    tell(EIGENSOLVE, order);
  }

  private static void tell(SolvePhase phase, int order) {
    Listener current = listener;
    if (current != null) {
      current.begins(phase, order);
    }
  }

  public static <T> T listening(Listener during, Supplier<T> call) {
    listener = during;
    try {
      return call.get();
    } finally {
      listener = null;
    }
  }

  /** An assembly of a matrix of this order, between the marks that tell it from the eigensolve. */
  public static Consumer<double[]> assembling(int order, Consumer<double[]> assembly) {
    return matrix -> {
      ASSEMBLE.begin();
      assembly.accept(matrix);
      beginEigensolve(order);
    };
  }
}
