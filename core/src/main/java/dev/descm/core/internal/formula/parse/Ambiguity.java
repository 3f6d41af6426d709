package dev.descm.core.internal.formula.parse;

/** A reading that is fixed, but that a user may not have meant. */
public enum Ambiguity {
  VARIABLE_AFTER_DIVISOR("a/bx is read as (a/b)*x; write a/(b*x) to divide by x"),
  GROUP_AFTER_DIVISOR(
      "a/b(c) and a/b f(x) are read as a/b times what follows; write a/(b*c) to divide by it"),
  SQUARE("square(x) is read as x^2; for a square wave write sign(sin(x))"),
  PLAIN_E("e is read as 2.718...; if it is a charge, give it a value as a parameter");

  private final String note;

  Ambiguity(String note) {
    this.note = note;
  }

  public String note() {
    return note;
  }
}
