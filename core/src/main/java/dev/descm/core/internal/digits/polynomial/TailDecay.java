package dev.descm.core.internal.digits.polynomial;

import dev.descm.core.internal.sinc.uniform.wells.Frame;

/** How far every wanted wavefunction has decayed, between a cluster of wells and one wall. */
final class TailDecay {
  /** An arbitrary number. Too few would only lower the estimate, and so waste bits. */
  private static final int CELLS = 128;

  private final double start;
  private final double width;
  private final double[] actions = new double[CELLS + 1];

  /** Positions are in the frame; the start lies past the last turning point of the energy. */
  TailDecay(Frame frame, double energy, double start, double wall) {
    this.start = start;
    this.width = (wall - start) / CELLS;
    double rate = 0;
    for (int i = 1; i <= CELLS; i++) {
      double next = Math.sqrt(Math.max(0, frame.roughHeight(start + i * width, energy) - energy));
      actions[i] = actions[i - 1] + Math.abs(width) * Math.min(rate, next);
      rate = next;
    }
  }

  /** A low estimate of the WKB action up to a position; 0 on the wells' side of the start. */
  double actionAt(double position) {
    double cells = Math.max(0, Math.min(CELLS, (position - start) / width));
    int cell = Math.min(CELLS - 1, (int) cells);
    return actions[cell] + (cells - cell) * (actions[cell + 1] - actions[cell]);
  }
}
