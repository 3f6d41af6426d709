package dev.descm.core.internal.formula.evaluate;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.formula.parse.Expression;
import dev.descm.core.internal.formula.parse.Expression.Operator;
import dev.descm.core.internal.formula.parse.Expression.Step;
import dev.descm.core.internal.formula.parse.Formula;
import dev.descm.core.internal.numbers.Polynomial;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A formula read as an exact polynomial. Its parts that have no parameters are expanded once.
 * Reading and expanding can each throw {@link NotPolynomial}.
 */
public final class PolynomialReading {
  private final Formula formula;
  private final Part whole;

  private interface Part {
    Polynomial expand(List<Polynomial> parameters);
  }

  private record Known(Polynomial value) implements Part {
    @Override
    public Polynomial expand(List<Polynomial> parameters) {
      return value;
    }
  }

  public PolynomialReading(Formula formula) {
    this.formula = formula;
    this.whole = read(formula.root());
  }

  /** Expands a formula that has no parameters. */
  public static Polynomial of(String text) {
    return new PolynomialReading(Formula.parse(text, List.of())).expand(List.of());
  }

  /** The polynomial for these values, given in the order of the parameters. */
  public Polynomial expand(List<BigDecimal> values) {
    List<Polynomial> constants = new ArrayList<>(values.size());
    for (BigDecimal value : values) {
      constants.add(Polynomial.constant(value));
    }
    return whole.expand(constants);
  }

  private Part read(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      return new Known(blaming(literal.offset(), () -> Polynomial.constant(literal.value())));
    }
    if (expression instanceof Expression.Parameter parameter) {
      return parameters -> parameters.get(parameter.index());
    }
    if (expression instanceof Expression.Negation negation) {
      return mapped(read(negation.operand()), Polynomial::negate);
    }
    if (expression instanceof Expression.Chebyshev call) {
      return mapped(
          read(call.argument()),
          argument -> blaming(call.offset(), () -> argument.chebyshev(call.order())));
    }
    if (expression instanceof Expression.Call || expression instanceof Expression.Pi) {
      throw new NotPolynomial();
    }
    return expression instanceof Expression.Chain chain ? read(chain) : new Known(Polynomial.X);
  }

  private Part read(Expression.Chain chain) {
    List<Part> parts = new ArrayList<>(List.of(read(chain.first())));
    for (Step step : chain.steps()) {
      parts.add(read(step.operand()));
    }
    Part folded =
        parameters -> {
          Polynomial value = parts.get(0).expand(parameters);
          for (int i = 1; i < parts.size(); i++) {
            Step step = chain.steps().get(i - 1);
            Polynomial left = value;
            Polynomial right = parts.get(i).expand(parameters);
            value = blaming(step.offset(), () -> apply(step.operator(), left, right));
          }
          return value;
        };
    return parts.stream().allMatch(Known.class::isInstance)
        ? new Known(folded.expand(List.of()))
        : folded;
  }

  private static Part mapped(Part part, UnaryOperator<Polynomial> operation) {
    return part instanceof Known known
        ? new Known(operation.apply(known.value()))
        : parameters -> operation.apply(part.expand(parameters));
  }

  private Polynomial blaming(int offset, Supplier<Polynomial> operation) {
    try {
      return operation.get();
    } catch (InvalidInputException e) {
      throw formula.errorAt(offset, String.valueOf(e.getMessage()));
    }
  }

  private static Polynomial apply(Operator operator, Polynomial left, Polynomial right) {
    return switch (operator) {
      case PLUS -> left.plus(right);
      case MINUS -> left.plus(right.negate());
      case TIMES -> left.times(right);
      case DIVIDE -> divide(left, right);
      case POWER -> raise(left, right);
    };
  }

  private static Polynomial divide(Polynomial dividend, Polynomial divisor) {
    if (divisor.degree() > 0) {
      throw new NotPolynomial();
    }
    if (divisor.numerator(0).signum() == 0) {
      throw new InvalidInputException("division by zero");
    }
    return dividend.times(Polynomial.constant(divisor.coefficient(0).reciprocal()));
  }

  private static Polynomial raise(Polynomial base, Polynomial exponent) {
    BigInteger[] whole = exponent.numerator(0).divideAndRemainder(exponent.denominator());
    if (exponent.degree() > 0 || whole[1].signum() != 0) {
      throw new NotPolynomial();
    }
    if (whole[0].signum() < 0 && base.degree() > 0) {
      throw new NotPolynomial();
    }
    if (whole[0].abs().bitLength() >= Integer.SIZE) {
      throw new InvalidInputException(
          "the exponent is too large; the degree limit is " + Polynomial.MAX_DEGREE);
    }
    Polynomial power = base.pow(whole[0].abs().intValueExact());
    return whole[0].signum() < 0 ? divide(Polynomial.constant(BigFraction.ONE), power) : power;
  }
}
