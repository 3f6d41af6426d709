package dev.descm.bench.suites;

import dev.descm.nativeconfig.Driver;
import java.util.Arrays;
import org.netlib.util.intW;

/**
 * The drivers that descm never calls, and the two steps of {@code dsyevr}, on one matrix. Each call
 * includes the copy of what it destroys.
 */
final class OlderRoutines {
  private final intW info = new intW(0);
  private final intW found = new intW(0);
  private final Drivers drivers;
  private final ReferenceSpectrum reference;
  private final String job;
  private final String triangle;
  private final int n;
  private final double[] matrix;

  private final double[] a;
  private final double[] z;
  private final double[] values;
  private final double[] diagonal;
  private final double[] offDiagonal;
  private final double[] offDiagonalCopy;
  private final double[] work;
  private final int[] integerWork;
  private final int[] support;

  OlderRoutines(
      Drivers drivers, double[] matrix, int n, Driver.Triangle read, boolean withVectors) {
    this.drivers = drivers;
    this.matrix = matrix;
    this.n = n;
    reference = ReferenceSpectrum.of(matrix, n);
    job = withVectors ? "V" : "N";
    triangle = read.letter();
    a = new double[n * n];
    z = new double[n * n];
    values = new double[n];
    diagonal = new double[n];
    offDiagonal = new double[n];
    offDiagonalCopy = new double[n];
    // Above every routine's optimum, with room for blocking.
    work = new double[128 * n + 8192];
    integerWork = new int[10 * n + 16];
    support = new int[2 * n];
  }

  void checkSpectrum(double[] vectors) {
    if (job.equals("V")) {
      reference.check(values, k -> Arrays.copyOfRange(vectors, k * n, (k + 1) * n));
    } else {
      checkValues(values);
    }
  }

  void checkValues(double[] found) {
    reference.check(found);
  }

  private double[] freshMatrix() {
    System.arraycopy(matrix, 0, a, 0, a.length);
    return a;
  }

  private double[] checked(double[] result) {
    if (info.val != 0) {
      throw new IllegalStateException("LAPACK failed with info = " + info.val);
    }
    return result;
  }

  double[] dsyev() {
    drivers.dsyev().call(job, triangle, n, freshMatrix(), n, values, work, work.length, info);
    return checked(a);
  }

  double[] dsyevx() {
    drivers
        .dsyevx()
        .call(
            job,
            "A",
            triangle,
            n,
            freshMatrix(),
            n,
            0,
            0,
            1,
            n,
            0,
            found,
            values,
            z,
            n,
            work,
            work.length,
            integerWork,
            support,
            info);
    return checked(z);
  }

  double[] dsytrd() {
    drivers
        .dsytrd()
        .call(triangle, n, freshMatrix(), n, diagonal, offDiagonal, z, work, work.length, info);
    return checked(diagonal);
  }

  double[] dsterf() {
    System.arraycopy(diagonal, 0, values, 0, n);
    System.arraycopy(offDiagonal, 0, offDiagonalCopy, 0, n);
    drivers.dsterf().call(n, values, offDiagonalCopy, info);
    return checked(values);
  }
}
