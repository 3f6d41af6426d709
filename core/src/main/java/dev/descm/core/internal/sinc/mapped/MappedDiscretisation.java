package dev.descm.core.internal.sinc.mapped;

import dev.descm.core.internal.IterationLimits;
import dev.descm.core.internal.SolvePhase;
import dev.descm.core.internal.linalg.Eigensolver;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.core.internal.sinc.plan.Discretisation;
import dev.descm.core.internal.sinc.plan.Eigenstates;
import dev.descm.core.internal.sinc.plan.Eigenvalue;
import dev.descm.core.internal.sinc.plan.GridFunction;
import dev.descm.core.internal.sinc.plan.RayleighRitz;
import dev.descm.core.internal.sinc.plan.Rounding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;

/** One parity block of a group of mapped pieces. */
public final class MappedDiscretisation implements Discretisation {

  /** Each failure triples the distance from the cutoff, so this is never reached. */
  private static final int MOST_SHIFTS = 200;

  /** Where V is less smooth than it looks, errors fall only as a power of the step. */
  public static final double ERROR_PER_DIFFERENCE = 3;

  /** A shift this much nearer to the ground state than to the cutoff would spoil the top levels. */
  private static final double NEAREST_SHIFT = 1e-3;

  /** Past this share of the tolerance at the cutoff, most rough values would miss their own. */
  private static final double ROUGH_SHARE = 0.2;

  /** A shift that is too near falls back by this share of its distance from the cutoff. */
  private static final double RETREAT = 0.125;

  /** Estimates serve where the eigensolver's rounding is at most this share of the tolerance. */
  private static final double ESTIMATE_SHARE = 0.01;

  final Pencil pencil;
  private final EnergyWindow energies;
  private final @Nullable Place axis;
  private final @Nullable ScaledPencil scaled;

  /** The axis is that of a block which has a parity. */
  MappedDiscretisation(Pencil pencil, EnergyWindow energies, @Nullable Place axis) {
    this.pencil = pencil;
    this.energies = energies;
    this.axis = axis;
    this.scaled = ScaledPencil.of(pencil, energies).orElse(null);
  }

  /** Infinite where values are polished in any case, so that a pass is not done over for that. */
  @Override
  public double rounding() {
    if (scaled == null || Double.isNaN(energies.floor())) {
      return Double.POSITIVE_INFINITY;
    }
    double noise = 0;
    for (double own : pencil.noise) {
      noise = Math.max(noise, own);
    }
    // The pencil drops a V that lies within its own error of the shift, which doubles that error.
    double rounding = scaled.rounding() + 2 * noise;
    double allowed = energies.tolerance() * energies.scale(energies.cutoff(), energies.floor());
    return rounding <= ROUGH_SHARE * allowed ? rounding : Double.POSITIVE_INFINITY;
  }

  @Override
  public double errorPerDifference() {
    return ERROR_PER_DIFFERENCE;
  }

  /** Levels above the ceiling may be left out. */
  private Modes solve(Workspace workspace, int wanted, double ceiling) {
    int count = available(wanted);
    double shift = energies.shift();
    for (int trial = 0; trial < MOST_SHIFTS; trial++) {
      Optional<ShiftedInverse> inverse =
          ShiftedInverse.of(pencil, shift, workspace.eigensolver().kernels());
      double range = energies.cutoff() - shift;
      if (inverse.isPresent()) {
        Modes modes = lowest(inverse.get(), count, ceiling, workspace);
        if (modes.energies()[0] - shift > NEAREST_SHIFT * range) {
          return modes;
        }
      }
      shift -= inverse.isPresent() ? RETREAT * range : 2 * range;
    }
    throw IterationLimits.exceeded("the search for a shift below the ground state");
  }

  private Modes lowest(ShiftedInverse inverse, int count, double ceiling, Workspace workspace) {
    Optional<Modes> few =
        FewModes.pays(pencil.points, count)
            ? FewModes.find(inverse, count, ceiling, workspace)
            : Optional.empty();
    return few.orElseGet(() -> inverse.lowest(count, workspace));
  }

  /** Those well above the cutoff are left out. */
  @Override
  public List<Eigenvalue> values(Workspace workspace, int count, boolean polished) {
    if (scaled != null && !FewModes.pays(pencil.points, count + RayleighRitz.SPARE)) {
      if (!polished && Double.isFinite(rounding())) {
        return rough(scaled.lowestValues(available(count), workspace));
      }
      Modes modes = scaled.lowest(available(count + RayleighRitz.SPARE), workspace);
      // A cluster without an end keeps its rough error, of which the inverse has less.
      if (RayleighRitz.endsCluster(modes.energies(), wanted(modes, count), scaled.rounding())) {
        return polish(modes, count, workspace);
      }
    }
    double ceiling = Math.min(energies.ceiling(), energies.threshold());
    return polish(solve(workspace, count + RayleighRitz.SPARE, ceiling), count, workspace);
  }

