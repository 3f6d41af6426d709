package dev.descm.core.internal.sinc;

/** Minus the second derivative of sinc at the integers: pi^2/3, then {@code 2 (-1)^m / m^2}. */
public final class SincKernel {
  private static volatile SincKernel longest = new SincKernel(256);

  /** The value at distance m is {@code forward[m]}. */
  final double[] forward;

  /** The same values from the far end, so that a Toeplitz column is one contiguous slice. */
  final double[] backward;

  private SincKernel(int length) {
    forward = new double[length];
    backward = new double[length];
    for (int m = 0; m < length; m++) {
      forward[m] = m == 0 ? Math.PI * Math.PI / 3 : (m % 2 == 0 ? 2.0 : -2.0) / ((double) m * m);
      backward[length - 1 - m] = forward[m];
    }
  }

  /** The values by distance, in an array that must not be changed. */
  public static double[] atDistancesUpTo(int distance) {
    return upTo(distance).forward;
  }

  static SincKernel upTo(int distance) {
    SincKernel kernel = longest;
    if (kernel.forward.length <= distance) {
      kernel = new SincKernel(2 * distance);
      longest = kernel;
    }
    return kernel;
  }
}
