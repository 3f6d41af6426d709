package dev.descm.core.internal.digits.formula;

import dev.descm.core.internal.formula.evaluate.Tape;
import dev.descm.core.internal.problem.domain.Condition;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.potential.FormulaCurve;
import dev.descm.core.internal.sinc.ParityBlock;
import dev.descm.core.internal.sinc.mapped.survey.ActionProfile;
import dev.descm.core.internal.sinc.mapped.survey.ChebyshevSamples;
import dev.descm.core.internal.sinc.mapped.survey.CutoffSearch;
import dev.descm.core.internal.sinc.mapped.survey.End;
import dev.descm.core.internal.sinc.mapped.survey.Survey;
import dev.descm.core.internal.sinc.mapped.survey.SurveyCell;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apfloat.Apfloat;
import org.jspecify.annotations.Nullable;

/**
 * The tracks through all that the levels below an energy can feel. Of an even problem, its right
 * half.
 */
final class PreciseRoute {
  /** The survey works in doubles, which end near 1e-308. */
  private static final int MOST_SURVEY_DIGITS = 280;

  /** However few places are asked for, the survey and the steps do about as well as doubles. */
  private static final int LEAST_SURVEY_DIGITS = 12;

  private static final int LEAST_STEP_DIGITS = 16;

  private final Equation problem;
  private final StepAccuracy accuracy;
  private final Stepper stepper;
  private final ActionProfile profile;
  private final boolean wraps;
  private final List<Track> tracks = new ArrayList<>();

  /**
   * A potential in the paper's units.
   *
   * @param lowest the lowest level that the route serves, which may lie above the ground state
   * @param cutoff a little above the highest
   */
  record Equation(
      Tape tape, Extent extent, boolean even, double ground, double lowest, double cutoff) {}

  /** One side of a cell, with the steps that lead on to a singular end. */
  private record Side(BigDecimal x, List<Step> tip, @Nullable Edge edge) {}

  /** Plans for an error of {@code 10^-places} in the energies. */
  PreciseRoute(Equation problem, int places, int guard, boolean check, Runnable onStep) {
    this.problem = problem;
    Survey survey = new Survey(new FormulaCurve(problem.tape()), problem.extent(), problem.even());
    double range = problem.cutoff() - problem.ground();
    double surveyDigits =
        Math.max(LEAST_SURVEY_DIGITS, Math.min(MOST_SURVEY_DIGITS, places + Math.log10(range)));
    CutoffSearch search = new CutoffSearch(survey, Math.pow(10, -surveyDigits), 0);
    double wavenumber =
        Math.max(search.at(problem.cutoff()).phase().wavenumber(), Math.sqrt(range));
    double size = Math.max(Math.abs(problem.ground()), Math.abs(problem.cutoff()));
    double digits = Math.max(LEAST_STEP_DIGITS, places + 2 * Math.log10(wavenumber));
    this.accuracy = new StepAccuracy(digits, wavenumber, size, guard, check);
    this.stepper = new Stepper(problem.tape(), accuracy, onStep);
    this.profile = new ActionProfile(survey, search, problem.cutoff(), accuracy.reach() + 1);
    this.wraps = survey.partition().wraps();
    layTracks();
  }

  private void layTracks() {
    List<Step> steps = new ArrayList<>();
    Edge start = null;
    int summit = 0;
    double highest = Double.NEGATIVE_INFINITY;
    for (int first = 0; first < profile.size(); first += ChebyshevSamples.COUNT) {
      int[] felt =
          IntStream.range(first, first + ChebyshevSamples.COUNT).filter(this::isFelt).toArray();
      if (felt.length == 0) {
        continue;
      }
      Side left = side(felt[0], -1);
      Side right = side(felt[felt.length - 1], 1);
      start = steps.isEmpty() ? left.edge() : start;
      steps.addAll(left.tip());
      if (profile.action(first) > highest) {
        highest = profile.action(first);
        summit = steps.size();
      }
      steps.addAll(stepper.cover(leg(first, left.x(), right.x())));
      steps.addAll(right.tip());
      if (right.edge() != null) {
        tracks.add(new Track(steps, start, right.edge()));
        steps = new ArrayList<>();
      }
    }
    if (steps.isEmpty()) {
      return;
    }
    // The last track runs on through the seam of a ring.
    if (tracks.isEmpty()) {
      // Started in a well, the trace of the transfer matrix would cancel.
      Collections.rotate(steps, -summit);
      tracks.add(new Track(steps, null, null));
    } else {
      steps.addAll(tracks.get(0).steps());
      tracks.set(0, new Track(steps, start, tracks.get(0).right()));
    }
  }

