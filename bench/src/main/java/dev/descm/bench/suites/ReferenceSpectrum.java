package dev.descm.bench.suites;

import dev.descm.bench.peers.Contender;
import dev.descm.bench.trials.AnswerCheck;
import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.core.internal.linalg.backend.VectorApi;
import dev.descm.nativeconfig.AtomicFile;
import dev.descm.nativeconfig.UserDirectories;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.apache.commons.numbers.core.Sum;

/**
 * Eigenvalues of a matrix, more accurate than any solver's: Rayleigh quotients in compensated
 * arithmetic, each certified by its residual. They cover the lowest ten and a sample of the rest,
 * and are cached, since every fork needs them.
 */
final class ReferenceSpectrum {
  private static final int LOWEST = 10;
  private static final int SPREAD = 40;

  private final double[] matrix;
  private final int order;
  private final int[] sampled;
  private final double[] values;

  private ReferenceSpectrum(double[] matrix, int order) {
    this.matrix = matrix;
    this.order = order;
    int stride = Math.max(1, order / SPREAD);
    this.sampled =
        IntStream.range(0, order)
            .filter(k -> k < LOWEST || (order - 1 - k) % stride == 0)
            .toArray();
    this.values = new double[sampled.length];
  }

  /** For a flat matrix with both triangles filled. */
  static ReferenceSpectrum of(double[] matrix, int order) {
    return of(matrix, order, UserDirectories.cache());
  }

  static ReferenceSpectrum of(double[] matrix, int order, Path cache) {
    ReferenceSpectrum spectrum = new ReferenceSpectrum(matrix, order);
    Path cached = cache.resolve("spectrum-" + order + "-" + checksum(matrix, order));
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * spectrum.values.length);
    try {
      if (Files.isRegularFile(cached) && Files.size(cached) == bytes.capacity()) {
        ByteBuffer.wrap(Files.readAllBytes(cached)).asDoubleBuffer().get(spectrum.values);
        return spectrum;
      }
    } catch (IOException unreadable) {
      System.err.println("ignoring " + cached + ": " + unreadable);
    }
    spectrum.compute();
    bytes.asDoubleBuffer().put(spectrum.values);
    try {
      AtomicFile.write(cached, out -> out.write(bytes.array()));
    } catch (IOException unwritable) {
      System.err.println("not caching " + cached + ": " + unwritable);
    }
    return spectrum;
  }

  /** Java's own hash code would miss a change of sign in both triangles. */
  private static String checksum(double[] matrix, int order) {
    CRC32C checksum = new CRC32C();
    ByteBuffer row = ByteBuffer.allocate(Double.BYTES * order);
    for (int i = 0; i < order; i++) {
      row.asDoubleBuffer().put(matrix, i * order, order);
      checksum.update(row.array());
    }
    return Long.toHexString(checksum.getValue());
  }

  private void compute() {
    double[] rough = new double[order];
    double[] vectors = new double[order * order];
    // Not a native library: the JVM's one slot belongs to the back end under test.
    Backend.named(VectorApi.isUsable() ? Backend.SIMD : Backend.F2J, 1)
        .newEigensolver()
        .vectors(matrix.clone(), order, 0, order, rough, vectors);
    double norm = Math.max(-rough[0], rough[order - 1]);
    for (int i = 0; i < sampled.length; i++) {
      double[] z = Arrays.copyOfRange(vectors, sampled[i] * order, (sampled[i] + 1) * order);
      double[] residual = residual(rough[sampled[i]], z);
      if (!(length(residual) <= limit() * norm * length(z))) {
        throw new IllegalStateException(
            "the reference eigenvalue " + sampled[i] + " fails its own check");
      }
      values[i] = rough[sampled[i]] + Sum.ofProducts(z, residual).getAsDouble();
    }
  }

  /** One of the lowest ten eigenvalues. */
  double value(int index) {
    return values[index];
  }

  /**
   * Checks the lowest eigenvalues, or all, given in any order. The error is relative to the norm.
   */
  void check(double[] found) {
    double[] rising = found.clone();
    Arrays.sort(rising);
    double error = 0;
    for (int i = 0; i < sampled.length && sampled[i] < rising.length; i++) {
      error = Math.max(error, Math.abs(rising[sampled[i]] - values[i]) / norm());
    }
    if (rising.length == order) {
      // The trace answers for the eigenvalues that were not sampled.
      Sum excess = Sum.of(rising);
      IntStream.range(0, order).forEach(k -> excess.add(-matrix[k * order + k]));
      error = Math.max(error, Math.abs(excess.getAsDouble()) / order / norm());
    }
    AnswerCheck.require(error, limit());
  }

  void check(Contender done, boolean withVectors) {
    if (withVectors) {
      check(done.values(), done::vector);
    } else {
      check(done.values());
    }
  }

  /** Checks all eigenvalues, and the residuals of some of their vectors. */
  void check(double[] found, IntFunction<double[]> vectors) {
    check(found);
    Integer[] rising =
        IntStream.range(0, order)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> found[k]))
            .toArray(Integer[]::new);
    for (int k : new int[] {rising[0], rising[order / 3], rising[order / 2], rising[order - 1]}) {
      double[] z = vectors.apply(k);
      AnswerCheck.require(length(residual(found[k], z)) / length(z) / norm(), limit());
    }
  }

  private double norm() {
    return Math.max(-values[0], values[values.length - 1]);
  }

  private double limit() {
    return 4 * (order + 16) * Math.ulp(1.0);
  }

  private double[] residual(double value, double[] z) {
    double[] residual = new double[order];
    for (int row = 0; row < order; row++) {
      Sum sum = Sum.create().addProduct(-value, z[row]);
      for (int column = 0; column < order; column++) {
        sum.addProduct(matrix[row * order + column], z[column]);
      }
      residual[row] = sum.getAsDouble();
    }
    return residual;
  }

  private static double length(double[] vector) {
    return Math.sqrt(Sum.ofProducts(vector, vector).getAsDouble());
  }
}
