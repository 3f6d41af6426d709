package dev.descm.core.internal.sinc;

/** All of K, or one of the two blocks into which an even potential splits it. */
public enum ParityBlock {
  FULL,
  EVEN,
  ODD;

  /** How many of the lowest {@code levels} levels lie in this block; parities alternate. */
  public int shareOf(int levels) {
    return switch (this) {
      case FULL -> levels;
      case EVEN -> levels - levels / 2;
      case ODD -> levels / 2;
    };
  }

  /** The level that is this block's eigenvalue number {@code index}. */
  public int levelOf(int index) {
    return this == FULL ? index : 2 * index + (this == ODD ? 1 : 0);
  }

  /** The sign that a mirror image carries: +1, -1, or 0 where there is none. */
  public int mirrorSign() {
    return switch (this) {
      case FULL -> 0;
      case EVEN -> 1;
      case ODD -> -1;
    };
  }

  /** This block's order on a grid of so many points. */
  public long order(long points) {
    return this == FULL ? points : points / 2 + (this == EVEN ? 1 : 0);
  }
}
