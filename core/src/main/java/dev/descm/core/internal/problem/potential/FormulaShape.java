package dev.descm.core.internal.problem.potential;

import dev.descm.core.internal.formula.evaluate.RoundedArithmetic;
import dev.descm.core.internal.formula.evaluate.Tape;
import dev.descm.core.internal.formula.evaluate.TapeCompiler;
import dev.descm.core.internal.formula.parse.Ambiguity;
import dev.descm.core.internal.formula.parse.Formula;
import dev.descm.core.internal.formula.parse.Printer;
import dev.descm.core.internal.problem.domain.Extent;
import dev.descm.core.internal.problem.domain.Place;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A formula with values for its parameters. It is compiled when first needed. */
public final class FormulaShape implements Shape {
  /** The 13 digits that {@code Potential.valueAt} promises. */
  private static final double GOOD_ENOUGH = 1e-13;

  private final Supplier<Formula> formula;
  private final List<BigDecimal> values;
  private final Set<Ambiguity> doubts;
  private volatile @Nullable Tape tape;

  public FormulaShape(Supplier<Formula> formula, List<BigDecimal> values, Set<Ambiguity> doubts) {
    this.doubts = doubts;
    this.formula = formula;
    this.values = List.copyOf(values);
  }

  @Override
  public Tape tape() {
    Tape compiled = tape;
    if (compiled == null) {
      compiled = TapeCompiler.compile(formula.get(), values);
      tape = compiled;
    }
    return compiled;
  }

  /** Only on a radial domain may whoever writes 1/2x well mean a Coulomb term. */
  public List<String> notes(boolean isRadial) {
    return doubts.isEmpty()
        ? List.of()
        : doubts.stream()
            .sorted()
            .filter(doubt -> isRadial || doubt != Ambiguity.VARIABLE_AFTER_DIVISOR)
            .map(Ambiguity::note)
            .toList();
  }

  @Override
  public String variable() {
    return formula.get().variable();
  }

  /** As it was typed, with the parameters' values and in its own variable. */
  public String asUnderstood() {
    return Printer.print(formula.get().root(), values, variable());
  }

  @Override
  public double valueAt(double x) {
    RoundedArithmetic rounded = new RoundedArithmetic(tape());
    double value = rounded.at(x, 0);
    if (rounded.error() <= GOOD_ENOUGH * Math.abs(value)
        || !Double.isFinite(x)
        || rounded.wasUndefined()) {
      return value;
    }
    BigDecimal precise = new FormulaCurve(tape()).precisely(Place.of(0), x);
    return precise == null ? value : precise.doubleValue();
  }

  @Override
  public Curve curve(BigFraction unit, BigFraction barrier, Extent extent) {
    return new FormulaCurve(FormulaCurve.reduced(tape(), unit, barrier));
  }

  @Override
  public String toString() {
    return Printer.print(formula.get().root(), values, "x");
  }
}
