package dev.descm.bench.runner;

import com.sun.management.OperatingSystemMXBean;
import dev.descm.bench.input.Git;
import dev.descm.nativeconfig.Cpu;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;

/** What a timing depends on besides the code under test. */
public final class Environment {
  private static final String BLAS_VARIABLES = "(OPENBLAS|GOTO|OMP|MKL|BLIS|AOCL|VECLIB)_.*";
  private static final List<String> KERNEL_VARIABLES =
      List.of(
          "OPENBLAS_CORETYPE",
          "OPENBLAS_L2_SIZE",
          "MKL_ENABLE_INSTRUCTIONS",
          "MKL_CBWR",
          "BLIS_ARCH_TYPE",
          "AOCL_ENABLE_INSTRUCTIONS");

  /** Other processes may use this many cores before the machine counts as loaded. */
  private static final double QUIET_CORES = 0.5;

  private Environment() {}

  public static String version() {
    return Objects.requireNonNullElse(
        Environment.class.getPackage().getImplementationVersion(), "development");
  }

  /** The source checkout that the launcher started this from, if any. */
  public static Optional<Path> checkout() {
    return Optional.ofNullable(System.getProperty("descm.checkout")).map(Path::of);
  }

  public static Map<String, String> machine() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("CPU", Cpu.model());
    facts.put("cores", Integer.toString(Runtime.getRuntime().availableProcessors()));
    facts.putAll(Hardware.facts());
    facts.put(
        "OS",
        System.getProperty("os.name")
            + " "
            + System.getProperty("os.version")
            + " "
            + System.getProperty("os.arch"));
    facts.put(
        "JVM", System.getProperty("java.vm.name") + " " + System.getProperty("java.vm.version"));
    facts.put("descm", version());
    List<String> variables = new ArrayList<>();
    new TreeMap<>(System.getenv())
        .forEach(
            (name, value) -> {
              if (name.matches(BLAS_VARIABLES)) {
                variables.add(name + "=" + value);
              }
            });
    facts.put("BLAS variables", variables.isEmpty() ? "none set" : String.join(" ", variables));
    return facts;
  }

  static String commit() {
    return checkout()
        .filter(root -> Files.exists(root.resolve(".git")))
        .map(Git::new)
        .flatMap(
            git ->
                git.output("rev-parse", "--short=12", "HEAD")
                    .map(hash -> hash + (git.hasEdits() ? " with uncommitted changes" : "")))
        .orElse("unknown");
  }

  public static List<String> forcedKernels() {
    return KERNEL_VARIABLES.stream()
        .filter(name -> System.getenv(name) != null)
        .map(
            name ->
                name
                    + " is set, which forces the CPU kernel; unset it for timings that you publish.")
        .toList();
  }

  /** Watches the machine for a moment. The load average would still show the build. */
  static Optional<String> loadWarning() {
    if (!(ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system)) {
      return Optional.empty();
    }
    double others = 0;
    // The first reading only starts the clock.
    for (int reading = 0; reading < 2; reading++) {
      LockSupport.parkNanos(reading * 400_000_000L);
      others = (system.getCpuLoad() - system.getProcessCpuLoad()) * system.getAvailableProcessors();
    }
    return others > QUIET_CORES
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "The machine was loaded: other processes were using %.1f cores.",
                others))
        : Optional.empty();
  }
}
