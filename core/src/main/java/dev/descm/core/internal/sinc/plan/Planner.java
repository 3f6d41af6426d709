package dev.descm.core.internal.sinc.plan;

import dev.descm.core.internal.sinc.ParityBlock;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * Chooses discretisations for one problem in the paper's units. Its energies are heights above
 * {@link #floor()}. An instance serves one solve at a time.
 */
public interface Planner<D extends Discretisation> {
  /** Predicted to lie a little above the lowest {@code levels} levels. */
  Cutoff<D> above(int levels);

  /** The same, but above this height too. */
  Cutoff<D> above(int levels, double height);

  /** The classes whose levels alternate: even and odd, or all levels in one. */
  List<ParityBlock> parityClasses();

  /** The centre of symmetry, if a sector is mirrored. */
  DD axis();

  DD floor();

  /** A rough, usually low, estimate of what the ground state's tolerance is relative to. */
  double groundScale();

  /** No plan for so many levels has a smaller largest order. */
  double leastOrder(int levels);

  /** Whether the next level up could be too close to the last one wanted to tell them apart. */
  boolean topMayHaveTwin(int levels);

  /** For wavefunctions, whose grids should reach no further than a known top level needs. */
  default Cutoff<D> justAbove(int levels, double height) {
    return above(levels, height);
  }

  /** The height at which the continuum starts; infinite if there is none. */
  default double threshold() {
    return Double.POSITIVE_INFINITY;
  }

  /** False if levels 1 and 2, 3 and 4, and so on can have their parities either way round. */
  default boolean alternates() {
    return true;
  }
}
