package dev.descm.core.internal.digits.sinc;

/**
 * A radix-2 FFT for convolutions. The spectrum stays in bit-reversed order, which a pointwise
 * product does not mind, so neither direction permutes.
 */
final class FourierTransform {
  final int size;

  /** The twiddle factors for butterflies of span s start at index s. */
  private final double[] cos;

  private final double[] sin;

  FourierTransform(int atLeast) {
    size = Math.max(2, Integer.highestOneBit(2 * atLeast - 1));
    cos = new double[size];
    sin = new double[size];
    for (int span = 1; span < size; span *= 2) {
      for (int k = 0; k < span; k++) {
        cos[span + k] = Math.cos(Math.PI * k / span);
        sin[span + k] = Math.sin(Math.PI * k / span);
      }
    }
  }

  void forward(double[] real, double[] imaginary) {
    for (int span = size / 2; span >= 1; span /= 2) {
      for (int start = 0; start < size; start += 2 * span) {
        for (int k = span, i = start, j = start + span; k < 2 * span; k++, i++, j++) {
          double re = real[i] - real[j];
          double im = imaginary[i] - imaginary[j];
          real[i] += real[j];
          imaginary[i] += imaginary[j];
          real[j] = re * cos[k] + im * sin[k];
          imaginary[j] = im * cos[k] - re * sin[k];
        }
      }
    }
  }

  /** Undoes {@link #forward}, except for a factor of {@link #size}. */
  void backward(double[] real, double[] imaginary) {
    for (int span = 1; span < size; span *= 2) {
      for (int start = 0; start < size; start += 2 * span) {
        for (int k = span, i = start, j = start + span; k < 2 * span; k++, i++, j++) {
          double re = real[j] * cos[k] - imaginary[j] * sin[k];
          double im = imaginary[j] * cos[k] + real[j] * sin[k];
          real[j] = real[i] - re;
          imaginary[j] = imaginary[i] - im;
          real[i] += re;
          imaginary[i] += im;
        }
      }
    }
  }
}
