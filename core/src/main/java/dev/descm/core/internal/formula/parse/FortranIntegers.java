package dev.descm.core.internal.formula.parse;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.formula.parse.Expression.Step;
import java.math.BigInteger;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Refuses arithmetic on whole numbers that Fortran would cut to a whole number, such as {@code 1/2}
 * or {@code 10**(-3)}.
 */
final class FortranIntegers {
  /** Fortran's own integers have overflowed long before. */
  private static final int MOST_BITS = 128;

  private final FormulaText formula;

  /** The numbers that are written without a point or an exponent. */
  private final Set<Expression> integers = Collections.newSetFromMap(new IdentityHashMap<>());

  FortranIntegers(FormulaText formula) {
    this.formula = formula;
  }

  void add(Expression literal) {
    integers.add(literal);
  }

  /** The value, if it is of Fortran's integer type. */
  @Nullable BigInteger check(Expression expression) {
    if (expression instanceof Expression.Chain chain) {
      BigInteger value = check(chain.first());
      for (Step step : chain.steps()) {
        BigInteger operand = check(step.operand());
        value =
            value == null
                    || operand == null
                    || Math.max(value.bitLength(), operand.bitLength()) > MOST_BITS
                ? null
                : apply(value, step, operand);
      }
      return value;
    }
    if (expression instanceof Expression.Negation negation) {
      BigInteger operand = check(negation.operand());
      return operand == null ? null : operand.negate();
    }
    if (expression instanceof Expression.Call call) {
      call.arguments().forEach(this::check);
    }
    return expression instanceof Expression.Literal literal && integers.contains(literal)
        ? literal.value().toBigInteger()
        : null;
  }

  private @Nullable BigInteger apply(BigInteger left, Step step, BigInteger right) {
    return switch (step.operator()) {
      case PLUS -> left.add(right);
      case MINUS -> left.subtract(right);
      case TIMES -> left.multiply(right);
      case DIVIDE -> {
        if (right.signum() != 0 && left.remainder(right).signum() != 0) {
          throw cut(step, left + "/" + right, left.divide(right), left + "/" + right + ".0");
        }
        yield right.signum() == 0 ? null : left.divide(right);
      }
      case POWER -> {
        if (right.signum() < 0 && left.abs().compareTo(BigInteger.ONE) > 0) {
          throw cut(
              step, left + "**(" + right + ")", BigInteger.ZERO, left + ".0**(" + right + ")");
        }
        yield right.signum() < 0 || right.doubleValue() > MOST_BITS
            ? null
            : left.pow(right.intValue());
      }
    };
  }

  private InvalidInputException cut(Step step, String written, BigInteger result, String real) {
    return formula.errorAt(
        step.offset(),
        written
            + " is "
            + result
            + " in Fortran, and a fraction elsewhere; write that, or "
            + real);
  }
}