  private boolean isFelt(int point) {
    return profile.action(point) < accuracy.reach();
  }

  private Stepper.Leg leg(int first, BigDecimal from, BigDecimal to) {
    double action = Double.POSITIVE_INFINITY;
    double largest = 0;
    for (int i = 0; i < ChebyshevSamples.COUNT; i++) {
      action = Math.min(action, profile.action(first + i));
      double value = profile.samples(first).effective(i);
      if (isFelt(first + i)
          || isFelt(first + Math.max(0, i - 1))
          || isFelt(first + Math.min(ChebyshevSamples.COUNT - 1, i + 1))) {
        largest =
            Math.max(
                largest,
                Math.max(value - problem.lowest(), problem.cutoff() - value)
                    * Math.pow(profile.samples(first).stretch(i), 2));
      }
    }
    return new Stepper.Leg(
        from, to, wraps ? 0 : action, Math.log10(largest) / 2, profile.samples(first).anchor());
  }

  /** Its edge is null if the track goes on. */
  private Side side(int point, int direction) {
    SurveyCell cell = profile.cell(point);
    if (point % ChebyshevSamples.COUNT != (direction > 0 ? ChebyshevSamples.COUNT - 1 : 0)) {
      return new Side(new BigDecimal(profile.x(point + direction)), List.of(), Edge.WALL);
    }
    End end = profile.end(point, direction);
    BigDecimal x =
        end != null && cell.end(direction) != null
            ? accuracy.place(end)
            : new BigDecimal(cell.edge(direction));
    int next = Math.floorMod(point + direction, profile.size());
    boolean joins =
        end == null
            ? profile.continues(point, direction)
            : end.partner() != null && end.partner().equals(profile.end(next, -direction));
    Edge edge =
        joins && isFelt(next)
            ? null
            : end == null || end.partner() != null ? Edge.WALL : edgeAt(end);
    if (end == null || cell.end(direction) != null) {
      return new Side(x, List.of(), edge);
    }
    SingularApproach tip = SingularApproach.of(end, x, profile.action(point), accuracy, stepper);
    return new Side(
        x,
        tip.legs().stream().flatMap(leg -> stepper.cover(leg).stream()).toList(),
        end.isSingularWall() ? tip.edge() : edge);
  }

  private Edge edgeAt(End end) {
    if (end.kind() != End.Kind.JOINT) {
      return end.kind() == End.Kind.WALL ? Edge.WALL : Edge.MIRROR;
    }
    Condition condition = end.inward() > 0 ? problem.extent().atLeft() : problem.extent().atRight();
    BigDecimal a = condition.a().place().digits().apply(accuracy.totalDigits());
    BigDecimal b = condition.b().place().digits().apply(accuracy.totalDigits());
    return new Edge(b.signum() == end.inward() ? a.negate() : a, b.abs(), false);
  }

  Shot shoot(BigDecimal energy, ParityBlock parity) {
    int below = 0;
    Apfloat miss = Apfloat.ONE;
    for (Track track : tracks) {
      Shot shot = track.shoot(energy, parity, accuracy.totalDigits());
      below += shot.below();
      miss = miss.multiply(shot.miss());
    }
    return new Shot(energy, below, miss);
  }
}
