package dev.descm.core.internal.formula;

/** A reading that is fixed, but that a user may not have meant. */
public enum Doubt {
  VARIABLE_AFTER_DIVISOR("a/bx is read as (a/b)*x; write a/(b*x) to divide by x"),
  PLAIN_E("e is read as 2.718...; if it is a charge, give it a value as a parameter");

  private final String note;

  Doubt(String note) {
    this.note = note;
  }

  public String note() {
    return note;
  }
}
