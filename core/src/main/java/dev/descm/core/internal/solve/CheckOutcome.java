package dev.descm.core.internal.solve;

/** What the other method says of a level. */
public enum CheckOutcome {
  /** It was not asked, or could not tell. */
  UNCHECKED,
  CONFIRMED,
  /** It puts the level with that number elsewhere, beyond both their errors. */
  DISPUTED
}
