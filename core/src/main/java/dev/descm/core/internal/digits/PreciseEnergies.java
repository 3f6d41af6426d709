package dev.descm.core.internal.digits;

import java.math.BigDecimal;

/** The lowest energies in the paper's units, found twice for one absolute error. */
public interface PreciseEnergies {
  BigDecimal energy(int level);

  /** One bound for all levels. */
  BigDecimal error();

  /** False if the second finding did not confirm the first, so that no energy may be asked for. */
  boolean isConfirmed();

  /** A level's number in the order in which parities alternate. */
  default int place(int level) {
    return level;
  }
}
