package dev.descm.bench.suites;

import dev.descm.core.internal.eigen.Backend;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One configuration to time: one row of the results.
 *
 * @param variant the row's case, or empty
 * @param size the row's n, or 0
 * @param threads its thread count, or 0 where the benchmark has no such parameter
 * @param roughSeconds a guess at one call's time, for the estimate and the number of iterations
 */
public record Trial(
    Class<?> type,
    String method,
    String variant,
    String backend,
    int size,
    int threads,
    double roughSeconds) {
  public static final String NO_BACKEND = "none";

  public String benchmark() {
    return type.getName() + "." + method;
  }

  public Map<String, String> parameters() {
    Map<String, String> parameters = new LinkedHashMap<>();
    if (!variant.isEmpty()) {
      parameters.put("variant", variant);
    }
    parameters.put("backend", backend);
    if (size > 0) {
      parameters.put("n", Integer.toString(size));
    }
    if (threads > 0) {
      parameters.put("blasThreads", Integer.toString(threads));
    }
    return parameters;
  }

  /** Whether the time goes into native code, which needs next to no warming up. */
  public boolean isMostlyNative() {
    return Backend.isNative(backend)
        && !type.equals(SolveBenchmark.class)
        && !type.equals(DigitsBenchmark.class);
  }

  @Override
  public String toString() {
    return method
        + (variant.isEmpty() ? "" : " " + variant)
        + " "
        + backend
        + (size > 0 ? " n=" + size : "")
        + (threads > 1 ? " threads=" + threads : "");
  }
}
