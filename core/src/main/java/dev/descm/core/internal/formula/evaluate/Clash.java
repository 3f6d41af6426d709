package dev.descm.core.internal.formula.evaluate;

import java.util.function.IntPredicate;

/**
 * Finds the operations that a tape's arithmetics do badly: those whose operands are far larger or
 * smaller than the result need be. Bounds take each operand alone, and either may overflow though
 * the result does not.
 */
final class Clash {
  /** Below this, halving an interval a few times makes up for what bounds lose. */
  static final double LARGE = 1e6;

  /** Close to the ends of the range of doubles. */
  private static final double EXTREME = 1e300;

  private Clash() {}

  /** For a node in which one {@link #isPossible}. A NaN has come from an overflow. */
  static boolean isIn(Node node, double[] values, double[] errors) {
    double a = Math.abs(values[node.a()]);
    return switch (node.op()) {
      case ADD -> compete(a, Math.abs(values[node.b()]));
      case MULTIPLY ->
          offsets(node.a(), node.b(), values, errors)
              || offsets(node.b(), node.a(), values, errors);
      case LOG, POWER -> !(a < EXTREME) || (a < 1 / EXTREME && errors[node.a()] > 0);
      default -> false;
    };
  }

  /** Where one term is far the larger, it leads as it is written, until it overflows. */
  private static boolean compete(double a, double b) {
    boolean oneLeads = Math.max(a, b) < EXTREME && Math.max(a, b) > LARGE * Math.min(a, b);
    return !(a < LARGE) && !(b < LARGE) && !oneLeads;
  }

  private static boolean offsets(int small, int large, double[] values, double[] errors) {
    boolean isMask = values[small] == 0 && errors[small] == 0;
    return !isMask && !(Math.abs(values[small]) > 1 / LARGE) && !(Math.abs(values[large]) < LARGE);
  }

  static boolean isPossible(Node node, IntPredicate varies) {
    return switch (node.op()) {
      case ADD, MULTIPLY -> varies.test(node.a()) && varies.test(node.b());
      case LOG, POWER -> varies.test(node.a());
      default -> false;
    };
  }
}
