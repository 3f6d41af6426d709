package dev.descm.core.internal.formula.parse;

import static dev.descm.core.internal.formula.parse.Functions.join;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.internal.formula.parse.Expression.Operator;
import dev.descm.core.internal.formula.parse.Expression.Step;
import dev.descm.core.internal.formula.parse.Token.Kind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Recursive descent over this grammar, where a missing operator multiplies.
 *
 * <pre>
 * whole   = logic [ "if" logic "else" whole ]
 * logic   = test { ("and" | "or") test }
 * test    = sum { inequality sum }
 * sum     = product { ("+" | "-") product }
 * product = signed { ["*" | "/"] signed }
 * signed  = { "+" | "-" } atom [ "^" signed ]
 * atom    = number | name | call | "(" whole ")" | "|" sum "|" | fraction atom atom
 * call    = function [ "^" atom ] ( "(" whole { "," whole } ")" | signed { signed } )
 * </pre>
 */
final class Parser {

  private final FormulaText formula;
  private final Dialect dialect;
  private final Map<String, Expression> parameters;

  private final Tokens tokens;
  private final Set<Ambiguity> doubts = EnumSet.noneOf(Ambiguity.class);

  private final FortranIntegers integers;
  private int variablesSeen;
  private int comparisonsSeen;
  private boolean inBars;

  /** Whether a plain bar that was taken to close could have opened instead. */
  private boolean barMayHaveOpened;

  Parser(
      FormulaText formula,
      Dialect dialect,
      List<Token> tokens,
      Map<String, Expression> parameters) {
    this.formula = formula;
    this.dialect = dialect;
    this.parameters = parameters;
    this.integers = new FortranIntegers(formula);

    this.tokens = new Tokens(formula, tokens);
  }

  Expression parse() {
    Expression root = whole();
    if (tokens.peek().kind() != Kind.END) {
      throw tokens.misplaced(
          tokens.peek(),
          "'"
              + tokens.peek().text()
              + "' "
              + (tokens.peek().kind() == Kind.CLOSE ? "closes no bracket" : "is out of place"));
    }
    if (root.nodesLeftOf(Formula.MAX_NODES) < 0) {
      throw new InvalidInputException(
          Reason.UNREADABLE_FORMULA,
          "the formula has more than the limit of " + Formula.MAX_NODES + " operations",
          null);
    }
    if (dialect == Dialect.FORTRAN) {
      integers.check(root);
    }
    return root;
  }

  int variablesSeen() {
    return variablesSeen;
  }

  void doubt(Ambiguity doubt) {
    doubts.add(doubt);
  }

  Set<Ambiguity> doubts() {
    return doubts;
  }

  Expression whole() {
    Expression value = either();
    if (tokens.peek().kind() != Kind.IF) {
      return value;
    }
    Token word = tokens.take();
    Expression condition = either();
    if (tokens.take().kind() != Kind.ELSE) {
      throw formula.errorAt(word.offset(), "this if has no else");
    }
    tokens.descend();
    Expression otherwise = whole();
    tokens.ascend(1);
    return Logic.choice(condition, value, otherwise, word);
  }

  private Expression either() {
    return joined(Kind.OR, this::both);
  }

  private Expression both() {
    return joined(Kind.AND, this::test);
  }

  private Expression joined(Kind kind, Supplier<Expression> operand) {
    List<Expression> operands = new ArrayList<>(List.of(operand.get()));
    Token joint = tokens.peek();
    while (tokens.peek().kind() == kind) {
      joint = tokens.take();
      Expression left = operands.remove(operands.size() - 1);
      operands.addAll(List.of(operandOf(joint, left), operandOf(joint, operand.get())));
    }
    return kind == Kind.AND ? Logic.and(operands, joint) : Logic.or(operands, joint);
  }

  /** Between numbers the signs work on bits in Python, C and Julia, and on truth in MATLAB. */
  private Expression operandOf(Token joint, Expression value) {
    if (Character.isLetter(joint.text().charAt(0)) || Logic.isBoolean(value)) {
      return value;
    }
    if (dialect != Dialect.MATLAB) {
      throw formula.errorAt(
          joint.offset(),
          "a "
              + joint.text()
              + " b is ambiguous unless both are comparisons; write (abs(a)>0) for a number that is true unless it is 0");
    }
    return Logic.truth(value, joint);
  }

