package dev.descm.core.internal.problem.potential;

/** All that the matrix needs to know of a potential. */
@FunctionalInterface
public interface PotentialFunction {
  double at(double x);
}