  @Override
  public boolean offersEstimates() {
    // As seen from the shift, the ground state is this much nearer than the cutoff at most.
    double rounding = Rounding.ofEigensolver(pencil.points, 1 / MappedPlan.SHIFT_SHARE);
    return scaled == null
        && !FewModes.pays(pencil.points, 0)
        && rounding <= ESTIMATE_SHARE * energies.tolerance();
  }

  /** Straight from the inverse, which spares the vectors and their polishing. */
  @Override
  public List<Eigenvalue> estimates(Workspace workspace, int count) {
    List<Eigenvalue> found = new ArrayList<>();
    Optional<ShiftedInverse> inverse =
        ShiftedInverse.of(pencil, energies.shift(), workspace.eigensolver().kernels());
    if (inverse.isPresent()) {
      for (double value : inverse.get().lowestValues(available(count), workspace)) {
        if (value <= energies.ceiling()) {
          found.add(energies.level(value, 0));
        }
      }
    }
    return found;
  }

  private int available(int count) {
    return Math.min(count, pencil.points - 1);
  }

  private List<Eigenvalue> rough(double[] values) {
    double rounding = rounding();
    List<Eigenvalue> rough = new ArrayList<>(values.length);
    for (double value : values) {
      if (value <= energies.ceiling()) {
        rough.add(energies.level(value, rounding + Math.ulp(value)));
      }
    }
    return rough;
  }

  private int wanted(Modes modes, int count) {
    int below = 0;
    while (below < Math.min(count, modes.count())
        && modes.energies()[below] <= energies.ceiling()) {
      below++;
    }
    return below;
  }

  private List<Eigenvalue> polish(Modes modes, int count, Workspace workspace) {
    SolvePhase.FINISH.begin();
    double[] rough = modes.energies();
    Eigensolver solver = workspace.eigensolver();
    PencilForm form =
        new PencilForm(pencil, energies, modes.unknowns(0, rough.length), solver.kernels());
    IntToDoubleFunction roughError =
        index ->
            modes.form().rounding(rough[index], rough[0])
                + Rounding.growth(pencil.points) * form.factorisationError(form.vector(index))
                + Math.ulp(rough[index]);
    return RayleighRitz.polish(form, rough, roughError, wanted(modes, count), solver);
  }

  @Override
  public Eigenstates states(Workspace workspace, int count) {
    Modes solved = solve(workspace, count + 1, Double.POSITIVE_INFINITY);
    double[] values = Arrays.copyOf(solved.energies(), Math.min(count + 1, solved.count()));
    return new Eigenstates(
        values,
        index -> solved.form().rounding(values[index], values[0]) + Math.ulp(values[index]),
        index -> {
          GridFunction series = MappedSeries.of(pencil, solved.unknowns(index, index + 1)[0]);
          return axis == null
              ? series
              : new Unfolded(series, DD.ofSum(axis.x(), axis.remainder()), pencil.mirrorSign);
        });
  }

  /**
   * How many levels lie below an energy, or could be brought there by a change too small to rule
   * out. By Sylvester's law they are the negative eigenvalues of the shifted A, however it is
   * scaled; and there a state that is barely bound is as clear as any.
   */
  public int countUpTo(double energy, double slack, Workspace workspace) {
    SolvePhase.ASSEMBLE.begin();
    double[][] rows = pencil.shifted(energy);
    int order = rows.length;
    double[] scale = new double[order];
    double kinetic = Math.pow(Math.PI / pencil.grids.get(0).step, 2) / 3;
    Arrays.setAll(
        scale,
        i ->
            1
                / Math.sqrt(
                    Math.max(
                        Math.abs(rows[i][i]),
                        i < pencil.points ? kinetic : pencil.cornerSize[i - pencil.points])));
    double[] matrix = new double[order * order];
    for (int column = 0; column < order; column++) {
      for (int row = 0; row <= column; row++) {
        matrix[column * order + row] = rows[row][column] * scale[row] * scale[column];
      }
    }
    double[] values = new double[order];
    SolvePhase.beginEigensolve(order);
    workspace.eigensolver().values(matrix, order, 0, order, values);
    return (int) Arrays.stream(values).filter(value -> value < slack).count();
  }
}
