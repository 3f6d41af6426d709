package dev.descm.core.internal.sinc.mapped.survey;

import dev.descm.core.internal.problem.potential.Curve;
import java.util.ArrayDeque;
import java.util.Deque;

/** The cells that dip below the threshold, but too little to have been sampled. */
public final class HardyInequality {
  private static final double FARTHEST = 1e50;
  private static final int MOST_STEPS = 10_000;

  private HardyInequality() {}

  /** Whether Hardy's inequality rules out a level in all of them. */
  public static boolean bindNothing(Survey survey) {
    Curve curve = survey.curve();
    double threshold = survey.threshold();
    Deque<double[]> open = new ArrayDeque<>();
    for (SurveyCell cell = survey.partition().start(1); cell != null; cell = cell.next) {
      if (cell.samples == null && !cell.touchesSingularity() && survey.low(cell) < threshold) {

        open.add(new double[] {Math.max(cell.from, -FARTHEST), Math.min(cell.to, FARTHEST)});
      }
    }
    for (int steps = 0; !open.isEmpty(); steps++) {
      double[] ends = open.pop();
      double depth =
          ends[0] < ends[1]
              ? threshold - 4 * Math.ulp(threshold) - curve.bounds(ends[0], ends[1]).low()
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
