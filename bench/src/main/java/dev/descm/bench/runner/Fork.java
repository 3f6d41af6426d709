package dev.descm.bench.runner;

import dev.descm.core.internal.linalg.backend.VectorApi;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What every JVM that the harness starts has in common. */
final class Fork {
  /** The heap is fixed so that timings do not depend on the machine's memory. */
  private static final long LEAST_HEAP_GIB = 2;

  /** Options that claim a port or a file, which only one process can have. */
  private static final Pattern FOR_ONE_PROCESS =
      Pattern.compile(
          "-agentlib:jdwp.*|-Xrunjdwp.*|-Dcom\\.sun\\.management\\.jmxremote.*|-Xlog.*|-verbose.*"
              + "|-XX:(StartFlightRecording|ArchiveClassesAtExit).*");

  private static final Pattern HEAP_SIZE =
      Pattern.compile("-Xm[sx].*|-XX:(Max|Initial|Min)(HeapSize|RAM).*");

  /** A fork reads these by itself, and does not start if they ask for more heap than its limit. */
  private static final List<String> JVM_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private static final Pattern LEAST_HEAP = Pattern.compile("-Xms|-XX:(Initial|Min)HeapSize");

  private Fork() {}

  /** The flags for a JVM that needs about this many bytes, with those of {@code DESCM_OPTS}. */
  static List<String> flags(double bytes) {
    List<String> flags = flags(bytes, System.getenv());
    if (System.getenv("DESCM_CACHE_DIR") != null) {
      // The launcher has moved it there.
      flags.add("-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"));
    }
    return flags;
  }

  static List<String> flags(double bytes, Map<String, String> environment) {
    List<String> inherited =
        JvmOptions.in(environment.getOrDefault("DESCM_OPTS", "")).stream()
            .filter(FOR_ONE_PROCESS.asMatchPredicate().negate())
            .toList();
    List<String> flags = new ArrayList<>();
    if (inherited.stream().noneMatch(HEAP_SIZE.asMatchPredicate())
        && JVM_VARIABLES.stream()
            .map(name -> environment.getOrDefault(name, ""))
            .noneMatch(LEAST_HEAP.asPredicate())) {
      flags.add("-Xmx" + Math.max(LEAST_HEAP_GIB, (long) Math.ceil(bytes / (1L << 30))) + "g");
    }
    flags.add("--add-modules=" + VectorApi.MODULE);
    flags.add("--enable-native-access=ALL-UNNAMED");
    flags.addAll(inherited);
    return flags;
  }
}
