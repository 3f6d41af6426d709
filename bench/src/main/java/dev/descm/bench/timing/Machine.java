package dev.descm.bench.timing;

/**
 * What the timing thread can learn of the machine, from outside the timed code. A JVM has one
 * implementation, so the compiler never has to take back code that is specialised for it.
 */
interface Machine {
  long nanoTime();

  /** The nanoseconds that this thread has waited for a core so far; 0 where that is not told. */
  long waited();

  /** The same, summed over the threads of this process. */
  long waitedByAllThreads();

  /** The nanoseconds that this thread has run so far; the time of day where that is too coarse. */
  long onCore();

  /** How many garbage collections there have been. */
  long collections();

  Probe probe();

  /** Moves this thread to another core, where that can be done. */
  void tryAnotherCore();
}
