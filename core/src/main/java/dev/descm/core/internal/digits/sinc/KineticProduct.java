package dev.descm.core.internal.digits.sinc;

import dev.descm.core.internal.numbers.FixedPoint;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * The Toeplitz kinetic matrix, in high precision, times a vector of short integers.
 *
 * <p>Both are cut into 16-bit digits. A convolution of digits is an integer far below 2^53, so an
 * FFT in doubles gives it exactly, and carrying then assembles the long result. The cost is O(n log
 * n) for each digit of the matrix.
 */
final class KineticProduct {
  /** The entries of the vector must be below 2 to this power. */
  static final int VECTOR_BITS = 46;

  private static final int DIGIT_BITS = 16;
  private static final int VECTOR_DIGITS = 3;

  /** A convolution and its carries reach this many digits past their place. */
  private static final int SPILL_DIGITS = 4;

  /** Halfway to the error at which a convolution would round to the wrong integer. */
  private static final double MOST_FFT_ERROR = 0.25;

  private final int points;
  private final FourierTransform fourier;

  /** The spectrum of each digit of the kernel, lowest first; real, since the kernel is even. */
  private final double[][] spectra;

  KineticProduct(int points, FixedPoint arithmetic) {
    this.points = points;
    this.fourier = new FourierTransform(2 * points - 1);
    spectra = new double[arithmetic.bits() / DIGIT_BITS + 2][fourier.size];
    for (int m = 0; m < points; m++) {
      BigInteger magnitude =
          m == 0
              ? arithmetic.piSquaredOverThree()
              : arithmetic.one().shiftLeft(1).divide(BigInteger.valueOf((long) m * m));
      byte[] bytes = magnitude.toByteArray();
      for (int digit = 0, at = bytes.length - 1; at >= 0; digit++, at -= 2) {
        int value =
            Byte.toUnsignedInt(bytes[at]) + (at > 0 ? 256 * Byte.toUnsignedInt(bytes[at - 1]) : 0);
        spectra[digit][m] = (m % 2 == 0 ? value : -value) / (double) fourier.size;
        spectra[digit][(fourier.size - m) % fourier.size] = spectra[digit][m];
      }
    }
    // Two real spectra share one complex transform.
    for (int digit = 0; digit < spectra.length; digit += 2) {
      fourier.forward(
          spectra[digit],
          digit + 1 < spectra.length ? spectra[digit + 1] : new double[fourier.size]);
    }
  }

  /**
   * Rows {@code firstRow} onwards of the product with {@code vector * 2^-shift}, in fixed point.
   */
  BigInteger[] times(long[] vector, int shift, int firstRow) {
    double[][] real = new double[VECTOR_DIGITS][fourier.size];
    double[][] imaginary = new double[VECTOR_DIGITS][fourier.size];
    transformDigits(vector, real, imaginary);
    // Places that the shift would drop are not computed.
    int lowest = Math.max(0, Math.min(spectra.length, shift / DIGIT_BITS - SPILL_DIGITS));
    int places = (spectra.length + VECTOR_DIGITS + SPILL_DIGITS - lowest) / 2 * 2;
    Carries carries = new Carries(points - firstRow, places);
    double[] place = new double[fourier.size];
    double[] nextPlace = new double[fourier.size];
    for (int q = lowest; q < lowest + places; q += 2) {
      Arrays.fill(place, 0);
      Arrays.fill(nextPlace, 0);
      // The two places are real, so they ride through one inverse transform as place + i nextPlace.
      for (int digit = 0; digit < VECTOR_DIGITS; digit++) {
        addProduct(place, 1, q - digit, real[digit]);
        addProduct(nextPlace, 1, q - digit, imaginary[digit]);
        addProduct(place, -1, q + 1 - digit, imaginary[digit]);
        addProduct(nextPlace, 1, q + 1 - digit, real[digit]);
      }
      fourier.backward(place, nextPlace);
      carries.add(place, firstRow);
      carries.add(nextPlace, firstRow);
    }
    return carries.toIntegers(shift - lowest * DIGIT_BITS);
  }

  private void transformDigits(long[] vector, double[][] real, double[][] imaginary) {
    for (int j = 0; j < points; j++) {
      long rest = vector[j];
      for (int digit = 0; digit < VECTOR_DIGITS; digit++) {
        short signed = (short) rest;
        real[digit][j] = signed;
        rest = (rest - signed) >> DIGIT_BITS;
      }
    }
    for (int digit = 0; digit < VECTOR_DIGITS; digit++) {
      fourier.forward(real[digit], imaginary[digit]);
    }
  }

  private void addProduct(double[] sum, double sign, int kernelDigit, double[] factor) {
    if (kernelDigit >= 0 && kernelDigit < spectra.length) {
      double[] spectrum = spectra[kernelDigit];
      for (int i = 0; i < sum.length; i++) {
        sum[i] += sign * spectrum[i] * factor[i];
      }
    }
  }

  /** Builds one two's-complement integer for each row, from its lowest place up. */
  private static final class Carries {
    private final byte[][] bytes;
    private final long[] carry;
    private int at;

    Carries(int rows, int places) {
      bytes = new byte[rows][2 * places];
      carry = new long[rows];
      at = 2 * places;
    }

    void add(double[] place, int firstRow) {
      at -= 2;
      for (int row = 0; row < carry.length; row++) {
        double whole = Math.rint(place[firstRow + row]);
        if (Math.abs(whole - place[firstRow + row]) > MOST_FFT_ERROR) {
          throw new IllegalStateException("the FFT convolution lost its exactness");
        }
        long sum = carry[row] + (long) whole;
        bytes[row][at] = (byte) (sum >> 8);
        bytes[row][at + 1] = (byte) sum;
        carry[row] = sum >> DIGIT_BITS;
      }
    }

    BigInteger[] toIntegers(int shift) {
      BigInteger[] integers = new BigInteger[bytes.length];
      Arrays.setAll(integers, row -> new BigInteger(bytes[row]).shiftRight(shift));
      return integers;
    }
  }
}
