package dev.descm.core.internal.sinc.mapped;

import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.core.internal.sinc.plan.Eigenvalue;
import dev.descm.core.internal.sinc.plan.Sector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The lowest levels of {@code -psi'' + V psi = E w psi}, on grids that were planned for V alone. So
 * those grids must serve the highest of them at E = 0. The levels are not polished, and have about
 * ten digits.
 */
public final class WeightedLevels {
  /**
   * What the factorisation's rounding may do to a level, as a share of its height above the shift.
   */
  private static final double ROUNDING = 1e-11;

  /** Each failure triples the shift. */
  private static final int MOST_SHIFTS = 60;

  private WeightedLevels() {}

  /** w at an offset from an anchor. */
  public interface Weight {
    double at(Place anchor, double offset);
  }

  /**
   * Up to so many, rising.
   *
   * @param depth about how far below 0 the lowest lies; positive
   */
  public static List<Eigenvalue> of(
      MappedPlan plan, Weight weight, int count, double depth, Workspace workspace) {
    ToDoubleFunction<AnchoredPoint> atPoint = point -> weight.at(point.anchor(), point.offset());
    List<Eigenvalue> levels = new ArrayList<>();
    for (Sector<MappedDiscretisation> sector : plan.mappedSectors(count)) {
      List<Eigenvalue> coarse =
          solve(sector.coarse().pencil.weightedBy(atPoint), count, depth, workspace);
      List<Eigenvalue> fine =
          solve(sector.fine().pencil.weightedBy(atPoint), count, depth, workspace);
      for (int i = 0; i < Math.min(coarse.size(), fine.size()); i++) {
        Eigenvalue level = fine.get(i);
        double difference = Math.abs(level.value() - coarse.get(i).value());
        levels.add(
            new Eigenvalue(
                level.value(),
                level.error() + MappedDiscretisation.ERROR_PER_DIFFERENCE * difference,
                level.scale()));
      }
    }
    return levels.stream()
        .sorted(Comparator.comparingDouble(Eigenvalue::value))
        .limit(count)
        .toList();
  }

  private static List<Eigenvalue> solve(
      Pencil pencil, int count, double depth, Workspace workspace) {
    double shift = -2 * depth;
    for (int trial = 0; trial < MOST_SHIFTS; trial++, shift *= 3) {
      ShiftedInverse inverse =
          ShiftedInverse.of(pencil, shift, workspace.eigensolver().kernels()).orElse(null);
      if (inverse != null) {
        double[] energies =
            inverse.lowest(Math.min(count, pencil.points - 1), workspace).energies();
        return Arrays.stream(energies)
            .mapToObj(
                energy ->
                    new Eigenvalue(
                        energy,
                        ROUNDING * (energy - inverse.shift())
                            + inverse.rounding(energy, energies[0]),
                        energy - inverse.shift()))
            .toList();
      }
    }
    throw new OutOfReach("no shift lies below the ground state");
  }
}
