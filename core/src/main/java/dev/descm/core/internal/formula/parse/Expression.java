package dev.descm.core.internal.formula.parse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A parsed formula. An offset is the place in its text to blame for an error. */
public sealed interface Expression {
  /** An exact decimal. */
  record Literal(BigDecimal value, int offset) implements Expression {}

  record Variable() implements Expression {}

  record Pi() implements Expression {}

  record Call(Builtin function, List<Expression> arguments, int offset) implements Expression {}

  record Parameter(int index) implements Expression {}

  /** Operations applied from left to right. A list, so that a long sum needs no deep stack. */
  record Chain(Expression first, List<Step> steps) implements Expression {}

  record Negation(Expression operand) implements Expression {}

  /** The Chebyshev polynomial of the first kind. */
  record Chebyshev(int order, Expression argument, int offset) implements Expression {}

  record Step(Operator operator, Expression operand, int offset) {}

  enum Operator {
    PLUS,
    MINUS,
    TIMES,
    DIVIDE,
    POWER
  }

  /** What is left of a budget after one is taken for each node; negative once it runs out. */
  default int nodesLeftOf(int budget) {
    List<Expression> operands = new ArrayList<>();
    if (this instanceof Chain chain) {
      operands.add(chain.first());
      chain.steps().forEach(step -> operands.add(step.operand()));
    } else if (this instanceof Call call) {
      operands.addAll(call.arguments());
    } else if (this instanceof Negation negation) {
      operands.add(negation.operand());
    } else if (this instanceof Chebyshev call) {
      operands.add(call.argument());
    }
    int left = budget - 1;
    for (int i = 0; i < operands.size() && left >= 0; i++) {
      left = operands.get(i).nodesLeftOf(left);
    }
    return left;
  }

  static Expression chain(Expression first, List<Step> steps) {
    return steps.isEmpty() ? first : new Chain(first, List.copyOf(steps));
  }
}
