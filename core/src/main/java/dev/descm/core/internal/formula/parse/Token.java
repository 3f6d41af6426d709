package dev.descm.core.internal.formula.parse;

/**
 * A piece of a formula.
 *
 * @param text the piece in plain ASCII spelling
 * @param offset where it starts in the formula
 */
record Token(Kind kind, String text, int offset) {
  /** The texts of bars that say which side they are. A plain one has only its place to tell by. */
  static final String LEFT_BAR = "\\left|";

  static final String RIGHT_BAR = "\\right|";

  enum Kind {
    NUMBER,
    NAME,
    /** A name that LaTeX marks as one whole, such as a Greek letter or a function. */
    COMMAND,
    /** These four are what {@link Names} makes of the two above. */
    VARIABLE,
    PARAMETER,
    CONSTANT,
    FUNCTION,
    PLUS,
    MINUS,
    TIMES,
    DIVIDE,
    POWER,
    /** One of the four inequalities. */
    COMPARE,
    AND,
    OR,
    IF,
    ELSE,
    FRACTION,
    /** Either side of an absolute value. */
    BAR,
    COMMA,
    OPEN,
    CLOSE,
    END
  }
}
