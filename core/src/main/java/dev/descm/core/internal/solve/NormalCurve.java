package dev.descm.core.internal.solve;

import dev.descm.core.internal.formula.evaluate.OffsetArithmetic;
import dev.descm.core.internal.formula.evaluate.Tape;
import dev.descm.core.internal.problem.domain.Place;
import dev.descm.core.internal.problem.potential.FormulaCurve;
import dev.descm.core.internal.problem.potential.ProvenCurve;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The potential of a {@link NormalShape}. It is solved once for each level and only to check it, so
 * it spares many digits wherever it can.
 */
final class NormalCurve implements ProvenCurve {
  /** A value with a larger relative error is left to many digits. */
  private static final double GOOD_ENOUGH = 1e-12;

  private final NormalShape shape;
  private final Tape tape;
  private final FormulaCurve whole;
  private final Map<Double, OffsetArithmetic> beside = new HashMap<>();

  NormalCurve(NormalShape shape) {
    this.shape = shape;
    this.tape = shape.tape();
    this.whole = new FormulaCurve(tape);
  }

  @Override
  public Value at(double x, double uncertainty) {
    return whole.at(x, uncertainty);
  }

  @Override
  public @Nullable BigDecimal precisely(Place anchor, double offset) {
    return shape.precisely(anchor, offset);
  }

  @Override
  public @Nullable Value beside(Place anchor, double offset) {
    OffsetArithmetic arithmetic =
        beside.computeIfAbsent(anchor.x(), point -> new OffsetArithmetic(tape, point));
    double value = arithmetic.at(offset);
    boolean serves =
        Double.isFinite(value)
            && arithmetic.error() <= GOOD_ENOUGH * (Math.abs(value) + 1 / (offset * offset));
    return serves ? new Value(value, arithmetic.error()) : null;
  }

  @Override
  public Bounds bounds(double from, double to) {
    return whole.bounds(from, to);
  }

  @Override
  public double spread(double from, double to) {
    return whole.spread(from, to);
  }

  @Override
  public BreakSearch breakIn(double from, double to, boolean withFrom, boolean withTo) {
    return whole.breakIn(from, to, withFrom, withTo);
  }

  @Override
  public boolean isSingular(double x, int inward) {
    return whole.isSingular(x, inward);
  }

  @Override
  public boolean breaksAt(double x) {
    return whole.breaksAt(x);
  }

  @Override
  public Joint jointAt(Place place, int inward) {
    return shape.jointAt(place, inward);
  }
}
