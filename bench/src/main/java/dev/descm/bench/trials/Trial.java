package dev.descm.bench.trials;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.descm.bench.peers.Peer;
import dev.descm.core.internal.linalg.backend.Backend;
import java.io.File;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One configuration to time: one row of the results.
 *
 * @param variant the row's case, or empty
 * @param size the row's n, or 0
 * @param threads its thread count, or 0 where the benchmark has no such parameter
 * @param driver of a native library, if the row names one; else empty
 * @param input the {@linkplain Input#file file} of the user's own problem, or empty
 */
public record Trial(
    Suite suite,
    String method,
    String variant,
    String backend,
    int size,
    int threads,
    String driver,
    String input) {
  public static final String NO_BACKEND = "none";

  /** The back end that stands for the quickest native library, driver and triangle of a row. */
  public static final String BEST = "best";

  /** The method of a row that is timed in phases, and holds them all. */
  public static final String TOTAL = "total";

  /** The back ends that are no native library. Any other name in a record is a library's. */
  public static final List<String> RESERVED_NAMES =
      Stream.concat(
              Stream.of(NO_BACKEND, BEST, Backend.AUTO, Backend.F2J, Backend.SIMD),
              Peer.ids().stream())
          .toList();

  /** Above this size a call takes tens of milliseconds, and a fork has time for only a few. */
  private static final int LARGEST_SMALL = 500;

  public Trial(Suite suite, String method, String variant, String backend, int size, int threads) {
    this(suite, method, variant, backend, size, threads, "", "");
  }

  /** The trial that has these {@link #parameters}. */
  public static Trial of(Suite suite, String method, Map<String, String> parameters) {
    return new Trial(
        suite,
        method,
        parameters.getOrDefault("variant", ""),
        parameters.getOrDefault("backend", ""),
        count(parameters.get("n")),
        count(parameters.get("blasThreads")),
        parameters.getOrDefault("driver", ""),
        parameters.getOrDefault("input", ""));
  }

  private static int count(@Nullable String text) {
    return text != null && text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
  }

  public String benchmark() {
    return suite.type().getName() + "." + method;
  }

  /** The parameters that the JMH class declares, by the names of its fields. */
  public Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    if (!variant.isEmpty()) {
      fields.put("variant", variant);
    }
    fields.put("backend", backend);
    if (size > 0) {
      fields.put("n", size);
    }
    if (threads > 0) {
      fields.put("blasThreads", threads);
    }
    return fields;
  }

  /** As a record has them. It knows an input by its digest, which is the name of its file. */
  public Map<String, String> parameters() {
    Map<String, String> parameters = new LinkedHashMap<>();
    fields().forEach((name, value) -> parameters.put(name, value.toString()));
    parameters.put("driver", driver);
    parameters.put("input", new File(input).getName());
    parameters.values().removeIf(String::isEmpty);
    return parameters;
  }

  public Trial withMethod(String other) {
    return new Trial(suite, other, variant, backend, size, threads, driver, input);
  }

  public Trial withVariant(String other) {
    return new Trial(suite, method, other, backend, size, threads, driver, input);
  }

  public Trial withBackend(String other) {
    return new Trial(suite, method, variant, other, size, threads, driver, input);
  }

  public Trial withThreads(int other) {
    return new Trial(suite, method, variant, backend, size, other, driver, input);
  }

  public Trial withDriver(String other) {
    return new Trial(suite, method, variant, backend, size, threads, other, input);
  }

  public Trial withInput(String other) {
    return new Trial(suite, method, variant, backend, size, threads, driver, other);
  }

  /** Whether the two have one benchmark and one case, on whatever back ends. */
  public boolean hasJobOf(Trial other) {
    return method.equals(other.method) && variant.equals(other.variant);
  }

  /** Whether it runs on a native library, under whatever name. */
  public boolean isNative() {
    return !RESERVED_NAMES.contains(backend);
  }

  /** Whether it is a row of {@link #BEST} for which no library and driver have been chosen yet. */
  public boolean awaitsHeats() {
    return backend.equals(BEST);
  }

  /** Whether a shared fork times its calls phase by phase. */
  public boolean hasPhases() {
    return !phases().isEmpty();
  }

  public List<String> phases() {
    return suite.phases(this);
  }

  public boolean isLarge() {
    return size > LARGEST_SMALL;
  }

  public String meeting() {
    return suite.meeting(this);
  }

  /** With no comma or semicolon inside a field. */
  public String encode() {
    return Stream.of(suite.id(), method, variant, backend, "" + size, "" + threads, driver, input)
        .map(field -> URLEncoder.encode(field, UTF_8))
        .collect(Collectors.joining(","));
  }

  static Trial decode(String text) {
    String[] fields = text.split(",", -1);
    Arrays.setAll(fields, i -> URLDecoder.decode(fields[i], UTF_8));
    return new Trial(
        Suite.named(fields[0]),
        fields[1],
        fields[2],
        fields[3],
        count(fields[4]),
        count(fields[5]),
        fields[6],
        fields[7]);
  }

  /** With its suite, as {@code -l} lists it. */
  public String label() {
    return suite.id() + " " + this;
  }

  @Override
  public String toString() {
    return method
        + (variant.isEmpty() ? "" : " " + variant)
        + " "
        + backend
        + (driver.isEmpty() ? "" : " " + driver)
        + (size > 0 ? " n=" + size : "")
        + (threads > 1 ? " threads=" + threads : "");
  }
}
