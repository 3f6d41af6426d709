package dev.descm.core.internal.formula.parse;

import dev.descm.core.internal.formula.parse.Token.Kind;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Splits a formula into tokens, and gives pasted typography its ASCII meaning. */
final class Lexer {
  private static final String SUPERSCRIPT_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String VULGAR_FRACTIONS = "½⅓⅔¼¾⅕⅙⅛";
  private static final String MINUS_SIGNS = "-−–‐‑—";

  /** What may stand before a function or a constant in Python, Java or C++. */
  private static final Pattern MODULE =
      Pattern.compile(
          "(?:(?:np|numpy|jnp|math|Math|cmath|mp|mpmath|scipy|sp|special|sympy|torch)\\.|std::)+(?=[A-Za-z])");

  /** The start of one name such as {@code grid.x}. A shorter one could be a factor before a dot. */
  private static final Pattern OWNER =
      Pattern.compile("(?:[A-Za-z_]\\w{2,40}\\.(?=[A-Za-z])){1,9}");

  /** Mathematica's mark of precision, and Fortran's of a kind. */
  private static final Pattern PRECISION =
      Pattern.compile("``?[0-9.]*|_(?i:[a-z]p|real[0-9]*|[48])\\b");

  private static final Map<String, Kind> KEYWORDS =
      Map.of("and", Kind.AND, "or", Kind.OR, "if", Kind.IF, "else", Kind.ELSE);

  private static final Pattern CONTINUATION =
      Pattern.compile("(?:&|\\.\\.\\.|\\\\)[ \\t]*\\R(?:\\s*&)?");
  private static final Pattern SUBSCRIPT =
      Pattern.compile(
          "_(?:\\{ *(?:\\\\(?:mathrm|text)\\{([\\p{L}0-9]+)}|(?:\\\\rm +|\\\\)?([\\p{L}0-9]+)) *}|\\\\(?:mathrm|text)\\{([\\p{L}0-9]+)}|\\\\?([0-9]|(?<=\\\\)[A-Za-z]+|\\p{L}))");

  private final FormulaText formula;
  private final Dialect dialect;
  private boolean barIsOpen;
  private boolean hasCompared;
  private final String text;
  private final List<String> parameters;
  private final List<Token> tokens = new ArrayList<>();
  private int next;

  private Lexer(
      FormulaText formula, Definition definition, Dialect dialect, List<String> parameters) {
    this.formula = formula;
    this.dialect = dialect;
    this.text = formula.text().substring(0, definition.end());
    this.next = definition.start();
    this.parameters = parameters;
  }

  static List<Token> tokens(
      FormulaText formula, Definition definition, Dialect dialect, List<String> parameters) {
    Lexer lexer = new Lexer(formula, definition, dialect, parameters);
    while (lexer.next < lexer.text.length()) {
      lexer.readToken();
    }
    lexer.tokens.add(new Token(Kind.END, "", lexer.next));
    return lexer.tokens;
  }

  static boolean isName(String whole) {
    Matcher owner = OWNER.matcher(whole);
    String word = owner.lookingAt() ? whole.substring(owner.end()) : whole;
    return !word.isEmpty()
        && Character.isLetter(word.charAt(0))
        && word.chars().allMatch(c -> continuesName((char) c));
  }

