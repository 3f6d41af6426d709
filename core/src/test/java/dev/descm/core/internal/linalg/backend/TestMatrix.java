package dev.descm.core.internal.linalg.backend;

import dev.descm.core.internal.formula.evaluate.PolynomialReading;
import dev.descm.core.internal.problem.potential.PolynomialPotential;
import dev.descm.core.internal.sinc.KMatrix;
import dev.descm.core.internal.sinc.ParityBlock;
import dev.descm.core.internal.sinc.paper.LambertMesh;
import dev.descm.core.internal.sinc.paper.SinhMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;

/** A symmetric matrix, and the kinds that trouble eigensolvers. */
record TestMatrix(String name, double[][] entries) {
  int order() {
    return entries.length;
  }

  /** The upper triangle, with NaN below it to expose a solver that looks there. */
  double[] flat() {
    double[] flat = new double[order() * order()];
    Arrays.setAll(
        flat, i -> i % order() <= i / order() ? entries[i % order()][i / order()] : Double.NaN);
    return flat;
  }

  @Override
  public String toString() {
    return name + " of order " + order();
  }

  static TestMatrix of(String name, int order, ToDoubleBiFunction<Integer, Integer> upper) {
    double[][] entries = new double[order][order];
    for (int column = 0; column < order; column++) {
      for (int row = 0; row <= column; row++) {
        entries[row][column] = upper.applyAsDouble(row, column);
        entries[column][row] = entries[row][column];
      }
    }
    return new TestMatrix(name, entries);
  }

  static TestMatrix tridiagonal(
      String name, int order, IntToDoubleFunction diagonal, IntToDoubleFunction above) {
    return of(
        name,
        order,
        (i, j) -> j - i == 0 ? diagonal.applyAsDouble(i) : j - i == 1 ? above.applyAsDouble(j) : 0);
  }

  static TestMatrix random(int order, Random random) {
    return of("random", order, (i, j) -> random.nextGaussian());
  }

  TestMatrix times(double factor) {
    return of(name + " times " + factor, order(), (i, j) -> factor * entries[i][j]);
  }

  /** The same spectrum in a dense matrix, by two random reflections. */
  TestMatrix mixed(Random random) {
    TestMatrix current = this;
    for (int round = 0; round < 2; round++) {
      double[][] a = current.entries;
      double[] u = random.doubles(order(), -1, 1).toArray();
      double length = Math.sqrt(dot(u, u));
      Arrays.setAll(u, i -> u[i] / length);
      double[] p = Arrays.stream(a).mapToDouble(row -> dot(row, u)).toArray();
      double both = dot(p, u);
      current =
          of(
              "dense " + name,
              order(),
              (i, j) -> a[i][j] - 2 * (u[i] * p[j] + p[i] * u[j]) + 4 * both * u[i] * u[j]);
    }
    return current;
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static TestMatrix oscillator(String formula, int halfSize, ParityBlock block) {
    PolynomialPotential potential = PolynomialPotential.of(PolynomialReading.of(formula));
    KMatrix k =
        new KMatrix(
            SinhMap.grid(halfSize, LambertMesh.step(potential, halfSize)),
            potential,
            block != ParityBlock.FULL);
    int order = k.order(block);
    double[] flat = new double[order * order];
    k.assemble(block, flat);
    return of(block + " K of " + formula, order, (i, j) -> flat[j * order + i]);
  }

  static List<TestMatrix> hard() {
    Random random = new Random(7);
    List<TestMatrix> all = new ArrayList<>();
    for (int order :
        new int[] {
          1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 31, 32, 33, 34, 41, 55, 56, 57,
          70
        }) {
      all.add(random(order, random));
      all.add(of("zero", order, (i, j) -> 0));
      all.add(of("ones", order, (i, j) -> 1));
      all.add(tridiagonal("identity", order, i -> 1, i -> 0));
      all.add(tridiagonal("diagonal", order, i -> (i * 7) % 5 - 2, i -> 0));
      all.add(tridiagonal("zero diagonal", order, i -> 0, i -> 1));
    }
    List<TestMatrix> spectra = new ArrayList<>();
    spectra.add(tridiagonal("Wilkinson", 21, i -> Math.abs(i - 10), i -> 1));
    spectra.add(tridiagonal("Wilkinson", 101, i -> Math.abs(i - 50), i -> 1));
    for (double glue : new double[] {1e-4, 1e-8, 1e-12, 1e-15}) {
      spectra.add(
          tridiagonal(
              "glued Wilkinson " + glue,
              105,
              i -> Math.abs(i % 21 - 10),
              i -> i % 21 == 0 ? glue : 1));
      spectra.add(tridiagonal("cluster " + glue, 50, i -> i < 45 ? 1 + i * glue : i, i -> 0));
    }
    spectra.add(tridiagonal("repeated", 60, i -> i % 3, i -> 0));
    spectra.add(tridiagonal("geometric", 60, i -> Math.pow(-0.3, i), i -> 0));
    spectra.add(tridiagonal("Clement", 61, i -> 0, i -> Math.sqrt(i * (61.0 - i))));
    spectra.add(tridiagonal("fading couplings", 60, i -> 0, i -> Math.pow(1e-5, i - 1)));
    spectra.forEach(matrix -> all.addAll(List.of(matrix, matrix.mixed(random))));
    all.add(of("graded down", 50, (i, j) -> random.nextGaussian() * Math.pow(1e-3, i + j)));
    all.add(of("graded up", 50, (i, j) -> random.nextGaussian() * Math.pow(1e-3, 98 - i - j)));
    all.add(of("Hilbert", 40, (i, j) -> 1.0 / (i + j + 1)));
    for (double scale : new double[] {1e306, 1e160, 1e19, 1e-19, 1e-160, 1e-300}) {
      all.add(random(37, random).times(scale));
    }
    all.add(oscillator("x^2+x^4", 249, ParityBlock.EVEN));
    all.add(oscillator("x^2+x^4", 60, ParityBlock.FULL));
    all.add(oscillator("T20(x)-1", 100, ParityBlock.ODD));
    all.add(oscillator("x^4-20x^2", 70, ParityBlock.FULL));
    return all;
  }
}