  /** An inequality is 1 where it holds and 0 elsewhere; {@code a < x < b} is two of them. */
  private Expression test() {
    Expression left = sum();
    List<Expression> tests = new ArrayList<>();
    while (tokens.peek().kind() == Kind.COMPARE) {
      Token sign = tokens.take();
      if (dialect == Dialect.MATLAB && !tests.isEmpty()) {
        throw formula.errorAt(
            sign.offset(), "a<x<b is ambiguous; write (a<x) & (x<b), or ((a<x)<b) as in MATLAB");
      }
      comparisonsSeen++;
      Expression right = sum();
      boolean strict = sign.text().length() == 1;
      Expression excess =
          sign.text().startsWith("<") == strict
              ? join(right, Operator.MINUS, left, sign)
              : join(left, Operator.MINUS, right, sign);
      Expression exceeds = Functions.call(Builtin.STEP, excess, sign);
      tests.add(strict ? exceeds : Logic.not(exceeds, sign));
      left = right;
    }
    return tests.isEmpty() ? left : Logic.and(tests, tokens.peek());
  }

  private Expression sum() {
    Expression first = product();
    List<Step> steps = new ArrayList<>();
    while (tokens.peek().kind() == Kind.PLUS || tokens.peek().kind() == Kind.MINUS) {
      Token sign = tokens.take();
      steps.add(step(sign.kind() == Kind.PLUS ? Operator.PLUS : Operator.MINUS, product(), sign));
    }
    return Expression.chain(first, steps);
  }

  private Expression product() {
    Expression first = signed();
    List<Step> steps = new ArrayList<>();
    boolean afterDivisor = false;
    boolean divisorVaries = false;
    while (true) {
      Token token = tokens.peek();
      int variablesBefore = variablesSeen;
      if (token.kind() == Kind.TIMES || token.kind() == Kind.DIVIDE) {
        afterDivisor = token.kind() == Kind.DIVIDE;

        tokens.take();
        steps.add(step(afterDivisor ? Operator.DIVIDE : Operator.TIMES, signed(), token));
        divisorVaries = variablesSeen > variablesBefore;
      } else if (startsFactor()) {
        steps.add(step(Operator.TIMES, signed(), token));
        if (afterDivisor && dialect != Dialect.MATHEMATICA) {
          // 1/2x has one polynomial reading, but 1/2m has two.
          if (divisorVaries || variablesSeen == variablesBefore) {
            throw formula.errorAt(token.offset(), "a/bc is ambiguous; write (a/b)*c or a/(b*c)");
          }
          doubts.add(
              token.kind() == Kind.VARIABLE
                  ? Ambiguity.VARIABLE_AFTER_DIVISOR
                  : Ambiguity.GROUP_AFTER_DIVISOR);
        }
        afterDivisor = false;
      } else if (token.kind() == Kind.NUMBER) {
        throw formula.errorAt(
            token.offset(), "an operator is missing before " + Names.shortened(token.text()));
      } else {
        return Expression.chain(first, steps);
      }
    }
  }

  boolean startsFactor() {
    return switch (tokens.peek().kind()) {
      case VARIABLE, PARAMETER, CONSTANT, FUNCTION, FRACTION, OPEN -> true;
      case BAR ->
          tokens.peek().text().equals(Token.LEFT_BAR)
              || (!inBars && tokens.peek().text().equals("|"));
      default -> false;
    };
  }

  Expression signed() {
    tokens.descend();
    Token before = tokens.at(-1);
    boolean isExponent = before.kind() == Kind.POWER;
    boolean negative = false;
    while (tokens.peek().kind() == Kind.PLUS || tokens.peek().kind() == Kind.MINUS) {
      negative ^= tokens.take().kind() == Kind.MINUS;
    }
    boolean isElementwiseExponent =
        isExponent && (dialect == Dialect.MATLAB || before.text().equals(".^"));
    boolean isEuler = tokens.peek().kind() == Kind.CONSTANT && !isPi(tokens.peek());
    int comparisonsBefore = comparisonsSeen;
    Expression base = atom();
    // Nobody writes x^2x for a cube.
    boolean mayBeJulia =
        dialect == Dialect.JULIA
            || (dialect == Dialect.ANY
                && isExponent
                && tokens.at(-3).kind() == Kind.VARIABLE
                && tokens.peek().kind() == Kind.VARIABLE
                && tokens.touchesNumber());
    if (mayBeJulia
        && base instanceof Expression.Literal
        && startsFactor()
        && (isExponent || before.kind() == Kind.DIVIDE)) {
      String sign = before.text();
      throw formula.errorAt(
          tokens.peek().offset(),
          "a"
              + sign
              + "2b is ambiguous; write a"
              + sign
              + "(2b) as in Julia, or (a"
              + sign
              + "2)*b");
    }
    if (tokens.peek().kind() == Kind.POWER) {
      if (isElementwiseExponent || (isExponent && tokens.peek().text().equals(".^"))) {
        throw formula.errorAt(
            tokens.peek().offset(),
            "a^b^c is ambiguous; write (a^b)^c as in MATLAB, or a^(b^c) as in Julia");
      }
      Token caret = tokens.take();
      boolean isCondition = comparisonsSeen > comparisonsBefore && Logic.isBoolean(base);
      if (isCondition && caret.text().equals("^") && tokens.peek().kind() == Kind.OPEN) {
        throw formula.errorAt(
            caret.offset(),
            "a^b of conditions is ambiguous; write abs(a-b) for Python's exclusive or, or a**b for a power");
      }
      base = isEuler ? exponential(caret) : join(base, Operator.POWER, signed(), caret);
    }
    tokens.ascend(1);
    return negative ? new Expression.Negation(base) : base;
  }

