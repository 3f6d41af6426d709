package dev.descm.bench.runner;

import dev.descm.bench.timing.Probe;
import dev.descm.bench.timing.QuietCore;
import dev.descm.nativeconfig.AtomicFile;
import dev.descm.nativeconfig.Cpu;
import dev.descm.nativeconfig.UserDirectories;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * What earlier runs on this kind of CPU found a quiet core to be. A run that is disturbed from its
 * start to its end has no other way to tell.
 */
record QuietMemory(Path file) {
  /** A reading that no run has matched for so long may be of a machine that has since changed. */
  private static final Duration LIFETIME = Duration.ofDays(7);

  /** The probe is compiled code, so it depends on the JVM and its options, besides the cores. */
  static QuietMemory of(Plan plan) {
    List<Object> setting =
        List.of(
            Cpu.model(),
            Hardware.affinity(),
            System.getProperty("java.vm.version"),
            plan.jmh().parsed().getJvm().orElse(""),
            new Settings(plan.jmh()).jvmFlags(0),
            Probe.VERSION);
    return new QuietMemory(
        UserDirectories.cache().resolve("quiet-core-" + Integer.toHexString(setting.hashCode())));
  }

  QuietCore recall() {
    try {
      Instant written = Files.getLastModifiedTime(file).toInstant();
      return written.plus(LIFETIME).isBefore(Instant.now())
          ? QuietCore.UNKNOWN
          : QuietCore.decode(Files.readString(file));
    } catch (IOException | IllegalArgumentException none) {
      return QuietCore.UNKNOWN;
    }
  }

  /** Keeps a run's own reading, unless the memory shows that it was of a disturbed core. */
  void keep(QuietCore seen) {
    if (seen.equals(QuietCore.UNKNOWN) || !recall().admits(seen)) {
      return;
    }
    try {
      AtomicFile.write(file, seen.encode());
    } catch (IOException readOnly) {
      // The next run then goes by its own probes alone.
    }
  }
}
