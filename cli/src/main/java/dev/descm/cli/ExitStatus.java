package dev.descm.cli;

/** Scripts rely on these. */
final class ExitStatus {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int INACCURATE = 3;
  static final int REGRESSION = 4;

  private ExitStatus() {}
}