  private Expression exponential(Token caret) {
    Expression exponent = signed();
    if (exponent instanceof Expression.Literal literal
        && literal.value().compareTo(BigDecimal.valueOf(2)) == 0) {
      doubts.add(Ambiguity.PLAIN_E);
    }
    Token last = tokens.at(-1);
    boolean runsOn =
        last.kind() != Kind.CLOSE && tokens.peek().kind() != Kind.FUNCTION && startsFactor();
    if (runsOn && dialect != Dialect.MATHEMATICA) {
      throw formula.errorAt(tokens.peek().offset(), "e^ab is ambiguous; write e^(a*b) or (e^a)*b");
    }
    return Functions.call(Builtin.EXP, exponent, caret);
  }

  private static boolean isPi(Token constant) {
    return !constant.text().matches("[eEℯ]");
  }

  Expression atom() {
    Token token = tokens.take();
    return switch (token.kind()) {
      case NUMBER -> {
        Expression literal = number(token);
        if (dialect == Dialect.FORTRAN && tokens.isWhole(-1)) {
          integers.add(literal);
        }
        yield literal;
      }
      case VARIABLE -> {
        variablesSeen++;
        yield new Expression.Variable();
      }
      case PARAMETER -> Objects.requireNonNull(parameters.get(token.text()));
      case CONSTANT -> constant(token);
      case FUNCTION -> new Calls(this, tokens, formula, dialect).call(token);
      case FRACTION -> new Calls(this, tokens, formula, dialect).fraction(token);
      case BAR -> absolute(token);
      case OPEN -> bracketed(token, false).get(0);
      case END ->
          throw formula.errorAt(
              token.offset(), "the formula ends where a number, x or ( should follow");
      default ->
          throw formula.errorAt(
              token.offset(), "expected a number, x or (, not '" + token.text() + "'");
    };
  }

  private Expression constant(Token token) {
    if (token.text().equals("True")) {
      return Functions.ONE;
    }
    if (formula.text().startsWith("e", token.offset()) && tokens.peek().kind() != Kind.POWER) {
      doubts.add(Ambiguity.PLAIN_E);
    }
    return isPi(token) ? new Expression.Pi() : Functions.call(Builtin.EXP, Functions.ONE, token);
  }

  Expression number(Token token) {
    try {
      return new Expression.Literal(new BigDecimal(token.text()), token.offset());
    } catch (NumberFormatException e) {
      throw formula.errorAt(token.offset(), "the number's exponent is out of range");
    }
  }

  List<Expression> bracketed(Token open, boolean several) {
    boolean outerBars = inBars;
    inBars = false;
    List<Expression> inside = new ArrayList<>(List.of(whole()));
    while (several && tokens.takes(Kind.COMMA)) {
      inside.add(whole());
    }
    tokens.close(open);
    inBars = outerBars;
    if ("⌊⌈".contains(open.text())) {
      inside.replaceAll(
          value ->
              Functions.call(open.text().equals("⌊") ? Builtin.FLOOR : Builtin.CEIL, value, open));
    }
    return inside;
  }

  private Expression absolute(Token open) {
    Kind first = tokens.peek().kind();
    if (barMayHaveOpened
        && open.text().equals("|")
        && endsOperand(tokens.at(-2))
        && (first == Kind.PLUS || first == Kind.MINUS)) {
      throw formula.errorAt(
          open.offset(), "|a|b|-c| is ambiguous; write abs(a*abs(b)-c) or abs(a)*b*abs(-c)");
    }
    boolean outerBars = inBars;
    inBars = true;
    Expression inside = sum();
    tokens.close(open);
    inBars = outerBars;
    barMayHaveOpened |=
        tokens.at(-1).text().equals("|") && (startsFactor() || tokens.peek().kind() == Kind.NUMBER);
    return Functions.call(Builtin.ABS, inside, open);
  }

  private static boolean endsOperand(Token token) {
    return switch (token.kind()) {
      case NUMBER, VARIABLE, PARAMETER, CONSTANT, CLOSE, BAR -> true;
      default -> false;
    };
  }

  private static Step step(Operator operator, Expression operand, Token token) {
    return new Step(operator, operand, token.offset());
  }
}
