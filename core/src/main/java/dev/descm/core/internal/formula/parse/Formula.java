package dev.descm.core.internal.formula.parse;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A formula in one variable and named parameters, as an expression tree. */
public final class Formula {
  /** Generous caps, which keep a hostile formula from exhausting the time or the stack. */
  static final int MAX_LENGTH = 50_000;

  static final int MAX_NESTING = 250;

  /** Conditions and comparisons repeat their operands, so a tree can outgrow its text. */
  static final int MAX_NODES = 1_000_000;

  private final FormulaText text;
  private final Expression root;
  private final String variable;
  private final Set<Ambiguity> doubts;
  private final List<String> unusedParameters;

  private Formula(String formula, Map<String, Expression> parameters) {
    this.text = checked(formula);
    Dialect dialect = Dialect.of(formula);
    List<Token> tokens = new Names(text, dialect, List.copyOf(parameters.keySet())).withVariable();
    Parser parser = new Parser(text, dialect, tokens, parameters);
    this.root = parser.parse();
    this.doubts = Set.copyOf(parser.doubts());
    this.variable =
        tokens.stream()
            .filter(token -> token.kind() == Token.Kind.VARIABLE && !token.text().equals("X"))
            .map(Token::text)
            .findFirst()
            .orElse("x");
    Set<String> unused = new LinkedHashSet<>(parameters.keySet());
    tokens.stream()
        .filter(token -> token.kind() == Token.Kind.PARAMETER)
        .map(Token::text)
        .forEach(unused::remove);
    this.unusedParameters = List.copyOf(unused);
  }

  private static FormulaText checked(String text) {
    if (text.isBlank()) {
      throw new InvalidInputException(
          Reason.UNREADABLE_FORMULA, "the formula is empty; give one such as x^2 + x^4", null);
    }
    if (text.length() > MAX_LENGTH) {
      throw new InvalidInputException(
          Reason.UNREADABLE_FORMULA,
          "the formula is longer than the limit of " + MAX_LENGTH + " characters",
          null);
    }
    return new FormulaText(text);
  }

  /** The parameters get their values later, in this order. */
  public static Formula parse(String text, List<String> parameters) {
    Map<String, Expression> numbered = new LinkedHashMap<>();
    for (String name : parameters) {
      if (numbered.put(checkedName(name), new Expression.Parameter(numbered.size())) != null) {
        throw new InvalidInputException("parameter " + name + " is given twice");
      }
    }
    return new Formula(text, numbered);
  }

  /** Each parameter stands for a constant formula. */
  public static Formula parse(String text, Map<String, String> values) {
    Map<String, Expression> trees = new LinkedHashMap<>();
    values.forEach((name, value) -> trees.put(checkedName(name), parse(value, List.of()).root));
    return new Formula(text, trees);
  }

  private static String checkedName(String name) {
    if (!Lexer.isName(name) || name.equals("x")) {
      throw new InvalidInputException(
          "'"
              + name
              + "' cannot name a parameter: use a letter other than x, then letters or digits");
    }
    return name;
  }

  /** The names in a formula that could stand for parameters, in order of first use. */
  public static List<String> namesIn(String text, List<String> parameters) {
    return new Names(new FormulaText(text), Dialect.of(text), parameters).open();
  }

  public List<String> unusedParameters() {
    return unusedParameters;
  }

  public Set<Ambiguity> doubts() {
    return doubts;
  }

  public Expression root() {
    return root;
  }

  public String variable() {
    return variable;
  }

  public InvalidInputException errorAt(int offset, String problem) {
    return text.errorAt(offset, problem);
  }
}
