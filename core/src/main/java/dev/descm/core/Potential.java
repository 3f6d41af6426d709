package dev.descm.core;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.formula.evaluate.Tape;
import dev.descm.core.internal.formula.parse.Formula;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.numbers.Polynomial;
import dev.descm.core.internal.problem.PotentialEnergy;
import dev.descm.core.internal.problem.domain.Constant;
import dev.descm.core.internal.problem.potential.FormulaShape;
import dev.descm.core.internal.problem.potential.FunctionShape;
import dev.descm.core.internal.problem.potential.Shape;
import dev.descm.core.internal.problem.table.LongRange;
import dev.descm.core.internal.problem.table.TableShape;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A potential on a {@link Domain}, which is the whole line unless set. Immutable.
 *
 * <pre>{@code
 * Potential quartic = Potential.parse("x^2 + 0.1x^4");
 * Potential same = Potential.of(0, 0, 1, 0, 0.1);
 * Potential coulomb = Potential.parse("-1/x").on(Domain.from(0));
 * }</pre>
 */
public final class Potential {
  /** An irrational l is kept to more digits than a solve with it can give. */
  private static final int L_DIGITS = 500;

  private final PotentialEnergy energy;

  Potential(Shape shape, @Nullable Polynomial exact, Domain domain, BigFraction angularMomentum) {
    this.energy = PotentialEnergy.of(shape, exact, domain.extent(), angularMomentum);
  }

  /**
   * Reads a formula in x, such as {@code (x^2-1)^2}, {@code 400(1-exp(-x))^2} or {@code
   * 10(abs(x)>1)}. Decimals are exact: 0.1 is one tenth.
   *
   * @param formula at most 50,000 characters, nested at most 250 deep; a polynomial has a degree of
   *     at most 200
   * @return the potential, on the line
   * @throws InvalidInputException if the formula cannot be read, or is a polynomial that does not
   *     confine on the line; {@link #parse(String, Domain)} takes those
   */
  public static Potential parse(String formula) {
    return parse(formula, Domain.line()).confining();
  }

  Potential confining() {
    energy.requireConfining();
    return this;
  }

  /**
   * Reads a formula for a domain. A polynomial that does not confine on the line is refused only by
   * a solve, since it may do so with a weight or a mass that varies.
   *
   * @param formula as for {@link #parse(String)}
   * @param domain the domain
   * @return the potential
   */
  public static Potential parse(String formula, Domain domain) {
    return PotentialFamily.parse(formula, List.of()).at(List.of(), domain);
  }

  /**
   * Reads a formula with named parameters. Its variable is x if that is present, or else the one
   * name that is left without a value.
   *
   * @param formula as for {@link #parse(String)}
   * @param parameters each name with a constant formula, such as {@code 1/3} or {@code 2pi}
   * @param domain the domain
   * @return the potential
   * @throws InvalidInputException if several names are left, or a parameter is not used
   */
  public static Potential parse(String formula, Map<String, String> parameters, Domain domain) {
    return PotentialFamily.of(Constants.parse(formula, parameters), List.of())
        .at(List.of(), domain);
  }

  /**
   * Takes any function, on the line until {@link #on} says otherwise.
   *
   * <p>Only its samples can be seen, about 30 to each doubling of the distance from 0 or from an
   * end. A well narrower than a few percent of that distance can go unseen with its levels, and so
   * can a pole. Jumps and kinks are found from differences. Each value is taken to be right to its
   * last digit. A formula has none of these limits, and gains from parity.
   *
   * @param function V; it must be safe to call from the threads that solve
   * @return the potential
   */
  public static Potential of(DoubleUnaryOperator function) {
    return new Potential(
        new FunctionShape(function, "V(x)"), null, Domain.line(), BigFraction.ZERO);
  }

  /**
   * Takes a table. It is interpolated to as high an order as its points bear, with a jump where the
   * values step. Where the domain runs on past it, as the whole line does, it is continued by a
   * wall or a tail that is fitted to its last points, and {@link Spectrum#notes()} says how.
   *
   * <p>A level's error includes its spread over several such readings, and the rounding of the
   * values. It cannot include a feature that the points do not show.
   *
   * @param x from 4 to a million places, in any order
   * @param values V at each
   * @return the potential
   * @throws InvalidInputException if a number is not finite, or one place has two values
   */
  public static Potential through(double[] x, double[] values) {
    return new Potential(TableShape.through(x, values), null, Domain.line(), BigFraction.ZERO);
  }

