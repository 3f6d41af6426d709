package dev.descm.core.internal.formula.parse;

import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The language that a formula is sure to come from. It settles the few points where they differ.
 */
enum Dialect {
  /**
   * A missing operator always multiplies, E is Euler's number, and a logarithm's base comes first.
   */
  MATHEMATICA(
      "_ *] *:?=|\\b(Exp|Log|Sqrt|Abs|Erf|Min|Max|Power|If|Piecewise|UnitStep|(Arc)?(Sin|Cos|Tan|Cot|Sec|Csc)h?)\\[|\\\\\\[[A-Z]\\w+]|\\d`|\\d\\.?\\*\\^"),
  /** Each letter is a name of its own. */
  LATEX("\\\\(?![ \\t]*\\R)|^\\s*\\$|_\\{"),
  /** A quotient of two whole numbers would be cut to a whole number. */
  FORTRAN(
      "(\\b(D?(EXP|SQRT|LOG|ABS|SIN|COS|TAN|SINH|COSH|TANH)|d(exp|sqrt|log|abs|sin|cos|sinh|cosh|tanh)) *\\()|[\\d.]_(?i:[a-z]p|real\\d*|[48])\\b(?<!\\p{L}\\d_.)"
          // MATLAB also writes 1d0, and Python also writes **.
          + "|(?s)^(?=.*\\*\\*).*?(?<![\\w.])\\d*\\.?\\d+\\.?[dD][-+]?\\d"),
  /** A number before a name binds more tightly than any operator. */
  JULIA("->"),

  /** Powers and comparisons group from the left, unless it is Julia after all. */
  MATLAB("@ *\\(|[\\p{L})] *\\.[*/^]"),

  ANY("");

  private final String sign;

  Dialect(String sign) {
    this.sign = sign;
  }

  private static final Map<Dialect, Pattern> SIGNS = new EnumMap<>(Dialect.class);

  static {
    for (Dialect dialect : values()) {
      SIGNS.put(dialect, Pattern.compile(dialect.sign));
    }
  }

  static Dialect of(String whole) {
    // A comment is no evidence.
    String text = whole.substring(0, Definition.in(whole).end());
    return SIGNS.entrySet().stream()
        .filter(entry -> entry.getValue().matcher(text).find())
        .findFirst()
        .orElseThrow()
        .getKey();
  }
}
