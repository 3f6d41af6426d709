package dev.descm.core.internal.states;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.transfer.ShotLevels;
import dev.descm.core.internal.transfer.ShotState;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The wavefunctions of the second method, each found when it is first asked for. */
final class ShotStates implements StateSet {
  /**
   * The norm is from differences, whose own error is the first, and which magnify the rounding of
   * the phase.
   */
  private static final double NORM_ERROR = 5e-12;

  private static final double NORM_ERROR_PER_NODE = 1e-14;

  private final ShotLevels levels;
  private final boolean isBest;
  private final Map<Integer, ShotState> found = new ConcurrentHashMap<>();

  /** Those that are not the best are on other cells and at other energies, to show the error. */
  ShotStates(ShotLevels levels, boolean isBest) {
    this.levels = levels;
    this.isBest = isBest;
  }

  @Override
  public ShotState of(int level) {
    try {
      return found.computeIfAbsent(level, number -> levels.state(number, isBest));
    } catch (OutOfReach e) {
      throw new InvalidInputException("the wavefunctions are out of reach: " + e.getMessage());
    }
  }

  @Override
  public double mixing(int level) {
    return Math.min(1, levels.error(level) / levels.gap(level));
  }

  @Override
  public double normError(int level) {
    return NORM_ERROR + NORM_ERROR_PER_NODE * level;
  }

  /**
   * The highest state has the shortest waves and reaches furthest, and the lowest falls off
   * fastest.
   */
  @Override
  public DoubleStream panelEdges(int first, int end) {
    return IntStream.of(first, end - 1)
        .distinct()
        .mapToObj(this::of)
        .flatMapToDouble(ShotState::panelEdges);
  }
}
