package dev.descm.core;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.formula.evaluate.NotPolynomial;
import dev.descm.core.internal.formula.evaluate.PolynomialReading;
import dev.descm.core.internal.formula.parse.Formula;
import dev.descm.core.internal.numbers.Polynomial;
import dev.descm.core.internal.problem.potential.FormulaShape;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A formula with named parameters, parsed once for many potentials. Immutable.
 *
 * <pre>{@code
 * PotentialFamily family = PotentialFamily.parse("x^2 + g*x^4", List.of("g"));
 * Potential weak = family.at(List.of(new BigDecimal("0.01")));
 * }</pre>
 */
public final class PotentialFamily {
  private final Formula formula;
  private final @Nullable PolynomialReading polynomial;
  private final List<String> parameters;

  private PotentialFamily(Formula formula, List<String> parameters) {
    this.formula = formula;
    this.polynomial = ifPolynomial(() -> new PolynomialReading(formula));
    this.parameters = parameters;
  }

  private static <T> @Nullable T ifPolynomial(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (NotPolynomial e) {
      return null;
    }
  }

  /**
   * Reads a formula as {@link Potential#parse} does, with further names.
   *
   * @param formula a formula in x and the parameters
   * @param parameters their names
   * @return the family
   * @throws InvalidInputException if the formula cannot be read or leaves a parameter unused
   */
  public static PotentialFamily parse(String formula, List<String> parameters) {
    List<String> names = List.copyOf(parameters);
    return of(Formula.parse(formula, names), names);
  }

  static PotentialFamily of(Formula parsed, List<String> names) {
    if (!parsed.unusedParameters().isEmpty()) {
      throw new InvalidInputException(
          "the formula does not use the parameter " + parsed.unusedParameters().get(0));
    }
    return new PotentialFamily(parsed, names);
  }

  /**
   * Finds the names to which a formula needs values.
   *
   * @param formula a formula
   * @return its names other than x and those of functions, in order of first use; among them any
   *     constant such as {@code pi}, and a variable that is not x
   * @throws InvalidInputException if the formula has a character that cannot be read
   */
  public static List<String> namesIn(String formula) {
    return namesIn(formula, List.of());
  }

  /**
   * Finds the names in a formula, given some that may be among them.
   *
   * @param formula a formula
   * @param parameters names, which the formula may spell in another way or write with no operator
   *     between them
   * @return as {@link #namesIn(String)}, with those parameters that it uses spelled as they are
   *     given
   */
  public static List<String> namesIn(String formula, List<String> parameters) {
    return Formula.namesIn(formula, parameters);
  }

  /**
   * Picks one member of the family.
   *
   * @param values one for each parameter, in the order in which they were named
   * @return the potential, on the line
   * @throws InvalidInputException if these values give a polynomial that does not confine
   */
  public Potential at(List<BigDecimal> values) {
    return at(values, Domain.line()).confining();
  }

  /**
   * Picks one member of the family, on a domain.
   *
   * @param values one for each parameter, in the order in which they were named
   * @param domain the domain
   * @return the potential
   */
  public Potential at(List<BigDecimal> values, Domain domain) {
    if (values.size() != parameters.size()) {
      throw new InvalidInputException(
          "got " + values.size() + " values for the parameters " + parameters);
    }
    Polynomial exact = polynomial == null ? null : ifPolynomial(() -> polynomial.expand(values));
    return new Potential(
        new FormulaShape(() -> formula, values, formula.doubts()), exact, domain, BigFraction.ZERO);
  }
}
