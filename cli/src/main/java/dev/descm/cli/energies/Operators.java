package dev.descm.cli.energies;

import dev.descm.cli.input.TabulatedCurve;
import dev.descm.core.Element;
import dev.descm.core.Operator;
import dev.descm.core.PotentialFamily;
import dev.descm.core.Spectrum;
import dev.descm.core.error.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Operators as they were typed: formulas, which may use the parameters, and then a table. */
public record Operators(String option, List<String> formulas, @Nullable TabulatedCurve table) {
  /** Any other name would more likely be a parameter without a value. */
  static final Pattern USUAL_VARIABLE = Pattern.compile("(?i)[xyzrq]|phi|theta|[φϕθ]");

  public int count() {
    return formulas.size() + (table == null ? 0 : 1);
  }

  /** The names in the formulas, with these parameters spelled as they are given. */
  public List<String> names(List<String> parameters) {
    try {
      return formulas.stream()
          .flatMap(
              formula -> PotentialFamily.namesIn(formula.replace('∂', 'd'), parameters).stream())
          .distinct()
          .toList();
    } catch (InvalidInputException e) {
      throw e.within(option);
    }
  }

  /** {@code variable} is V's name for x. */
  public List<Operator> with(Map<String, String> values, String variable) {
    List<Operator> operators = new ArrayList<>();
    try {
      for (String formula : formulas) {
        Operator operator = Operator.parse(formula, values);
        String name = operator.variable();
        if (!name.equals(variable) && !USUAL_VARIABLE.matcher(name).matches()) {
          throw new InvalidInputException(
              name + " has no value; give it one with --param, or call the variable x");
        }
        operators.add(operator);
      }
      if (table != null) {
        operators.add(Operator.through(table.places(), table.values()));
      }
    } catch (InvalidInputException e) {
      throw e.within(option);
    }
    return operators;
  }

  /** A note if the formulas may take degrees for radians. */
  public Optional<String> caution(Physics physics) {
    return formulas.stream()
        .filter(formula -> formula.matches("(?is).*(sin|cos|tan).*"))
        .findFirst()
        .flatMap(physics::cautionFor);
  }

  /** The columns of their expectation values. */
  public List<String> columns() {
    return IntStream.rangeClosed(1, count())
        .boxed()
        .flatMap(number -> Stream.of("expect" + number, "expect" + number + "_error"))
        .toList();
  }

  /** For each level, the mean of each operator. */
  public static List<List<Element>> means(Spectrum spectrum, List<Operator> operators) {
    List<List<Element>> byOperator = operators.stream().map(spectrum::expectations).toList();
    return IntStream.range(0, spectrum.levels().size())
        .mapToObj(position -> byOperator.stream().map(means -> means.get(position)).toList())
        .toList();
  }
}
