package dev.descm.core.internal.transfer;

/** One passage's transfer matrices at several energies, each entry in an array of its own. */
public final class Transfers {
  /** Two of the widest vectors. */
  static final int MOST_LANES = 16;

  public final double[] a = new double[MOST_LANES];
  public final double[] b = new double[MOST_LANES];
  public final double[] c = new double[MOST_LANES];
  public final double[] d = new double[MOST_LANES];

  /** The logarithm of the factor that was taken out of the entries. */
  public final double[] growth = new double[MOST_LANES];

  /** The phase that a wave gains, to well within a quarter turn. */
  public final double[] phase = new double[MOST_LANES];

  final double[] scratch = new double[Eta.MOST_TERMS];
  final StepKernel kernel;

  Transfers(StepKernel kernel) {
    this.kernel = kernel;
  }

  void set(int lane, Matrix2 matrix, double gained) {
    a[lane] = matrix.a();
    b[lane] = matrix.b();
    c[lane] = matrix.c();
    d[lane] = matrix.d();
    growth[lane] = matrix.growth();
    phase[lane] = gained;
  }
}
