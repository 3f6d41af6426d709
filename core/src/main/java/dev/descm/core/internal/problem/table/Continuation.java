package dev.descm.core.internal.problem.table;

import dev.descm.core.internal.numbers.DoubleRange;
import dev.descm.core.internal.numbers.Notation;
import java.math.BigDecimal;
import java.math.MathContext;

/** What is assumed of V past one end of a table. */
public sealed interface Continuation {
  /** V at a distance past the end; NaN behind a wall. */
  double valueAt(double distance, int lean, boolean hasOtherTail);

  /** Whether the table shows V to settle, or the user said that it does. */
  boolean settles();

  /** The n for which V nears a limit as {@code 1/x^n}; infinite if it is quicker than any power. */
  default double power(boolean hasOtherTail) {
    return Double.POSITIVE_INFINITY;
  }

  /** Whether it settles so slowly that it binds without end. */
  default boolean isLongRange() {
    return power(false) < Continuations.LEAST_SHORT_RANGE;
  }

  /** What V is taken to do, as in "V is taken to stay at 3". */
  String describe();

  /** V is flat there, to within the doubt. */
  record Plateau(double value, double doubt) implements Continuation {
    @Override
    public double valueAt(double distance, int lean, boolean hasOtherTail) {
      return value + lean * doubt;
    }

    @Override
    public boolean settles() {
      return true;
    }

    @Override
    public String describe() {
      return "stay at " + Notation.brief(value);
    }
  }

  /**
   * The table gives no trend to follow, or one that leads down without end. A level then lies
   * between those with a wall and with a free end, if V stays above it out there.
   */
  record Wall() implements Continuation {
    @Override
    public double valueAt(double distance, int lean, boolean hasOtherTail) {
      return Double.NaN;
    }

    @Override
    public boolean settles() {
      return false;
    }

    @Override
    public String describe() {
      return "end in a wall";
    }
  }

  /** The formula that fits best, and the best one of another law. */
  record Fitted(EndFit best, EndFit other, boolean settles) implements Continuation {
    @Override
    public double valueAt(double distance, int lean, boolean hasOtherTail) {
      // The best of several formulas may fit by luck, so the other law's misfit has a say.
      double misfit = Math.sqrt(best.misfit() * other.misfit()) + DoubleRange.EPSILON;
      return (hasOtherTail ? other : best).valueAt(distance, lean * misfit);
    }

    @Override
    public double power(boolean hasOtherTail) {
      return (hasOtherTail ? other : best).power();
    }

    @Override
    public String describe() {
      if (!settles) {
        return (best.falls() ? "fall" : "rise")
            + (best.law() != EndFit.Law.EXPONENTIAL
                ? " as a power"
                : best.steepens() ? " exponentially" : " on with its last trend");
      }
      String law =
          Double.isInfinite(best.power())
              ? "exponentially"
              : "as 1/x^" + Notation.rounded(new BigDecimal(best.power(), new MathContext(3)));
      return "approach "
          + Notation.within(
              best.valueAt(Double.POSITIVE_INFINITY, 0),
              Math.abs(
                  valueAt(Double.POSITIVE_INFINITY, 1, false)
                      - best.valueAt(Double.POSITIVE_INFINITY, 0)))
          + " "
          + law;
    }
  }
}
