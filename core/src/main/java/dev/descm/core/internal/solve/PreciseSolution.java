package dev.descm.core.internal.solve;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.digits.CertainDigits;
import dev.descm.core.internal.digits.PreciseProblem;
import dev.descm.core.internal.digits.RoundedEnergy;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.numbers.Rationals;
import dev.descm.core.internal.problem.Problem;
import dev.descm.core.internal.sinc.plan.GridFunction;
import dev.descm.core.internal.sinc.refine.Wavefunctions;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The levels of a problem to many digits.
 *
 * @param levels empty if a second computation did not confirm them
 */
public record PreciseSolution(List<Entry> levels, LevelCount count) {
  /**
   * The action of the two tails that a wavefunction's grid covers, which tunnelling does not cross.
   */
  private static final double TAILS = 2 * Wavefunctions.ACTION.fine();

  /** Enough for the two digits of a barrier's action that the advice gives. */
  private static final int BARRIER_SAMPLES = 4000;

  /** The digits of a splitting that the advice aims at, with room for its own error. */
  private static final int SPLITTING_DIGITS = 20;

  /** A round cap within the range of a long. */
  private static final double MOST_AGREEING = 1e18;

  /** A level, with what a user should be told beside it. */
  public record Entry(RoundedEnergy energy, List<String> notes) {}

  static PreciseSolution of(PreciseProblem precise, Solution rough, Workspace workspace) {
    int count = rough.levels().size();
    List<Entry> levels = new ArrayList<>();
    boolean advised = false;
    for (RoundedEnergy energy :
        CertainDigits.find(precise, count, rough.problem().accuracy().digits())) {
      int level = levels.size();
      List<String> notes = new ArrayList<>(level + 1 == count ? rough.notes() : List.of());
      if (!energy.resolved() && !advised) {
        notes.add(advice(rough, level, digitsInCommon(rough, level, energy, workspace)));
        advised = true;
      }
      levels.add(new Entry(energy, List.copyOf(notes)));
    }
    return new PreciseSolution(levels, rough.count());
  }

  /**
   * The digits to which a pair agrees: those that tunnelling between its wells takes. 0 if unknown.
   */
  private static long digitsInCommon(
      Solution rough, int level, RoundedEnergy found, Workspace workspace) {
    List<GridFunction> state;
    try {
      state = new Wavefunctions(rough.grids(), level + 1, true, workspace).of(level);
    } catch (OutOfReach | InvalidInputException | IllegalStateException noWavefunction) {
      // The digits are found, and are not to be lost for the sake of a note.
      return 0;
    }
    double left = state.get(0).position(0);
    double step = (state.get(state.size() - 1).lastPosition() - left) / BARRIER_SAMPLES;
    double energy = found.energy().doubleValue();
    double unit = Rationals.toDoubleDouble(rough.problem().unit()).hi();
    DoubleUnaryOperator potential = rough.problem().effectivePotential();
    double action = -TAILS;
    for (int i = 0; i < BARRIER_SAMPLES; i++) {
      double rise = potential.applyAsDouble(left + (i + 0.5) * step) - energy;
      action += rise > 0 ? step * Math.sqrt(rise / unit) : 0;
    }
    double digits = Math.min(MOST_AGREEING, action / Math.log(10));
    return new BigDecimal(digits, new MathContext(2, RoundingMode.UP)).longValue();
  }

  private static String advice(Solution rough, int level, long agreeing) {
    int levels = rough.levels().size();
    boolean isLast = level + 1 == levels;
    String opening = "level " + level + " agrees with the next ";
    if (agreeing <= rough.problem().accuracy().digits()) {
      return opening
          + "as far as it was followed; "
          + (isLast
              ? "to follow the pair further, ask for " + (levels + 1) + " levels"
              : "the two may be equal");
    }
    long needed = agreeing + SPLITTING_DIGITS;
    int most = Problem.mostDigits(rough.problem().potential());
    String cure =
        needed <= most
            ? "for the splitting ask for "
                + needed
                + " digits"
                + (isLast ? " and " + (levels + 1) + " levels" : "")
            : "that is past the limit of " + most + ", so take the two as equal";
    return opening + "to about " + agreeing + " digits, by a WKB estimate; " + cure;
  }
}
