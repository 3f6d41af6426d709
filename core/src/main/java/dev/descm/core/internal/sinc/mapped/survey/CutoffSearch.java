package dev.descm.core.internal.sinc.mapped.survey;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.IterationLimits;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * Finds the energy below which WKB theory expects so many levels, and surveys all that lies below
 * it. Cells are taken lowest first, since each one sampled can only bring that energy down.
 */
public final class CutoffSearch {

  /** The most that V may vary in a cell with a turning point, in units of its half-width. */
  private static final double COARSEST = 100;

  /** Several times what bisection alone would need. */
  private static final int MOST_TRIALS = 200;

  /** The share of the tolerance that one unresolved cell may cost. */
  private static final double ROUGH_SHARE = 1e-3;

  /** The same for the lowest of many levels, at its very worst. */
  private static final double GROUND_SHARE = 0.05;

  /** A cutoff may hold so many levels more, which costs less than a closer search. */
  private static final double LEEWAY = 0.3;

  private static final double LEEWAY_SHARE = 0.01;

  /** The ground state has half a turn, so up to a quarter lies below it. */
  private static final double GROUND_TURNS = 0.1;

  private static final double GROUND_LEEWAY = 0.15;

  /** A threshold is a limit of V, and so has the rounding of a formula. */
  private static final int THRESHOLD_ULPS = 16;

  /** The energy is sought anew when the cells have doubled, or after this many steps. */
  private static final int LEAST_STEPS = 6;

  /** Cells without a useful bound all count as equally low. */
  private static final double LOWEST_PRIORITY = -1e300;

  /** What was excused stands until the scale has changed by a decade. */
  private static final double EXCUSE_MARGIN = 10;

  /** A cell is near a turning point if V varies by so many times its least kinetic energy. */
  private static final double STEEP_RATIO = 3;

  /** A smaller variation may be rounding, which no split would lessen. */
  private static final int NOISE_ULPS = 256;

  private final Survey survey;
  private final double tolerance;
  private final double leastBinding;
  private double energy = Double.NaN;
  private WkbPhase phase = new WkbPhase(0, 0, 0);

  /**
   * An energy below which V is known whole.
   *
   * @param isHighest whether it lies as close to the threshold as any can
   */
  public record Found(double energy, WkbPhase phase, boolean isHighest) {}

  /** No cutoff comes closer to a threshold than {@code leastBinding} times the kinetic energy. */
  public CutoffSearch(Survey survey, double tolerance, double leastBinding) {
    this.leastBinding = leastBinding;
    this.survey = survey;
    this.tolerance = tolerance;
  }

  public Found holding(double levels) {
    return holding(levels, LEEWAY + LEEWAY_SHARE * levels);
  }

  /** It may hold up to {@code leeway} levels more. */
  public Found holding(double levels, double leeway) {
    return settle(() -> solve(levels, leeway, WkbPhase::held));
  }

  public Found at(double wanted) {
    return settle(() -> wanted);
  }

  /** An energy that is usually below the ground state. */
  public double ground(Found cutoff) {
    double low = Math.min(cutoff.energy(), solve(GROUND_TURNS, GROUND_LEEWAY, WkbPhase::turns));
    // A well too narrow for WKB theory binds as a delta function of the same area does.
    WkbPhase below = WkbPhase.at(survey, low);
    return low - Math.pow(Math.PI * below.turns() * below.wavenumber() / 2, 2);
  }

  private Found settle(DoubleSupplier estimate) {
    for (int round = 0; round < IterationLimits.SEARCH_STEPS; round++) {
      energy = Math.min(estimate.getAsDouble(), survey.threshold());
      phase = Double.isFinite(energy) ? WkbPhase.at(survey, energy) : phase;
      double threshold = survey.threshold();
      double highest =
          Double.isInfinite(threshold)
              ? threshold
              : threshold
                  - Math.max(
                      leastBinding * phase.wavenumber() * phase.wavenumber(),
                      threshold == 0 ? 0 : THRESHOLD_ULPS * Math.ulp(threshold));
      energy = Math.min(energy, highest);
      if (!refineLowest()) {
        if (Double.isInfinite(energy)) {
          throw new InvalidInputException(
              "the energies of this potential are beyond the range of doubles; choose other units");
        }
        return new Found(energy, phase, energy == highest);
      }
    }
    throw IterationLimits.exceeded("the survey of the potential");
  }

  /** Cells at singular ends come last: how far to narrow them depends on the levels' scale. */
  private boolean refineLowest() {
    PriorityQueue<SurveyCell> due = new PriorityQueue<>(Comparator.comparingDouble(this::priority));
    for (SurveyCell cell = survey.partition().start(1); cell != null; cell = cell.next) {
      if (isDue(cell)) {
        due.add(cell);
      }
    }
    boolean any = !due.isEmpty();

    int steps = Math.max(LEAST_STEPS, survey.partition().size());
    while (steps-- > 0 && !due.isEmpty()) {
      SurveyCell cell = due.remove();
      if (survey.partition().holds(cell) && isDue(cell)) {
        for (SurveyCell part : survey.refine(cell, negligibleIn(cell))) {
          if (isDue(part)) {
            due.add(part);
          }
        }
        if (cell.samples != null && Double.isInfinite(energy)) {
          break;
        }
      }
    }
    return any;
  }

  private double priority(SurveyCell cell) {
    if (!cell.touchesSingularity() || Double.isInfinite(cell.width())) {
      return Math.max(LOWEST_PRIORITY, survey.low(cell));
    }
    // Among endless cusps every cell touches one, so a first sample must come from within one.
    return Double.isInfinite(energy)
        ? Math.min(Double.MAX_VALUE, Math.nextUp(cell.high))
        : Double.MAX_VALUE;
  }

