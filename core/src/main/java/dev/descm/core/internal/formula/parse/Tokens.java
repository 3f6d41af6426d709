package dev.descm.core.internal.formula.parse;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.formula.parse.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A place in a formula's tokens, and how deeply it is nested. */
final class Tokens {
  private static final Pattern SPACE =
      Pattern.compile("(\\\\[,;: ]|\\\\q?quad|~)\\s*(\\\\(left|[bB]igg?l?)\\s*)?$");

  /** The pattern is sought only so far back, which is ample for it and keeps parsing linear. */
  private static final int LONGEST_SPACE = 40;

  private final FormulaText formula;
  private final List<Token> tokens;
  private int next;
  private int depth;

  Tokens(FormulaText formula, List<Token> tokens) {
    this.formula = formula;
    this.tokens = new ArrayList<>(tokens);
  }

  /** The token so many after the next; outside the formula, its end. */
  Token at(int ahead) {
    return tokens.get(
        next + ahead < 0 ? tokens.size() - 1 : Math.min(next + ahead, tokens.size() - 1));
  }

  /** Takes the first digit of a whole number. */
  Token takeDigit() {
    Token number = peek();
    tokens.set(next, new Token(Kind.NUMBER, number.text().substring(1), number.offset() + 1));
    return new Token(Kind.NUMBER, number.text().substring(0, 1), number.offset());
  }

  void ascend(int levels) {
    depth -= levels;
  }

  Token peek() {
    return tokens.get(next);
  }

  boolean takes(Kind kind) {
    boolean isNext = peek().kind() == kind;
    next += isNext ? 1 : 0;
    return isNext;
  }

  Token take() {
    Token token = peek();
    next = Math.min(next + 1, tokens.size() - 1);
    return token;
  }

  /** Whether LaTeX would set a space before the next token. */
  boolean followsSpace() {
    int start = peek().offset();
    return start > at(-1).offset()
        && SPACE.matcher(formula.text()).region(Math.max(0, start - LONGEST_SPACE), start).find();
  }

  /** Whether the next token is written straight after a digit. */
  boolean touchesNumber() {
    return peek().offset() > 0 && Character.isDigit(formula.text().charAt(peek().offset() - 1));
  }

  boolean isWhole(int ahead) {
    return at(ahead).kind() == Kind.NUMBER && at(ahead).text().chars().allMatch(Character::isDigit);
  }

  void descend() {
    if (depth++ > Formula.MAX_NESTING) {
      throw formula.errorAt(
          peek().offset(),
          "brackets and powers nest deeper than the limit of " + Formula.MAX_NESTING);
    }
  }

  void close(Token open) {
    boolean isBar = open.kind() == Kind.BAR;
    String close = isBar ? "|" : String.valueOf(")]}⌋⌉".charAt("([{⌊⌈".indexOf(open.text())));
    if (!peek().text().equals(close) && !(isBar && peek().text().equals(Token.RIGHT_BAR))) {
      throw misplaced(open, "this " + open.text() + " has no matching " + close);
    }
    take();
  }

  InvalidInputException misplaced(Token token, String problem) {
    return peek().kind() == Kind.COMMA
        ? formula.errorAt(peek().offset(), "unexpected ','; write decimals with a point, as in 0.5")
        : formula.errorAt(token.offset(), problem);
  }
}
