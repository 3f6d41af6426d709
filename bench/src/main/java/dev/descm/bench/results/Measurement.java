package dev.descm.bench.results;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One row of JMH's results.
 *
 * @param qualifiedName the benchmark method with its class and package
 * @param error the half-width of JMH's 99.9% confidence interval, or NaN
 * @param microsPerUnit the length of the unit's time in microseconds
 * @param forkScores each fork's mean score
 * @param bytesPerCall from JMH's gc profiler, or NaN
 */
public record Measurement(
    String qualifiedName,
    String mode,
    Map<String, String> parameters,
    int jmhThreads,
    double score,
    double error,
    String unit,
    double microsPerUnit,
    List<Double> forkScores,
    double bytesPerCall) {
  private static final String OWN_PACKAGE = "dev.descm.bench.suites.";
  private static final List<String> SIZE_NAMES = List.of("n", "N", "size", "order", "length");

  /** An error above this share of the mean is too wide to build a claim on. */
  private static final double NOISY = 0.25;

  /** What two runs must share for a row to be the same row. */
  public String id() {
    return id(qualifiedName, mode, parameters, jmhThreads);
  }

  public static String id(
      String qualifiedName, String mode, Map<String, String> parameters, int jmhThreads) {
    return qualifiedName + " " + mode + " " + new TreeMap<>(parameters) + " " + jmhThreads;
  }

  public boolean isOwn() {
    return qualifiedName.startsWith(OWN_PACKAGE);
  }

  /** One of descm's suites, or else the benchmark's class. */
  public String suite() {
    String type = qualifiedName.substring(0, Math.max(0, qualifiedName.lastIndexOf('.')));
    String simple = type.substring(type.lastIndexOf('.') + 1);
    return isOwn() ? simple.replace("Benchmark", "").toLowerCase(Locale.ROOT) : simple;
  }

  public String benchmark() {
    return qualifiedName.substring(qualifiedName.lastIndexOf('.') + 1);
  }

  /** The row's case: every parameter that has no column of its own. */
  public String variant() {
    if (isOwn()) {
      return parameters.getOrDefault("variant", "");
    }
    String sizeName = sizeName();
    return new TreeMap<>(parameters)
        .entrySet().stream()
            .filter(entry -> !entry.getKey().equals("backend") && !entry.getKey().equals(sizeName))
            .map(entry -> entry.getKey() + "=" + entry.getValue())
            .collect(Collectors.joining(", "));
  }

  public String backend() {
    return parameters.getOrDefault("backend", "");
  }

  public OptionalInt size() {
    String size = parameters.get(sizeName());
    return size == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(size));
  }

  private String sizeName() {
    return SIZE_NAMES.stream()
        .filter(name -> isCount(parameters.getOrDefault(name, "")))
        .findFirst()
        .orElse("");
  }

  private static boolean isCount(String text) {
    return text.matches("[0-9]{1,9}");
  }

  public int threads() {
    String blas = parameters.getOrDefault("blasThreads", "");
    return isOwn() && isCount(blas) ? jmhThreads * Integer.parseInt(blas) : jmhThreads;
  }

  public boolean isThroughput() {
    return unit.startsWith("ops/");
  }

  public double meanMicros() {
    return toMicros(score);
  }

  /** For a throughput this is the same relative error, which is right while that is small. */
  public double errorMicros() {
    return isThroughput() ? meanMicros() * error / score : error * microsPerUnit;
  }

  public double[] forkMicros() {
    return forkScores.stream().mapToDouble(this::toMicros).toArray();
  }

  private double toMicros(double value) {
    return isThroughput() ? microsPerUnit / value : value * microsPerUnit;
  }

  public boolean isNoisy() {
    return error > NOISY * score;
  }

  /** The row in a few words. */
  public String label() {
    String size = size().isPresent() ? "n=" + size().getAsInt() : "";
    return Stream.of(
            suite(),
            benchmark(),
            variant(),
            backend(),
            size,
            threads() > 1 ? threads() + " threads" : "",
            mode.equals("avgt") ? "" : mode)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" "));
  }
}
