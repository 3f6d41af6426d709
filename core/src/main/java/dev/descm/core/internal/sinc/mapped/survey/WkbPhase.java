package dev.descm.core.internal.sinc.mapped.survey;

/**
 * What WKB theory makes of the sampled cells at one energy.
 *
 * @param turns the integral of the wavenumber, over pi
 * @param held the levels that it surely holds, since each separate region can waste half of one
 * @param wavenumber a typical one, which sets the scale of lengths; 0 if no region is allowed
 */
public record WkbPhase(double turns, double held, double wavenumber) {
  /** The lowest level has about one of the turns, and this allows a decade more. */
  private static final double SCALE_MARGIN = 10;

  /** Over so many decay lengths, the state at an attractive end counts as nearly one turn. */
  private static final double SURFACE_LENGTHS = 3;

  /** No level is on a smaller scale, not even a constant state between two free ends. */
  public double leastWavenumber() {
    return wavenumber / (SCALE_MARGIN * (1 + turns));
  }

  static WkbPhase at(Survey survey, double energy) {
    Tally tally = new Tally(survey.partition().isEven());
    for (SurveyCell cell = survey.partition().start(1); cell != null; cell = cell.next) {
      ChebyshevSamples samples = cell.samples;
      if (samples == null || cell.low >= energy) {
        if (!cell.touchesSingularity()) {
          tally.close();
        }
        continue;
      }
      for (int i = 0; i < ChebyshevSamples.COUNT; i++) {
        double kinetic = energy - samples.effective[i];
        if (kinetic > 0) {
          tally.add(samples.weights[i], kinetic);
        } else {
          tally.close();
        }
      }
    }
    tally.close();
    for (End end : survey.partition().ends()) {
      double depth = end.stiffness() * end.stiffness();
      double kinetic =
          end.stiffness() < 0 ? Math.min(depth, energy - surfaceLevel(survey, end)) : 0;
      if (kinetic > 0) {
        tally.add(SURFACE_LENGTHS * Math.sqrt(kinetic) / depth, kinetic);
        tally.close();
      }
    }
    return new WkbPhase(
        tally.turns,
        tally.beyondHalves + Math.min(0.5, tally.largest),
        tally.phase > 0 ? tally.kinetic / tally.phase : 0);
  }

  /**
   * Roughly the level that an attractive end binds by itself; infinite until V is sampled there.
   */
  static double surfaceLevel(Survey survey, End end) {
    double beside = Double.POSITIVE_INFINITY;
    for (SurveyCell cell = survey.partition().start(end.inward());
        cell != null
            && Math.min(end.distanceTo(cell.from), end.distanceTo(cell.to)) * -end.stiffness() <= 1;
        cell = cell.beside(end.inward())) {
      if (cell.samples != null) {
        beside = cell.samples.effective[end.inward() > 0 ? 0 : ChebyshevSamples.COUNT - 1];
      }
    }
    return beside - end.stiffness() * end.stiffness();
  }

  private static final class Tally {
    private final int copies;
    private boolean touchesAxis;
    private double region;
    private double phase;
    private double kinetic;
    private double turns;
    private double beyondHalves;
    private double largest;

    Tally(boolean even) {
      copies = even ? 2 : 1;
      touchesAxis = even;
    }

    void add(double length, double localKinetic) {
      region += length * Math.sqrt(localKinetic);
      kinetic += length * localKinetic;
    }

    void close() {
      if (region > 0) {
        double own = (touchesAxis ? 2 : 1) * region / Math.PI;
        phase += region;
        turns += copies * region / Math.PI;
        beyondHalves += (touchesAxis ? 1 : copies) * Math.max(0, own - 0.5);
        largest = Math.max(largest, own);
        region = 0;
      }
      touchesAxis = false;
    }
  }
}
