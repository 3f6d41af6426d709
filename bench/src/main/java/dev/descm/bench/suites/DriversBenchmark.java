package dev.descm.bench.suites;

import dev.descm.bench.peers.Contender;
import dev.descm.bench.timing.Workload;
import dev.descm.bench.trials.CheckedBenchmark;
import dev.descm.nativeconfig.Driver;
import java.util.Locale;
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

  @Override
  protected Workload prepare(String routine) {
    double[] matrix = OwnMatrix.orBuiltIn(input, n);
    boolean withVectors = variant.equals("vectors");
    Driver.Triangle triangle =
        variant.equals("lower") ? Driver.Triangle.LOWER : Driver.Triangle.UPPER;
    if (routine.equals("dgemm")) {
      Products products = new Products(Drivers.of(backend), matrix, n);
      return timing(products::dgemm, products::checkSquare);
    }
    if (routine.matches("ds[yp]ev[rd].*")) {
      Driver called =
          new Driver(Driver.Routine.valueOf(routine.toUpperCase(Locale.ROOT)), triangle);
      ReferenceSpectrum reference = ReferenceSpectrum.of(matrix, n);
      Contender contender = Contender.of(backend, called, matrix, n, withVectors);
      return timing(() -> contender.solved(n), done -> reference.check(done, withVectors));
    }
    OlderRoutines older = new OlderRoutines(Drivers.of(backend), matrix, n, triangle, withVectors);
    return switch (routine) {
      case "dsyev" -> timing(older::dsyev, older::checkSpectrum);
      case "dsyevx" -> timing(older::dsyevx, older::checkSpectrum);

      case "dsytrd" -> timing(older::dsytrd, unused -> older.checkValues(older.dsterf()));
      default -> {
        older.dsytrd();
        yield timing(older::dsterf, older::checkValues);
      }
    };
  }

  @Benchmark
  public Object dsyevr() {
    return call();
  }

  @Benchmark
  public Object dsyevd() {
    return call();
  }

  @Benchmark
  public Object dsyevr_2stage() {
    return call();
  }

  @Benchmark
  public Object dsyevd_2stage() {
    return call();
  }

  @Benchmark
  public Object dsyev() {
    return call();
  }

  @Benchmark
  public Object dsyevx() {
    return call();
  }

  @Benchmark
  public Object dspevd() {
    return call();
  }

  @Benchmark
  public Object dsytrd() {
    return call();
  }

  @Benchmark
  public Object dsterf() {
    return call();
  }

  /** The ceiling: what this library gets from this CPU when memory is no obstacle. */
  @Benchmark
  public Object dgemm() {
    return call();
  }
}
