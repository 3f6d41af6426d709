package dev.descm.core.internal.formula.parse;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions that a formula may call, each under its own name in lower case. */
public enum Builtin {
  EXP,
  LOG,
  LOG10,
  LOG2,
  SQRT,
  CBRT,
  ABS,
  SIGN,
  /** 1 above zero, and 0 elsewhere. */
  STEP,
  FLOOR,
  CEIL,
  /** The remainder of two arguments, which has the sign of the second. */
  MOD,
  SIN,
  COS,
  TAN,
  COT,
  SEC,
  CSC,
  SINH,
  COSH,
  TANH,
  COTH,
  SECH,
  CSCH,
  ASIN,
  ACOS,
  ATAN,
  ACOT,
  ASEC,
  ACSC,
  ASINH,
  ACOSH,
  ATANH,
  ACOTH,
  ASECH,
  ACSCH,
  ERF,
  ERFC,
  MIN,
  MAX;

  private static final Map<String, Builtin> BY_NAME = new HashMap<>();

  static {
    for (Builtin function : values()) {
      BY_NAME.put(function.spelling(), function);
      if (function.compareTo(ASIN) >= 0 && function.compareTo(ACSCH) <= 0) {
        BY_NAME.put("arc" + function.spelling().substring(1), function);
      }
    }
    BY_NAME.put("ln", LOG);
  }

  static @Nullable Builtin named(String name) {
    return BY_NAME.get(name);
  }

  String spelling() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean takesSeveral() {
    return this == MIN || this == MAX;
  }
}