  /**
   * Gives a table the value that V tends to past its last point, such as a dissociation limit.
   *
   * @param limit measured from the same zero as the table's values
   * @return the potential with that limit
   * @throws InvalidInputException if V is no table
   */
  public Potential withLimit(double limit) {
    return with(new LongRange(OptionalDouble.of(limit), table().longRange().power()));
  }

  /**
   * Gives a table the power with which V nears its limit past its last point.
   *
   * @param power from 1 to 30; 6 stands for {@code -C/x^6}
   * @return the potential with that tail
   * @throws InvalidInputException if V is no table
   */
  public Potential withTailPower(double power) {
    return with(new LongRange(table().longRange().limit(), OptionalDouble.of(power)));
  }

  private TableShape table() {
    if (energy.shape() instanceof TableShape table) {
      return table;
    }
    throw new InvalidInputException("only a table takes a limit or a power for its tail");
  }

  private Potential with(LongRange longRange) {
    return new Potential(
        new TableShape(table().interpolation(), longRange),
        null,
        domain(),
        energy.angularMomentum());
  }

  /**
   * Builds a potential from coefficients. Each stands for the decimal that it prints as.
   *
   * @param coefficients those of x^0, x^1, x^2 and so on
   * @return the potential
   * @throws InvalidInputException if a coefficient is not finite or the potential does not confine
   */
  public static Potential of(double... coefficients) {
    return of(
        Arrays.stream(coefficients)
            .mapToObj(value -> Notation.asPrinted(value, "a coefficient"))
            .toArray(BigDecimal[]::new));
  }

  /**
   * Builds a potential from exact decimal coefficients.
   *
   * @param coefficients those of x^0, x^1, x^2 and so on
   * @return the potential
   * @throws InvalidInputException if the potential does not confine
   */
  public static Potential of(BigDecimal... coefficients) {
    Polynomial exact = Polynomial.of(coefficients);
    return new Potential(
            new FormulaShape(() -> Formula.parse(exact.toString(), List.of()), List.of(), Set.of()),
            exact,
            Domain.line(),
            BigFraction.ZERO)
        .confining();
  }

  /**
   * Moves the potential to another domain.
   *
   * @param where the domain
   * @return the same V there
   */
  public Potential on(Domain where) {
    return new Potential(energy.shape(), energy.exact(), where, energy.angularMomentum());
  }

  /**
   * Makes this the radial equation for {@code u = r R}, by adding {@code (hbar^2/2m) l (l+1) /
   * x^2}.
   *
   * @param l a constant formula of at least -1/2, which is a state with m = 0 in a plane
   * @return the potential with that term, on {@code 0:inf} if it was on the line
   */
  public Potential withAngularMomentum(String l) {
    BigFraction value = Constant.fractions(l, "l").apply(L_DIGITS);
    if (value.multiply(2).add(1).signum() < 0) {
      throw new InvalidInputException("l must be at least -1/2, not " + l);
    }
    return new Potential(
        energy.shape(),
        energy.exact(),
        energy.extent().isLine() ? Domain.from(0) : domain(),
        value);
  }

  /** {@return the name that the formula has for x} */
  public String variable() {
    return energy.shape().variable();
  }

  /** {@return the domain} */
  public Domain domain() {
    return new Domain(energy.extent());
  }

  /**
   * Evaluates the potential, to about 13 digits however much its terms cancel; a polynomial on the
   * line to a few units in the last place.
   *
   * @param x the position
   * @return V(x), without a centrifugal term; NaN where it has no value
   */
  public double valueAt(double x) {
    return energy.valueAt(x);
  }

  /**
   * Gets the degree of a polynomial.
   *
   * @return the highest power of x
   * @throws InvalidInputException if V is no polynomial
   */
  public int degree() {
    Polynomial exact = energy.exact();
    if (exact != null) {
      return exact.degree();
    }
    Tape tape = energy.shape().tape();
    return (tape == null ? OptionalInt.empty() : tape.degree())
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "only a polynomial has a degree, and " + this + " is none"));
  }

  /**
   * {@return whether V and its domain are seen to be even about 0, so that levels have a parity}
   */
  public boolean isEven() {
    return energy.isEven();
  }

  PotentialEnergy energy() {
    return energy;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Potential that
        && domain().equals(that.domain())
        && energy.angularMomentum().equals(that.energy.angularMomentum())
        && (energy.shape() instanceof FormulaShape
            ? toString().equals(that.toString())
            : energy.shape().equals(that.energy.shape()));
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /**
   * {@return the formula, expanded if it is a polynomial, which {@link #parse} reads back exactly}
   */
  @Override
  public String toString() {
    return energy.toString();
  }
}
