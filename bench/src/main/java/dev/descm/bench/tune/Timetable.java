package dev.descm.bench.tune;

/** The shares of tuning's time by which its stages should have ended. The last ends at 1. */
record Timetable(double librariesEnd, double raceEnd, double rematchEnd) {
  /** What one more order adds to each of the later stages, beside what one library costs. */
  private static final double PER_ORDER = 0.45;

  static Timetable of(int libraries, int orders, boolean triesWholeSolves) {
    double race = 1 + PER_ORDER * orders;
    double whole = libraries + 2 * race + (triesWholeSolves ? PER_ORDER * orders : 0);
    return new Timetable(
        libraries / whole, (libraries + race) / whole, (libraries + 2 * race) / whole);
  }
}
