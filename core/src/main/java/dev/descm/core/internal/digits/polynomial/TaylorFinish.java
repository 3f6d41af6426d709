package dev.descm.core.internal.digits.polynomial;

import dev.descm.core.internal.digits.PreciseEnergies;
import dev.descm.core.internal.digits.sinc.Seeds;
import dev.descm.core.internal.sinc.ParityBlock;
import dev.descm.core.internal.sinc.uniform.PolynomialPlanner;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * Takes the levels of a sinc pass to any number of places, by Taylor series. The two methods share
 * no arithmetic, and a level that leaves the sinc pass's error interval is not confirmed.
 */
final class TaylorFinish {
  /** Seeds this many errors apart are surely two levels. Two would do, and the rest is margin. */
  private static final BigDecimal CLEAR_GAP = BigDecimal.TEN;

  private final Seeds seeds;
  private final List<ParityBlock> parityClasses;
  private final List<NewtonRefinement> refinements = new ArrayList<>();
  private double reported;

  private record Finished(List<BigDecimal> energies, BigDecimal error) implements PreciseEnergies {
    @Override
    public BigDecimal energy(int level) {
      return energies.get(level);
    }

    @Override
    public boolean isConfirmed() {
      return !energies.isEmpty();
    }
  }

  /** The stretch is at least 1: how many times the predicted precision to use. */
  TaylorFinish(PolynomialPlanner planner, Seeds seeds, double stretch) {
    this.seeds = seeds;
    this.parityClasses = planner.parityClasses();
    Determinants determinants = new Determinants(planner.landscape(), seeds.cutoff(), stretch);
    for (ParityBlock parity : parityClasses) {
      List<BigDecimal> members = new ArrayList<>();
      for (int i = 0; i < parity.shareOf(seeds.energies().size()); i++) {
        members.add(seeds.energies().get(parity.levelOf(i)));
      }
      refinements.add(new NewtonRefinement(determinants, parity, members, seeds.error()));
    }
  }

  /**
   * Goes on from where the last call stopped.
   *
   * @param computed the levels wanted, or one more that serves only to show whether the last has a
   *     twin; that one keeps the sinc pass's digits if they already tell
   */
  PreciseEnergies solve(int wanted, int computed, int places, DoubleConsumer progress) {
    BigDecimal error = BigDecimal.ONE.scaleByPowerOfTen(-places);
    PreciseEnergies failed = new Finished(List.of(), error);
    if (seeds.energies().size() < computed) {
      return failed;
    }
    int levels = computed > wanted && areApart(wanted) ? wanted : computed;
    List<BigDecimal> energies = new ArrayList<>(seeds.energies().subList(0, computed));
    for (int i = 0; i < parityClasses.size(); i++) {
      ParityBlock parity = parityClasses.get(i);
      int share = parity.shareOf(levels);
      double before = i * (levels - share);
      List<BigDecimal> found =
          refinements
              .get(i)
              .lowest(share, places, done -> report((before + done * share) / levels, progress));
      if (found.size() < share) {
        return failed;
      }
      for (int index = 0; index < share; index++) {
        energies.set(parity.levelOf(index), found.get(index));
      }
    }
    return new Finished(energies, error);
  }

  /** Levels that join or part, and a further pass, go over work that was counted as done. */
  private void report(double done, DoubleConsumer progress) {
    reported = Math.max(reported, done);
    progress.accept(reported);
  }

  private boolean areApart(int upper) {
    BigDecimal gap = seeds.energies().get(upper).subtract(seeds.energies().get(upper - 1));
    return gap.compareTo(seeds.error().multiply(CLEAR_GAP)) > 0;
  }
}
