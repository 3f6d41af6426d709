package dev.descm.core.internal.digits.polynomial;

import dev.descm.core.internal.digits.CertainDigits;
import dev.descm.core.internal.digits.PreciseEnergies;
import dev.descm.core.internal.digits.PreciseProblem;
import dev.descm.core.internal.digits.sinc.PrecisePass;
import dev.descm.core.internal.digits.sinc.Seeds;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.potential.Hamiltonian;
import dev.descm.core.internal.sinc.choice.GridChoice;
import dev.descm.core.internal.sinc.refine.LowestLevels;
import dev.descm.core.internal.sinc.uniform.PolynomialPlanner;
import java.math.RoundingMode;
import java.util.function.DoubleConsumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial on the line. Its sinc grids are refined in fixed point, and for many places Taylor
 * series take over from them.
 */
public final class PrecisePolynomial implements PreciseProblem {
  /** The predicted rate of decay can be 7% high, which matters over hundreds of digits. */
  private static final double FIRST_STRETCH = 1.08;

  /** Each failed pass stretches the next by this further factor, which is a guess. */
  private static final double STRETCH = 1.15;

  /** The digits of the ground state's height with which the sinc grids hand over. */
  private static final int SEED_DIGITS = 32;

  /** Measured: the two routes tie at 100 to 250 digits for a quartic, and at 40 for degree 20. */
  private static final int MOST_SINC_DIGITS = 150;

  private static final int CROSSOVER_TIMES_DEGREE = 1000;

  /** Far more than lie below any cutoff. */
  private static final int ALL_LEVELS = 1 << 30;

  /** An arbitrary limit on how small an energy is told from zero. */
  private static final int PLACES_FOR_ZERO = 400;

  private final Hamiltonian hamiltonian;
  private final int levels;
  private final GridChoice grids;
  private final PolynomialPlanner planner;
  private final LowestLevels rough;
  private final Workspace workspace;
  private final DoubleConsumer progress;
  private @Nullable TaylorFinish finish;

  public PrecisePolynomial(
      Hamiltonian hamiltonian,
      Extent line,
      int levels,
      Workspace workspace,
      DoubleConsumer progress) {
    this.hamiltonian = hamiltonian;
    this.levels = levels;
    this.grids = new GridChoice(hamiltonian, line, workspace);
    this.planner = grids.uniform();
    this.rough = grids.lowest(levels, CertainDigits.ROUGH_TOLERANCE, done -> {});
    this.workspace = workspace;
    this.progress = progress;
  }

  @Override
  public LowestLevels rough() {
    return rough;
  }

  @Override
  public BigFraction unit() {
    return hamiltonian.unit();
  }

  @Override
  public double height(int level) {
    return rough.height(level);
  }

  @Override
  public int hiddenPlaces() {
    // A digit has a little over three bits.
    return hamiltonian.reduced().exact().denominator().bitLength() / 3;
  }

  @Override
  public int placesForZero() {
    return PLACES_FOR_ZERO;
  }

  @Override
  public PreciseEnergies solve(int places, int failures) {
    double stretch = Math.pow(STRETCH, failures);
    int decade = Notation.decade(height(0));
    int seedDigits = SEED_DIGITS << failures;
    // Where uniform grids were too large in doubles, they are the last resort in fixed point.
    boolean isSteep = !(rough.planner() instanceof PolynomialPlanner) && failures == 0;
    if (!isSteep && places + decade <= Math.max(seedDigits, crossover())) {
      return sinc(rough.computed(), places, stretch, progress);
    }
    if (finish == null) {
      Seeds seeds =
          isSteep
              ? seedsInDoubles(SEED_DIGITS - decade)
              : sinc(ALL_LEVELS, seedDigits - decade, stretch, done -> progress.accept(0))
                  .asSeeds();
      finish = new TaylorFinish(planner, seeds, stretch);
    }
    PreciseEnergies pass = finish.solve(levels, rough.computed(), places, progress);
    finish = pass.isConfirmed() ? finish : null;
    return pass;
  }

  /** The digits above which Taylor series are the faster. */
  private int crossover() {
    return Math.min(MOST_SINC_DIGITS, CROSSOVER_TIMES_DEGREE / hamiltonian.reduced().degree());
  }

  /** Two more levels, so that the cutoff is clear of the last one's twin. */
  private Seeds seedsInDoubles(int places) {
    LowestLevels found =
        grids.lowest(
            rough.computed() + 2, CertainDigits.ROUGH_TOLERANCE, done -> progress.accept(0));
    return Seeds.of(
        found, planner.landscape().exactFloor().bigDecimalValue(places, RoundingMode.HALF_EVEN));
  }

  private PrecisePass sinc(int count, int places, double stretch, DoubleConsumer listener) {
    int computed = rough.computed();
    double top = rough.height(computed - 1) + 2 * rough.heightError(computed - 1);
    return new PrecisePass(
        planner,
        planner.above(computed, top),
        count,
        places,
        FIRST_STRETCH * stretch,
        workspace,
        listener);
  }
}
