package dev.descm.core.internal.transfer;

/**
 * One side of a point at which cells end.
 *
 * @param inward 1 if its cells lie to the right of it, and -1 if to the left
 */
record Border(Site site, int inward, Kind kind, boolean isSingular) {
  enum Kind {
    /** An end with the principal solution, which vanishes if the end is regular. */
    PRINCIPAL,
    /** An end at which the slope is given. */
    FREE,
    /** A point where V jumps or bends. */
    BREAK,
    /** One where the medium does, or where the domain is closed or folded. */
    INTERFACE
  }

  /** Whether solutions of any slope are followed up to it. */
  boolean isPassed() {
    return kind != Kind.PRINCIPAL;
  }

  /** Whether it can hold a state whose energy is below V on both sides. */
  boolean canBind() {
    return kind == Kind.FREE || kind == Kind.INTERFACE;
  }
}
