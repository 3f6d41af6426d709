package dev.descm.core.internal.sinc.uniform;

import dev.descm.core.internal.SolvePhase;
import dev.descm.core.internal.linalg.RowKernels;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.linalg.backend.Workspace.Eigenpairs;
import dev.descm.core.internal.numbers.Rationals;
import dev.descm.core.internal.sinc.KMatrix;
import dev.descm.core.internal.sinc.ParityBlock;
import dev.descm.core.internal.sinc.plan.Discretisation;
import dev.descm.core.internal.sinc.plan.Eigenstates;
import dev.descm.core.internal.sinc.plan.Eigenvalue;
import dev.descm.core.internal.sinc.plan.RayleighRitz;
import dev.descm.core.internal.sinc.uniform.EnergyForm.Sampled;
import dev.descm.core.internal.sinc.uniform.wells.WellCluster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/** One block of K, on a uniform grid in the frame of a cluster of wells. */
public record UniformDiscretisation(WellCluster cluster, KMatrix k, ParityBlock block)
    implements Discretisation {
  private static final double EPSILON = Math.ulp(1.0);

  /** Levels past those wanted, among which the last one's cluster nearly always ends. */
  private static final int SPARE = 2;

  private static final int BATCH = 16;

  /**
   * LAPACK's bound is {@code p(n) eps norm(K)} for a modestly growing p (Users' Guide, "Error
   * Bounds for the Symmetric Eigenproblem"). Our p is {@link #growth}, which the tests hold to.
   */
  @Override
  public double rounding() {
    return growth() * EPSILON * k.normBound();
  }

  /** The same block with heights taken from the cluster's own bottom, where they round least. */
  public UniformDiscretisation fromOwnBottom() {
    if (cluster.bottom() == 0) {
      return this;
    }
    WellCluster lowered = cluster.fromOwnBottom();
    double slack = Math.ulp(1 / (k.grid().step() * k.grid().step()));
    return new UniformDiscretisation(
        lowered,
        new KMatrix(k.grid(), u -> lowered.frame().height(u, slack), block != ParityBlock.FULL),
        block);
  }

  private double growth() {
    return 3 + Math.sqrt(k.order(block));
  }

  @Override
  public List<Eigenvalue> values(Workspace workspace, int count, boolean polished) {
    if (polished) {
      Eigenpairs pairs = throughCluster(workspace, count);
      SolvePhase.FINISH.begin();
      return RayleighRitz.polish(
          formOn(pairs, count, workspace.eigensolver().kernels()),
          pairs.values(),
          count,
          workspace.eigensolver());
    }
    List<Eigenvalue> values = new ArrayList<>(count);
    double rounding = rounding();
    for (double value : workspace.lowestValues(k.order(block), k.assemblyOf(block), count)) {
      values.add(height(value, rounding));
    }
    return values;
  }

  /** The last level's cluster can have a member in each well, but it seldom has many. */
  private Eigenpairs throughCluster(Workspace workspace, int count) {
    int most = Math.min(count + cluster.wells(), k.order(block));
    Eigenpairs pairs =
        workspace.lowestPairs(k.order(block), k.assemblyOf(block), Math.min(count + SPARE, most));
    return count + SPARE >= most || RayleighRitz.endsCluster(pairs.values(), count, rounding())
        ? pairs
        : workspace.lowestPairs(k.order(block), k.assemblyOf(block), most);
  }

  private Eigenvalue height(double value, double error) {
    return new Eigenvalue(value + cluster.frame().liftRemainder(), error, Math.abs(value));
  }

  private RayleighRitz.Form<Sampled> formOn(Eigenpairs pairs, int count, RowKernels kernels) {
    EnergyForm form = new EnergyForm(k);
    double largestMomentum = Math.PI / k.grid().step();
    return new RayleighRitz.Form<>() {
      private List<Sampled> batch = List.of();
      private int first;

      @Override
      public Sampled vector(int index) {
        if (index < first || index >= first + batch.size()) {
          double[][] values = new double[Math.max(1, Math.min(BATCH, count - index))][];
          Arrays.setAll(values, i -> k.unfold(block, pairs.vectors(), index + i));
          batch = form.differentiate(values, kernels);
          first = index;
        }
        return batch.get(index - first);
      }

      @Override
      public double between(Sampled a, Sampled b, double shift) {
        return form.between(a, b, shift);
      }

      @Override
      public double roughError(int index) {
        return rounding();
      }

      @Override
      public Eigenvalue finish(Sampled vector, double value) {
        double size = Math.abs(value);
        return height(value, EPSILON * (growth() * size + Math.sqrt(size) * largestMomentum));
      }
    };
  }

  @Override
  public Eigenstates states(Workspace workspace, int count) {
    Eigenpairs pairs =
        workspace.lowestPairs(
            k.order(block), k.assemblyOf(block), Math.min(count + 1, k.order(block)));
    DD centre = Rationals.toDoubleDouble(cluster.frame().centre());
    return new Eigenstates(
        pairs.values(),
        index -> rounding(),
        index -> new SincSeries(centre, k.grid(), k.unfold(block, pairs.vectors(), index)));
  }
}
