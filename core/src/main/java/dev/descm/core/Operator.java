package dev.descm.core;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.formula.parse.Formula;
import dev.descm.core.internal.problem.potential.FormulaShape;
import dev.descm.core.internal.problem.potential.Shape;
import dev.descm.core.internal.problem.table.Interpolation;
import dev.descm.core.internal.problem.table.Points;
import dev.descm.core.internal.problem.table.TabulatedFunction;
import dev.descm.core.internal.states.Observable;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What stands between the two states of a matrix element: a function of x, or the derivative.
 * Immutable.
 *
 * <pre>{@code
 * Element dipole = spectrum.elements(Operator.parse("x"), spectrum).get(0).get(1);
 * }</pre>
 */
public final class Operator {
  private static final Pattern DERIVATIVE = Pattern.compile("\\s*[d∂]\\s*/\\s*[d∂]\\s*\\p{L}+\\s*");

  private final Observable observable;

  private Operator(Shape factor, boolean isDerivative) {
    this.observable = new Observable(factor, isDerivative);
  }

  /**
   * Reads an operator.
   *
   * @param formula {@code d/dx}, or a formula as for {@link Potential#parse(String)}; {@code 1}
   *     gives overlaps
   * @return the operator
   * @throws InvalidInputException if the formula cannot be read
   */
  public static Operator parse(String formula) {
    return parse(formula, Map.of());
  }

  /**
   * Reads an operator with named parameters.
   *
   * @param formula as for {@link #parse(String)}
   * @param parameters each name with a constant formula; those that it does not use are ignored
   * @return the operator
   */
  public static Operator parse(String formula, Map<String, String> parameters) {
    boolean isDerivative = DERIVATIVE.matcher(formula).matches();
    Formula factor = Constants.parse(isDerivative ? "1" : formula, parameters);
    FormulaShape shape = new FormulaShape(() -> factor, List.of(), factor.doubts());
    return new Operator(shape, isDerivative);
  }

  /**
   * Takes a table, such as a dipole curve, and interpolates it as {@link Potential#through} does.
   * Past its ends it keeps its last values, and the elements' errors allow for its slope there.
   *
   * @param x from 4 to a million places, in any order
   * @param values the function at each
   * @return the operator
   * @throws InvalidInputException if a number is not finite, or one place has two values
   */
  public static Operator through(double[] x, double[] values) {
    return new Operator(new TabulatedFunction(new Interpolation(Points.of(x, values))), false);
  }

  /** {@return the name that its formula has for x} */
  public String variable() {
    return observable.factor().variable();
  }

  /** {@return remarks on readings of the formula that its writer may not have meant} */
  public List<String> notes() {
    return observable.factor() instanceof FormulaShape formula ? formula.notes(true) : List.of();
  }

  Observable observable() {
    return observable;
  }

  /** {@return the formula as it was understood} */
  @Override
  public String toString() {
    if (observable.isDerivative()) {
      return "d/dx";
    }
    return observable.factor() instanceof FormulaShape formula
        ? formula.asUnderstood()
        : observable.factor().toString();
  }
}
