package dev.descm.core.internal.sinc.mapped;

import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.numbers.DoubleRange;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.core.internal.sinc.KMatrix;
import dev.descm.core.internal.sinc.ParityBlock;
import dev.descm.core.internal.sinc.mapped.survey.ActionProfile;
import dev.descm.core.internal.sinc.mapped.survey.CutoffSearch;
import dev.descm.core.internal.sinc.mapped.survey.End;
import dev.descm.core.internal.sinc.mapped.survey.Survey;
import dev.descm.core.internal.sinc.plan.CoarseAndFine;
import dev.descm.core.internal.sinc.plan.Discretisation;
import dev.descm.core.internal.sinc.plan.GridPlan;
import dev.descm.core.internal.sinc.plan.Sector;
import java.util.ArrayList;
import java.util.List;

/** A coarse and a fine grid on the same maps, for each group of pieces. */
public final class MappedPlan implements GridPlan<Discretisation> {

  /** The fine grid's step over the coarse one's. The error's logarithm goes as its inverse. */
  public static final double FINE_STEP = 0.85;

  /**
   * Past this order, and this many points for each half wave, V itself is what cannot be resolved.
   */
  private static final double MOST_ORDER = 2000;

  private static final double MOST_PER_TURN = 30;

  /** The share of the tolerance that rounding in V may take before more digits are used. */
  private static final double ROUNDING_SHARE = 0.05;

  /** A formula of a few operations does no better in doubles. */
  private static final double BEST_ACCURACY = 16 * DoubleRange.EPSILON;

  /**
   * The shift lies below the estimated ground state by the most of three: a share of the levels'
   * range, a share of their kinetic energy, and some rounding. Nearer, it would often be above the
   * true one; further, levels would crowd as seen from it.
   */
  static final double SHIFT_SHARE = 0.1;

  private static final double SHIFT_KINETIC = 0.3;

  private static final double SHIFT_ULPS = 1e3;

  /** Over the square of the domain's length, a hundredth of the lowest wave's energy. */
  private static final double LEAST_SCALE = 0.1;

  public final Survey survey;
  public final ActionProfile profile;
  public final CoarseAndFine action;
  public final EnergyWindow energies;
  public final Resolution resolution;

  /** The error that V may have, relative to itself or to the kinetic energy. */
  public final double accuracy;

  /** How many times the usual limit its order may be. */
  private final double reach;

  private final double turns;
  private final List<List<Piece>> groups;
  private final List<List<MapFit>> fits = new ArrayList<>();
  private double largestOrder;

  public MappedPlan(
      Survey survey,
      CutoffSearch search,
      CutoffSearch.Found cutoff,
      double ground,
      CoarseAndFine action,
      double tolerance,
      double reach) {
    this.accuracy = Math.max(BEST_ACCURACY, ROUNDING_SHARE * tolerance);
    this.survey = survey;
    this.action = action;
    this.reach = reach;
    this.turns = cutoff.phase().turns();
    double wavenumber = cutoff.phase().wavenumber();
    this.resolution = Resolution.of(action.coarse(), cutoff.phase());
    this.profile =
        new ActionProfile(survey, search, cutoff.energy(), action.fine() + Pieces.SPARE_ACTION);
    this.groups =
        wavenumber == 0
            ? List.of()
            : Pieces.of(profile, survey.partition(), action, resolution, ground);
    double length = survey.extent().length();
    double below =
        Math.max(
            Math.max(
                SHIFT_SHARE * (cutoff.energy() - ground), SHIFT_KINETIC * wavenumber * wavenumber),
            SHIFT_ULPS * Math.ulp(ground));
    this.energies =
        new EnergyWindow(
            ground - below,
            cutoff.energy(),
            survey.threshold(),
            survey.floor(),
            LEAST_SCALE / (length * length),
            tolerance);
    for (List<Piece> group : groups) {
      List<MapFit> own = new ArrayList<>(group.size());
      double span = 0;
      for (Piece piece : group) {
        own.add(new MapFit(piece));
        span += own.get(own.size() - 1).span();
      }
      fits.add(own);
      largestOrder = Math.max(largestOrder, span / (FINE_STEP * resolution.step()));
    }
  }

  /** This plan, unless it is too large. */
  public MappedPlan inReach() {
    if (!(largestOrder <= reach * mostDenseOrder())) {
      throw new OutOfReach(
          "following V would need a matrix of order "
              + Math.round(largestOrder)
              + "; loosen the tolerance, or smooth V");
    }
    return this;
  }

  public double mostDenseOrder() {
    return MOST_ORDER + MOST_PER_TURN * turns;
  }

  /** A typical kinetic energy of the levels. */
  public double kinetic() {
    return resolution.wavenumber() * resolution.wavenumber();
  }

  /**
   * Whether V is surveyed from end to end, with no break or singularity, and neither end has a
   * condition that mixes the value with the slope.
   */
  public boolean isOneSmoothPiece() {
    List<End> ends = survey.partition().ends();
    if (groups.size() != 1 || groups.get(0).size() != 1 || ends.size() != 2) {
      return false;
    }
    for (End end : ends) {
      if (end.singularity() != null || end.stiffness() != 0) {
        return false;
      }
    }
    Piece piece = groups.get(0).get(0);
    return piece.left().isReached()
        && piece.right().isReached()
        && (piece.isFolded() || !survey.partition().isEven());
  }

  @Override
  public double largestOrder() {
    return largestOrder;
  }

  /** Cholesky's factor and its inverse, the derivative, and the vectors that polishing needs. */
  @Override
  public double extraMatrices() {
    return 5;
  }

  @Override
  public List<Sector<Discretisation>> sectors(int levels) {
    List<Sector<Discretisation>> sectors = new ArrayList<>();
    for (Sector<MappedDiscretisation> own : mappedSectors(levels)) {
      sectors.add(new Sector<>(own.block(), own.mirrored(), own.share(), own.coarse(), own.fine()));
    }
    return sectors;
  }

  public List<Sector<MappedDiscretisation>> mappedSectors(int levels) {
    List<Sector<MappedDiscretisation>> sectors = new ArrayList<>();
    boolean even = survey.partition().isEven();
    for (int g = 0; g < groups.size(); g++) {
      List<MappedGrid> coarse = new ArrayList<>();
      List<MappedGrid> fine = new ArrayList<>();
      boolean hasParity = false;
      for (int p = 0; p < groups.get(g).size(); p++) {
        MappedPiece piece = MappedPiece.of(groups.get(g).get(p), fits.get(g).get(p), action.fine());
        coarse.add(grid(piece, false));
        fine.add(grid(piece, true));
        hasParity |=
            piece.piece().isFolded()
                || piece.functions().stream()
                    .anyMatch(function -> function.end().kind() == End.Kind.MIRROR_JOINT);
      }
      Place axis = hasParity ? survey.extent().middle() : null;
      for (ParityBlock block : KMatrix.blocks(hasParity)) {
        boolean mirrored = even && !hasParity;
        int share = Sector.shareOf(levels, block, mirrored);
        if (share > 0) {
          sectors.add(
              new Sector<>(
                  block,
                  mirrored,
                  share,
                  new MappedDiscretisation(new Pencil(coarse, block), energies, axis),
                  new MappedDiscretisation(new Pencil(fine, block), energies, axis)));
        }
      }
    }
    return sectors;
  }

  private MappedGrid grid(MappedPiece piece, boolean fine) {
    return new MappedGrid(
        piece,
        fine,
        resolution.step() * (fine ? FINE_STEP : 1),
        survey.curve(),
        accuracy,
        kinetic());
  }
}
