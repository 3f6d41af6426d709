package dev.descm.bench.runner;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.descm.nativeconfig.Cores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What Linux tells of the processors that a run may use. Other systems leave these unknown. */
final class Hardware {
  private static final String UNKNOWN = "not known";

  private Hardware() {}

  static Map<String, String> facts() {
    String affinity = affinity();
    String cpu = "cpu" + Math.max(0, Cores.parse(affinity).nextSetBit(0)) + "/";
    String online = Cores.read("online");
    int siblings = Cores.parse(Cores.read(cpu + "topology/thread_siblings_list")).cardinality();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("affinity", affinity.isEmpty() ? "" : "processors " + affinity + " of " + online);
    facts.put("hardware threads", siblings == 0 ? "" : siblings + " per core");
    facts.put("caches", caches(cpu));
    facts.put("governor", governors(affinity, online));
    facts.replaceAll((name, value) -> value.isEmpty() ? UNKNOWN : value);
    return facts;
  }

  static String affinity() {
    try (Stream<String> status = Files.lines(Path.of("/proc/self/status"), ISO_8859_1)) {
      return status
          .filter(line -> line.startsWith("Cpus_allowed_list:"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse("");
    } catch (IOException notLinux) {
      return "";
    }
  }

  /** For instance {@code L1 data 48K, L2 1024K, L3 32768K shared by 2}. */
  private static String caches(String cpu) {
    List<String> caches = new ArrayList<>();
    for (int index = 0; !Cores.read(cpu + "cache/index" + index + "/size").isEmpty(); index++) {
      String cache = cpu + "cache/index" + index + "/";
      String type = Cores.read(cache + "type").toLowerCase(Locale.ROOT);
      int sharers = Cores.parse(Cores.read(cache + "shared_cpu_list")).cardinality();
      caches.add(
          "L"
              + Cores.read(cache + "level")
              + (type.equals("unified") ? " " : " " + type + " ")
              + Cores.read(cache + "size")
              + (sharers > 1 ? " shared by " + sharers : ""));
    }
    return String.join(", ", caches);
  }

  private static String governors(String affinity, String online) {
    String governors =
        Cores.parse(affinity).stream()
            .mapToObj(cpu -> Cores.read("cpu" + cpu + "/cpufreq/scaling_governor"))
            .filter(name -> !name.isEmpty())
            .distinct()
            .collect(Collectors.joining(", "));
    return governors.isEmpty() && !online.isEmpty()
        ? "none; the kernel does not set the clock"
        : governors;
  }
}
