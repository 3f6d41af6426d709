package dev.descm.core.internal.solve;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.internal.IterationLimits;
import dev.descm.core.internal.numbers.Notation;
import dev.descm.core.internal.problem.FoundLevels;
import dev.descm.core.internal.problem.PotentialEnergy;
import dev.descm.core.internal.problem.Problem;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.table.ContinuedTable;
import dev.descm.core.internal.problem.table.Interpolation;
import dev.descm.core.internal.problem.table.Points;
import dev.descm.core.internal.problem.table.TableShape;
import dev.descm.core.internal.problem.table.Variant;
import dev.descm.core.internal.sinc.refine.LevelOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Solves a table. The levels are those of its best reading, and their errors take in how far they
 * move under the others.
 */
final class TableSolve {
  /** An uncertain level from above can take the place of a wanted one, so these are solved too. */
  private static final int SPARE = 2;

  /** A count starts from so many levels, which cost little more than one, and doubles them. */
  private static final int FIRST_TRIED = 16;

  /** A table is too coarse if it leaves this share of the zero-point energy in doubt. */
  private static final double TOO_COARSE = 0.25;

  private final Problem problem;
  private final ContinuedTable table;
  private final List<ContinuedTable> otherReadings;
  private final TableEnds ends;
  private final CurveSolve curves;

  /** By how much the two values at the point where a ring closes differ. */
  private final double mismatch;

  TableSolve(Problem problem, TableShape given, CurveSolve curves) {
    Extent extent = problem.potential().extent();
    Points points = given.interpolation().points();
    if (extent.isRing() && 2 * extent.length() < points.span()) {
      throw new InvalidInputException(
          "the ring "
              + extent
              + " leaves out most of the table, which runs from "
              + Notation.brief(points.end(-1))
              + " to "
              + Notation.brief(points.end(1))
              + "; if the table is in degrees, the ring must be too; or else cut the table down to one period");
    }
    Optional<Points.Ring> ring =
        extent.isRing() ? points.repeated(extent.length()) : Optional.empty();
    if (ring.isPresent() && !ring.get().closes()) {
      throw new InvalidInputException(
          Reason.INVALID_ARGUMENT,
          "V differs at the table's two ends, so they are not one point of a ring; give the whole period",
          Extent.OTHER_ENDS);
    }
    this.mismatch = ring.map(Points.Ring::mismatch).orElse(0.0);
    this.table =
        ContinuedTable.of(
            ring.map(laid -> new TableShape(new Interpolation(laid.points()), given.longRange()))
                .orElse(given),
            extent);
    this.otherReadings = table.others();
    this.problem = problem;
    this.curves = curves;
    this.ends = new TableEnds(table, posed(table, problem.levels()));
  }

  private Problem posed(ContinuedTable reading, int levels) {
    PotentialEnergy given = problem.potential();
    return problem.with(
        PotentialEnergy.of(reading, null, reading.within(given.extent()), given.angularMomentum()),
        levels);
  }

  Solution solve() {
    boolean wantsAll = problem.levels() == Problem.ALL;
    boolean stopsAtEnds = wantsAll && !ends.showThreshold() && Double.isFinite(ends.lowest());
    int wanted = stopsAtEnds ? countBelowEnds() : wantsAll ? Integer.MAX_VALUE : problem.levels();
    int sought =
        wantsAll && !stopsAtEnds
            ? Problem.ALL
            : Math.min(wanted, Integer.MAX_VALUE - SPARE) + SPARE;
    Solution best = solve(table, sought, 0);
    requireFineEnough(best.found(), best.found().error(0));

    int found = Math.min(wanted, best.levels().size());
    List<Solution> others = new ArrayList<>();
    List<TableDoubt.Alternative> alternatives = new ArrayList<>();
    for (ContinuedTable reading : otherReadings) {
      Solution other = solve(reading, found < wanted ? found + 1 : found, others.size() + 1);
      others.add(other);
      // Below the table's ends the misfit tells how wrong a tail is. Above them, any law might
      // hold.
      int firstLevel = reading.variant().hasOtherTail() ? countBelow(ends.lowest(), best) : 0;
      alternatives.add(new TableDoubt.Alternative(other.found(), firstLevel));
    }
    int sure = surelyBound(best, others, found);
    TableDoubt doubt = new TableDoubt(alternatives, mismatch / 2, ends.lowestWall());
    List<Solution.Energy> levels = levels(best.found(), doubt, sure);
    // A wall that is felt, and a ring that does not close, have notes with their own cures.
    if (Double.isInfinite(ends.lowestWall())) {
      requireFineEnough(best.found(), levels.get(0).error() - doubt.offset());
    }
    double threshold = ends.showThreshold() ? threshold(best, others) : Double.POSITIVE_INFINITY;
    LevelCount count =
        stopsAtEnds
            ? LevelCount.belowTable(sure)
            : sure < wanted
                ? count(best, others, sure, threshold)
                : new LevelCount(
                    Double.isInfinite(ends.lowest())
                        ? LevelCount.Kind.INFINITE
                        : LevelCount.Kind.NOT_COUNTED,
                    sure,
                    null);
    return new Solution(
        best.problem(),
        0,
        levels,
        count,
        remarks(best.found(), sure, stopsAtEnds || sure < wanted),
        threshold,
        best.found(),
        doubt);
  }

