package dev.descm.core;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.formula.parse.Formula;
import dev.descm.core.internal.formula.parse.Printer;
import dev.descm.core.internal.problem.domain.Constant;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Constant formulas such as {@code pi^2/2}, read just as they would be within a potential. */
public final class Constants {
  private Constants() {}

  /**
   * Puts values in for the parameters that a formula uses, however it spells their names.
   *
   * @param formula such as {@code 2 \omega_0}
   * @param parameters each name with a constant formula
   * @return a formula without those names; the same text if it has none of them
   * @throws InvalidInputException if the formula, or a value that it uses, cannot be read
   */
  public static String bind(String formula, Map<String, String> parameters) {
    Map<String, String> used = new HashMap<>(parameters);
    used.keySet().retainAll(Formula.namesIn(formula, List.copyOf(parameters.keySet())));
    if (used.isEmpty() || used.containsKey(formula.strip())) {
      return used.getOrDefault(formula.strip(), formula);
    }
    Formula bound = parse(formula, used);
    return Printer.print(bound.root(), List.of(), bound.variable());
  }

  /**
   * Evaluates a constant formula.
   *
   * @param formula a formula with no variable
   * @param digits how many significant digits to give at most, from 1 up
   * @return its value
   * @throws InvalidInputException if it cannot be read, or has no finite real value
   */
  public static BigDecimal valueOf(String formula, int digits) {
    return Constant.finite(formula, "the number")
        .place()
        .digits()
        .apply(digits)
        .round(new MathContext(digits))
        .stripTrailingZeros();
  }

  static Formula parse(String formula, Map<String, String> parameters) {
    parameters.forEach((name, value) -> Constant.finite(value, "the parameter " + name));
    return Formula.parse(formula, parameters);
  }
}
