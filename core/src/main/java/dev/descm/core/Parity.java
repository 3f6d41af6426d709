package dev.descm.core;

/** How a wavefunction behaves when x becomes -x. */
public enum Parity {
  /** It is unchanged. */
  EVEN,
  /** It changes sign. */
  ODD,
  /** The potential is not even, so neither holds. */
  NONE;

  /** In one dimension the parities of an even potential alternate, starting with even. */
  static Parity of(boolean potentialIsEven, int level) {
    return !potentialIsEven ? NONE : level % 2 == 0 ? EVEN : ODD;
  }
}