  private void readToken() {
    int start = next;
    char c = text.charAt(next);
    Kind operator = operator(c);
    if (isBlank(c) || (c == '~' && dialect == Dialect.LATEX)) {
      next++;
    } else if ("&.\\".indexOf(c) >= 0 && skip(CONTINUATION)) {
      return;
    } else if (isDigit(c) || (c == '.' && isDigit(peek(1)))) {
      readNumber();
    } else if (Character.isLetter(c)) {
      readName();
    } else if (c == '\\' || text.startsWith("{\\rm ", next)) {
      readCommand();
    } else if (c == '√') {
      tokens.add(new Token(Kind.COMMAND, "sqrt", next++));
    } else if (c == '⁻' || SUPERSCRIPT_DIGITS.indexOf(c) >= 0) {
      readSuperscript();
    } else if (VULGAR_FRACTIONS.indexOf(c) >= 0) {
      readVulgarFraction();
    } else if (c == '.' && "(+-<>&|".indexOf(peek(1)) >= 0) {
      // Julia's mark of an operation applied to each element.
      next++;
    } else if (c == '/' && peek(1) == '/') {
      throw formula.errorAt(
          start, "a//b is ambiguous: a fraction in Julia, and rounded down in Python; write a/b");
    } else if (c == '*' && peek(1) == '*') {
      add(Kind.POWER, "**");
    } else if (c == '.' && "*/^".indexOf(peek(1)) >= 0) {
      add(Objects.requireNonNull(operator(peek(1))), "." + peek(1));
    } else if ("<>≤≥".indexOf(c) >= 0) {
      boolean orEqual = c == '≤' || c == '≥' || peek(1) == '=';
      next += peek(1) == '=' ? 2 : 1;
      hasCompared = true;
      tokens.add(
          new Token(
              Kind.COMPARE, (c == '<' || c == '≤' ? "<" : ">") + (orEqual ? "=" : ""), start));
    } else if (c == '&') {
      add(Kind.AND, peek(1) == '&' ? "&&" : "&");
    } else if (c == '|') {
      readBar();
    } else if (operator != null) {
      add(operator, String.valueOf(c));
    } else {
      throw formula.errorAt(start, unexpected(text.codePointAt(start)));
    }
  }

  private void add(Kind kind, String written) {
    tokens.add(new Token(kind, written, next));
    next += written.length();
  }

  private boolean skip(Pattern pattern) {
    Matcher found = pattern.matcher(text).region(next, text.length());
    boolean matches = found.lookingAt();
    next = matches ? found.end() : next;
    return matches;
  }

  /** After a comparison, {@code ||} and NumPy's {@code (a) | (b)} mean "or". */
  private void readBar() {
    boolean joinsBrackets =
        text.substring(0, next).stripTrailing().endsWith(")")
            && text.substring(next + 1).stripLeading().startsWith("(");
    if (hasCompared
        && !barIsOpen
        && (peek(1) == '|'
            || joinsBrackets
            || (dialect != Dialect.LATEX && peek(1) == ' ' && peek(-1) == ' '))) {
      add(Kind.OR, peek(1) == '|' ? "||" : "|");
    } else {
      barIsOpen = !barIsOpen;
      add(Kind.BAR, "|");
    }
  }

  private void readName() {
    int start = next;
    String module = skip(MODULE) ? text.substring(start, next) : "";
    int first = next;
    if (dialect != Dialect.LATEX) {
      skip(OWNER);
    }
    while (dialect == Dialect.LATEX ? Character.isLetter(peek(0)) : continuesName(peek(0))) {
      next++;
    }
    String name = text.substring(first, next) + subscript();
    Kind kind =
        parameters.contains(name)
            ? Kind.NAME
            : KEYWORDS.getOrDefault(name, module.isEmpty() ? Kind.NAME : Kind.COMMAND);
    tokens.add(
        new Token(
            kind,
            name.equals("sinc") && module.matches("np.|numpy.|jnp.|torch.")
                ? Functions.NORMALISED_SINC
                : name,
            start));
  }

  private void readCommand() {
    Commands.Read read = Commands.at(formula, next);
    next = Math.min(read.end(), text.length());
    Token token = read.token();
    if (token != null) {
      tokens.add(
          token.kind() == Kind.COMMAND
              ? new Token(Kind.COMMAND, token.text() + subscript(), token.offset())
              : token);
    }
  }

  private String subscript() {
    int start = next;
    if (dialect == Dialect.MATHEMATICA) {
      skipDigits();
      return text.substring(start, next);
    }
    Matcher found = SUBSCRIPT.matcher(text).region(next, text.length());
    if (!found.lookingAt()) {
      return "";
    }
    next = found.end();
    return IntStream.rangeClosed(1, found.groupCount())
        .mapToObj(found::group)
        .filter(Objects::nonNull)
        .collect(Collectors.joining("", "_", ""));
  }

