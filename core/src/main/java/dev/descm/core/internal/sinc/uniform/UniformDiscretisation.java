package dev.descm.core.internal.sinc.uniform;

import dev.descm.core.internal.linalg.RowKernels;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.linalg.backend.Workspace.Eigenpairs;
import dev.descm.core.internal.numbers.Rationals;
import dev.descm.core.internal.sinc.KMatrix;
import dev.descm.core.internal.sinc.ParityBlock;
import dev.descm.core.internal.sinc.plan.DenseDiscretisation;
import dev.descm.core.internal.sinc.plan.Eigenstates;
import dev.descm.core.internal.sinc.plan.Eigenvalue;
import dev.descm.core.internal.sinc.plan.RayleighRitz;
import dev.descm.core.internal.sinc.plan.Rounding;
import dev.descm.core.internal.sinc.uniform.EnergyForm.Sampled;
import dev.descm.core.internal.sinc.uniform.wells.WellCluster;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/** One block of K, on a uniform grid in the frame of a cluster of wells. */
public record UniformDiscretisation(WellCluster cluster, KMatrix k, ParityBlock block)
    implements DenseDiscretisation {
  /** So many vectors are differentiated at once, which shares the work and bounds the memory. */
  private static final int BATCH = 16;

  @Override
  public int order() {
    return k.order(block);
  }

  @Override
  public void assemble(double[] matrix) {
    k.assemble(block, matrix);
  }

  @Override
  public double rounding() {
    return Rounding.ofEigensolver(order(), k.normBound());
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

  /** A cluster can have a member in each well, though it seldom has many. */
  @Override
  public int largestCluster() {
    return cluster.wells();
  }

  @Override
  public Eigenvalue level(double value, double error) {
    return new Eigenvalue(value + cluster.frame().liftRemainder(), error, Math.abs(value));
  }

  @Override
  public RayleighRitz.Form<?> formOn(Eigenpairs pairs, int count, RowKernels kernels) {
    EnergyForm form = new EnergyForm(k);
    double largestMomentum = Math.PI / k.grid().step();
    return new RayleighRitz.Form<Sampled>() {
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
      public Eigenvalue finish(Sampled vector, double value) {
        double size = Math.abs(value);
        return level(value, Rounding.ofForm(order(), size, Math.sqrt(size) * largestMomentum));
      }
    };
  }

  @Override
  public Eigenstates states(Workspace workspace, int count) {
    Eigenpairs pairs = lowestPairs(workspace, count + 1);
    DD centre = Rationals.toDoubleDouble(cluster.frame().centre());
    return new Eigenstates(
        pairs.values(),
        index -> rounding(),
        index -> new SincSeries(centre, k.grid(), k.unfold(block, pairs.vectors(), index)));
  }
}
