package dev.descm.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.formula.evaluate.Node;
import dev.descm.core.internal.formula.evaluate.PreciseArithmetic;
import dev.descm.core.internal.formula.evaluate.RoundedArithmetic;
import dev.descm.core.internal.formula.evaluate.Tape;
import dev.descm.core.internal.problem.potential.Curve;
import dev.descm.core.internal.problem.potential.FormulaCurve;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexUtils;

class FormulaPropertiesTest {
  private static final Domain POSITIVE = Domain.between(0.1, 3);

  /** Empty if a constant part has no value. */
  private static Optional<Potential> read(String formula) {
    try {
      Potential potential = Potential.parse(formula, POSITIVE);
      return Optional.of(potential);
    } catch (InvalidInputException refusal) {
      assertThat(refusal).hasMessageMatching(".*(division by zero|constant|limit).*");
      return Optional.empty();
    }
  }

  private static double[] interval(Random random) {
    double from =
        Math.pow(
            10, random.nextBoolean() ? 4 * random.nextDouble() - 1 : 24 * random.nextDouble() - 12);
    double to = from * (1 + Math.pow(10, 4 * random.nextDouble() - 3.5));
    return random.nextBoolean() ? new double[] {from, to} : new double[] {-to, -from};
  }

  /**
   * The values are those of the formula as written, in an arithmetic that does not overflow there.
   */
  @Property(tries = 1500, seed = "21")
  void valuesLieWithinTheirBounds(@ForAll long seed) {
    Random random = new Random(new Random(seed).nextLong());
    String formula = RandomFormula.of(random, 4, false);
    Optional<Tape> tape = read(formula).map(potential -> potential.energy().shape().tape());
    Assume.that(tape.isPresent());
    double[] ends = interval(random);
    double x = ends[0] + random.nextDouble() * (ends[1] - ends[0]);
    PreciseArithmetic precise = PreciseArithmetic.quick(tape.get(), 120);
    BigDecimal truth = precise.at(new BigDecimal(x));
    // Zero times a part without a value is zero, but doubles cannot always tell an exact zero.
    Assume.that(
        IntStream.rangeClosed(0, tape.get().result())
            .allMatch(node -> precise.value(node) != null));
    double value = truth.doubleValue();
    FormulaCurve curve = new FormulaCurve(tape.get());
    double rounded = curve.at(x, 0).value();
    double error = curve.at(x, 0).error();
    Assume.that(Double.isFinite(rounded) && Double.isFinite(error));
    assertThat(rounded)
        .as("%s at %s", formula, x)
        .isCloseTo(value, within(2 * error + Math.ulp(value)));
    Curve.Bounds bounds = curve.bounds(ends[0], ends[1]);
    double slack = 4 * error + 1e-13 * Math.abs(value) + 1e-300;
    assertThat(value)
        .as("%s at %s in %s", formula, x, Arrays.toString(ends))
        .isBetween(bounds.low() - slack, bounds.high() + slack);
  }

  @Property(tries = 2000, seed = "22")
  void complexValuesLieWithinTheirDisc(@ForAll long seed) {
    Random random = new Random(new Random(seed).nextLong());
    String formula = RandomFormula.of(random, 4, true);
    Optional<Tape> tape = read(formula).map(potential -> potential.energy().shape().tape());
    Assume.that(tape.isPresent());
    double[] ends = interval(random);
    double centre = ends[0] + (ends[1] - ends[0]) / 2;
    RoundedArithmetic rounded = new RoundedArithmetic(tape.get());
    double atCentre = rounded.at(centre, Math.ulp(centre));
    Assume.that(Double.isFinite(atCentre + rounded.error()));
    Complex z =
        ComplexUtils.polar2Complex(0.8 * (ends[1] - ends[0]), 2 * Math.PI * random.nextDouble())
            .add(centre);
    double strayed = complexValue(tape.get(), z).subtract(atCentre).norm();
    Assume.that(Double.isFinite(strayed));
    assertThat(strayed)
        .as("%s at %s about %s", formula, z, centre)
        .isLessThanOrEqualTo(
            1.001 * new FormulaCurve(tape.get()).spread(ends[0], ends[1])
                + 100 * rounded.error()
                + 1e-9 * (1 + Math.abs(atCentre)));
  }

  /** NaN after an overflow. */
  private static Complex complexValue(Tape tape, Complex z) {
    List<Complex> values = new ArrayList<>();
    for (Node node : tape.nodes()) {
      Complex a = node.operands().length > 0 ? values.get(node.a()) : z;
      Complex value =
          switch (node.op()) {
            case RATIONAL -> new Complex(node.rational().doubleValue());
            case PI -> new Complex(Math.PI);
            case X -> z;
            case ADD -> a.add(values.get(node.b()));
            case MULTIPLY -> a.multiply(values.get(node.b()));
            case RECIPROCAL -> a.reciprocal();
            case WHOLE_POWER ->
                Collections.nCopies(node.b(), a).stream().reduce(Complex.ONE, Complex::multiply);
            case POWER -> a.pow(values.get(node.b()));
            case EXP -> a.exp();
            case LOG -> a.log();
            case SIN -> a.sin();
            case COS -> a.cos();
            case SINH -> a.sinh();
            case COSH -> a.cosh();
            case TANH -> a.tanh();
            case ATAN -> atan(a);
            case ASINH ->
                a.norm() < 1e-5 ? a : a.getReal() < 0 ? a.negate().asinh().negate() : a.asinh();
            default -> throw new IllegalArgumentException(node.op() + " is not analytic");
          };
      values.add(value.isInfinite() ? Complex.NaN : value);
    }
    return values.get(tape.result());
  }

  /** The library's formula cancels for very small and very large arguments. */
  private static Complex atan(Complex a) {
    return a.norm() > 1e5
        ? a.reciprocal().negate().add(Math.copySign(Math.PI / 2, a.getReal()))
        : a.norm() < 1e-5 ? a : a.atan();
  }

  @Property(tries = 500, seed = "23")
  void aHeadingReadsBackAsTheSameFunction(@ForAll long seed) {
    Random random = new Random(new Random(seed).nextLong());
    String formula = RandomFormula.of(random, 3, false);
    Optional<Potential> potential = read(formula);
    Assume.that(potential.isPresent());
    String heading = Solver.create().describe(potential.get());
    Assume.that(!heading.contains(" ... "));
    Potential again =
        Potential.parse(heading.replaceAll("^-d\\^2/dx\\^2| on 0.1:3$", ""), POSITIVE);
    for (double x : new double[] {0.37, 1.41, 2.63}) {
      double value = potential.get().valueAt(x);
      assertThat(again.valueAt(x))
          .as("%s as %s at %s", formula, heading, x)
          .satisfiesAnyOf(
              found -> assertThat(found).isEqualByComparingTo(value),
              found ->
                  assertThat(found).isCloseTo(value, within(1e-12 * Math.abs(value) + 1e-300)));
    }
  }
}