  private static String unexpected(int character) {
    if (character == 0xFFFD) {
      return "a character that this locale cannot decode; type it in ASCII or use a UTF-8 locale";
    }
    if (character == '%') {
      return "a % b has the sign of b in Python, and of a in C and Julia; write mod(a, b), which has the sign of b";
    }
    return Character.isISOControl(character)
        ? String.format(Locale.ROOT, "unexpected character U+%04X", character)
        : "unexpected '" + Character.toString(character) + "'";
  }

  private void readNumber() {
    int start = next;
    skipDigits();
    // In 2.^x the point belongs to the operator.
    if (peek(0) == '.' && peek(1) != '^') {
      next++;
      skipDigits();
    }
    String number = text.substring(start, next);
    skip(PRECISION);
    boolean scaled = peek(0) == '*' && peek(1) == '^';
    next += scaled ? 1 : 0;
    boolean negative = MINUS_SIGNS.indexOf(peek(1)) >= 0;
    int firstDigit = negative || peek(1) == '+' ? 2 : 1;
    if ((scaled || "eEdD".indexOf(peek(0)) >= 0) && isDigit(peek(firstDigit))) {
      if (parameters.contains(String.valueOf(peek(0)))) {
        throw formula.errorAt(
            next, "'" + peek(0) + "' could be an exponent or the parameter; write * or 10^n");
      }
      next += firstDigit;
      int digits = next;
      skipDigits();
      number += (negative ? "e-" : "e") + text.substring(digits, next);
      skip(PRECISION);
    } else if (scaled) {
      throw formula.errorAt(next, "*^ needs a whole number after it");
    }
    tokens.add(new Token(Kind.NUMBER, number, start));
  }

  private void readSuperscript() {
    int start = next;
    tokens.add(new Token(Kind.POWER, "^", start));
    if (peek(0) == '⁻') {
      tokens.add(new Token(Kind.MINUS, "-", next++));
    }
    StringBuilder digits = new StringBuilder();
    while (SUPERSCRIPT_DIGITS.indexOf(peek(0)) >= 0) {
      digits.append(SUPERSCRIPT_DIGITS.indexOf(text.charAt(next++)));
    }
    if (digits.length() == 0) {
      throw formula.errorAt(start, "a superscript minus needs superscript digits after it");
    }
    tokens.add(new Token(Kind.NUMBER, digits.toString(), start));
  }

  private void readVulgarFraction() {
    if (!tokens.isEmpty() && tokens.get(tokens.size() - 1).kind() == Kind.NUMBER) {
      throw formula.errorAt(next, "a mixed number could be a sum or a product; write + or *");
    }
    String spelled = Normalizer.normalize(text.substring(next, next + 1), Normalizer.Form.NFKC);
    tokens.add(new Token(Kind.OPEN, "(", next));
    tokens.add(new Token(Kind.NUMBER, spelled.substring(0, 1), next));
    tokens.add(new Token(Kind.DIVIDE, "/", next));
    tokens.add(new Token(Kind.NUMBER, spelled.substring(2), next));
    tokens.add(new Token(Kind.CLOSE, ")", next++));
  }

  private static @Nullable Kind operator(char c) {
    return switch (c) {
      case '+' -> Kind.PLUS;
      case '*', '·', '⋅', '×', '∗' -> Kind.TIMES;
      case '/', '÷', '⁄', '∕' -> Kind.DIVIDE;
      case ',' -> Kind.COMMA;
      case '^' -> Kind.POWER;
      case '(', '[', '{', '⌊', '⌈' -> Kind.OPEN;
      case ')', ']', '}', '⌋', '⌉' -> Kind.CLOSE;
      default -> MINUS_SIGNS.indexOf(c) >= 0 ? Kind.MINUS : null;
    };
  }

  private void skipDigits() {
    while (isDigit(peek(0))) {
      next++;
    }
  }

  private char peek(int ahead) {
    return next + ahead < text.length() ? text.charAt(next + ahead) : '\0';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean continuesName(char c) {
    return Character.isLetter(c) || isDigit(c) || c == '_' || (c >= '₀' && c <= '₉');
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
  }
}
