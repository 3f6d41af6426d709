package dev.descm.core.internal.transfer;

import dev.descm.core.internal.problem.FoundLevels;
import java.util.Arrays;
import java.util.List;

/** The levels of a {@link Shooting}, from one number on. */
public final class ShotLevels implements FoundLevels {
  /** In one well, the first gap is at most so many times the ground state's height. */
  private static final double MOST_GAP = 3;

  private final Shooting shooting;
  private final int from;
  private final double[] energies;
  private final double[] errors;
  private final double[] kinetics;
  private final int[] places;

  ShotLevels(Shooting shooting, int from, List<Ladder> ladders) {
    this.shooting = shooting;
    this.from = from;
    int count = 0;
    while (count / ladders.size() < ladders.get(count % ladders.size()).found()) {
      count++;
    }
    this.energies = new double[count];
    this.errors = new double[count];
    this.kinetics = new double[count];
    this.places = new int[count];
    for (int i = 0; i < count; i++) {
      Ladder ladder = ladders.get(i % ladders.size());
      energies[i] = shooting.unit * ladder.energy(i / ladders.size());
      errors[i] = shooting.unit * ladder.error(i / ladders.size());
      kinetics[i] = shooting.unit * ladder.kinetic(i / ladders.size());
      places[i] = from + i;
      if (i > 0 && energies[i] < energies[i - 1]) {
        swapWithLower(i);
      }
    }
  }

  /** Rounding can swap a close pair. On a ring its parities may truly be the other way round. */
  private void swapWithLower(int i) {
    double lower = energies[i];
    if (energies[i - 1] - lower > errors[i - 1] + errors[i]) {
      places[i] = places[i - 1];
      places[i - 1] = from + i;
    }
    energies[i] = energies[i - 1];
    energies[i - 1] = lower;
    Arrays.fill(errors, i - 1, i + 1, Math.max(errors[i - 1], errors[i]));
  }

  /**
   * A level's wavefunction; or, to show its error, one on other cells at a slightly other energy.
   */
  public ShotState state(int level, boolean isBest) {
    return shooting.state(
        place(level), (energy(level) + (isBest ? 0 : error(level) / 3)) / shooting.unit, isBest);
  }

  /**
   * The distance to the nearest level that this one can mix with; one of the other parity cannot.
   */
  public double gap(int level) {
    int step = shooting.isFolded ? 2 : 1;
    double gap = Double.POSITIVE_INFINITY;
    for (int other = Math.max(from, level - step - 1);
        other < Math.min(computed(), level + step + 2);
        other++) {
      if (other != level && (place(other) - place(level)) % step == 0) {
        gap = Math.min(gap, Math.abs(energy(other) - energy(level)));
      }
    }
    return Math.min(gap, Math.abs(energy(level)) + depth(level));
  }

  @Override
  public int computed() {
    return from + energies.length;
  }

  @Override
  public double energy(int level) {
    return energies[level - from];
  }

  @Override
  public double error(int level) {
    return errors[level - from];
  }

  @Override
  public double depth(int level) {
    // In a medium the ground state can be a constant, with no kinetic energy to measure it by.
    boolean mayBeFlat = level == 0 && computed() > 1 && !shooting.problem.medium().isUniform();
    return Math.max(kinetics[level - from], mayBeFlat ? (energy(1) - energy(0)) / MOST_GAP : 0);
  }

  @Override
  public int place(int level) {
    return places[level - from];
  }

  @Override
  public boolean hasConverged() {
    return true;
  }

  @Override
  public double allowedError(int level) {
    return shooting.problem.accuracy().tolerance() * magnitude(level);
  }
}
