package dev.descm.core.internal.formula.parse;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Suggestion;
import dev.descm.core.internal.formula.parse.Token.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Decides what each name stands for: a parameter, the variable, a constant or a function. */
final class Names {
  /** A message shows so many letters of a name, and so many names, to stay short. */
  private static final int LONGEST_SHOWN = 20;

  private static final int MOST_LISTED = 6;

  /** A longer word is unlikely to be a product of names, and has many ways to split. */
  private static final int LONGEST_PRODUCT = 12;

  private static final Set<String> CONSTANTS =
      Set.of("pi", "π", "Pi", "PI", "M_PI", "e", "ℯ", "True");

  /** The functions that may go without brackets outside LaTeX, since no parameter is named so. */
  private static final Pattern COMMON_FUNCTION = Pattern.compile("(sin|cos|tan|cot)h?|sech|exp|ln");

  private static final Pattern HAS_X = Pattern.compile("^\\p{L}?(_?[0-9]+)?x$");
  private static final Pattern LETTER = Pattern.compile("\\p{L}(_?[0-9₀-₉]+|_\\p{L})?");

  /** More likely a slip than a name for the variable. */
  private static final Pattern SLIP =
      Pattern.compile(
          "x[0-9]+|\\p{L}{1,2}(_?[0-9]+)?x[0-9]*|\\p{L}_?[0-9]+e|((sin|cos|tan)h?|exp|log|ln|sqrt|abs)\\p{L}");

  private final FormulaText formula;
  private final Definition definition;
  private final Dialect dialect;
  private final List<String> parameters;
  private final List<String> plainParameters;

  /** The names that are written by themselves somewhere. */
  private final Set<String> words;

  private final List<Token> tokens = new ArrayList<>();

  Names(FormulaText formula, Dialect dialect, List<String> parameters) {
    this.formula = formula;
    this.definition = Definition.in(formula.text());
    this.dialect = dialect;
    this.parameters = parameters;
    this.plainParameters = parameters.stream().map(Spelling::plain).toList();
    List<Token> read = Lexer.tokens(formula, definition, dialect, parameters);
    this.words =
        read.stream()
            .filter(token -> token.kind() == Kind.NAME)
            .map(Token::text)
            .collect(Collectors.toSet());
    for (int i = 0; i < read.size(); i++) {
      Token token = read.get(i);
      if (token.kind() == Kind.NAME || token.kind() == Kind.COMMAND) {
        resolve(token, read.subList(i + 1, read.size()));
      } else {
        tokens.add(token);
      }
    }
  }

  private void resolve(Token token, List<Token> following) {
    Token whole = meaning(token, following);
    List<String> factors =
        whole.kind() == Kind.NAME && token.kind() == Kind.NAME ? factors(token.text()) : List.of();
    if (factors.size() < 2) {
      tokens.add(whole);
    } else {
      factors.forEach(
          factor -> tokens.add(meaning(new Token(Kind.NAME, factor, token.offset()), following)));
    }
  }

  /** A name that has no meaning yet keeps the kind NAME. */
  private Token meaning(Token token, List<Token> following) {
    String name = token.text();
    int parameter = parameterNamed(name);
    Kind after = following.get(0).kind();
    boolean applied =
        after == Kind.OPEN
            || token.kind() == Kind.COMMAND
            || (COMMON_FUNCTION.matcher(name).matches()
                && after != Kind.END
                && after != Kind.TIMES);
    Kind kind =
        parameter >= 0
            ? Kind.PARAMETER
            : isX(name)
                ? Kind.VARIABLE
                : applied && Functions.isFunction(name)
                    ? Kind.FUNCTION
                    : CONSTANTS.contains(name) || (name.equals("E") && isEuler(token, following))
                        ? Kind.CONSTANT
                        : Kind.NAME;
    return new Token(kind, parameter >= 0 ? parameters.get(parameter) : name, token.offset());
  }

  /** Beside x, a capital X is another name, except in Fortran. */
  private boolean isX(String name) {
    return name.equals("x")
        || (name.equals("X")
            && (dialect == Dialect.FORTRAN || words.stream().noneMatch(HAS_X.asPredicate())));
  }

  /** Outside Mathematica, {@code E^2} is more likely an energy. */
  private boolean isEuler(Token token, List<Token> following) {
    return dialect == Dialect.MATHEMATICA
        || token.kind() == Kind.COMMAND
        || (following.get(0).kind() == Kind.POWER && following.get(1).kind() != Kind.NUMBER);
  }

  private int parameterNamed(String name) {
    int exact = parameters.indexOf(name);
    return exact >= 0 || parameters.isEmpty() || name.equalsIgnoreCase("x")
        ? exact
        : plainParameters.indexOf(Spelling.plain(name));
  }

