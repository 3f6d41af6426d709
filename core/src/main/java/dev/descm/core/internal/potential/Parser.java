package dev.descm.core.internal.potential;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.potential.Term.Known;
import dev.descm.core.internal.potential.Term.Step;
import dev.descm.core.internal.potential.Token.Kind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Recursive descent over this grammar, where a missing operator multiplies.
 *
 * <pre>
 * sum     = product { ("+" | "-") product }
 * product = signed { ["*" | "/"] signed }
 * signed  = { "+" | "-" } atom [ "^" signed ]
 * atom    = number | "x" | parameter | "T" digits "(" sum ")" | "(" sum ")"
 * </pre>
 */
final class Parser {
  private static final List<String> FUNCTIONS =
      List.of("sin", "cos", "tan", "exp", "log", "ln", "sqrt", "abs", "sinh", "cosh", "tanh");

  private final FormulaText formula;
  private final List<String> parameters;
  private final List<Token> tokens;
  private final boolean[] used;
  private int next;
  private int depth;
  private int variablesSeen;

  Parser(FormulaText formula, List<String> parameters) {
    this.formula = formula;
    this.parameters = parameters;
    this.tokens = Lexer.tokens(formula, parameters);
    this.used = new boolean[parameters.size()];
  }

  Term parse() {
    Term whole = sum();
    if (peek().kind() != Kind.END) {
      throw formula.errorAt(peek().offset(), "'" + peek().text() + "' closes no bracket");
    }
    return whole;
  }

  static boolean isFunction(String name) {
    return FUNCTIONS.contains(name) || isChebyshev(name);
  }

  private static boolean isChebyshev(String name) {
    return name.matches("T_?[0-9]{1,9}");
  }

  boolean used(int parameter) {
    return used[parameter];
  }

  private Term sum() {
    Term first = product();
    List<Step> steps = new ArrayList<>();
    while (peek().kind() == Kind.PLUS || peek().kind() == Kind.MINUS) {
      Token sign = take();
      steps.add(
          step(sign.kind() == Kind.PLUS ? Polynomial::plus : Parser::subtract, product(), sign));
    }
    return Term.chain(first, steps);
  }

  private Term product() {
    Term first = signed();
    List<Step> steps = new ArrayList<>();
    boolean afterDivisor = false;
    while (true) {
      Token token = peek();
      switch (token.kind()) {
        case TIMES, DIVIDE -> {
          afterDivisor = take().kind() == Kind.DIVIDE;
          steps.add(step(afterDivisor ? Parser::divide : Polynomial::times, signed(), token));
        }
        case NAME, OPEN -> {
          int variablesBefore = variablesSeen;
          steps.add(step(Polynomial::times, signed(), token));
          // 1/2x has one polynomial reading, but 1/2m has two.
          if (afterDivisor && variablesSeen == variablesBefore) {
            throw formula.errorAt(token.offset(), "a/bc is ambiguous; write (a/b)*c or a/(b*c)");
          }
          afterDivisor = false;
        }
        case NUMBER ->
            throw formula.errorAt(token.offset(), "an operator is missing before " + token.text());
        default -> {
          return Term.chain(first, steps);
        }
      }
    }
  }

  private Term signed() {
    Token start = peek();
    if (depth++ > Formula.MAX_NESTING) {
      throw formula.errorAt(
          start.offset(),
          "brackets and powers nest deeper than the limit of " + Formula.MAX_NESTING);
    }
    boolean negative = false;
    while (peek().kind() == Kind.PLUS || peek().kind() == Kind.MINUS) {
      negative ^= take().kind() == Kind.MINUS;
    }
    Term base = atom();
    List<Step> steps = new ArrayList<>();
    if (peek().kind() == Kind.POWER) {
      Token caret = take();
      steps.add(step(Parser::raise, signed(), caret));
    }
    if (negative) {
      steps.add(Step.unary(Polynomial::negate, formula, start.offset()));
    }
    depth--;
    return Term.chain(base, steps);
  }

