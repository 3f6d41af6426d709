package dev.descm.core.internal.sinc.mapped.survey;

import dev.descm.core.internal.numbers.DoubleRange;
import dev.descm.core.internal.problem.potential.Curve;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * A V that stays above {@code -1 / 4x^2} binds nothing. That rules out levels in cells too shallow
 * to be sampled.
 */
public final class HardyInequality {

  /** Past this, bounds are too loose to tell, and the count stays in doubt. */
  private static final int MOST_STEPS = 10_000;

  private HardyInequality() {}

  public static boolean rulesOutMore(Survey survey) {
    Curve curve = survey.curve();
    double threshold = survey.threshold();
    Deque<double[]> open = new ArrayDeque<>();
    for (SurveyCell cell = survey.partition().start(1); cell != null; cell = cell.next) {
      if (cell.samples == null && !cell.touchesSingularity() && survey.low(cell) < threshold) {

        open.add(
            new double[] {
              Math.max(cell.from, -DoubleRange.FAR_OUT), Math.min(cell.to, DoubleRange.FAR_OUT)
            });
      }
    }
    for (int steps = 0; !open.isEmpty(); steps++) {
      double[] ends = open.pop();
      double depth =
          ends[0] < ends[1]
              ? threshold - DoubleRange.blur(threshold) - curve.bounds(ends[0], ends[1]).low()
              : 0;

      if (depth * Math.max(ends[0] * ends[0], ends[1] * ends[1]) > 0.25) {
        if (steps > MOST_STEPS) {
          return false;
        }
        double middle = new SurveyCell(ends[0], ends[1]).splitPoint();
        open.push(new double[] {ends[0], middle});
        open.push(new double[] {middle, ends[1]});
      }
    }
    return true;
  }
}
