package dev.descm.core;

import dev.descm.core.internal.states.Integrals;
import java.util.Locale;

/** A matrix element or an expectation value. Immutable. */
public final class Element {
  private final Integrals.Estimate estimate;

  Element(Integrals.Estimate estimate) {
    this.estimate = estimate;
  }

  /** {@return the value, whose sign follows from those of the wavefunctions} */
  public double value() {
    return estimate.value();
  }

  /**
   * {@return an estimate of the absolute error, with what a table leaves uncertain; tested, not
   * proved}
   */
  public double error() {
    return estimate.error();
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%s +- %.1e", value(), error());
  }
}
