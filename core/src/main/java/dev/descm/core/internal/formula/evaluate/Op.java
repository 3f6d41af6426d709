package dev.descm.core.internal.formula.evaluate;

/** The few operations to which every formula is reduced. */
public enum Op {
  RATIONAL,
  PI,
  X,
  ADD,
  MULTIPLY,
  RECIPROCAL,
  /** Its exponent, 2 or more, is the node's {@code b} itself. */
  WHOLE_POWER,
  /** Its exponent is a constant node. */
  POWER,
  EXP,
  LOG,
  SIN,
  COS,
  SINH,
  COSH,
  TANH,
  ATAN,
  ASIN,
  ASINH,
  ERF,
  ABS,
  STEP,
  FLOOR,
  /** The argument less its floor. */
  FRACTIONAL_PART,
  MAX
}