  /**
   * In LaTeX each letter is a factor. Elsewhere a word is split only into parts that have a
   * meaning.
   */
  private List<String> factors(String word) {
    if (word.length() > LONGEST_PRODUCT) {
      return List.of();
    }
    if (dialect != Dialect.LATEX || Spelling.isGreek(word)) {
      List<String> known = knownFactors(word);
      return known.stream().distinct().count() == known.size() ? known : List.of();
    }
    int subscript = word.contains("_") ? word.indexOf('_') : word.length();
    return IntStream.range(0, subscript)
        .mapToObj(i -> word.substring(i, i + 1 == subscript ? word.length() : i + 1))
        .toList();
  }

  /** Each is one letter, with any digits or subscript. Empty if one has no meaning. */
  private List<String> knownFactors(String word) {
    List<String> parts = LETTER.matcher(word).results().map(MatchResult::group).toList();
    for (int i = 0; i < parts.size(); i++) {
      String part = parts.get(i);
      boolean isEuler =
          part.equals("e") && i > 0 && i + 1 == parts.size() && parts.get(i - 1).length() > 1;
      // A coefficient comes before the variable, as in Ay, and a subscript after it, as in rm.
      boolean isVariable =
          i > 0 && i + 1 == parts.size() && words.contains(part) && !CONSTANTS.contains(part);
      if (parameterNamed(part) < 0
          && !isVariable
          && !part.equals("x")
          && !part.equals("π")
          && !isEuler
          && !definition.declares(part)) {
        return List.of();
      }
    }
    return String.join("", parts).equals(word) ? parts : List.of();
  }

  /** Those that a parameter could stand for, in order of first use. */
  List<String> open() {
    return tokens.stream()
        .filter(
            token ->
                token.kind() == Kind.NAME
                    || token.kind() == Kind.CONSTANT
                    || token.kind() == Kind.PARAMETER)
        .map(Token::text)
        .distinct()
        .toList();
  }

  /**
   * The tokens, in which the variable is x if that is present, or else the one name that is left.
   */
  List<Token> withVariable() {
    List<Token> left = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Token token : tokens) {
      if (token.kind() == Kind.NAME && seen.add(Spelling.plain(token.text()))) {
        left.add(token);
      }
    }
    if (left.isEmpty()) {
      return tokens;
    }
    boolean hasX = tokens.stream().anyMatch(token -> token.kind() == Kind.VARIABLE);
    String first = left.get(0).text();
    boolean plausible =
        definition.arguments().isEmpty()
            ? !SLIP.matcher(first).matches() && !isCalled(left.get(0))
            : definition.declares(first);
    if (hasX || left.size() > 1 || !plausible) {
      throw unknown(left, hasX);
    }
    return tokens.stream()
        .map(
            token ->
                token.kind() == Kind.NAME ? new Token(Kind.VARIABLE, first, token.offset()) : token)
        .toList();
  }

  /** A single letter before a bracket is a factor, and a word an unknown function. */
  private boolean isCalled(Token name) {
    return name.text().length() > 2
        && !Spelling.isGreek(name.text())
        && tokens.get(tokens.indexOf(name) + 1).kind() == Kind.OPEN;
  }

  private InvalidInputException unknown(List<Token> all, boolean hasX) {
    List<Token> undeclared =
        all.stream().filter(token -> hasX || !definition.declares(token.text())).toList();
    List<Token> left = undeclared.isEmpty() ? all : undeclared;
    Token first = left.stream().filter(this::isCalled).findFirst().orElse(left.get(0));
    String name = shortened(first.text());
    Suggestion parameter = new Suggestion(Suggestion.Kind.PARAMETER, name);
    String cure;
    if (isCalled(first)) {
      return formula.errorAt(
          first.offset(),
          "unknown name '" + name + "'; there is no such function, and a factor needs a value",
          parameter);
    } else if (Functions.isFunction(name)) {
      cure = "write it with brackets, as in " + name + "(x), or give it a value";
    } else if (name.matches("x[0-9]+")) {
      cure = "for a power write x^" + name.substring(1) + ", and give a parameter a value";
    } else if (SLIP.matcher(name).matches()) {
      cure = "put * between factors and brackets after a function, and give each parameter a value";
      parameter = new Suggestion(Suggestion.Kind.PARAMETER, "NAME");
    } else if (tokens.get(tokens.indexOf(first) + 1).kind() == Kind.OPEN) {
      cure = "it is no function that is known, as step(x) is; if it is a factor, give it a value";
    } else if (!hasX && left.size() > 1 && left.size() == all.size()) {
      cure = "one can be the variable; give each other one a value";
    } else {
      cure = left.size() > 1 ? "give each a value" : "give it a value";
    }
    String listed =
        left.stream()
            .limit(MOST_LISTED)
            .map(token -> "'" + shortened(token.text()) + "'")
            .collect(Collectors.joining(", "));
    return formula.errorAt(
        first.offset(),
        (left.size() > 1 ? "unknown names " : "unknown name ")
            + listed
            + (left.size() > MOST_LISTED ? " and more; " : "; ")
            + cure,
        parameter);
  }

  static String shortened(String name) {
    return name.length() > LONGEST_SHOWN ? name.substring(0, LONGEST_SHOWN) + "..." : name;
  }
}
