package dev.descm.core.internal.formula;

import static dev.descm.core.internal.formula.Functions.join;

import dev.descm.core.internal.formula.Expression.Operator;
import dev.descm.core.internal.formula.Token.Kind;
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
                ? parser.bracketed(tokens.take(), true)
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

  /** In {@code \cos 2\pi x} the factors up to the next function or operator. */
  private Expression bareArgument(Token name) {
    List<Expression> factors = new ArrayList<>(List.of(parser.signed()));
    while (parser.startsFactor()
        && tokens.peek().kind() != Kind.FUNCTION
        && tokens.peek().kind() != Kind.OPEN) {
      factors.add(parser.signed());
    }
    boolean isRootOfProduct = factors.size() > 1 && name.text().equals("sqrt");
    if (tokens.peek().kind() == Kind.DIVIDE
        || tokens.peek().kind() == Kind.OPEN
        || isRootOfProduct) {
      String rest = tokens.peek().kind() == Kind.DIVIDE ? "/b" : "*b";
      throw formula.errorAt(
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
    return Functions.join(factors, Operator.TIMES, name);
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
