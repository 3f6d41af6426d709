package dev.descm.core.internal.digits.formula;

import dev.descm.core.internal.digits.PreciseEnergies;
import dev.descm.core.internal.digits.PreciseProblem;
import dev.descm.core.internal.formula.evaluate.Tape;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.sinc.ParityBlock;
import dev.descm.core.internal.sinc.refine.LowestLevels;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Any formula on any domain. One route finds each level, and a second, with other steps, walls and
 * functions, must count the nodes alike just below and just above it.
 *
 * @param tape the potential in the paper's units
 */
public record PreciseFormula(
    Tape tape,
    Extent extent,
    boolean even,
    BigFraction unit,
    LowestLevels rough,
    DoubleConsumer progress)
    implements PreciseProblem {
  /** The route and its check aim so many places past the error, which is only estimated. */
  private static final int ROUTE_PLACES = 4;

  private static final int CHECK_PLACES = 8;

  /** A generous allowance for what V's terms lose by cancelling. */
  private static final int GUARD_DIGITS = 15;

  /**
   * A route reaches as far as its highest level and steps as finely as its lowest needs, so it
   * serves only levels whose binding energies are within this factor.
   */
  private static final double MOST_BINDING_RATIO = 1e3;

  /** An arbitrary limit, lower than that for polynomials since places cost more here. */
  private static final int PLACES_FOR_ZERO = 100;

  /** A level is bracketed to the error over this, so that the check's shots fall clear of it. */
  private static final BigDecimal BRACKETS_PER_ERROR = BigDecimal.valueOf(4);

  private record PlacedEnergy(BigDecimal energy, int place) {}

  private record Found(List<PlacedEnergy> levels, BigDecimal error) implements PreciseEnergies {
    @Override
    public BigDecimal energy(int level) {
      return levels.get(level).energy();
    }

    @Override
    public boolean isConfirmed() {
      return !levels.isEmpty();
    }

    @Override
    public int place(int level) {
      return levels.get(level).place();
    }
  }

  @Override
  public double height(int level) {
    return Math.min(rough.scale(level), binding(level));
  }

  @Override
  public int hiddenPlaces() {
    return 0;
  }

  @Override
  public int placesForZero() {
    return PLACES_FOR_ZERO;
  }

  @Override
  public PreciseEnergies solve(int places, int failures) {
    BigDecimal error = BigDecimal.ONE.scaleByPowerOfTen(-places);
    // The further places after a failure are a guess, since its cause is unknown.
    int care = failures * (10 + places / 4);
    List<PlacedEnergy> levels = new ArrayList<>();
    while (levels.size() < rough.computed()) {
      List<PlacedEnergy> band = band(levels.size(), places, care);
      if (band.isEmpty()) {
        return new Found(List.of(), error);
      }
      levels.addAll(band);
    }
    return new Found(inOrder(levels, error), error);
  }

  private double binding(int level) {
    return rough.planner().threshold() - rough.height(level);
  }

  /** This level and those above it that can share its routes; none unless all are confirmed. */
  private List<PlacedEnergy> band(int first, int places, int care) {
    int end = first + 1;
    while (end < rough.computed() && MOST_BINDING_RATIO * binding(end) >= binding(first)) {
      end++;
    }
    double cutoff = rough.planner().justAbove(end, rough.height(end - 1)).energy();
    PreciseRoute.Equation problem =
        new PreciseRoute.Equation(tape, extent, even, rough.height(0), rough.height(first), cutoff);
    BigDecimal error = BigDecimal.ONE.scaleByPowerOfTen(-places);
    double count = rough.computed();
    int size = end - first;
    // The shares below are rough, and serve only to report progress.
    DoubleConsumer ofBand = share -> progress.accept((first + share * size) / count);
    PreciseRoute route =
        new PreciseRoute(
            problem,
            places + ROUTE_PLACES + care,
            GUARD_DIGITS + care,
            false,
            () -> ofBand.accept(0));
    List<PlacedEnergy> levels = new ArrayList<>();
    Map<ParityBlock, LevelSearch> searches = new EnumMap<>(ParityBlock.class);
    for (int level = first; level < end; level++) {
      int place = rough.place(level);
      LevelSearch search =
          searches.computeIfAbsent(
              parity(place),
              parity ->
                  new LevelSearch(
                      energy -> route.shoot(energy, parity), error.divide(BRACKETS_PER_ERROR)));
      ofBand.accept(0.2 + 0.5 * (level - first) / size);
      Optional<BigDecimal> energy =
          search.find(index(place), rough.height(level), 2 * rough.heightError(level));
      if (energy.isEmpty()) {
        return List.of();
      }
      levels.add(new PlacedEnergy(energy.get(), place));
    }
    PreciseRoute check =
        new PreciseRoute(
            problem,
            places + CHECK_PLACES + care,
            2 * GUARD_DIGITS + care,
            true,
            () -> ofBand.accept(0.7));
    for (int i = 0; i < size; i++) {
      ofBand.accept(0.8 + 0.2 * i / size);
      if (!confirms(check, levels.get(i), error)) {
        return List.of();
      }
    }
    return levels;
  }

  private boolean confirms(PreciseRoute check, PlacedEnergy level, BigDecimal error) {
    ParityBlock parity = parity(level.place());
    return check.shoot(level.energy().subtract(error), parity).below() <= index(level.place())
        && check.shoot(level.energy().add(error), parity).below() > index(level.place());
  }

  private ParityBlock parity(int place) {
    return place % 2 == 1 && even ? ParityBlock.ODD : ParityBlock.EVEN;
  }

  private int index(int place) {
    return even ? place / 2 : place;
  }

  /** Only now may it show which of a ring's pair is the lower. */
  private static List<PlacedEnergy> inOrder(List<PlacedEnergy> levels, BigDecimal error) {
    for (int i = 1; i < levels.size(); i++) {
      if (levels.get(i - 1).energy().subtract(levels.get(i).energy()).compareTo(error.add(error))
          > 0) {
        Collections.swap(levels, i - 1, i);
      }
    }
    return levels;
  }
}
