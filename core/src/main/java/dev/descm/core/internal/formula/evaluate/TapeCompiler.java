package dev.descm.core.internal.formula.evaluate;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.formula.parse.Builtin;
import dev.descm.core.internal.formula.parse.Expression;
import dev.descm.core.internal.formula.parse.Expression.Step;
import dev.descm.core.internal.formula.parse.Formula;
import dev.descm.core.internal.numbers.Rationals;
import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reduces a formula, with values for its parameters, to the operations of a tape. */
public final class TapeCompiler {
  /** Far beyond doubles, yet small enough that the exact power of ten is cheap. */
  private static final int MOST_DECADES = 5000;

  private final Formula formula;
  private final List<BigDecimal> values;
  private final TapeBuilder tape = new TapeBuilder();
  private final Jumps jumps = new Jumps(tape);

  private TapeCompiler(Formula formula, List<BigDecimal> values) {
    this.formula = formula;
    this.values = values;
  }

  public static Tape compile(Formula formula, List<BigDecimal> values) {
    TapeCompiler compiler = new TapeCompiler(formula, values);
    return compiler.tape.build(compiler.node(formula.root()));
  }

  private int node(Expression expression) {
    if (expression instanceof Expression.Chain chain) {
      int value = node(chain.first());
      for (Step step : chain.steps()) {
        value = combine(value, step, node(step.operand()));
      }
      return value;
    }
    if (expression instanceof Expression.Call call) {
      int value = node(call.arguments().get(0));
      if (call.function() == Builtin.MOD) {
        int period = node(call.arguments().get(1));
        return tape.multiply(period, jumps.fractionalPart(tape.divide(value, period)));
      }
      for (Expression further : call.arguments().subList(1, call.arguments().size())) {
        value =
            call.function() == Builtin.MAX
                ? tape.max(value, node(further))
                : tape.negate(tape.max(tape.negate(value), tape.negate(node(further))));
      }
      return call(call.function(), value);
    }
    if (expression instanceof Expression.Chebyshev call) {
      return chebyshev(call.order(), node(call.argument()));
    }
    if (expression instanceof Expression.Negation negation) {
      return tape.negate(node(negation.operand()));
    }
    if (expression instanceof Expression.Literal literal) {
      return decimal(literal.value());
    }
    if (expression instanceof Expression.Parameter parameter) {
      return decimal(values.get(parameter.index()));
    }
    return expression instanceof Expression.Pi ? tape.pi() : tape.x();
  }

  private int combine(int left, Step step, int right) {
    try {
      return switch (step.operator()) {
        case PLUS -> tape.add(left, right);
        case MINUS -> tape.subtract(left, right);
        case TIMES -> tape.multiply(left, right);
        case DIVIDE -> tape.divide(left, right);
        case POWER -> jumps.raise(left, right);
      };
    } catch (InvalidInputException e) {
      throw formula.errorAt(step.offset(), String.valueOf(e.getMessage()));
    }
  }

  private int decimal(BigDecimal value) {
    if (Math.abs((long) value.scale()) > MOST_DECADES) {
      throw new InvalidInputException("a number is out of range: the limit is 1e" + MOST_DECADES);
    }
    return tape.rational(Rationals.exact(value));
  }

  /**
   * By doubling, under which bounds on an interval grow as the order squared, not exponentially.
   */
  private int chebyshev(int order, int argument) {
    int one = tape.whole(1);
    int current = one;
    int following = argument;
    for (int bit = Integer.highestOneBit(order); bit > 0; bit >>= 1) {
      int between = twiceProductLess(current, following, argument);
      boolean odd = (order & bit) != 0;
      int doubled =
          odd
              ? twiceProductLess(following, following, one)
              : twiceProductLess(current, current, one);
      current = odd ? between : doubled;
      following = odd ? doubled : between;
    }
    return current;
  }

  private int twiceProductLess(int a, int b, int less) {
    return tape.subtract(tape.multiply(tape.whole(2), tape.multiply(a, b)), less);
  }

  private int call(Builtin function, int a) {
    return switch (function) {
      case MIN, MAX, MOD -> a;
      case CEIL -> tape.negate(call(Builtin.FLOOR, tape.negate(a)));
      case STEP -> jumps.step(a);
      case FLOOR -> jumps.floor(a);
      case EXP, LOG, ABS, SIN, COS, SINH, COSH, TANH, ASIN, ATAN, ASINH, ERF ->
          tape.apply(Op.valueOf(function.name()), a);
      case LOG10 -> tape.divide(call(Builtin.LOG, a), call(Builtin.LOG, tape.whole(10)));
      case LOG2 -> tape.divide(call(Builtin.LOG, a), call(Builtin.LOG, tape.whole(2)));
      case SQRT -> root(a, 2);
      case CBRT -> tape.multiply(call(Builtin.SIGN, a), root(call(Builtin.ABS, a), 3));
      case SIGN -> tape.subtract(call(Builtin.STEP, a), call(Builtin.STEP, tape.negate(a)));
      case TAN -> tape.divide(call(Builtin.SIN, a), call(Builtin.COS, a));
      case COT -> tape.divide(call(Builtin.COS, a), call(Builtin.SIN, a));
      case SEC -> tape.reciprocal(call(Builtin.COS, a));
      case CSC -> tape.reciprocal(call(Builtin.SIN, a));
      case COTH -> tape.reciprocal(call(Builtin.TANH, a));
      case SECH -> tape.reciprocal(call(Builtin.COSH, a));
      case CSCH -> tape.reciprocal(call(Builtin.SINH, a));
      case ACOS -> tape.subtract(half(tape.pi()), call(Builtin.ASIN, a));
      case ACOT -> call(Builtin.ATAN, tape.reciprocal(a));
      case ASEC -> call(Builtin.ACOS, tape.reciprocal(a));
      case ACSC -> call(Builtin.ASIN, tape.reciprocal(a));
      case ACOSH ->
          call(
              Builtin.ASINH,
              tape.multiply(
                  root(tape.add(a, tape.whole(-1)), 2), root(tape.add(a, tape.whole(1)), 2)));
      case ATANH ->
          half(
              call(
                  Builtin.LOG,
                  tape.divide(tape.add(tape.whole(1), a), tape.subtract(tape.whole(1), a))));
      case ACOTH -> call(Builtin.ATANH, tape.reciprocal(a));
      case ASECH -> call(Builtin.ACOSH, tape.reciprocal(a));
      case ACSCH -> call(Builtin.ASINH, tape.reciprocal(a));
      case ERFC -> tape.subtract(tape.whole(1), call(Builtin.ERF, a));
    };
  }

  private int root(int a, int order) {
    return tape.raise(a, tape.rational(BigFraction.of(1, order)));
  }

  private int half(int a) {
    return tape.divide(a, tape.whole(2));
  }
}
