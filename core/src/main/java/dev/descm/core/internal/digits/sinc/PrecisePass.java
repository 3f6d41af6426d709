package dev.descm.core.internal.digits.sinc;

import dev.descm.core.internal.digits.PreciseEnergies;
import dev.descm.core.internal.linalg.MemoryBudget;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.linalg.backend.Workspace.Eigenpairs;
import dev.descm.core.internal.numbers.FixedPoint;
import dev.descm.core.internal.sinc.KMatrix;
import dev.descm.core.internal.sinc.ParityBlock;
import dev.descm.core.internal.sinc.plan.CoarseAndFine;
import dev.descm.core.internal.sinc.plan.Cutoff;
import dev.descm.core.internal.sinc.plan.GridPlan;
import dev.descm.core.internal.sinc.plan.Sector;
import dev.descm.core.internal.sinc.refine.LevelOrder;
import dev.descm.core.internal.sinc.uniform.PolynomialPlanner;
import dev.descm.core.internal.sinc.uniform.UniformDiscretisation;
import dev.descm.core.internal.sinc.uniform.wells.Frame;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.apache.commons.numbers.fraction.BigFraction;

/** The lowest energies in the paper's units, on two grids planned for an absolute error. */
public final class PrecisePass implements PreciseEnergies {
  /** Bits carried past the target, for the rounding of every step of a refinement. */
  private static final int GUARD_BITS = 64;

  /** Refinement stops at an error of so many bits, which is a millionth of the target. */
  private static final int ROUNDING_BITS = 44;

  /** Decimals keep so many places past their error, so that their rounding hardly adds to it. */
  private static final int GUARD_PLACES = 8;

  /** Eigenvalues closer than this many rounding errors would refine slowly apart. */
  private static final double CLUSTER_GAP = 1e5;

  private final Workspace workspace;
  private final int places;
  private final double cutoff;
  private final List<BigDecimal> energies;
  private BigDecimal disagreement = BigDecimal.ZERO;
  private BigDecimal refinementError = BigDecimal.ZERO;

  /**
   * Solves for an error of {@code 10^-places}.
   *
   * @param above a cutoff above the levels
   * @param levels how many, if so many lie below the cutoff
   * @param stretch at least 1: how much further than predicted to take the grids
   */
  public PrecisePass(
      PolynomialPlanner planner,
      Cutoff<UniformDiscretisation> above,
      int levels,
      int places,
      double stretch,
      Workspace workspace,
      DoubleConsumer progress) {
    this.workspace = workspace;
    this.places = places;
    cutoff = above.energy();
    // The margins are rules of thumb. The fine grid leads by enough to show the error of the
    // coarse.
    double action = stretch * (Math.log(cutoff) + places * Math.log(10)) / 2 + 2;
    GridPlan<UniformDiscretisation> plan = above.plan(new CoarseAndFine(action, 1.02 * action + 4));
    double order = plan.largestOrder();
    // Besides the double-precision decomposition: a spectrum of up to 8n doubles for every 16 bits.
    MemoryBudget.require(
        order,
        Workspace.MATRICES_FOR_VECTORS + 2 * action / order,
        "ask for fewer digits or levels");
    List<Sector<UniformDiscretisation>> sectors = plan.sectors(levels);
    List<List<BigDecimal>> perSector = new ArrayList<>();
    for (Sector<UniformDiscretisation> sector : sectors) {
      int done = perSector.size();
      perSector.add(confirm(sector, share -> progress.accept((done + share) / sectors.size())));
    }
    energies =
        LevelOrder.merge(
            planner.parityClasses(),
            sectors,
            perSector,
            LevelOrder.by(Comparator.<BigDecimal>naturalOrder()),
            levels);
  }

  @Override
  public BigDecimal energy(int level) {
    return energies.get(level);
  }

  public Seeds asSeeds() {
    return new Seeds(isConfirmed() ? energies : List.of(), error(), cutoff);
  }

  /** One bound for all levels, which is why sorting them across sectors is safe. */
  @Override
  public BigDecimal error() {
    return disagreement.add(refinementError).add(BigDecimal.ONE.scaleByPowerOfTen(-places));
  }

  @Override
  public boolean isConfirmed() {
    return disagreement.add(refinementError).compareTo(BigDecimal.ONE.scaleByPowerOfTen(1 - places))
        <= 0;
  }

  private List<BigDecimal> confirm(Sector<UniformDiscretisation> sector, DoubleConsumer progress) {
    List<BigDecimal> fine =
        refine(sector.fine(), sector.share(), cutoff, share -> progress.accept(share / 2));
    List<BigDecimal> coarse =
        refine(
            sector.coarse(),
            fine.size(),
            Double.POSITIVE_INFINITY,
            share -> progress.accept((1 + share) / 2));
    for (int i = 0; i < fine.size(); i++) {
      disagreement = disagreement.max(fine.get(i).subtract(coarse.get(i)).abs());
    }
    return fine;
  }

  /** The energies of up to {@code most} eigenvalues, as far as they lie below a height. */
  private List<BigDecimal> refine(
      UniformDiscretisation planned, int most, double height, DoubleConsumer progress) {
    UniformDiscretisation grid = planned.fromOwnBottom();
    Frame frame = grid.cluster().frame();
    double ownHeight = height - (planned.cluster().frame().lift() - frame.lift());
    KMatrix k = grid.k();
    ParityBlock block = grid.block();
    Eigenpairs pairs = workspace.lowestPairs(k.order(block), k.assemblyOf(block), k.order(block));
    double[] values = pairs.values();
    int count = (int) Arrays.stream(values).limit(most).filter(value -> value <= ownHeight).count();
    double squaredStep = k.grid().step() * k.grid().step();
    Arrays.setAll(values, i -> values[i] * squaredStep);
    double clusterGap = CLUSTER_GAP * grid.rounding() * squaredStep;
    FixedPoint arithmetic =
        new FixedPoint(
            (int) Math.ceil((places * Math.log(10) - Math.log(squaredStep)) / Math.log(2))
                + GUARD_BITS);
    PreciseMatrix matrix = new PreciseMatrix(frame, k.grid(), block, arithmetic);
    BigFraction unit =
        BigFraction.from(k.grid().step()).pow(2).multiply(arithmetic.one()).reciprocal();
    BigDecimal base = decimal(frame.base(), BigInteger.ONE);
    List<BigDecimal> found = new ArrayList<>();
    for (int from = 0, to; from < count; from = to) {
      to = from + 1;
      while (to < values.length && values[to] - values[to - 1] < clusterGap) {
        to++;
      }
      ClusterRefinement.Result result =
          new ClusterRefinement(matrix, pairs, from, to)
              .refine(ROUNDING_BITS, share -> progress.accept((found.size() + share) / count));
      refinementError =
          refinementError.max(decimal(unit, BigInteger.TWO.shiftLeft(result.errorBits())));
      for (BigInteger value : result.values()) {
        found.add(base.add(decimal(unit, value)));
      }
    }
    return found.subList(0, count);
  }

  private BigDecimal decimal(BigFraction fraction, BigInteger factor) {
    return new BigDecimal(fraction.getNumerator().multiply(factor))
        .divide(
            new BigDecimal(fraction.getDenominator()),
            places + GUARD_PLACES,
            RoundingMode.HALF_EVEN);
  }
}