  private Term atom() {
    Token token = take();
    return switch (token.kind()) {
      case NUMBER -> number(token);
      case NAME -> name(token);
      case OPEN -> bracketed(token);
      case END ->
          throw formula.errorAt(
              token.offset(), "the formula ends where a number, x or ( should follow");
      default ->
          throw formula.errorAt(
              token.offset(), "expected a number, x or (, not '" + token.text() + "'");
    };
  }

  private Term number(Token token) {
    try {
      return new Known(Polynomial.constant(new BigDecimal(token.text())));
    } catch (NumberFormatException e) {
      throw formula.errorAt(token.offset(), "the number's exponent is out of range");
    } catch (InvalidInputException e) {
      throw formula.errorAt(token.offset(), String.valueOf(e.getMessage()));
    }
  }

  private Term bracketed(Token open) {
    Term inside = sum();
    String close = String.valueOf(")]}".charAt("([{".indexOf(open.text())));
    if (!take().text().equals(close)) {
      throw formula.errorAt(open.offset(), "this " + open.text() + " has no matching " + close);
    }
    return inside;
  }

  private Term name(Token token) {
    String name = token.text();
    int parameter = parameters.indexOf(name);
    if (parameter >= 0) {
      used[parameter] = true;
      return new Term.Parameter(parameter);
    }
    if (name.equalsIgnoreCase("x")) {
      variablesSeen++;
      return new Known(Polynomial.X);
    }
    if (isChebyshev(name) && peek().kind() == Kind.OPEN) {
      int order = Integer.parseInt(name.substring(name.charAt(1) == '_' ? 2 : 1));
      Step chebyshev = Step.unary(argument -> argument.chebyshev(order), formula, token.offset());
      return Term.chain(bracketed(take()), List.of(chebyshev));
    }
    throw formula.errorAt(token.offset(), whyUnknown(name));
  }

  private String whyUnknown(String name) {
    if (FUNCTIONS.contains(name)) {
      return name + " is not a polynomial; only sums, products and whole powers of x are supported";
    }
    String shown = name.length() > 30 ? name.substring(0, 30) + "..." : name;
    String hint;
    if (name.matches("x[0-9]+")) {
      hint = "for a power write x^" + shown.substring(1);
    } else if (name.endsWith("x") && parameters.contains(name.substring(0, name.length() - 1))) {
      hint = "put * before x";
    } else {
      hint = "a formula may use x, numbers and Chebyshev polynomials such as T20(x)";
      hint += parameters.isEmpty() ? "" : ", and the parameters " + String.join(", ", parameters);
    }
    return "unknown name '" + shown + "'; " + hint;
  }

  private static Polynomial subtract(Polynomial left, Polynomial right) {
    return left.plus(right.negate());
  }

  private static Polynomial divide(Polynomial dividend, Polynomial divisor) {
    if (divisor.degree() > 0) {
      throw new InvalidInputException("dividing by x is not a polynomial operation");
    }
    if (divisor.numerator(0).signum() == 0) {
      throw new InvalidInputException("division by zero");
    }
    return dividend.times(Polynomial.constant(divisor.coefficient(0).reciprocal()));
  }

  private static Polynomial raise(Polynomial base, Polynomial exponent) {
    BigInteger[] whole = exponent.numerator(0).divideAndRemainder(exponent.denominator());
    if (exponent.degree() > 0 || whole[1].signum() != 0) {
      throw new InvalidInputException("not a polynomial: an exponent must be a whole number");
    }
    if (whole[0].signum() < 0 && base.degree() > 0) {
      throw new InvalidInputException("not a polynomial: x has a negative power");
    }
    if (whole[0].abs().bitLength() >= Integer.SIZE) {
      throw new InvalidInputException(
          "the exponent is too large; the degree limit is " + Polynomial.MAX_DEGREE);
    }
    Polynomial power = base.pow(whole[0].abs().intValueExact());
    return whole[0].signum() < 0 ? divide(Polynomial.constant(BigFraction.ONE), power) : power;
  }

  private Step step(BinaryOperator<Polynomial> operation, Term operand, Token operator) {
    return new Step(operation, operand, formula, operator.offset());
  }

  private Token peek() {
    return tokens.get(next);
  }

  private Token take() {
    Token token = peek();
    next = Math.min(next + 1, tokens.size() - 1);
    return token;
  }
}
