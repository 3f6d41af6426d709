package dev.descm.core.internal.transfer;

import dev.descm.nativeconfig.Interruption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntUnaryOperator;

/**
 * Finds levels that follow each other smoothly, such as all those of one parity. Each is predicted
 * from those below it, and several are sought at once.
 *
 * <p>A level is found again on other cells, with the potential raised by a bound on its rounding.
 * Its error is twice the difference.
 */
final class Ladder {
  /** What the steps' rounding does to a level, as a share of its kinetic energy. */
  private static final double ROUNDING = 3e-14;

  /** A prediction is from a cubic. */
  private static final int PREDICTORS = 4;

  private final Shots first;
  private final Shots second;
  private final Limits limits;
  private final double[] energies;
  private final double[] errors;
  private final double[] kinetics;
  private double lastSlope;
  private int found;

  /**
   * Where levels are sought.
   *
   * @param guess an energy near the lowest
   * @param scale about the kinetic energy there
   * @param ceiling the highest energy that can be told from the threshold
   */
  record Limits(double guess, double scale, double ceiling, double threshold) {}

  /** The rungs are numbered from 0, and each stands for a level of those shots. */
  Ladder(
      Shots first,
      Shots second,
      Limits limits,
      int rungs,
      IntUnaryOperator levelOf,
      DoubleConsumer progress) {
    this.first = first;
    this.second = second;
    this.limits = limits;
    this.energies = new double[rungs];
    this.errors = new double[rungs];
    this.kinetics = new double[rungs];
    for (boolean isBound = true;
        isBound && found < rungs;
        progress.accept((double) found / rungs)) {
      isBound =
          climb(
              Math.min(rungs - found, Math.max(1, Math.min(found / 2, Transfers.MOST_LANES))),
              levelOf);
    }
  }

  /** Fewer than were asked for, if no more are bound. */
  int found() {
    return found;
  }

  double energy(int rung) {
    return energies[rung];
  }

  double error(int rung) {
    return errors[rung];
  }

  double kinetic(int rung) {
    return kinetics[rung];
  }

  /** Finds so many more, and tells whether they are all bound. */
  private boolean climb(int count, IntUnaryOperator levelOf) {
    List<RootSearch> searches = new ArrayList<>();
    double perRung = Math.PI * (levelOf.applyAsInt(1) - levelOf.applyAsInt(0));
    for (int rung = found; rung < found + count; rung++) {
      searches.add(searchFor(rung, count, levelOf.applyAsInt(rung), perRung));
    }
    run(searches, first);
    List<RootSearch> again =
        searches.stream()
            .takeWhile(search -> !Double.isNaN(search.energy()))
            .map(RootSearch::again)
            .toList();
    run(again, second);
    for (int i = 0; i < again.size() && !Double.isNaN(again.get(i).energy()); i++, found++) {
      energies[found] = searches.get(i).energy();
      kinetics[found] = searches.get(i).kinetic();
      lastSlope = searches.get(i).classicalSlope();
      errors[found] =
          2 * Math.abs(again.get(i).energy() - energies[found])
              + ROUNDING * kinetics[found]
              + 2 * Math.ulp(energies[found]);
    }
    return again.size() == count && !Double.isNaN(again.get(count - 1).energy());
  }

  private RootSearch searchFor(int rung, int count, int level, double perRung) {
    if (found == 0) {
      return new RootSearch(level, limits.guess, 1 / limits.scale, limits.scale, limits);
    }
    double last = energies[found - 1];
    double guess = predict(rung, count);
    double spacing = (predict(rung + 1, count) - predict(rung - 1, count)) / 2;
    if (!(guess > last && guess < limits.ceiling && spacing > ROUNDING * kinetics[found - 1])) {
      spacing = Math.min(perRung / lastSlope, (limits.threshold - last) / (count + 1));
      guess = last + (rung + 1 - found) * spacing;
    }
    return new RootSearch(level, guess, perRung / spacing, spacing / 4, limits);
  }

  /**
   * The known rungs that it uses lie as far apart as it reaches, so that their rounding does not
   * grow.
   */
  private double predict(int rung, int reach) {
    int points = Math.min(found, PREDICTORS);
    int gap = Math.max(1, Math.min(reach, (found - 1) / (PREDICTORS - 1)));
    double beyond = (rung - found + 1.0) / gap;
    double sum = 0;
    for (int i = 1; i < points; i++) {
      double weight = 1;
      for (int j = 0; j < points; j++) {
        weight *= j == i ? 1 : (beyond + j) / (j - i);
      }
      sum += weight * (energies[found - 1 - i * gap] - energies[found - 1]);
    }
    return energies[found - 1] + sum;
  }

  private void run(List<RootSearch> searches, Shots shots) {
    double[] tried = new double[Transfers.MOST_LANES];
    double[] angles = new double[Transfers.MOST_LANES];
    int[] levels = new int[Transfers.MOST_LANES];
    for (List<RootSearch> open = searches; !open.isEmpty(); ) {
      Interruption.check();
      for (int lane = 0; lane < open.size(); lane++) {
        tried[lane] = open.get(lane).energy();
        levels[lane] = open.get(lane).level;
      }
      shots.mismatch(tried, levels, open.size(), angles);
      Route route = shots.route();
      List<RootSearch> still = new ArrayList<>();
      for (int lane = 0; lane < open.size(); lane++) {
        if (!open.get(lane).isOverWith(angles[lane], route)) {
          still.add(open.get(lane));
        }
      }
      open = still;
    }
  }
}