  /**
   * The integral of V that may go unresolved where the wavefunctions have decayed by this action.
   */
  double negligible(double action) {
    double allowed =
        Math.min(ROUGH_SHARE * phase.wavenumber(), GROUND_SHARE * phase.leastWavenumber());
    return allowed * tolerance * Math.exp(2 * action);
  }

  /** Until the levels' scale is known, the cell's own stands in. It is then looked at again. */
  private double negligibleIn(SurveyCell cell) {
    return phase.wavenumber() > 0 ? negligible(0) : ROUGH_SHARE * tolerance / cell.width();
  }

  double wavenumber() {
    return phase.wavenumber();
  }

  private boolean isDue(SurveyCell cell) {
    double low = survey.low(cell) - pullOfEnds(cell);
    if (!(low < energy)) {
      return false;
    }
    if (cell.samples == null) {
      return !cell.touchesSingularity() || !survey.isFinal(cell, phase.wavenumber());
    }
    if (phase.wavenumber() > 0 && cell.excused > EXCUSE_MARGIN * negligible(0)) {
      return true;
    }
    double variation = cell.high - cell.low;
    return variation * cell.width() * cell.width() > 4 * COARSEST
        && variation > STEEP_RATIO * (energy - cell.high)
        && variation > NOISE_ULPS * Math.ulp(cell.high);
  }

  private double pullOfEnds(SurveyCell cell) {
    double pull = 0;
    for (int direction = -1; direction <= 1; direction += 2) {
      End end = survey.partition().start(direction).end(-direction);
      if (end != null
          && end.stiffness() < 0
          && Math.min(end.distanceTo(cell.from), end.distanceTo(cell.to)) * -end.stiffness() <= 1) {
        pull += end.stiffness() * end.stiffness();
      }
    }
    return pull;
  }

  /** An energy at which a measure of the sampled cells is between the target and a little more. */
  private double solve(double target, double leeway, ToDoubleFunction<WkbPhase> measure) {
    double bottom = Double.POSITIVE_INFINITY;
    double rise = Double.POSITIVE_INFINITY;
    for (SurveyCell cell = survey.partition().start(1); cell != null; cell = cell.next) {
      if (cell.samples != null && cell.low < bottom) {
        bottom = cell.low;
        rise = cell.high - cell.low + 1 / (cell.width() * cell.width());
      }
    }
    for (End end : survey.partition().ends()) {
      bottom = Math.min(bottom, end.stiffness() < 0 ? WkbPhase.surfaceLevel(survey, end) : bottom);
    }
    double top = survey.threshold();
    if (!(bottom < top)) {
      return top;
    }
    double start =
        energy > bottom && energy < top ? energy : Math.min(bottom + rise, bottom / 2 + top / 2);
    return new Bracket(bottom, top)
        .solve(start, target, leeway, trial -> measure.applyAsDouble(WkbPhase.at(survey, trial)));
  }

  /**
   * Searches in the logarithm of the height, or of its ratio to the binding where there is a
   * threshold. The phase is near a power of that.
   */
  private record Bracket(double bottom, double top) {
    /** The exponential of this is nearly the largest double. */
    private static final double REACH = 700;

    /** A bracket this narrow holds a jump of the measure, where a sample turns allowed. */
    private static final double NARROWEST = 1e-9;

    /**
     * The power is 1/2 in a box and 1 in a parabola. A flatter secant would throw the next trial
     * far off.
     */
    private static final double FIRST_SLOPE = 0.7;

    private static final double LEAST_SLOPE = 0.1;

    /** Keeps the logarithm finite where no sample is allowed yet. */
    private static final double LEAST_SHARE = 0.01;

    /** Secants usually end by then; later, every second trial bisects. */
    private static final int SECANT_TRIALS = 5;

    double solve(double start, double target, double leeway, DoubleUnaryOperator measure) {
      double low = -REACH;
      double high = REACH;
      double s =
          Math.log(Double.isInfinite(top) ? start - bottom : (start - bottom) / (top - start));
      s = Math.max(low + 1, Math.min(high - 1, s));
      double slope = FIRST_SLOPE;
      double lastS = Double.NaN;
      double lastMiss = Double.NaN;
      for (int trial = 0; trial < MOST_TRIALS && high - low > NARROWEST; trial++) {
        double found = measure.applyAsDouble(energy(s));
        if (found >= target && found <= target + leeway) {
          return energy(s);
        }
        if (found < target
            && high == REACH
            && Double.isFinite(top)
            && trial == 1
            && measure.applyAsDouble(top) < target) {
          return top;
        }
        low = found < target ? s : low;
        high = found < target ? high : s;
        double miss = Math.log(Math.max(found, LEAST_SHARE * target) / (target + leeway / 2));
        slope = trial == 0 ? slope : Math.max(LEAST_SLOPE, (miss - lastMiss) / (s - lastS));
        lastS = s;
        lastMiss = miss;
        s -= miss / slope;
        if (!(low < s && s < high) || (trial > SECANT_TRIALS && trial % 2 == 0)) {
          s = (low + high) / 2;
        }
      }
      return energy(high);
    }

    private double energy(double s) {
      double ratio = Math.exp(s);
      if (Double.isInfinite(top)) {
        return bottom + ratio;
      }
      return s < 0
          ? bottom + (top - bottom) * (ratio / (1 + ratio))
          : top - (top - bottom) / (1 + ratio);
    }
  }
}
