package dev.descm.core.internal.formula.parse;

import dev.descm.core.internal.formula.parse.Token.Kind;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what starts with a backslash: LaTeX's commands, and Mathematica's named letters. */
final class Commands {
  private static final Pattern NAMED_LETTER =
      Pattern.compile("\\\\\\[(Capital|Curly)?([A-Za-z]+)]");
  private static final Pattern UPRIGHT =
      Pattern.compile(
          "\\\\(?:mathrm|operatorname|text|textrm|mathit) *\\{ *(\\p{L}+) *}|\\{\\\\rm +(\\p{L}+) *}");
  private static final Pattern SIDED_BAR =
      Pattern.compile("\\\\(?:(left|right|[bB]igg?[lr])\\s*(?:\\\\?\\||\\\\[lr]?vert)|([lr])vert)");
  private static final Pattern COMMAND = Pattern.compile("(?s)\\\\([A-Za-z]+|.?)");
  private static final Pattern BLANK =
      Pattern.compile("[,;:! ]|q?quad|left|right|[bB]igg?[lr]?|(display|text)style");

  /** A command's token, if it is more than spacing, and where it ends. */
  record Read(@Nullable Token token, int end) {}

  private Commands() {}

  static Read at(FormulaText formula, int start) {
    Matcher found = NAMED_LETTER.matcher(formula.text()).region(start, formula.text().length());
    if (found.lookingAt()) {
      String letter =
          "Capital".equals(found.group(1))
              ? found.group(2)
              : found.group(2).toLowerCase(Locale.ROOT);
      return new Read(
          new Token(Kind.COMMAND, found.group().equals("\\[CurlyPi]") ? "varpi" : letter, start),
          found.end());
    }
    if (found.usePattern(UPRIGHT).lookingAt()) {
      return new Read(
          new Token(
              Kind.COMMAND, Objects.requireNonNullElse(found.group(1), found.group(2)), start),
          found.end());
    }
    if (found.usePattern(SIDED_BAR).lookingAt()) {
      boolean opens = Objects.requireNonNullElse(found.group(1), found.group(2)).contains("l");
      return new Read(
          new Token(Kind.BAR, opens ? Token.LEFT_BAR : Token.RIGHT_BAR, start), found.end());
    }
    if (!found.usePattern(COMMAND).lookingAt()) {
      throw formula.errorAt(start, "write {\\rm name} with letters only");
    }
    return new Read(
        BLANK.matcher(found.group(1)).matches() ? null : token(formula, found.group(1), start),
        found.end());
  }

  private static Token token(FormulaText formula, String command, int start) {
    String letter = command.replaceFirst("^var(?!pi)", "");
    return switch (command) {
      case "frac", "dfrac", "tfrac", "cfrac" -> new Token(Kind.FRACTION, "\\frac", start);
      case "cdot", "times" -> new Token(Kind.TIMES, "*", start);
      case "div" -> new Token(Kind.DIVIDE, "/", start);
      case "{" -> new Token(Kind.OPEN, "{", start);
      case "lfloor", "lceil" -> new Token(Kind.OPEN, command.equals("lfloor") ? "⌊" : "⌈", start);
      case "rfloor", "rceil" -> new Token(Kind.CLOSE, command.equals("rfloor") ? "⌋" : "⌉", start);
      case "}" -> new Token(Kind.CLOSE, "}", start);
      case "|", "vert", "mid" -> new Token(Kind.BAR, "|", start);
      case "lt", "gt" -> new Token(Kind.COMPARE, command.equals("lt") ? "<" : ">", start);
      case "le", "leq", "ge", "geq" ->
          new Token(Kind.COMPARE, command.startsWith("l") ? "<=" : ">=", start);
      case "ell" -> new Token(Kind.COMMAND, "l", start);
      default -> {
        if (!Spelling.isGreek(letter) && !letter.equals("hbar") && !Functions.isFunction(command)) {
          throw formula.errorAt(
              start, "unknown command \\" + Names.shortened(command.replaceAll("[^ -~]", "")));
        }
        yield new Token(Kind.COMMAND, letter, start);
      }
    };
  }
}
