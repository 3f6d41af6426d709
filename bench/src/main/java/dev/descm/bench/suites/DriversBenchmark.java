package dev.descm.bench.suites;

import dev.descm.bench.peers.Contender;
import dev.descm.bench.timing.Workload;
import dev.descm.bench.trials.CheckedBenchmark;
import dev.descm.nativeconfig.Driver;
import java.util.Arrays;
import org.netlib.util.intW;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * LAPACK's symmetric drivers and the two steps of dsyevr, called bare on a block of K. Each call
 * includes the copy of what it destroys.
 */
@State(Scope.Thread)
public class DriversBenchmark extends CheckedBenchmark {
  /** Values from the upper or lower triangle, or vectors too from the upper. */
  @Param({"upper", "lower", "vectors"})
  public String variant;

  @Param("openblas")
  public String backend;

  @Param("250")
  public int n;

  private final intW info = new intW(0);
  private final intW found = new intW(0);
  private Drivers drivers;
  private Contender contender;
  private Products products;
  private String job;
  private String triangle;
  private double[] matrix;
  private double[] packed;
  private double[] a;
  private double[] z;
  private double[] values;
  private double[] diagonal;
  private double[] offDiagonal;
  private double[] offDiagonalCopy;
  private double[] work;
  private int[] integerWork;
  private int[] support;

  @Override
  protected Workload prepare(String routine) {
    job = variant.equals("vectors") ? "V" : "N";
    triangle = variant.equals("lower") ? "L" : "U";
    matrix = OwnMatrix.orBuiltIn(input, n);
    if (routine.matches("dsyev[rd].*")) {
      return prepare(Driver.parse(routine + (triangle.equals("L") ? " lower" : " upper")));
    }
    drivers = Drivers.of(backend);
    if (routine.equals("dgemm")) {
      products = new Products(drivers, matrix, n);
      return products.dgemmChecked();
    }
    packed = new double[n * (n + 1) / 2];
    for (int column = 0, at = 0; column < n; column++) {
      int first = triangle.equals("U") ? 0 : column;
      int rows = triangle.equals("U") ? column + 1 : n - column;
      System.arraycopy(matrix, column * n + first, packed, at, rows);
      at += rows;
    }
    a = new double[n * n];
    z = new double[n * n];
    values = new double[n];
    diagonal = new double[n];
    offDiagonal = new double[n];
    offDiagonalCopy = new double[n];
    // Above every driver's optimum: 2n^2 for divide and conquer, and room for blocking.
    work = new double[2 * n * n + 128 * n + 8192];
    integerWork = new int[10 * n + 16];
    support = new int[2 * n];
    return switch (routine) {
      case "dsyev" -> Workload.of(this::dsyev, this::checkSpectrum);
      case "dsyevx" -> Workload.of(this::dsyevx, this::checkSpectrum);
      case "dspevd" -> Workload.of(this::dspevd, this::checkSpectrum);
      case "dsytrd" -> Workload.of(this::dsytrd, unused -> checkValues(dsterf()));
      case "dsterf" -> {
        dsytrd();
        yield Workload.of(this::dsterf, this::checkValues);
      }
      default -> throw new IllegalArgumentException("no routine " + routine);
    };
  }

  private Workload prepare(Driver called) {
    boolean withVectors = job.equals("V");
    ReferenceSpectrum reference = ReferenceSpectrum.of(matrix, n);
    contender = Contender.of(backend, called, matrix, n, withVectors);
    return Workload.of(this::solve, done -> reference.check(done, withVectors));
  }

  private void checkSpectrum(double[] vectors) {
    if (job.equals("V")) {
      ReferenceSpectrum.of(matrix, n)
          .check(values, k -> Arrays.copyOfRange(vectors, k * n, (k + 1) * n));
    } else {
      checkValues(values);
    }
  }

  private void checkValues(double[] found) {
    ReferenceSpectrum.of(matrix, n).check(found);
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

  private Contender solve() {
    contender.solve(n);
    return contender;
  }

  @Benchmark
  public Contender dsyevr() {
    return solve();
  }

  @Benchmark
  public Contender dsyevd() {
    return solve();
  }

  @Benchmark
  public Contender dsyevr_2stage() {
    return solve();
  }

  @Benchmark
  public Contender dsyevd_2stage() {
    return solve();
  }

  @Benchmark
  public double[] dsyev() {
    drivers.dsyev().call(job, triangle, n, freshMatrix(), n, values, work, work.length, info);
    return checked(a);
  }

  @Benchmark
  public double[] dsyevx() {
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

  @Benchmark
  public double[] dspevd() {
    System.arraycopy(packed, 0, a, 0, packed.length);
    drivers
        .dspevd()
        .call(
            job,
            triangle,
            n,
            a,
            values,
            z,
            n,
            work,
            work.length,
            integerWork,
            integerWork.length,
            info);
    return checked(z);
  }

  @Benchmark
  public double[] dsytrd() {
    drivers
        .dsytrd()
        .call(triangle, n, freshMatrix(), n, diagonal, offDiagonal, z, work, work.length, info);
    return checked(diagonal);
  }

  @Benchmark
  public double[] dsterf() {
    System.arraycopy(diagonal, 0, values, 0, n);
    System.arraycopy(offDiagonal, 0, offDiagonalCopy, 0, n);
    drivers.dsterf().call(n, values, offDiagonalCopy, info);
    return checked(values);
  }

  /** The ceiling: what this library gets from this CPU when memory is no obstacle. */
  @Benchmark
  public double[] dgemm() {
    return products.dgemm();
  }
}
