package dev.descm.bench.versus;

import dev.descm.bench.runner.ForkFailure;

/** A side's fork ended before its time, or stopped answering. */
final class SideFailure extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient SideHost host;
  private final boolean isSilence;

  private SideFailure(SideHost host, boolean isSilence, String message) {
    super(message);
    this.host = host;
    this.isSilence = isSilence;
  }

  static SideFailure ended(SideHost host) {
    return new SideFailure(host, false, "");
  }

  static SideFailure silent(SideHost host, double seconds) {
    return new SideFailure(host, true, "it gave no answer for " + Math.round(seconds) + " s");
  }

  SideHost host() {
    return host;
  }

  /** Why it failed, once its log is complete. */
  String causeIn(String log) {
    return isSilence ? String.valueOf(getMessage()) : ForkFailure.causeIn(log);
  }
}
