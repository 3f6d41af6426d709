package dev.descm.core.internal.formula.parse;

import static dev.descm.core.internal.formula.parse.Functions.join;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.formula.parse.Expression.Operator;
import dev.descm.core.internal.formula.parse.Token.Kind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The part of the {@link Parser} that reads a function or a fraction, with its arguments. */
final class Calls {
  private static final Expression ZERO = new Expression.Literal(BigDecimal.ZERO, 0);

  private final Parser parser;
  private final Tokens tokens;
  private final FormulaText formula;
  private final Dialect dialect;
  private final Functions functions;

  Calls(Parser parser, Tokens tokens, FormulaText formula, Dialect dialect) {
    this.parser = parser;
    this.tokens = tokens;
    this.formula = formula;
    this.dialect = dialect;
    this.functions = new Functions(formula, dialect);
  }

  Expression call(Token name) {
    String function = Functions.standard(name.text());
    if (function.equals("piecewise") && tokens.peek().text().equals("[")) {
      return piecewise(tokens.take());
    }
    // Behind a module's name it is NumPy's, and otherwise it may be MATLAB's.
    if (function.equals("square") && formula.text().startsWith("square", name.offset())) {
      if (dialect == Dialect.MATLAB) {
        throw formula.errorAt(
            name.offset(),
            "square is ambiguous; write x^2, or sign(sin(x)) for MATLAB's square wave");
      }
      parser.doubt(Ambiguity.SQUARE);
    }
    if (function.equals("sqrt") && dialect == Dialect.LATEX) {
      Expression order = tokens.peek().text().equals("[") ? parser.atom() : null;
      Expression under = latexArgument();
      return order == null
          ? Functions.call(Builtin.SQRT, under, name)
          : order instanceof Expression.Literal three
                  && three.value().compareTo(BigDecimal.valueOf(3)) == 0
              ? Functions.call(Builtin.CBRT, under, name)
              : join(
                  under, Operator.POWER, join(Functions.ONE, Operator.DIVIDE, order, name), name);
    }
    Expression exponent = tokens.takes(Kind.POWER) ? exponentOf(name) : null;
    Expression value =
        functions.call(
            name,
            tokens.peek().kind() == Kind.OPEN
                ? bracketedArguments(name)
                : List.of(bareArgument(name)));
    return exponent == null ? value : join(value, Operator.POWER, exponent, name);
  }

  private Expression exponentOf(Token name) {
    boolean negative = tokens.takes(Kind.MINUS);
    Expression exponent =
        dialect == Dialect.LATEX ? latexArgument() : parser.number(takeNumber(name));
    exponent = negative ? new Expression.Negation(exponent) : exponent;
    if (exponent instanceof Expression.Negation negation
        && negation.operand() instanceof Expression.Literal one
        && one.value().compareTo(BigDecimal.ONE) == 0) {
      throw formula.errorAt(
          name.offset(),
          "f^-1(x) is ambiguous; write 1/" + name.text() + "(x) or arc" + name.text() + "(x)");
    }
    return exponent;
  }

  private Token takeNumber(Token name) {
    Token open = tokens.peek().kind() == Kind.OPEN ? tokens.take() : null;
    Token number = tokens.take();
    if (number.kind() != Kind.NUMBER) {
      throw formula.errorAt(name.offset(), "write the power last, as in " + name.text() + "(x)^n");
    }
    if (open != null) {
      tokens.close(open);
    }
    return number;
  }

  /**
   * Braces do not show once they are typeset, so that {@code \sin{x}^2} looks like the sine of a
   * square.
   */
  private List<Expression> bracketedArguments(Token name) {
    boolean isBraced = tokens.peek().text().equals("{") && tokens.at(1).kind() != Kind.OPEN;
    int variablesBefore = parser.variablesSeen();
    List<Expression> arguments = parser.bracketed(tokens.take(), true);
    if (isBraced && tokens.peek().kind() == Kind.POWER) {
      throw ambiguous(name, "^b");
    }
    if (isBraced && parser.variablesSeen() == variablesBefore && continuesArgument(false)) {
      throw ambiguous(name, "*b");
    }
    return arguments;
  }

  /**
   * In {@code \cos 2\pi x} the factors up to the variable. What follows must be set off from them.
   */
  private Expression bareArgument(Token name) {
    int variablesBefore = parser.variablesSeen();
    List<Expression> factors = new ArrayList<>(List.of(parser.signed()));
    while (parser.variablesSeen() == variablesBefore
        && continuesArgument(false)
        && tokens.peek().kind() != Kind.OPEN
        && !tokens.followsSpace()) {
      factors.add(parser.signed());
    }
    boolean varies = parser.variablesSeen() > variablesBefore;
    if (tokens.peek().kind() == Kind.DIVIDE) {
      throw ambiguous(name, "/b");
    }
    boolean runsOn =
        varies
            ? continuesArgument(true) && !tokens.followsSpace()
            : continuesArgument(false) || tokens.peek().kind() == Kind.TIMES;
    if (runsOn || (factors.size() > 1 && name.text().equals("sqrt"))) {
      throw ambiguous(name, "*b");
    }
    return Functions.join(factors, Operator.TIMES, name);
  }

  /**
   * Another function ends an argument, but a root can be a coefficient, as in {@code \cos
   * 2\sqrt{3}x}.
   */
  private boolean continuesArgument(boolean varies) {
    return tokens.peek().kind() == Kind.FUNCTION
        ? !varies && tokens.peek().text().equals("sqrt")
        : parser.startsFactor();
  }

  private InvalidInputException ambiguous(Token name, String rest) {
    return formula.errorAt(
        name.offset(),
        "without brackets this is ambiguous; write "
            + name.text()
            + "(a"
            + rest
            + ") or "
            + name.text()
            + "(a)"
            + rest);
  }

  /** Mathematica's, in which the first condition that holds wins. */
  private Expression piecewise(Token open) {
    List<List<Expression>> cases = new ArrayList<>();
    Token list = tokens.take();
    do {
      tokens.descend();
      List<Expression> pair =
          list.text().equals("{") && tokens.peek().text().equals("{")
              ? parser.bracketed(tokens.take(), true)
              : List.of();
      if (pair.size() != 2) {
        throw formula.errorAt(open.offset(), "write Piecewise[{{value, condition}, ...}, default]");
      }
      cases.add(0, pair);
    } while (tokens.takes(Kind.COMMA));
    tokens.close(list);
    Expression value = tokens.takes(Kind.COMMA) ? parser.whole() : ZERO;
    tokens.close(open);
    tokens.ascend(cases.size());
    for (List<Expression> pair : cases) {
      value = Logic.choice(pair.get(1), pair.get(0), value, open);
    }
    return value;
  }

  Expression fraction(Token command) {
    boolean followsWhole = tokens.isWhole(-2) && tokens.at(-3).kind() != Kind.POWER;
    Expression numerator = latexArgument();
    Expression denominator = latexArgument();
    if (followsWhole
        && numerator instanceof Expression.Literal
        && denominator instanceof Expression.Literal) {
      throw formula.errorAt(
          command.offset(), "a mixed number could be a sum or a product; write + or *");
    }
    return join(numerator, Operator.DIVIDE, denominator, command);
  }

  /** Without braces it is one character, as in {@code \frac12}. */
  private Expression latexArgument() {
    if (tokens.isWhole(0) && tokens.peek().text().length() > 1) {
      return parser.number(tokens.takeDigit());
    }
    tokens.descend();
    Expression argument = parser.atom();
    tokens.ascend(1);
    return argument;
  }
}
