package dev.descm.core.internal.digits.formula;

import dev.descm.core.internal.sinc.ParityBlock;
import java.math.BigDecimal;

/**
 * The condition {@code a psi + b psi' = 0} at one end of a track, with the derivative outwards and
 * b not negative. On a mirror it is that of an even state.
 */
record Edge(BigDecimal a, BigDecimal b, boolean isMirror) {
  static final Edge WALL = new Edge(BigDecimal.ONE, BigDecimal.ZERO, false);
  static final Edge MIRROR = new Edge(BigDecimal.ZERO, BigDecimal.ONE, true);

  Edge of(ParityBlock parity) {
    return isMirror && parity == ParityBlock.ODD ? WALL : this;
  }
}
