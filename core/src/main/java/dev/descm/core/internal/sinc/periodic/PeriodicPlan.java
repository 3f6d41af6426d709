package dev.descm.core.internal.sinc.periodic;

import dev.descm.core.internal.linalg.MemoryBudget;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.core.internal.sinc.KMatrix;
import dev.descm.core.internal.sinc.ParityBlock;
import dev.descm.core.internal.sinc.mapped.MappedPlan;
import dev.descm.core.internal.sinc.mapped.MeshSize;
import dev.descm.core.internal.sinc.mapped.Resolution;
import dev.descm.core.internal.sinc.mapped.survey.ActionProfile;
import dev.descm.core.internal.sinc.mapped.survey.End;
import dev.descm.core.internal.sinc.mapped.survey.Partition;
import dev.descm.core.internal.sinc.mapped.survey.Survey;
import dev.descm.core.internal.sinc.plan.Discretisation;
import dev.descm.core.internal.sinc.plan.GridPlan;
import dev.descm.core.internal.sinc.plan.Sector;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Two equally spaced grids, for a V that goes on analytically round a ring, or as its own mirror
 * image past both ends. So do the levels then, and no points need crowd towards an end.
 */
public final class PeriodicPlan implements GridPlan<Discretisation> {
  /** Waves past those that the mesh sizes ask for, since those leave a margin to a map. */
  private static final int SPARE_POINTS = 2;

  private final MappedPlan mapped;
  private final PeriodicGrid coarse;
  private final PeriodicGrid fine;

  private PeriodicPlan(MappedPlan mapped, PeriodicGrid coarse, PeriodicGrid fine) {
    this.mapped = mapped;
    this.coarse = coarse;
    this.fine = fine;
  }

  /** Empty unless it serves, with fewer points than the mapped plan. */
  public static Optional<GridPlan<Discretisation>> inPlaceOf(MappedPlan mapped) {
    Survey survey = mapped.survey;
    if (!mapped.isOneSmoothPiece() || !survey.curve().isPeriodicOn(survey.extent())) {
      return Optional.empty();
    }
    List<End> ends = survey.partition().ends();
    Place from = ends.get(0).place();
    double length = from.distanceTo(ends.get(1).place());
    double points = length / spacing(mapped) + SPARE_POINTS;
    double finePoints = Math.max(points / MappedPlan.FINE_STEP, points + SPARE_POINTS);
    if (!(finePoints <= Math.min(mapped.largestOrder(), mapped.mostDenseOrder()))) {
      return Optional.empty();
    }
    int multiple = survey.partition().wraps() ? 2 : 1;
    PeriodicGrid coarse = new PeriodicGrid(survey.curve(), from, length, roundUp(points, multiple));
    PeriodicGrid fine =
        new PeriodicGrid(survey.curve(), from, length, roundUp(finePoints, multiple));
    return coarse.isAccurate(mapped.accuracy, mapped.kinetic())
            && fine.isAccurate(mapped.accuracy, mapped.kinetic())
        ? Optional.of(new PeriodicPlan(mapped, coarse, fine))
        : Optional.empty();
  }

  private static int roundUp(double points, int multiple) {
    return multiple * (int) Math.ceil(points / multiple);
  }

  /** The least mesh size of any sample, when the whole bandwidth carries the levels. */
  private static double spacing(MappedPlan mapped) {
    ActionProfile profile = mapped.profile;
    Resolution whole = mapped.resolution.unmapped();
    double spacing = Double.POSITIVE_INFINITY;
    for (int point = 1; point < profile.size(); point += MeshSize.EVERY) {
      spacing = Math.min(spacing, MeshSize.at(profile, point, mapped.action, whole).length());
    }
    return spacing;
  }

  @Override
  public double largestOrder() {
    return fine.size();
  }

  /** The derivative, and the vectors and slopes that polishing needs. */
  @Override
  public double extraMatrices() {
    return 3;
  }

  @Override
  public List<Sector<Discretisation>> sectors(int levels) {
    Partition partition = mapped.survey.partition();
    MappedSectors forStates = new MappedSectors(levels);
    List<Sector<Discretisation>> sectors = new ArrayList<>();
    for (ParityBlock block : KMatrix.blocks(partition.isEven())) {
      int share = block.shareOf(levels);
      PeriodicGrid.Images images =
          partition.wraps()
              ? PeriodicGrid.Images.RING
              : new PeriodicGrid.Images(
                  sign(partition.ends().get(0), block), sign(partition.ends().get(1), block));
      int index = sectors.size();
      if (share > 0) {
        sectors.add(
            new Sector<>(
                block,
                false,
                share,
                new PeriodicDiscretisation(
                    coarse, images, mapped.energies, () -> forStates.get(index).coarse()),
                new PeriodicDiscretisation(
                    fine, images, mapped.energies, () -> forStates.get(index).fine())));
      }
    }
    return sectors;
  }

  private static int sign(End end, ParityBlock block) {
    return switch (end.kind()) {
      case WALL -> -1;
      case JOINT -> 1;
      case AXIS, MIRROR_JOINT -> block.mirrorSign();
    };
  }

  /** Made when first needed, and only once, so that both parities' states share their grid. */
  private final class MappedSectors {
    private final int levels;
    private List<Sector<Discretisation>> sectors = List.of();

    MappedSectors(int levels) {
      this.levels = levels;
    }

    synchronized Sector<Discretisation> get(int index) {
      if (sectors.isEmpty()) {
        MemoryBudget.require(
            mapped.inReach().largestOrder(),
            Workspace.MATRICES_FOR_VECTORS + 1 + mapped.extraMatrices(),
            "ask for fewer wavefunctions");
        sectors = mapped.sectors(levels);
      }
      return sectors.get(index);
    }
  }
}
