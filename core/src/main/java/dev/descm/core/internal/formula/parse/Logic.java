package dev.descm.core.internal.formula.parse;

import dev.descm.core.internal.formula.parse.Expression.Operator;
import java.util.ArrayList;
import java.util.List;

/** Conditions as arithmetic. Any value but 0 is true, and a comparison is 1 or 0. */
final class Logic {
  private Logic() {}

  /** Whether its form shows that it is always 1 or 0. */
  static boolean isBoolean(Expression value) {
    if (value instanceof Expression.Chain chain) {
      Operator operator = chain.steps().get(0).operator();
      boolean negates =
          operator == Operator.MINUS
              && chain.steps().size() == 1
              && chain.first().equals(Functions.ONE);
      return (negates || chain.steps().stream().allMatch(step -> step.operator() == Operator.TIMES))
          && isBoolean(chain.first())
          && chain.steps().stream().allMatch(step -> isBoolean(step.operand()));
    }
    return value.equals(Functions.ONE)
        || (value instanceof Expression.Call call && call.function() == Builtin.STEP);
  }

  /** 1 where the value is not 0, and 0 where it is. */
  static Expression truth(Expression value, Token at) {
    return isBoolean(value)
        ? value
        : Functions.call(Builtin.STEP, Functions.call(Builtin.ABS, value, at), at);
  }

  static Expression not(Expression value, Token at) {
    return Functions.join(Functions.ONE, Operator.MINUS, truth(value, at), at);
  }

  /** As in Python, this is the last operand where all the others are true. */
  static Expression and(List<Expression> operands, Token at) {
    List<Expression> factors = new ArrayList<>(operands);
    for (int i = 0; i + 1 < factors.size(); i++) {
      factors.set(i, truth(factors.get(i), at));
    }
    return Functions.join(factors, Operator.TIMES, at);
  }

  /** As in Python, this is the first operand that is true. */
  static Expression or(List<Expression> operands, Token at) {
    if (operands.size() == 1) {
      return operands.get(0);
    }
    if (operands.stream().allMatch(Logic::isBoolean)) {
      return Functions.call(Builtin.STEP, Functions.join(operands, Operator.PLUS, at), at);
    }
    // By halves, so that a long list makes no deep tree.
    Expression left = or(operands.subList(0, operands.size() / 2), at);
    Expression right = or(operands.subList(operands.size() / 2, operands.size()), at);
    return Functions.join(left, Operator.PLUS, and(List.of(not(left, at), right), at), at);
  }

  static Expression choice(Expression condition, Expression then, Expression otherwise, Token at) {
    return Functions.join(
        and(List.of(condition, then), at),
        Operator.PLUS,
        and(List.of(not(condition, at), otherwise), at),
        at);
  }
}
