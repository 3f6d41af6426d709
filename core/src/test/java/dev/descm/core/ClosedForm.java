package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.problem.Problem;
import dev.descm.core.internal.transfer.Shooting;
import dev.descm.core.internal.transfer.ShotLevels;
import dev.descm.core.internal.transfer.StepKernel;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A random problem whose levels are known exactly, shifted and scaled over many decades. The forms
 * are the shape-invariant ones of supersymmetric quantum mechanics, and free motion.
 *
 * @param levels the lowest few; all of them if {@code isComplete}
 */
record ClosedForm(String formula, Domain domain, List<BigDecimal> levels, boolean isComplete) {
  private static final MathContext DIGITS = new MathContext(50);
  private static final BigDecimal HALF = new BigDecimal("0.5");
  private static final int FAMILIES = 14;

  /** A problem in y, with its levels by number; a level past the last bound one is null. */
  private record Standard(
      String formula, String from, String to, String boundary, IntFunction<BigDecimal> level) {
    Standard(String formula, String from, String to, IntFunction<BigDecimal> level) {
      this(formula, from, to, "dd", level);
    }
  }

  static ClosedForm of(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Standard standard = standard((int) (seed % FAMILIES), random);
    BigDecimal width = random.nextInt(4) == 0 ? BigDecimal.ONE : logUniform(random, 1e-12, 1e12);
    BigDecimal shift = sometimes(random, 1e7).multiply(width);
    BigDecimal unit = BigDecimal.ONE.divide(width.pow(2), DIGITS);
    BigDecimal offset = sometimes(random, 1e6);
    String formula =
        "(("
            + standard.formula().replace("y", "((x-(" + shift + "))/" + width + ")")
            + ")+("
            + offset
            + "))/"
            + width
            + "^2";
    Domain domain =
        Domain.between(end(standard.from(), width, shift), end(standard.to(), width, shift));
    domain =
        standard.boundary().equals("ring")
            ? domain.periodic()
            : standard.boundary().length() > 2
                ? domain.withBoundaries(
                    Boundary.robin(standard.boundary(), width.toString()), Boundary.dirichlet())
                : domain.withBoundaries(
                    boundary(standard.boundary().charAt(0)),
                    boundary(standard.boundary().charAt(1)));
    int wanted = 1 + random.nextInt(random.nextInt(4) == 0 ? 40 : 8);
    List<BigDecimal> levels = new ArrayList<>();
    for (int n = 0; n < wanted && standard.level().apply(n) != null; n++) {
      levels.add(standard.level().apply(n).add(offset).multiply(unit));
    }
    return new ClosedForm(formula, domain, levels, levels.size() < wanted);
  }

  private static Standard standard(int family, Random random) {
    BigDecimal a = logUniform(random, 0.02, 60);
    BigDecimal b = logUniform(random, 0.02, 20);
    BigDecimal order = random.nextInt(6) == 0 ? BigDecimal.ZERO : logUniform(random, 0.01, 12);
    BigDecimal p = HALF.add(order);
    BigDecimal q = HALF.add(b);
    String barrier = p + "*(" + p + "-1)";
    return switch (family) {
      case 0 ->
          new Standard(
              "(" + a + "+0.5)^2*(1-exp(-y))^2",
              "-inf",
              "inf",
              n -> ifAbove(a, n, a.add(HALF).pow(2).subtract(less(a, n).pow(2))));
      case 1 ->
          new Standard(
              "(" + a + "+0.5)^2*(exp(2y)-2exp(y))",
              "-inf",
              "inf",
              n -> ifAbove(a, n, less(a, n).pow(2).negate()));
      case 2 ->
          new Standard(
              "-" + a + "*(" + a + "+1)/cosh(y)^2",
              "-inf",
              "inf",
              n -> ifAbove(a, n, less(a, n).pow(2).negate()));
      case 3 ->
          new Standard(
              "-(" + a + "+" + b + ")*(" + a + "+" + b + "+1)*sech(y)^2+2*" + b + "^2*tanh(y)",
              "-inf",
              "inf",
              n ->
                  a.doubleValue() > n
                      ? plusInverse(less(a.add(b), n), b.pow(2), 1).negate()
                      : null);
      case 4 ->
          new Standard(
              "("
                  + b
                  + "^2-"
                  + a
                  + "*("
                  + a
                  + "+1))/cosh(y)^2+"
                  + b
                  + "*(2*"
                  + a
                  + "+1)*tanh(y)/cosh(y)",
              "-inf",
              "inf",
              n -> ifAbove(a, n, less(a, n).pow(2).negate()));
      case 5 ->
          new Standard(
              barrier + "/y^2-2/y",
              "0",
              "inf",
              n -> BigDecimal.ONE.divide(less(p, -n).pow(2), DIGITS).negate());
      case 6 -> new Standard(barrier + "/y^2+y^2", "-inf", "0", n -> less(p.add(p), -4 * n - 1));
      case 7 ->
          new Standard(
              "-(1+" + a + ")^2*exp(-y)/(1-exp(-y))",
              "0",
              "inf",
              n ->
                  ifAbove(
                      a,
                      n,
                      less(a, -1)
                          .pow(2)
                          .subtract(square(n + 1))
                          .pow(2)
                          .divide(square(2 * n + 2), DIGITS)
                          .negate()));
      case 8 ->
          new Standard(
              barrier + "/sin(y)^2+" + q + "*(" + q + "-1)/cos(y)^2",
              "0",
              "pi/2",
              n -> less(p.add(q), -2 * n).pow(2));
      case 9 -> new Standard(barrier + "/sin(y)^2", "0", "pi", n -> less(p, -n).pow(2));
      case 10 ->
          new Standard(
              barrier + "/sin(y)^2+2*" + b + "*cot(y)",
              "0",
              "pi",
              n -> plusInverse(less(p, -n), b, -1));
      case 11 ->
          new Standard(
              barrier + "/sinh(y)^2-2*(" + p + "+" + a + ")^2*coth(y)",
              "0",
              "inf",
              n -> ifAbove(a, n, plusInverse(less(p, -n), p.add(a).pow(2), 1).negate()));
      case 12 ->
          List.of(
                  new Standard("0", "0", "pi", "dd", n -> square(n + 1)),
                  new Standard("0", "0", "pi", "nd", n -> less(HALF, -n).pow(2)),
                  new Standard("0", "0", "pi", "nn", ClosedForm::square),
                  new Standard("0", "0", "pi", "ring", n -> square(2 * ((n + 1) / 2))))
              .get(random.nextInt(4));
      default ->
          List.of(
                  new Standard("y^2", "0", "inf", "nd", n -> BigDecimal.valueOf(4L * n + 1)),
                  new Standard("abs(y)^2", "-inf", "inf", n -> BigDecimal.valueOf(2L * n + 1)),
                  new Standard("0", "0", "inf", b + "+0", n -> n == 0 ? b.pow(2).negate() : null))
              .get(random.nextInt(3));
    };
  }

