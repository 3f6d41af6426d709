package dev.descm.core.internal.solve;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.SolvePhase;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.problem.Problem;
import dev.descm.core.internal.solve.LevelCount.Kind;
import dev.descm.core.internal.transfer.Shooting;
import dev.descm.core.internal.transfer.ShotLevels;
import dev.descm.core.internal.transfer.StepKernel;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** Solves by the second method, and counts the bound states if there are finitely many. */
final class ShotSolve {
  /** A level takes about 100 bytes, and its row in a table several times that. */
  static final int MOST_LEVELS = 2_000_000;

  /** With fewer levels, few lanes would be filled. */
  private static final int LEAST_FOR_LANES = 64;

  private ShotSolve() {}

  static Solution solve(Problem problem, DoubleConsumer progress) {
    SolvePhase.MESH.begin();
    boolean wantsAll = problem.levels() == Problem.ALL;
    boolean fillsLanes = wantsAll || problem.levels() - problem.first() >= LEAST_FOR_LANES;
    Shooting shooting = Shooting.of(problem, fillsLanes ? StepKernel.quickest() : StepKernel.PLAIN);
    double threshold = shooting.threshold();
    if (wantsAll && shooting.bindsWithoutEnd()) {
      throw CurveSolve.endless();
    }
    int wanted = wantsAll ? Integer.MAX_VALUE : problem.levels();
    Shooting.Count bound =
        shooting.bindsWithoutEnd() ? new Shooting.Count(wanted, false) : shooting.count();
    int end = Math.min(wanted, bound.sure());
    if (end - problem.first() > MOST_LEVELS) {
      throw new InvalidInputException(
          "that is more than the limit of "
              + MOST_LEVELS
              + " levels at once; ask for fewer levels, or for a range of them");
    }
    if (end == 0) {
      throw CurveSolve.noLevel(
          problem.potential(), bound.isExact() ? Kind.EXACT : Kind.IN_DOUBT, threshold, true);
    }
    if (end <= problem.first()) {
      throw countOf(shooting, bound, end).lacks(problem.first());
    }
    ShotLevels found = shooting.levels(problem.first(), end, progress);
    ShotLevels quick = found;
    if (!IntStream.range(problem.first(), Math.min(end, found.computed()))
        .allMatch(quick::meetsTolerance)) {
      found = shooting.carefully().levels(problem.first(), end, progress);
    }
    int count = Math.min(end, found.computed());
    if (count <= problem.first()) {
      throw new OutOfReach(
          Reason.LIMITED_PRECISION,
          "level "
              + problem.first()
              + " lies too close to the threshold "
              + Notation.brief(threshold)
              + " to be told from it; ask for lower ones",
          null);
    }
    progress.accept(1);
    LevelCount known =
        count < wanted
            ? countOf(shooting, bound, count)
            : new LevelCount(
                Double.isInfinite(threshold) ? Kind.INFINITE : Kind.NOT_COUNTED, count, null);
    return Solution.of(problem, problem.first(), found, known, threshold);
  }

  private static LevelCount countOf(Shooting shooting, Shooting.Count bound, int count) {
    if (shooting.bindsWithoutEnd()) {
      return LevelCount.shortOfInfinite(count, shooting.threshold());
    }
    return bound.isExact() && count == bound.sure()
        ? LevelCount.exact(count, shooting.threshold())
        : LevelCount.inDoubt(count, shooting.threshold(), "more may lie too close to it to tell");
  }
}
