package dev.descm.core.internal.digits.polynomial;

/** Takes the share done of some part of the work, from 0 to 1. */
@FunctionalInterface
interface Progress {
  void report(double done);

  /** For the part of this work that lies between two shares. */
  default Progress between(double from, double to) {
    return done -> report(from + done * (to - from));
  }
}
