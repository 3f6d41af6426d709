package dev.descm.core.internal.transfer;

/**
 * Joins the solutions from the two ends into a wavefunction. Each is right for as long as it grows,
 * so they meet where the product of their sizes is largest, as in a twisted factorisation.
 */
final class Splice {
  private Splice() {}

  /**
   * The stretches in the route's order, not yet normalised.
   *
   * @param start the passage at whose left end a ring is cut open; else 0
   * @param atSeam the factor that psi gains where a ring closes
   */
  static Stretch[] of(
      Route route, double energy, int start, double leftSlope, double rightSlope, double atSeam) {
    int count = route.passages.length;
    double[] energies = new double[Transfers.MOST_LANES];
    energies[0] = energy;
    Front front = new Front(StepKernel.PLAIN, false);
    Stretch[] fromLeft = new Stretch[count];
    front.start(0, leftSlope);
    for (int i = start; i < start + count; i++) {
      Passage passage = route.passages[i % count];
      fromLeft[i % count] = Stretch.entering(passage, -1, front, i < count ? 1 : atSeam);
      front.cross(passage, 1, energies, 1);
      front.jump(route.jumps[(i + 1) % count], 1);
    }
    Stretch[] joined = new Stretch[count];
    front.start(0, rightSlope);
    front.jump(1 / route.jumps[start], 1);
    int meeting = start;
    double largest = Double.NEGATIVE_INFINITY;
    Stretch arrived = fromLeft[start];
    for (int i = start + count - 1; i >= start; i--) {
      Passage passage = route.passages[i % count];
      double sign = i < count ? 1 : atSeam;
      joined[i % count] = Stretch.entering(passage, 1, front, sign);
      front.cross(passage, -1, energies, 1);
      front.eta[0] = -front.eta[0];
      Stretch here = Stretch.entering(passage, -1, front, sign);
      front.eta[0] = -front.eta[0];
      front.jump(1 / route.jumps[i % count], 1);
      double wavenumber = route.wavenumber(i % count, energy);
      double product =
          here.logScale()
              + fromLeft[i % count].logScale()
              + Math.log(wavenumber * Math.abs(dot(here, fromLeft[i % count], wavenumber)));
      if (product > largest) {
        largest = product;
        meeting = i;
        arrived = here;
      }
    }
    double wavenumber = route.wavenumber(meeting % count, energy);
    Stretch met = fromLeft[meeting % count];
    double ratio = dot(arrived, met, wavenumber) / dot(met, met, wavenumber);
    for (int i = start; i < meeting; i++) {
      joined[i % count] =
          fromLeft[i % count].times(
              Math.signum(ratio), Math.log(Math.abs(ratio)) + arrived.logScale() - met.logScale());
    }
    return joined;
  }

  /** Of two solutions at the left end of one passage, in which a wave has a constant size. */
  private static double dot(Stretch a, Stretch b, double wavenumber) {
    Passage passage = a.passage();
    double phase = passage.profile().halfLength * wavenumber;
    double toNormal = passage.profile().left.scale() / passage.frame(-1).scale();
    return toNormal * toNormal * (a.value() * b.value() + a.slope() * b.slope() / (phase * phase));
  }
}