  private static Boundary boundary(char letter) {
    return letter == 'n' ? Boundary.neumann() : Boundary.dirichlet();
  }

  private static String end(String standard, BigDecimal width, BigDecimal shift) {
    return standard.endsWith("inf") ? standard : "(" + standard + ")*" + width + "+(" + shift + ")";
  }

  private static BigDecimal ifAbove(BigDecimal a, int n, BigDecimal level) {
    return a.doubleValue() > n ? level : null;
  }

  private static BigDecimal less(BigDecimal a, int n) {
    return a.subtract(BigDecimal.valueOf(n));
  }

  private static BigDecimal square(int n) {
    return BigDecimal.valueOf(n).pow(2);
  }

  /** {@code k^2 + sign (b/k)^2}. */
  private static BigDecimal plusInverse(BigDecimal k, BigDecimal b, int sign) {
    return k.pow(2).add(b.divide(k, DIGITS).pow(2).multiply(BigDecimal.valueOf(sign)));
  }

  private static BigDecimal sometimes(Random random, double largest) {
    return random.nextBoolean()
        ? BigDecimal.ZERO
        : logUniform(random, 1e-2, largest)
            .multiply(BigDecimal.valueOf(random.nextBoolean() ? 1 : -1));
  }

  static BigDecimal logUniform(Random random, double least, double most) {
    return new BigDecimal(least * Math.pow(most / least, random.nextDouble()), new MathContext(3));
  }

  /** Solves it, and returns whether the tolerance was reached. */
  boolean check(Solver solver, CheckTally tally) {
    Spectrum spectrum;
    boolean reached = true;
    try {
      spectrum =
          tally.solve(
              solver, Potential.parse(formula, domain), levels.size() + (isComplete ? 2 : 0), this);
    } catch (AccuracyNotReachedException e) {
      if (e.reached().isEmpty()) {
        return false;
      }
      spectrum = e.reached().get();
      reached = false;
    }
    boolean inDoubt = spectrum.notes().toString().contains("in doubt");
    assertThat(spectrum.levels().size())
        .as("levels of %s", this)
        .isBetween(levels.size() - (inDoubt ? 1 : 0), levels.size());
    for (Level level : spectrum.levels()) {
      assertThat(Promise.trueError(level, levels.get(level.index())))
          .as("%s of %s", level, this)
          .isLessThanOrEqualTo(level.error());
    }
    return reached;
  }

  /** The same by the second method alone, on half the domain if it is even. */
  boolean checkByShooting(StepKernel kernel) {
    Problem problem =
        new Problem(
            Potential.parse(formula, domain).energy(),
            BigFraction.ONE,
            levels.size(),
            new Problem.Accuracy(1e-12, false, 0));
    ShotLevels found;
    try {
      found = Shooting.of(problem, kernel).levels(0, levels.size(), done -> {});
    } catch (OutOfReach e) {
      return false;
    }
    for (int level = 0; level < Math.min(found.computed(), levels.size()); level++) {
      assertThat(new BigDecimal(found.energy(level)))
          .as("level %d of %s", level, this)
          .isCloseTo(levels.get(level), within(new BigDecimal(found.error(level))));
    }
    return found.computed() >= levels.size();
  }

  /** Checks the lowest few levels to so many digits, of the 50 that are known. */
  void checkDigits(Solver solver, int digits) {
    List<PreciseLevel> found =
        solver.digits(Potential.parse(formula, domain), Math.min(3, levels.size()), digits);
    for (PreciseLevel level : found) {
      BigDecimal truth = levels.get(level.index());
      assertThat(level.energy())
          .as("%s of %s", level, this)
          .isCloseTo(truth, within(level.error()));
      assertThat(level.energy().precision()).isEqualTo(truth.signum() == 0 ? 1 : digits);
    }
  }

  @Override
  public String toString() {
    return formula + " on " + domain;
  }
}
