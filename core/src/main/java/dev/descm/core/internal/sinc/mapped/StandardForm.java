package dev.descm.core.internal.sinc.mapped;

/** A pencil, turned into the eigenproblem of one symmetric matrix. */
interface StandardForm {
  /** The pencil's unknowns for each eigenvector, up to a factor. */
  double[][] unknowns(double[][] vectors);

  /** What the eigensolver's rounding can do to a level, if this is the lowest one. */
  double rounding(double level, double lowest);
}
