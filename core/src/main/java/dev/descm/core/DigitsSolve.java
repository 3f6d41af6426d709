package dev.descm.core;

import dev.descm.core.error.InvalidInputException;
import dev.descm.core.error.Reason;
import dev.descm.core.internal.OutOfReach;
import dev.descm.core.internal.digits.CertainDigits;
import dev.descm.core.internal.digits.PreciseProblem;
import dev.descm.core.internal.digits.RoundedEnergy;
import dev.descm.core.internal.digits.formula.PreciseFormula;
import dev.descm.core.internal.digits.polynomial.PrecisePolynomial;
import dev.descm.core.internal.formula.evaluate.Tape;
import dev.descm.core.internal.linalg.backend.Workspace;
import dev.descm.core.internal.linalg.backend.WorkspacePool;
import dev.descm.core.internal.numbers.Rationals;
import dev.descm.core.internal.problem.potential.FormulaCurve;
import dev.descm.core.internal.problem.potential.Hamiltonian;
import dev.descm.core.internal.problem.potential.PolynomialPotential;
import dev.descm.core.internal.problem.units.Kinetic;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.apache.commons.numbers.fraction.BigFraction;

/** One solve to a number of digits. */
final class DigitsSolve {
  private static final int MOST_FOR_POLYNOMIALS = 10_000;
  private static final int MOST_FOR_FORMULAS = 300;

  /** The kinetic factor needs these further digits, to follow a pair or a small energy. */
  private static final int UNIT_DIGITS = 200;

  /** The action of the two tails that a wavefunction's grid covers. */
  private static final double TAILS = 72;

  private static final int BARRIER_SAMPLES = 4000;

  private final Potential potential;
  private final BigFraction unit;
  private final int digits;
  private final int mostDigits;
  private final WorkspacePool pool;
  private final DoubleConsumer progress;

  DigitsSolve(
      Potential potential,
      Kinetic kinetic,
      int digits,
      WorkspacePool pool,
      DoubleConsumer progress) {
    this.mostDigits = potential.polynomial() != null ? MOST_FOR_POLYNOMIALS : MOST_FOR_FORMULAS;
    if (digits < 1 || digits > mostDigits) {
      throw new InvalidInputException(
          "the number of digits must be from 1 to "
              + mostDigits
              + (potential.polynomial() != null ? "" : " for this potential")
              + ", not "
              + digits);
    }
    this.potential = potential;
    this.unit = kinetic.toDigits(digits + UNIT_DIGITS);
    this.digits = digits;
    this.pool = pool;
    this.progress = progress;
  }

  List<PreciseLevel> solve(int levels) {
    try {
      List<PreciseLevel> found = pool.lend(workspace -> solve(levels, workspace));
      progress.accept(1);
      return found;
    } catch (OutOfReach e) {
      throw new AccuracyNotReachedException("the digits are out of reach", e);
    }
  }

  private List<PreciseLevel> solve(int levels, Workspace workspace) {
    PolynomialPotential polynomial = potential.polynomial();
    if (polynomial != null) {
      return certain(
          new PrecisePolynomial(
              Hamiltonian.of(polynomial, unit),
              potential.domain().extent(),
              levels,
              workspace,
              progress),
          levels,
          Findings.ofPolynomial(levels));
    }
    Tape tape = potential.shape().tape();
    if (tape == null) {
      throw new InvalidInputException(
          "many digits need a formula; a table or a Java function has only those of doubles");
    }
    MappedSolve.Result rough =
        new MappedSolve(unit, CertainDigits.ROUGH_TOLERANCE, workspace, done -> {})
            .solve(potential, levels);
    Tape reduced = FormulaCurve.reduced(tape, unit, potential.barrier());
    return certain(
        new PreciseFormula(
            reduced,
            potential.domain().extent(),
            potential.isMirrored(),
            unit,
            rough.found(),
            progress),
        rough.count(),
        rough.findings());
  }

  private List<PreciseLevel> certain(PreciseProblem source, int levels, Findings findings) {
    List<RoundedEnergy> found = CertainDigits.find(source, levels, digits);
    if (found.isEmpty()) {
      throw new AccuracyNotReachedException(
          Reason.NOT_CONVERGED,
          "a second computation did not confirm " + digits + " digits; ask for fewer",
          null);
    }
    List<PreciseLevel> result = new ArrayList<>();
    boolean advised = false;
    for (RoundedEnergy energy : found) {
      List<String> notes =
          new ArrayList<>(result.size() + 1 == levels ? findings.allNotes(potential) : List.of());
      if (!energy.resolved() && !advised) {
        notes.add(
            advice(
                new Spectrum(potential, result.size() + 1, source.rough(), findings, pool),
                result.size(),
                energy,
                levels));
        advised = true;
      }
      result.add(
          new PreciseLevel(
              result.size(),
              energy,
              Parity.of(potential, energy.place()),
              findings.boundStates(),
              List.copyOf(notes)));
    }
    return List.copyOf(result);
  }

  /**
   * The digits to which a pair agrees: those that tunnelling between its wells takes. 0 if unknown.
   */
  private long digitsInCommon(Spectrum spectrum, int level, RoundedEnergy found) {
    Wavefunction state;
    try {
      state = spectrum.wavefunction(level);
    } catch (InvalidInputException | IllegalStateException noWavefunction) {
      // The digits are found, and are not to be lost for the sake of a note.
      return 0;
    }
    double step = (state.rightEdge() - state.leftEdge()) / BARRIER_SAMPLES;
    double energy = found.energy().doubleValue();
    double roundedUnit = Rationals.toDoubleDouble(unit).hi();
    double action = -TAILS;
    for (int i = 0; i < BARRIER_SAMPLES; i++) {
      double rise = spectrum.potentialAt(state.leftEdge() + (i + 0.5) * step) - energy;
      action += rise > 0 ? step * Math.sqrt(rise / roundedUnit) : 0;
    }
    return new BigDecimal(
            Math.min(1e18, action / Math.log(10)), new MathContext(2, RoundingMode.UP))
        .longValue();
  }

  private String advice(Spectrum spectrum, int level, RoundedEnergy found, int levels) {
    long agreeing = digitsInCommon(spectrum, level, found);
    boolean isLast = level + 1 == levels;
    if (agreeing <= digits) {
      return "level "
          + level
          + " agrees with the next as far as it was followed; "
          + (isLast
              ? "to follow the pair further, ask for " + (levels + 1) + " levels"
              : "the two may be equal");
    }
    return "level "
        + level
        + " agrees with the next to about "
        + agreeing
        + " digits, by a WKB estimate; "
        + (agreeing + 20 <= mostDigits
            ? "for the splitting ask for "
                + (agreeing + 20)
                + " digits"
                + (isLast ? " and " + (levels + 1) + " levels" : "")
            : "that is past the limit of " + mostDigits + ", so take the two as equal");
  }
}
