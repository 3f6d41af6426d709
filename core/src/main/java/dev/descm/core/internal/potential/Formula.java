package dev.descm.core.internal.potential;

import dev.descm.core.error.InvalidInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A formula in x and named parameters, parsed once and expanded exactly for any values. */
public final class Formula {
  public static final int MAX_LENGTH = 50_000;
  public static final int MAX_NESTING = 250;

  private final Term root;
  private final List<String> unusedParameters;

  private Formula(Term root, List<String> unusedParameters) {
    this.root = root;
    this.unusedParameters = List.copyOf(unusedParameters);
  }

  public static Formula parse(String text, List<String> parameters) {
    if (text.isBlank()) {
      throw new InvalidInputException("the formula is empty; give one such as x^2 + x^4");
    }
    if (text.length() > MAX_LENGTH) {
      throw new InvalidInputException(
          "the formula is longer than the limit of " + MAX_LENGTH + " characters");
    }
    for (String name : parameters) {
      if (!isParameterName(name)) {
        throw new InvalidInputException(
            "'"
                + name
                + "' cannot name a parameter: use a letter other than x, then letters or digits");
      }
      if (parameters.indexOf(name) != parameters.lastIndexOf(name)) {
        throw new InvalidInputException("parameter " + name + " is given twice");
      }
    }
    Parser parser = new Parser(new FormulaText(text), parameters);
    Term root = parser.parse();
    List<String> unused = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      if (!parser.used(i)) {
        unused.add(parameters.get(i));
      }
    }
    return new Formula(root, unused);
  }

  /** Expands a formula that has no parameters. */
  public static Polynomial polynomial(String text) {
    return parse(text, List.of()).expand(List.of());
  }

  /** The names in a formula that stand for parameters, in order of first use. */
  public static List<String> parametersIn(String text) {
    return Lexer.tokens(new FormulaText(text), List.of()).stream()
        .filter(token -> token.kind() == Token.Kind.NAME)
        .map(Token::text)
        .filter(name -> isParameterName(name) && !Parser.isFunction(name))
        .distinct()
        .toList();
  }

  public static boolean isParameterName(String name) {
    return Lexer.isName(name) && !name.equalsIgnoreCase("x");
  }

  public List<String> unusedParameters() {
    return unusedParameters;
  }

  /** The polynomial for these values, given in the order of the parameters. */
  public Polynomial expand(List<BigDecimal> values) {
    List<Polynomial> constants = new ArrayList<>(values.size());
    for (BigDecimal value : values) {
      constants.add(Polynomial.constant(value));
    }
    return root.expand(constants);
  }
}
