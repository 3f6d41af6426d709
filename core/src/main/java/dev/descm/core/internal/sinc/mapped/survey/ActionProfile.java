package dev.descm.core.internal.sinc.mapped.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The samples that the levels below an energy can feel, from left to right, each with the WKB
 * action by which those levels have decayed there.
 */
public final class ActionProfile {
  /** A barrier's cell is split if it covers more than this many times the whole action. */
  private static final double LONGEST_CELL = 3;

  private final Survey survey;
  private final double energy;
  private final List<SurveyCell> cells = new ArrayList<>();
  private final double[] action;

  /** Samples the barriers until the action reaches {@code limit}. */
  public ActionProfile(Survey survey, CutoffSearch search, double energy, double limit) {
    this.survey = survey;
    this.energy = energy;
    extend(search, 1, limit);
    extend(search, -1, limit);
    for (SurveyCell cell = survey.partition().start(1); cell != null; cell = cell.next) {
      if (cell.samples != null) {
        cells.add(cell);
      }
    }
    action = new double[cells.size() * ChebyshevSamples.COUNT];
    Arrays.fill(action, Double.POSITIVE_INFINITY);
    sweep(1);
    sweep(-1);
  }

  private int laps() {
    return survey.partition().wraps() ? 2 : 1;
  }

  private void extend(CutoffSearch search, int direction, double limit) {
    double carried = Double.POSITIVE_INFINITY;
    for (int lap = 0; lap < laps(); lap++) {
      for (SurveyCell cell = survey.partition().start(direction); cell != null; ) {
        carried = attracts(cell.end(-direction)) ? 0 : carried;
        ChebyshevSamples samples = cell.samples;
        boolean reached = carried < limit;
        boolean refines =
            samples == null
                ? reached
                    && !(cell.touchesSingularity() && survey.isFinal(cell, search.wavenumber()))
                : reached
                    && cell.low > energy
                    && Math.sqrt(cell.high - energy) * cell.width() > LONGEST_CELL * limit;
        if (refines) {
          List<SurveyCell> parts = survey.refine(cell, search.negligible(carried));
          cell = parts.get(direction > 0 ? 0 : parts.size() - 1);
          continue;
        }
        for (int i = 0; samples != null && i < ChebyshevSamples.COUNT; i++) {
          int point = direction > 0 ? i : ChebyshevSamples.COUNT - 1 - i;
          double rise = samples.effective[point] - energy;
          carried = rise <= 0 ? 0 : carried + samples.weights[point] * Math.sqrt(rise);
        }
        cell = cell.beside(direction);
      }
    }
  }

  private static boolean attracts(@Nullable End end) {
    return end != null && end.stiffness() < 0;
  }

  private void sweep(int direction) {
    double carried = Double.POSITIVE_INFINITY;
    double lastRate = 0;
    for (int step = 0; step < laps() * size(); step++) {
      int point = direction > 0 ? step % size() : size() - 1 - step % size();
      double rise = samples(point).effective[point % ChebyshevSamples.COUNT] - energy;
      double rate = rise <= 0 ? 0 : Math.sqrt(rise);
      End end = end(point, -direction);
      if (rise <= 0 || attracts(end)) {
        carried = 0;
      } else if (continues(point, -direction)) {
        carried += (rate + lastRate) / 2 * Math.abs(x(point) - x(point - direction));
      } else if (end == null || end.partner() == null || !isSampledBeyond(point, -direction)) {
        carried = Double.POSITIVE_INFINITY;
      }
      lastRate = rate;
      action[point] = Math.min(action[point], carried);
    }
    // The two sides of a break must agree on whether it is reached.
    for (int point = ChebyshevSamples.COUNT - 1; point < size(); point += ChebyshevSamples.COUNT) {
      End end = end(point, 1);
      if (end != null && end.partner() != null && isSampledBeyond(point, 1)) {
        int next = (point + 1) % size();
        action[point] = Math.min(action[point], action[next]);
        action[next] = action[point];
      }
    }
  }

  private boolean isSampledBeyond(int point, int direction) {
    End end = end(point, direction);
    return end != null
        && Objects.equals(end.partner(), end(Math.floorMod(point + direction, size()), -direction));
  }

  public int size() {
    return action.length;
  }

  public double energy() {
    return energy;
  }

  public double action(int point) {
    return action[point];
  }

  public SurveyCell cell(int point) {
    return cells.get(point / ChebyshevSamples.COUNT);
  }

  public ChebyshevSamples samples(int point) {
    return Objects.requireNonNull(cell(point).samples);
  }

  public double x(int point) {
    return samples(point).x[point % ChebyshevSamples.COUNT];
  }

  private static boolean isOutermost(int point, int direction) {
    return point % ChebyshevSamples.COUNT == (direction > 0 ? ChebyshevSamples.COUNT - 1 : 0);
  }

  /** Whether the next point in this direction lies on the same stretch, with no gap between. */
  public boolean continues(int point, int direction) {
    if (!isOutermost(point, direction)) {
      return true;
    }
    SurveyCell beside = cell(point).beside(direction);
    return cell(point).end(direction) == null && beside != null && beside.samples != null;
  }

  /** The end that comes next in this direction, with no sample and no gap between. */
  public @Nullable End end(int point, int direction) {
    if (!isOutermost(point, direction)) {
      return null;
    }
    SurveyCell cell = cell(point);
    SurveyCell beside = cell.beside(direction);
    return cell.end(direction) != null || beside == null || !beside.touchesSingularity()
        ? cell.end(direction)
        : beside.end(direction);
  }
}
