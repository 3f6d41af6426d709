package dev.descm.core.internal.sinc.plan;

/** A quantity for each of two grids: the coarse one that checks, and the fine one that answers. */
public record CoarseAndFine(double coarse, double fine) {
  public CoarseAndFine times(double factor) {
    return new CoarseAndFine(factor * coarse, factor * fine);
  }
}