  private Solution solve(ContinuedTable reading, int levels, int number) {

    try {
      return curves.asPart(number, otherReadings.size() + 1).solve(posed(reading, levels));
    } catch (InvalidInputException e) {
      throw e.reason() == Reason.NO_BOUND_STATE || e.reason() == Reason.UNDECIDED
          ? nothingBound()
          : e;
    }
  }

  private static InvalidInputException nothingBound() {
    return new InvalidInputException(
        Reason.UNDECIDED,
        "no level is surely bound when the table is continued past its ends; if it is too coarse or too short, add points; for levels above its limit, such as behind a barrier, end the domain",
        Extent.OTHER_ENDS);
  }

  /**
   * How many levels are bound in every reading. Where a reading binds a level more, one as likely
   * would bind it as much less. Only a change of the tail's law has no such opposite.
   */
  private int surelyBound(Solution best, List<Solution> others, int found) {
    int sure = found;
    for (int i = 0; i < others.size(); i++) {
      Solution other = others.get(i);
      boolean hasOpposite = !otherReadings.get(i).variant().hasOtherTail() && ends.showThreshold();
      sure = Math.min(sure, other.levels().size());
      while (hasOpposite
          && sure > 0
          && binding(other, sure - 1)
              > 2 * binding(best, sure - 1) - best.levels().get(sure - 1).error()) {
        sure--;
      }
    }
    if (sure == 0) {
      throw nothingBound();
    }
    return sure;
  }

  private static double binding(Solution solution, int level) {
    return solution.threshold() - solution.levels().get(level).value();
  }

  private void requireFineEnough(FoundLevels best, double groundError) {
    if (groundError > TOO_COARSE * best.depth(0)) {
      throw new InvalidInputException(
          Reason.LIMITED_PRECISION,
          "the table is too coarse or too short to tell where the ground state lies; add points or digits around x = "
              + Notation.brief(table.interpolation().noisiestBelow(best.energy(0) + groundError)),
          null);
    }
  }

  private List<Solution.Energy> levels(FoundLevels best, TableDoubt doubt, int count) {
    double[] energies = IntStream.range(0, best.computed()).mapToDouble(best::energy).toArray();
    double[] own = IntStream.range(0, best.computed()).mapToDouble(best::error).toArray();
    double[] errors = LevelOrder.errorsInOrder(energies, own);
    for (int level = 0; level < energies.length; level++) {
      errors[level] += doubt.spread(best, level);
    }
    IntPredicate isApartFromNext =
        level ->
            level < 0
                || level + 1 == energies.length
                || energies[level + 1] - energies[level] > errors[level] + errors[level + 1];
    return IntStream.range(0, count)
        .mapToObj(
            level ->
                new Solution.Energy(
                    energies[level],
                    errors[level],
                    best.place(level),
                    isApartFromNext.test(level - 1) && isApartFromNext.test(level),
                    !problem.accuracy().isBinding() || errors[level] <= best.allowedError(level),
                    CheckOutcome.UNCHECKED))
        .toList();
  }

  /** Without the digits that the leans change. */
  private double threshold(Solution best, List<Solution> others) {
    return Notation.toPlaceOf(
        best.threshold(), Math.abs(others.get(0).threshold() - best.threshold()));
  }

  private static LevelCount count(
      Solution best, List<Solution> others, int sure, double threshold) {
    boolean agree =
        Double.isFinite(threshold)
            && Stream.concat(Stream.of(best), others.stream())
                .allMatch(
                    one ->
                        one.count().kind() == LevelCount.Kind.EXACT && one.levels().size() == sure);
    return agree
        ? LevelCount.exact(sure, threshold)
        : LevelCount.inDoubt(
            sure, threshold, "it depends on how the table is continued past its ends");
  }

  private List<String> remarks(FoundLevels best, int count, boolean ranOut) {
    List<String> remarks = new ArrayList<>();
    ends.assumptions(best, count, ranOut).ifPresent(remarks::add);
    Extent extent = problem.potential().extent();
    double[] jumps =
        Arrays.stream(table.interpolation().jumps(Variant.BEST))
            .filter(x -> x >= extent.left().value() && x < extent.right().value())
            .toArray();
    if (jumps.length > 0) {
      remarks.add(
          "V is taken to jump at x = "
              + Notation.brief(jumps[0])
              + (jumps.length > 1 ? " and at " + (jumps.length - 1) + " more" : "")
              + ", midway between two points; the errors allow for a jump anywhere between them");
    }
    // A mismatch that is small beside the ground state's error is the rounding of the values.
    if (mismatch > best.error(0)) {
      remarks.add(
          "V differs by "
              + Notation.brief(mismatch)
              + " at the table's two ends, which are one point of the ring; their mean is used, and the errors include half of that difference");
    }
    return remarks;
  }

  private static int countBelow(double energy, Solution solution) {
    return (int) solution.levels().stream().filter(level -> level.value() < energy).count();
  }

  private int countBelowEnds() {
    for (int tried = FIRST_TRIED; tried > 0; tried *= 2) {
      int count = countBelow(ends.lowest(), solve(table, tried, 0));
      if (count == 0) {
        throw new InvalidInputException(
            Reason.NO_BOUND_STATE,
            "no level lies below V at the table's ends; extend the table, or make its ends walls",
            Extent.OTHER_ENDS);
      }
      if (count < tried) {
        return count;
      }
    }
    throw IterationLimits.exceeded("counting a table's levels");
  }
}
