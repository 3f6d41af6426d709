package dev.descm.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * A random Sturm-Liouville problem whose levels are known exactly: a solvable one in y, where y is
 * a rising function of x. P is then divided by dy/dx, and V and W are multiplied by it.
 */
record ChangedVariable(
    String potential,
    String stiffness,
    String weight,
    Domain domain,
    IntFunction<BigDecimal> level,
    int levels) {
  private static final MathContext DIGITS = new MathContext(40);
  private static final BigDecimal PI_SQUARED =
      new BigDecimal("9.869604401089358618834490999876151135314");
  private static final int FAMILIES = 12;

  /** On 0:1, where z is 1 - y; on 0:inf; or on the line. */
  private enum Range {
    UNIT,
    HALF_LINE,
    LINE
  }

  private record Solvable(
      Range range,
      String potential,
      String stiffness,
      String weight,
      IntFunction<BigDecimal> level) {}

  /** {@code rest} is 1 - y, in a form that does not cancel. */
  private record Change(String y, String rest, String slope, String from, String to) {}

  static ChangedVariable of(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int family = (int) (seed % FAMILIES);
    Solvable problem = solvable(family, random);
    boolean isRing = family == FAMILIES - 1;
    Change change = change(problem.range(), isRing, random);
    UnaryOperator<String> inX =
        formula ->
            "("
                + formula
                    .replace("z", "(" + change.rest() + ")")
                    .replace("y", "(" + change.y() + ")")
                + ")";
    Domain domain = Domain.between(change.from(), change.to());
    return new ChangedVariable(
        problem.potential().equals("0")
            ? "0"
            : inX.apply(problem.potential()) + "*(" + change.slope() + ")",
        inX.apply(problem.stiffness()) + "/(" + change.slope() + ")",
        inX.apply(problem.weight()) + "*(" + change.slope() + ")",
        isRing ? domain.periodic("pi") : domain,
        problem.level(),
        1 + random.nextInt(10));
  }

  private static Solvable solvable(int family, Random random) {
    BigDecimal a = ClosedForm.logUniform(random, 0.2, 6);
    BigDecimal b = ClosedForm.logUniform(random, 0.2, 6);
    return switch (family) {
      case 0 ->
          new Solvable(Range.UNIT, "0", "1", "1", n -> PI_SQUARED.multiply(whole(n + 1).pow(2)));
      // Legendre, Jacobi and Chebyshev.
      case 1 -> new Solvable(Range.UNIT, "0", "y*z", "1", n -> whole(n * (n + 1)));
      case 2 ->
          new Solvable(
              Range.UNIT,
              "0",
              "y^(" + a + "+1)*z^(" + b + "+1)",
              "y^" + a + "*z^" + b,
              n -> whole(n).multiply(a.add(b).add(whole(n + 1))));
      case 3 -> new Solvable(Range.UNIT, "0", "sqrt(y*z)", "1/sqrt(y*z)", n -> whole(n + 1).pow(2));
      // A sphere, and a cone whose tip is cut off.
      case 4 ->
          new Solvable(
              Range.UNIT, "0", "y^2", "y^2", n -> PI_SQUARED.multiply(whole(n + 1).pow(2)));
      case 5 ->
          new Solvable(
              Range.UNIT,
              "0",
              "(y+" + a + ")^2",
              "(y+" + a + ")^2",
              n -> PI_SQUARED.multiply(whole(n + 1).pow(2)));
      // Laguerre, hydrogen, and an oscillator in a plane.
      case 6 ->
          new Solvable(
              Range.HALF_LINE,
              "0",
              "y^(" + a + "+1)*exp(-y)",
              "y^" + a + "*exp(-y)",
              ChangedVariable::whole);
      case 7 ->
          new Solvable(
              Range.HALF_LINE,
              a + "*(" + a + "+1)-2y",
              "y^2",
              "y^2",
              n -> whole(-1).divide(a.add(whole(n + 1)).pow(2), DIGITS));
      case 8 -> new Solvable(Range.HALF_LINE, "y^3", "y", "y", n -> whole(4 * n + 2));
      // Hermite, and the oscillator itself.
      case 9 -> new Solvable(Range.LINE, "0", "exp(-y^2)", "exp(-y^2)", n -> whole(2 * n));
      case 10 ->
          new Solvable(Range.LINE, a + "^2*y^2", "1", "1", n -> a.multiply(whole(2 * n + 1)));
      default ->
          new Solvable(
              Range.UNIT, "0", "1", "1", n -> PI_SQUARED.multiply(whole(n / 2 * 2 + 1).pow(2)));
    };
  }

  private static Change change(Range range, boolean isRing, Random random) {
    String c = ClosedForm.logUniform(random, 0.1, 0.9).toPlainString();
    String k = ClosedForm.logUniform(random, 0.4, 3).toPlainString();
    List<Change> changes =
        switch (range) {
          case UNIT ->
              List.of(
                  new Change("x*(1+C*(1-x))", "(1-x)*(1-C*x)", "1+C*(1-2x)", "0", "1"),
                  new Change(
                      "(exp(K*x)-1)/(exp(K)-1)",
                      "(exp(K)-exp(K*x))/(exp(K)-1)",
                      "K*exp(K*x)/(exp(K)-1)",
                      "0",
                      "1"),
                  new Change(
                      "x+C*sin(2pi*x)/(2pi)", "1-x-C*sin(2pi*x)/(2pi)", "1+C*cos(2pi*x)", "0", "1"),
                  new Change(
                      "(x+K*max(0,x-C))/(1+K*(1-C))",
                      "(1-x+K*min(1-x,1-C))/(1+K*(1-C))",
                      "(1+K*(x>C))/(1+K*(1-C))",
                      "0",
                      "1"),
                  new Change("ln(x)/K", "1-ln(x)/K", "1/(K*x)", "1", "exp(K)"),
                  new Change("sin(x)^2", "cos(x)^2", "sin(2x)", "0", "pi/2"),
                  new Change("x/(K+x)", "K/(K+x)", "K/(K+x)^2", "0", "inf"),
                  new Change(
                      "1/(1+exp(-K*x))", "1/(1+exp(K*x))", "K/(2cosh(K*x/2))^2", "-inf", "inf"));
          case HALF_LINE ->
              List.of(
                  new Change("K*x", "", "K", "0", "inf"),
                  new Change("x^K", "", "K*x^(K-1)", "0", "inf"),
                  new Change("x*(1+C*x)", "", "1+2*C*x", "0", "inf"),
                  new Change("x+K*max(0,x-C)", "", "1+K*(x>C)", "0", "inf"),
                  new Change("sinh(C*x)", "", "C*cosh(C*x)", "0", "inf"),
                  new Change("exp(K*x)", "", "K*exp(K*x)", "-inf", "inf"),
                  new Change("K*x/(1-x)", "", "K/(1-x)^2", "0", "1"));
          case LINE ->
              List.of(
                  new Change("K*x+C", "", "K", "-inf", "inf"),
                  new Change("x+C*x^3", "", "1+3*C*x^2", "-inf", "inf"),
                  new Change("x+K*tanh(x-C)", "", "1+K*sech(x-C)^2", "-inf", "inf"),
                  new Change("x+K*max(0,x-C)", "", "1+K*(x>C)", "-inf", "inf"),
                  new Change("sinh(K*x)", "", "K*cosh(K*x)", "-inf", "inf"),
                  new Change("K*ln(x)", "", "K/x", "0", "inf"),
                  new Change("K*tan(x)", "", "K/cos(x)^2", "-pi/2", "pi/2"));
        };
    // The first five keep both ends regular, as a seam must be.
    Change open = changes.get(random.nextInt(isRing ? 5 : changes.size()));
    UnaryOperator<String> bind = formula -> formula.replace("C", c).replace("K", k);
    return new Change(
        bind.apply(open.y()),
        bind.apply(open.rest()),
        bind.apply(open.slope()),
        open.from(),
        bind.apply(open.to()));
  }

  private static BigDecimal whole(int n) {
    return BigDecimal.valueOf(n);
  }

  Solver on(Solver solver) {
    return solver.withStiffness(stiffness).withWeight(weight);
  }

  Potential posed() {
    return Potential.parse(potential, domain);
  }

  @Override
  public String toString() {
    return String.format(
        "'%s' --stiffness '%s' --weight '%s' on %s", potential, stiffness, weight, domain);
  }
}
