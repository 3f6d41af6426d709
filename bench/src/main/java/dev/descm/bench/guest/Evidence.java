package dev.descm.bench.guest;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.function.Function;

/** What the threads of the present iteration found of their cores, before and after their work. */
public final class Evidence {
  /** A system property with the URL of descm's own benchmark classes. */
  public static final String CLASSES = "descm.versus.classes";

  private static final int WAITED = 2;
  private static final int NOT_RUNNING = 3;
  private static final int TIMES_BLOCKED = 4;

  /** Loaded apart, since a side that is a descm has classes of the same names. */
  private static final Function<String, long[]> READINGS = load();

  private static volatile String awaited = "";
  private static long[] first = {};
  private static long[] last = {};
  private static long elapsed;
  private static long waited;

  private Evidence() {}

  @SuppressWarnings("unchecked")
  private static Function<String, long[]> load() {
    try {
      URL[] classes = {URI.create(System.getProperty(CLASSES)).toURL()};
      return (Function<String, long[]>)
          new URLClassLoader(classes, ClassLoader.getPlatformClassLoader())
              .loadClass("dev.descm.bench.timing.Readings")
              .getConstructor()
              .newInstance();
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("cannot load descm's probe", e);
    }
  }

  /** One thread's part of an iteration. */
  record Span(long[] before, long start) {
    static Span open() {
      long[] before = READINGS.apply(awaited);
      return new Span(before, System.nanoTime());
    }

    void close() {
      long nanos = System.nanoTime() - start;
      add(before, READINGS.apply(""), nanos);
    }
  }

  private static synchronized void add(long[] before, long[] after, long nanos) {
    first = elapsed == 0 ? before : first;
    last = after;
    elapsed += nanos;
    // If the thread never blocked, all that it did not run was taken from it, also by a hypervisor.
    boolean neverBlocked =
        before[TIMES_BLOCKED] >= 0 && after[TIMES_BLOCKED] == before[TIMES_BLOCKED];
    int lost = neverBlocked ? NOT_RUNNING : WAITED;
    waited += Math.max(0, after[lost] - before[lost]);
  }

  /**
   * Two probes, the nanoseconds of all the threads, and the share of those that they lacked a core.
   * Starts afresh.
   */
  static synchronized List<Number> take() {
    List<Number> evidence =
        List.of(first[0], first[1], last[0], last[1], elapsed, (double) waited / elapsed);
    elapsed = 0;
    waited = 0;
    return evidence;
  }

  /** Sets the readings of a quiet core, for which the threads wait a moment before they start. */
  static void await(String quietCore) {
    awaited = quietCore;
  }
}
