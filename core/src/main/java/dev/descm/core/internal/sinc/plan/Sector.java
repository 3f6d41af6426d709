package dev.descm.core.internal.sinc.plan;

import dev.descm.core.internal.sinc.ParityBlock;

/**
 * An eigenproblem of its own: one parity block of one cluster of wells, on two grids.
 *
 * @param mirrored whether it stands for its mirror image too, so that each of its eigenvalues is an
 *     even and an odd level
 * @param share the most of the wanted levels that can lie in it
 */
public record Sector<D extends Discretisation>(
    ParityBlock block, boolean mirrored, int share, D coarse, D fine) {
  /** The most of the lowest levels that one can hold. A mirrored one gives two with each value. */
  public static int shareOf(int levels, ParityBlock block, boolean mirrored) {
    return (mirrored ? ParityBlock.EVEN : block).shareOf(levels);
  }

  /** Whether its eigenvalues are levels of this parity class of the whole problem. */
  public boolean feeds(ParityBlock parityClass) {
    return mirrored || block == parityClass;
  }
}
