package dev.descm.nativeconfig;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Names this machine's processor, precisely enough to tell whether a tuning profile fits it. */
public final class Cpu {
  private Cpu() {}

  /** For instance {@code AMD EPYC (family 25, model 17)}. */
  public static String model() {
    Map<String, String> fields = firstProcessor();
    String name = fields.get("model name");
    if (name != null && fields.containsKey("cpu family")) {
      // Virtual machines give whole generations one name.
      return name + " (family " + fields.get("cpu family") + ", model " + fields.get("model") + ")";
    }
    String arch = System.getProperty("os.arch");
    if (fields.containsKey("CPU part")) {
      return arch + " " + fields.get("CPU implementer") + " " + fields.get("CPU part");
    }
    String fallback = System.getProperty("os.name").startsWith("Mac") ? macBrand(arch) : arch;
    return Objects.requireNonNullElse(System.getenv("PROCESSOR_IDENTIFIER"), fallback);
  }

  private static Map<String, String> firstProcessor() {
    Map<String, String> fields = new HashMap<>();
    try (BufferedReader lines = Files.newBufferedReader(Path.of("/proc/cpuinfo"))) {
      for (String line = lines.readLine();
          line != null && !line.isBlank();
          line = lines.readLine()) {
        String[] pair = line.split(":", 2);
        if (pair.length == 2) {
          fields.put(pair[0].strip(), pair[1].strip());
        }
      }
      return fields;
    } catch (IOException notLinux) {
      return Map.of();
    }
  }

  private static String macBrand(String fallback) {
    try {
      Process sysctl = new ProcessBuilder("sysctl", "-n", "machdep.cpu.brand_string").start();
      String brand = new String(sysctl.getInputStream().readAllBytes(), UTF_8).strip();
      return brand.isEmpty() ? fallback : brand;
    } catch (IOException e) {
      return fallback;
    }
  }
}
