package dev.descm.core.internal.formula.parse;

import dev.descm.core.internal.formula.parse.Expression.Operator;
import dev.descm.core.internal.formula.parse.Expression.Step;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a tree as it was understood, in a form that parses back to the same function. */
public final class Printer {
  private static final int SUM = 0;
  private static final int PRODUCT = 1;
  private static final int POWER = 2;
  private static final int ATOM = 3;

  private final List<BigDecimal> values;
  private final String variable;

  private Printer(List<BigDecimal> values, String variable) {
    this.values = values;
    this.variable = variable;
  }

  /** Each parameter is replaced by its value. */
  public static String print(Expression root, List<BigDecimal> values, String variable) {
    return new Printer(values, variable).print(root, SUM);
  }

  /** In brackets if it binds less tightly than its place needs. */
  private String print(Expression expression, int needed) {
    if (expression instanceof Expression.Chain chain) {
      int binding = binding(chain.steps().get(0).operator());
      StringBuilder text =
          new StringBuilder(
              print(
                  chain.first(),
                  binding == POWER
                      ? ATOM
                      : binding == PRODUCT
                              && needed == SUM
                              && chain.first() instanceof Expression.Negation
                          ? SUM
                          : binding));
      for (Step step : chain.steps()) {
        String operand = print(step.operand(), binding + 1);
        text.append(
                List.of(" + ", " - ", "*", "/", "^")
                    .get(List.of(Operator.values()).indexOf(step.operator())))
            .append(operand);
      }
      return binding < needed ? "(" + text + ")" : text.toString();
    }
    if (expression instanceof Expression.Negation negation) {
      return signed("-" + print(negation.operand(), PRODUCT), needed);
    }
    if (expression instanceof Expression.Call call) {
      return call.arguments().stream()
          .map(argument -> print(argument, SUM))
          .collect(Collectors.joining(", ", call.function().spelling() + "(", ")"));
    }
    if (expression instanceof Expression.Chebyshev call) {
      return "T" + call.order() + "(" + print(call.argument(), SUM) + ")";
    }
    if (expression instanceof Expression.Literal literal) {
      return decimal(literal.value());
    }
    if (expression instanceof Expression.Parameter parameter) {
      return signed(decimal(values.get(parameter.index())), needed);
    }
    return expression instanceof Expression.Pi ? "pi" : variable;
  }

  private static String signed(String text, int needed) {
    return needed > SUM && text.startsWith("-") ? "(" + text + ")" : text;
  }

  private static String decimal(BigDecimal value) {
    return value.toString().replace("E+", "e").replace('E', 'e');
  }

  private static int binding(Operator operator) {
    return switch (operator) {
      case PLUS, MINUS -> SUM;
      case TIMES, DIVIDE -> PRODUCT;
      case POWER -> POWER;
    };
  }
}
