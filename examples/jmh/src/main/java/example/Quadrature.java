package example;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Integrates a Gaussian by the midpoint rule. The time goes as the number of steps. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class Quadrature {
  private int steps = 1000;
  private double end = 6;

  @Benchmark
  public double gaussian() {
    double step = end / steps;
    double sum = 0;
    for (int i = 0; i < steps; i++) {
      double x = (i + 0.5) * step;
      sum += Math.exp(-x * x);
    }
    return sum * step;
  }
}
