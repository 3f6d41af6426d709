package dev.descm.bench.suites;

import dev.descm.bench.trials.AnswerCheck;
import dev.descm.core.Domain;
import dev.descm.core.Level;
import dev.descm.core.Potential;
import dev.descm.core.Solver;
import dev.descm.core.Spectrum;
import dev.descm.core.internal.formula.evaluate.PolynomialReading;
import dev.descm.core.internal.linalg.backend.Backend;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.problem.potential.PolynomialPotential;
import dev.descm.core.internal.sinc.KMatrix;
import dev.descm.core.internal.sinc.paper.LambertMesh;
import dev.descm.core.internal.sinc.paper.SinhMap;
import dev.descm.paper.ReferenceData;
import dev.descm.paper.StoppingRule;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A built-in case of suite solve: a potential, a number of levels, and their known energies. */
final class SolveCase {
  private static final double TOLERANCE = 1e-10;
  private static final StoppingRule RULE = new StoppingRule(TOLERANCE, TOLERANCE);
  private static final int LARGEST_N = 2000;

  private static final Map<String, String> POLYNOMIALS =
      Map.of(
          "quartic",
          Oscillator.QUARTIC,
          "decic",
          "-10*x^2-10*x^4-10*x^6-10*x^8+10*x^10",
          "tenwell",
          Oscillator.TEN_WELLS);

  /** The other cases, by their names among the reference problems. */
  private static final Map<String, String> REFERENCE_NAMES =
      Map.of(
          "morse",
          "Morse",
          "hydrogen",
          "hydrogen l=1",
          "woods-saxon",
          "Woods-Saxon",
          "coffey-evans",
          "Coffey-Evans",
          "mathieu",
          "Mathieu");

  private final Map<Integer, BigDecimal> energies;
  private final int first;
  private final int levels;
  private final Potential potential;

  /** Only the paper's procedure needs it. */
  private final @Nullable PolynomialPotential polynomial;

  private final Solver solver;
  private final Workspace blockSolver;

  /** The case is a potential's name and a number of levels, or {@code at} and the number of one. */
  SolveCase(String variant, String backend) {
    String name = potentialOf(variant);
    int number = Integer.parseInt(variant.substring(variant.lastIndexOf('-') + 1));
    boolean isOneLevel = variant.startsWith(name + "-at-");
    first = isOneLevel ? number : 0;
    levels = isOneLevel ? 1 : number;
    String formula = POLYNOMIALS.get(name);
    if (formula != null) {
      potential = Potential.parse(formula);
      polynomial = PolynomialPotential.of(PolynomialReading.of(formula));
      energies = new TreeMap<>(ReferenceData.energies(formula));
      energies.putAll(ReferenceData.moreEnergies(name));
    } else if (name.equals("exponential")) {
      potential = Potential.parse("exp(x)", Domain.between("0", "pi"));
      polynomial = null;
      energies = ReferenceData.moreEnergies(name);
    } else {
      ReferenceData.Case problem =
          ReferenceData.named(Objects.requireNonNull(REFERENCE_NAMES.get(name), "no such case"));
      potential = problem.potential();
      polynomial = null;
      energies = problem.energies();
    }
    solver = Solver.create().withBlasThreads(1).withBackend(backend).withTolerance(TOLERANCE);
    blockSolver = new Workspace(Backend.named(backend, 1));
  }

  private static String potentialOf(String variant) {
    return variant.replaceFirst("(-at)?-[0-9]+$", "");
  }

  static boolean isPolynomial(String variant) {
    return POLYNOMIALS.containsKey(potentialOf(variant));
  }

  Spectrum auto() {
    return solver.levels(potential, first, first + levels - 1);
  }

  void checkAuto(Spectrum found) {
    check(found.levels().stream().mapToDouble(Level::energy).toArray(), TOLERANCE);
  }

  /** The paper's stopping rule is no error bound, so it gets some slack. */
  void checkPaper(double[] found) {
    check(found, 100 * TOLERANCE);
  }

  /** One full matrix just large enough to have the levels. */
  double[] oneMatrix() {
    return allValues(levels / 2, false);
  }

  /** For the quartic alone. */
  void checkOneMatrix(double[] found) {
    new Oscillator(Oscillator.QUARTIC, false, levels / 2).check(found[0], found[1]);
  }

  private void check(double[] found, double limit) {
    double error = found.length < levels ? Double.POSITIVE_INFINITY : 0;
    int checked = 0;
    for (Map.Entry<Integer, BigDecimal> known : energies.entrySet()) {
      int position = known.getKey() - first;
      if (position >= 0 && position < Math.min(levels, found.length)) {
        double truth = known.getValue().doubleValue();
        error =
            Math.max(
                error,
                Math.abs(found[position] - truth)
                    / Math.max(polynomial == null ? 0 : 1, Math.abs(truth)));
        checked++;
      }
    }
    AnswerCheck.require(checked == 0 ? Double.POSITIVE_INFINITY : error, limit);
  }

  double[] untilSettled(boolean folded) {
    int first = Math.max(1, levels / 2);
    double[] previous = allValues(first, folded);
    for (int halfSize = first + 1; halfSize <= LARGEST_N; halfSize++) {
      double[] before = previous;
      double[] now = allValues(halfSize, folded);
      if (RULE.isMet(level -> before[level], level -> now[level], levels)) {
        return now;
      }
      previous = now;
    }
    throw new IllegalStateException("the paper's rule is not met by N = " + LARGEST_N);
  }

  private double[] allValues(int halfSize, boolean folded) {
    PolynomialPotential polynomial =
        Objects.requireNonNull(this.polynomial, "the case is no polynomial");
    KMatrix k =
        new KMatrix(
            SinhMap.grid(halfSize, LambertMesh.step(polynomial, halfSize)), polynomial, folded);
    return k.lowestLevels(2 * halfSize + 1, blockSolver);
  }
}
