package dev.descm.bench.runner;

import dev.descm.core.internal.eigen.VectorApi;
import java.util.List;

/** What every JVM that the harness starts has in common. */
final class Fork {
  /** The heap is fixed so that timings do not depend on the machine's memory. */
  static final List<String> FLAGS =
      List.of("-Xmx2g", "--add-modules=" + VectorApi.MODULE, "--enable-native-access=ALL-UNNAMED");

  private Fork() {}
}
