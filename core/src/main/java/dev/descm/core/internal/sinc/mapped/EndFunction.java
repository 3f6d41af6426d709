package dev.descm.core.internal.sinc.mapped;

import dev.descm.core.internal.sinc.mapped.survey.End;
import dev.descm.core.internal.sinc.mapped.survey.Singularity;
import java.util.Objects;

/**
 * {@code (d / scale)^power exp(-rate d) (1 - d / span)^order}, at a distance d from an end.
 *
 * <p>Sinc functions vanish at the ends of a piece. This one carries the wavefunction's value at a
 * joint, or its leading power at a nearly critical wall.
 */
record EndFunction(End end, double scale, double power, double rate, double span, int order) {
  /** With a zero of this order, the function stays smooth under an inverse square. */
  private static final int SINGULAR_ORDER = 4;

  /** It decays within so many boundary layers, lest the sincs have to cancel most of it. */
  private static final double LAYERS = 3;

  /** The value and derivative at a distance, and {@code -g'' + power (power - 1) g / d^2}. */
  record Value(double value, double slope, double kinetic) {}

  /** One that has decayed at the piece's other side as far as the wavefunction has. */
  static EndFunction of(Piece piece, MapFit fit, int direction, double action) {
    Piece.Side own = piece.side(direction);
    End end = Objects.requireNonNull(own.end());
    Piece.Side other = piece.isFolded() ? own : piece.side(-direction);
    End far = piece.isFolded() ? end : fit.end(-direction);
    Singularity singularity = end.singularity();
    double power = singularity != null && end.isNearlyCritical() ? 0.5 + singularity.order() : 0;
    double needed = action - own.action();
    double span = piece.length();
    int order = 0;
    if (far != null) {
      span =
          Math.abs(
                  end.place()
                      .distanceTo(piece.isFolded() ? piece.left().fine().anchor() : far.place()))
              * (piece.isFolded() ? 2 : 1);
      order = far.singularity() != null || power > 0 ? SINGULAR_ORDER : 1;
      needed -= (order - 0.5) * Math.log(span / Math.abs(other.fine().from(far.place())));
    }
    double rate =
        Math.max(1 / (LAYERS * own.layer()) - order / span, Math.max(0, needed) / piece.length());
    return new EndFunction(end, own.layer(), power, rate, span, order);
  }

  Value at(double distance) {
    double rest = order == 0 ? 1 : Math.max(0, 1 - distance / span);
    double decay =
        end.gain()
            * Math.exp(-rate * distance)
            * (power == 0 ? 1 : Math.pow(distance / scale, power));
    double value = decay * Math.pow(rest, order);
    double first = order < 1 ? 0 : decay * order * Math.pow(rest, order - 1) / span;
    double second =
        order < 2 ? 0 : decay * order * (order - 1) * Math.pow(rest, order - 2) / (span * span);
    double slope = -rate * value - first;
    double curvature = rate * rate * value + 2 * rate * first + second;
    return power == 0
        ? new Value(value, slope, -curvature)
        : new Value(
            value, slope + power * value / distance, -curvature - 2 * power * slope / distance);
  }
}
