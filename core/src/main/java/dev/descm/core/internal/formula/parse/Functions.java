package dev.descm.core.internal.formula.parse;

import dev.descm.core.internal.formula.parse.Expression.Operator;
import dev.descm.core.internal.formula.parse.Expression.Step;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The functions of each language, written in terms of the {@link Builtin} ones. */
final class Functions {
  static final String NORMALISED_SINC = "normalisedsinc";
  static final Expression ONE = new Expression.Literal(BigDecimal.ONE, 0);

  private static final Expression HALF = new Expression.Literal(new BigDecimal("0.5"), 0);
  private static final Pattern FORTRAN_PREFIX =
      Pattern.compile("[da](log|log10)|d(exp|sqrt|abs|erfc?|a?(?:sin|cos|tan)h?)|[da](min|max)1");
  private static final Map<String, String> SYNONYMS =
      Map.ofEntries(
          Map.entry("fabs", "abs"),
          Map.entry("absolute", "abs"),
          Map.entry("sgn", "sign"),
          Map.entry("ceiling", "ceil"),
          Map.entry("modulo", "mod"),
          Map.entry("maximum", "max"),
          Map.entry("minimum", "min"),
          Map.entry("fmax", "max"),
          Map.entry("fmin", "min"),
          Map.entry("heavisidetheta", "step"),
          Map.entry("power", "pow"),
          Map.entry("if", "where"),
          Map.entry("ifelse", "where"),
          Map.entry("cosec", "csc"),
          Map.entry("cuberoot", "cbrt"));
  private static final Set<String> DERIVED =
      Set.of(
          "pow",
          "square",
          "where",
          "boole",
          "heaviside",
          "unitstep",
          "expm1",
          "log1p",
          "sinc",
          NORMALISED_SINC,
          "piecewise");

  private final FormulaText formula;
  private final Dialect dialect;

  Functions(FormulaText formula, Dialect dialect) {
    this.formula = formula;
    this.dialect = dialect;
  }

  static String standard(String name) {
    String lower = name.toLowerCase(Locale.ROOT).replace("_", "");
    Matcher prefixed = FORTRAN_PREFIX.matcher(lower);
    return prefixed.matches()
        ? lower.substring(1).replaceFirst("(?<=min|max)1", "")
        : SYNONYMS.getOrDefault(lower, lower);
  }

  static boolean isFunction(String name) {
    return isChebyshev(name)
        || DERIVED.contains(standard(name))
        || Builtin.named(standard(name)) != null;
  }

  private static boolean isChebyshev(String name) {
    return name.startsWith("T") && name.matches("T_?[0-9]{1,9}");
  }

  Expression call(Token name, List<Expression> arguments) {
    String function = standard(name.text());
    Expression first = arguments.get(0);
    Expression last = arguments.get(arguments.size() - 1);
    Builtin builtin = Builtin.named(function);
    if (builtin != null && builtin.takesSeveral()) {
      if (arguments.size() < 2) {
        throw formula.errorAt(name.offset(), name.text() + " takes two arguments or more");
      }
      return new Expression.Call(builtin, arguments, name.offset());
    }
    if (builtin == Builtin.LOG && arguments.size() == 2) {
      return logarithm(name, first, last);
    }
    int count =
        function.equals("where")
            ? 3
            : function.equals("pow")
                    || builtin == Builtin.MOD
                    || (function.equals("heaviside") && arguments.size() == 2)
                ? 2
                : 1;
    if (arguments.size() != count) {
      throw formula.errorAt(
          name.offset(),
          name.text()
              + " takes "
              + (count == 1
                  ? "one argument; write decimals with a point, as in 0.5"
                  : count + " arguments"));
    }
    if (function.equals("mod")
        && name.text().length() == 3
        && (dialect == Dialect.FORTRAN || name.text().equals("MOD"))) {
      throw formula.errorAt(
          name.offset(),
          "MOD(a, b) has the sign of a in Fortran, and of b elsewhere; write sign(a)*modulo(abs(a), abs(b)) or modulo(a, b)");
    }
    if (builtin != null) {
      return new Expression.Call(builtin, arguments, name.offset());
    }
    return switch (function) {
      case "pow" -> join(first, Operator.POWER, last, name);
      case "square" ->
          join(first, Operator.POWER, new Expression.Literal(BigDecimal.valueOf(2), 0), name);
      case "where" -> Logic.choice(first, arguments.get(1), last, name);
      case "boole" -> Logic.truth(first, name);
      case "heaviside" -> heaviside(first, count == 2 ? last : HALF, name);
      case "unitstep" -> unitStep(first, name);
      case "expm1" -> join(call(Builtin.EXP, first, name), Operator.MINUS, ONE, name);
      case "log1p" -> call(Builtin.LOG, join(ONE, Operator.PLUS, first, name), name);
      case NORMALISED_SINC -> sinc(join(new Expression.Pi(), Operator.TIMES, first, name), name);
      case "sinc" -> {
        if (!name.text().equals("Sinc")) {
          throw formula.errorAt(
              name.offset(), "sinc is ambiguous; write sin(x)/x or sin(pi*x)/(pi*x)");
        }
        yield sinc(first, name);
      }
      case "piecewise" ->
          throw formula.errorAt(
              name.offset(), "write Piecewise[{{value, condition}, ...}, default]");
      default ->
          new Expression.Chebyshev(Integer.parseInt(function.substring(1)), first, name.offset());
    };
  }

  private Expression logarithm(Token name, Expression first, Expression last) {
    boolean python = formula.text().startsWith("math.", name.offset());
    if (dialect != Dialect.MATHEMATICA && !python) {
      throw formula.errorAt(
          name.offset(), "log(a, b) is ambiguous; write log(a)/log(b) or log(b)/log(a)");
    }
    return join(
        call(Builtin.LOG, python ? first : last, name),
        Operator.DIVIDE,
        call(Builtin.LOG, python ? last : first, name),
        name);
  }

  /** A step that is 1 at 0. */
  private static Expression unitStep(Expression argument, Token name) {
    return Logic.not(call(Builtin.STEP, new Expression.Negation(argument), name), name);
  }

  /** A step with a given value at 0, which matters where the argument stays 0. */
  private static Expression heaviside(Expression argument, Expression atZero, Token name) {
    Expression step = call(Builtin.STEP, argument, name);
    Expression isZero = join(unitStep(argument, name), Operator.MINUS, step, name);
    return join(step, Operator.PLUS, join(atZero, Operator.TIMES, isZero, name), name);
  }

  private static Expression sinc(Expression argument, Token name) {
    return join(call(Builtin.SIN, argument, name), Operator.DIVIDE, argument, name);
  }

  static Expression call(Builtin function, Expression argument, Token at) {
    return new Expression.Call(function, List.of(argument), at.offset());
  }

  static Expression join(Expression left, Operator operator, Expression right, Token at) {
    return Expression.chain(left, List.of(new Step(operator, right, at.offset())));
  }

  static Expression join(List<Expression> operands, Operator operator, Token at) {
    return Expression.chain(
        operands.get(0),
        operands.stream()
            .skip(1)
            .map(operand -> new Step(operator, operand, at.offset()))
            .toList());
  }
}
